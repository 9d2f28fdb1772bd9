package org.playcount.ia.ide.fixes;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.playcount.base.DeepStack;
import org.playcount.ia.ide.Edit;
import org.playcount.ia.model.ArrowType;
import org.playcount.ia.model.BaseTypeSyntax;
import org.playcount.ia.model.DataSyntax;
import org.playcount.ia.model.FreeIdentifier;
import org.playcount.ia.model.Group;
import org.playcount.ia.model.Lambda;
import org.playcount.ia.model.Let;
import org.playcount.ia.model.Parameter;
import org.playcount.ia.model.Program;
import org.playcount.ia.model.Reference;
import org.playcount.ia.model.TypeSyntax;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.syntax.MissingWord;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.validation.CheckedProgram;

/** The fixes for the problems in a line, and those that apply to the declarations and names there. */
public final class QuickFixes {
    public static final Set<Code> FIXABLE = Set.of(
            Code.SYNTAX,
            Code.UNDECLARED,
            Code.COMPARISON_AS_COMMAND,
            Code.SELF_COMPARISON,
            Code.UNUSED,
            Code.CONSTANT_GUARD,
            Code.BANG_READS,
            Code.MISLEADING_INDENTATION,
            Code.EMPTY_BRANCH,
            Code.INTEGER_DIVISION,
            Code.TESTED_THEN_USED,
            Code.WRITTEN_THEN_READ,
            Code.LET_DRAWS_AGAIN,
            Code.COMPARISON_AS_RESULT,
            Code.ARGUMENT_DRAWS_AGAIN,
            Code.CELL_DRAWS_AGAIN,
            Code.SUM_NOT_ONE,
            Code.COMMENT_AS_DIVISION);

    private static final int DEFAULT_DOMAIN = 100;

    private QuickFixes() {}

    /** Those for the problems at the offset come first. */
    public static List<Fix> at(CheckedProgram checked, int offset) {
        int line = checked.source().lineOf(offset);
        return DeepStack.call(() -> Stream.of(
                        checked.problems().stream()
                                .filter(problem -> problem.range().line() == line
                                        || problem.range().contains(offset))
                                .sorted(Comparator.comparing(
                                        problem -> !problem.range().contains(offset)))
                                .flatMap(problem -> Stream.concat(
                                        of(checked, problem).stream(),
                                        problem.isError() ? Stream.empty() : new SlipFixes(checked, problem).fixes())),
                        domains(checked, line),
                        referenceAt(checked, offset).flatMap(reference -> LocalCopy.of(checked, reference)).stream())
                .flatMap(Function.identity())
                .distinct()
                .toList());
    }

    private static List<Fix> of(CheckedProgram checked, Problem problem) {
        Optional<Reference> reference = referenceAt(checked, problem.range().offset())
                .or(() -> references(checked)
                        .filter(inner -> problem.range()
                                .contains(checked.places().of(inner).offset()))
                        .findFirst());
        String assign = checked.notation().choose(":=", "=");
        return switch (problem.code()) {
            case SYNTAX -> missingWords(checked);
            case UNDECLARED ->
                reference.map(name -> new UnknownName(checked, name).fixes()).orElse(List.of());
            case COMPARISON_AS_COMMAND ->
                List.of(new Fix("Change to " + assign, Edit.replace(problem.range(), assign)));
            case SELF_COMPARISON ->
                reference.flatMap(name -> LocalCopy.of(checked, name)).stream().toList();
            default -> List.of();
        };
    }

    private static List<Fix> missingWords(CheckedProgram checked) {
        List<MissingWord> words = checked.program().map(MissingWord::of).orElse(List.of());
        String title = words.stream()
                .map(word -> word.text().strip())
                .distinct()
                .collect(Collectors.joining(", ", words.size() == 1 ? "Add the missing " : "Add each missing ", ""));
        return words.isEmpty()
                ? List.of()
                : List.of(new Fix(
                        title,
                        words.stream()
                                .map(word -> new Edit(word.offset(), word.length(), word.text()))
                                .toList()));
    }

    private static Stream<Fix> domains(CheckedProgram checked, int line) {
        String domain = checked.notation().choose("[" + DEFAULT_DOMAIN + "]", "$" + DEFAULT_DOMAIN);
        return checked.typing().flatMap(typing -> checked.program()).stream()
                .flatMap(program -> Phrases.all(DataSyntax.class, program).stream())
                .filter(data -> !data.isTruth()
                        && data.getFirst() == null
                        && checked.places().of(data).line() == line)
                .flatMap(data -> inputOf(data).stream()
                        .map(name -> new Fix(
                                "Bound " + name + " to 0.." + (DEFAULT_DOMAIN - 1),
                                Edit.insert(checked.places().of(data).end(), domain))));
    }

    /** What draws from this type, if anything does. */
    private static Optional<String> inputOf(DataSyntax data) {
        if (!(data.eContainer() instanceof BaseTypeSyntax type)) {
            return Optional.empty();
        }
        EObject owner = type;
        while (owner instanceof TypeSyntax) {
            owner = owner.eContainer();
        }
        boolean parameter = type.eContainer() instanceof ArrowType arrow && type.equals(arrow.getParameter());
        if (owner instanceof FreeIdentifier free && (!parameter || type.isVariable())) {
            return Optional.of(free.getName());
        } else if (owner instanceof Parameter argument
                && argument.eContainer() instanceof Lambda lambda
                && isWholeTerm(lambda)) {
            return Optional.of(argument.getName());
        }
        return owner instanceof Program && parameter ? Optional.of("the argument") : Optional.empty();
    }

    private static boolean isWholeTerm(EObject phrase) {
        EObject outer = phrase.eContainer();
        return outer instanceof Program
                || ((outer instanceof Lambda || outer instanceof Group || outer instanceof Let) && isWholeTerm(outer));
    }

    private static Optional<Reference> referenceAt(CheckedProgram checked, int offset) {
        return references(checked)
                .filter(reference -> checked.places().of(reference).contains(offset))
                .findFirst();
    }

    private static Stream<Reference> references(CheckedProgram checked) {
        return checked.typing().flatMap(typing -> checked.program()).stream()
                .flatMap(program -> Phrases.all(Reference.class, program).stream());
    }
}
