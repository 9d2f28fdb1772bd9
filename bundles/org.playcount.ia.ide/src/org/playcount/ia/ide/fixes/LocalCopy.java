package org.playcount.ia.ide.fixes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.playcount.games.term.SourceRange;
import org.playcount.games.term.Type;
import org.playcount.ia.ide.Edit;
import org.playcount.ia.model.Assignment;
import org.playcount.ia.model.Definition;
import org.playcount.ia.model.FreeIdentifier;
import org.playcount.ia.model.Lambda;
import org.playcount.ia.model.Let;
import org.playcount.ia.model.New;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.Program;
import org.playcount.ia.model.Reference;
import org.playcount.ia.model.Sequence;
import org.playcount.ia.syntax.Notation;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.syntax.Places;
import org.playcount.ia.syntax.Scanner;
import org.playcount.ia.syntax.Token;
import org.playcount.ia.validation.CheckedProgram;

/** Reads a free identifier once into a local, and makes the statement around it use that one value. */
final class LocalCopy {
    private LocalCopy() {}

    static Optional<Fix> of(CheckedProgram checked, Reference reference) {
        Type type = checked.typing().orElseThrow().types().get(reference.getTarget());
        if (!(reference.getTarget() instanceof FreeIdentifier free)
                || free.getLength() != null
                || type == null
                || type.isFunction()
                || !type.result().hasValue()) {
            return Optional.empty();
        }
        Notation notation = checked.notation();
        Places places = checked.places();
        EObject statement = statementAround(reference);
        List<Reference> uses = statement instanceof Reference only
                ? List.of(only)
                : Phrases.all(Reference.class, statement).stream()
                        .filter(use -> free.equals(use.getTarget())
                                && !(use.eContainer() instanceof Assignment assignment
                                        && use.equals(assignment.getTarget())))
                        .toList();
        if (!uses.contains(reference) || statement instanceof Lambda || !(statement instanceof Phrase)) {
            return Optional.empty();
        }
        String copy = freshName(free.getName() + "Value", checked);
        return Optional.of(new Fix(
                "Copy " + free.getName() + " into a local",
                declaredBefore(
                        checked,
                        statement,
                        notation.declaration(type.result().isInteger(), copy, free.getName()),
                        uses.stream()
                                .map(use -> Edit.replace(places.of(use), copy))
                                .toList())));
    }

    /** The edits within a statement, and those that put a declaration before it. A branch gets braces for that. */
    static List<Edit> declaredBefore(CheckedProgram checked, EObject statement, String declaration, List<Edit> within) {
        SourceRange range = checked.places().of(statement);
        boolean branch = Phrases.bodiesOf(statement.eContainer()).contains(statement);
        List<Edit> edits = new ArrayList<>(List.of(Edit.insert(
                range.offset(),
                branch
                        ? "{ " + declaration + " "
                        : declaration + checked.source().separatorAt(range.offset()))));
        edits.addAll(within);
        if (branch) {
            boolean ownsSemicolon = checked.notation() == Notation.PAPER
                    || checked.source().textOf(range).matches("(?s).*[;}]");
            edits.add(Edit.insert(
                    ownsSemicolon ? range.end() : checked.source().text().indexOf(';', range.end()) + 1, " }"));
        }
        return edits;
    }

    static EObject statementAround(EObject phrase) {
        EObject outer = phrase.eContainer();
        boolean isStatement = outer instanceof Program
                || outer instanceof Sequence
                || outer instanceof Lambda
                || outer instanceof Definition
                || (phrase instanceof Phrase && (outer instanceof New || outer instanceof Let))
                || Phrases.bodiesOf(outer).contains(phrase);
        return isStatement ? phrase : statementAround(outer);
    }

    static String freshName(String wanted, CheckedProgram checked) {
        Set<String> taken = Scanner.scan(checked.source().text()).tokens().stream()
                .map(Token::symbol)
                .collect(Collectors.toSet());
        return Stream.concat(
                        Stream.of(wanted),
                        Stream.iterate(2, number -> number + 1).map(number -> wanted + number))
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }
}
