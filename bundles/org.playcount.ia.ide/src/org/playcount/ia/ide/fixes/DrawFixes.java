package org.playcount.ia.ide.fixes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.ide.Edit;
import org.playcount.ia.model.Application;
import org.playcount.ia.model.BaseTypeSyntax;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.Definition;
import org.playcount.ia.model.Element;
import org.playcount.ia.model.If;
import org.playcount.ia.model.Lambda;
import org.playcount.ia.model.Let;
import org.playcount.ia.model.New;
import org.playcount.ia.model.Parameter;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.Program;
import org.playcount.ia.model.Reference;
import org.playcount.ia.model.Sequence;
import org.playcount.ia.model.While;
import org.playcount.ia.syntax.Notation;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.validation.CheckedProgram;

/** The fixes that make an argument, or the cells of an input, draw once. */
record DrawFixes(CheckedProgram checked) {
    /** Passes the argument by value, or draws it into a local just before its call. Not for a variable, which the call may write. */
    Stream<Fix> argument(Phrase argument) {
        if (!(argument.eContainer() instanceof Application call)) {
            return Stream.empty();
        }
        return parameterOf(call, call.getArguments().indexOf(argument)).stream().flatMap(parameter -> {
            BaseType type = typeOf(parameter);
            String copy = LocalCopy.freshName(parameter.getName() + "Value", checked);
            boolean isStatement = Stream.of(If.class, Sequence.class, New.class, Let.class)
                    .anyMatch(kind -> kind.isInstance(argument));
            String declaration = checked.notation()
                    .declaration(type.isInteger(), copy, isStatement ? "(" + textOf(argument) + ")" : textOf(argument));
            Edit use = Edit.replace(rangeOf(argument), copy);
            String title = "Draw " + parameter.getName() + " once, before the call";
            EObject statement = LocalCopy.statementAround(call);
            if (type.kind() == BaseType.Kind.VAR) {
                return Stream.empty();
            } else if (checked.notation() == Notation.PAPER) {
                // A fix edits this file alone.
                return Stream.concat(
                        Stream.of(parameter.getType())
                                .filter(written -> rangeOf(written).isInMain())
                                .map(written -> new Fix(
                                        "Pass " + parameter.getName() + " by value",
                                        Edit.replace(
                                                rangeOf(written),
                                                checked.places().textOf(((BaseTypeSyntax) written).getData())))),
                        Stream.of(new Fix(
                                title,
                                List.of(
                                        Edit.insert(rangeOf(call).offset(), "(" + declaration + " "),
                                        use,
                                        Edit.insert(rangeOf(call).end(), ")")))));
            }
            // GameChecker's notation declares only before a statement, and a loop's guard has to draw in each round.
            return statement instanceof While
                    ? Stream.empty()
                    : Stream.of(
                            new Fix(title, LocalCopy.declaredBefore(checked, statement, declaration, List.of(use))));
        });
    }

    private static Optional<Parameter> parameterOf(Application call, int position) {
        Phrase function = Phrases.withoutBrackets(call.getFunction());
        List<Parameter> parameters = new ArrayList<>();
        if (function instanceof Reference name && name.getTarget() instanceof Definition definition) {
            parameters.addAll(Phrases.parametersOf(definition.getSignature()));
            function = Phrases.withoutBrackets(definition.getValue());
        }
        while (function instanceof Lambda lambda) {
            parameters.add(lambda.getParameter());
            function = Phrases.withoutBrackets(lambda.getBody());
        }
        return position >= 0 && position < parameters.size() ? Optional.of(parameters.get(position)) : Optional.empty();
    }

    /** Reads every cell once at the start, so that reads at any index agree. Not if the program writes the input. */
    Stream<Fix> array(Element cell) {
        Program program = checked.program().orElseThrow();
        Declaration array = requireNonNull(Phrases.namedBy(cell));
        List<Reference> uses = Phrases.all(Reference.class, program).stream()
                .filter(use -> array.equals(use.getTarget()))
                .toList();
        if (uses.stream().anyMatch(Phrases::isWritten)) {
            return Stream.empty();
        }
        Notation notation = checked.notation();
        String copy = LocalCopy.freshName(array.getName() + "Values", checked);
        String index = LocalCopy.freshName("i", checked);
        String length = textOf(requireNonNull(Phrases.lengthOf(array)));
        String last = length.matches("\\d{1,9}") ? String.valueOf(Integer.parseInt(length) - 1) : length + " - 1";
        String local = notation.dataType(typeOf(array).isInteger()) + " " + copy + "[" + length + "]";
        String assignment =
                copy + "[" + index + "] " + notation.choose(":=", "=") + " " + array.getName() + "[" + index + "];";
        int start = rangeOf(program.getBody()).offset();
        String separator = checked.source().separatorAt(start);
        List<Edit> edits = new ArrayList<>(List.of(Edit.insert(
                start,
                notation.choose("new " + local + " in", local + "; int " + index + ";")
                        + separator
                        + notation.choose(
                                "for " + index + " := 0 to " + last + " do " + assignment,
                                "while (" + index + " < " + length + ") { " + assignment + " " + index + " += 1; }")
                        + separator)));
        uses.forEach(use -> edits.add(Edit.replace(rangeOf(use), copy)));
        return Stream.of(new Fix("Copy " + array.getName() + " into a local array", edits));
    }

    private BaseType typeOf(Declaration name) {
        return requireNonNull(checked.typing().orElseThrow().types().get(name)).result();
    }

    private SourceRange rangeOf(EObject object) {
        return checked.places().of(object);
    }

    private String textOf(Phrase phrase) {
        return checked.source().textOf(rangeOf(phrase));
    }
}
