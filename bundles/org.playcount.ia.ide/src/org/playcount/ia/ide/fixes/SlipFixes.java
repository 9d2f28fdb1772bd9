package org.playcount.ia.ide.fixes;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.Language;
import org.playcount.ia.ide.Edit;
import org.playcount.ia.model.Binary;
import org.playcount.ia.model.Constant;
import org.playcount.ia.model.Definition;
import org.playcount.ia.model.Element;
import org.playcount.ia.model.If;
import org.playcount.ia.model.Let;
import org.playcount.ia.model.New;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.ProfileSyntax;
import org.playcount.ia.model.Read;
import org.playcount.ia.model.Reference;
import org.playcount.ia.model.Sequence;
import org.playcount.ia.model.While;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.SourceText;
import org.playcount.ia.syntax.Notation;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.syntax.Scanner;
import org.playcount.ia.syntax.Token;
import org.playcount.ia.validation.CheckedProgram;
import org.playcount.ia.validation.LayoutSlips;
import org.playcount.ia.validation.Silencing;

/** The fixes for a warning: the change that was probably meant, where there is a safe one, and a comment that silences it. */
record SlipFixes(CheckedProgram checked, Problem warning) {
    Stream<Fix> fixes() {
        Stream<Fix> meant =
                switch (warning.code()) {
                    case BANG_READS -> at(Read.class).flatMap(this::negation);
                    case MISLEADING_INDENTATION ->
                        new LayoutSlips(checked.places())
                                .misleading(checked.program().orElseThrow()).stream()
                                        .filter(found -> rangeOf(found.first()).offset()
                                                == warning.range().offset())
                                        .map(this::braces);
                    case EMPTY_BRANCH -> Stream.of(new Fix("Remove the ';'", Edit.replace(warning.range(), "")));
                    case INTEGER_DIVISION ->
                        Stream.concat(
                                around(Definition.class).reduce((outer, inner) -> inner).stream()
                                        .flatMap(new ChanceFixes(checked)::writtenOut),
                                around(Constant.class)
                                        .map(constant -> new Fix(
                                                "Make " + constant.getName() + " an exact ratio",
                                                Edit.insert(
                                                        checked.places()
                                                                .nameOf(constant)
                                                                .end(),
                                                        " : prob"))));
                    case SUM_NOT_ONE -> at(ProfileSyntax.class).flatMap(new ChanceFixes(checked)::wholeWeights);
                    case ARGUMENT_DRAWS_AGAIN -> at(Phrase.class).flatMap(new DrawFixes(checked)::argument);
                    case CELL_DRAWS_AGAIN -> at(Element.class).flatMap(new DrawFixes(checked)::array);
                    case COMMENT_AS_DIVISION -> Stream.of(new Fix("Divide with /", Edit.replace(warning.range(), "/")));
                    case TESTED_THEN_USED -> at(Reference.class).flatMap(this::copy);
                    case LET_DRAWS_AGAIN ->
                        around(Definition.class)
                                .filter(definition ->
                                        checked.places().nameOf(definition).equals(warning.range()))
                                .map(this::local);
                    case COMPARISON_AS_RESULT ->
                        Stream.of(new Fix("Change to :=", Edit.replace(warning.range(), ":=")));
                    default -> Stream.empty();
                };
        SourceText source = checked.source();
        int line = warning.range().line();
        return Stream.concat(
                meant.filter(this::isSafe),
                Stream.of(new Fix(
                        "Ignore " + warning.code().id() + " in this line",
                        Edit.insert(
                                source.lineStart(line)
                                        + source.line(line).stripTrailing().length(),
                                " " + Silencing.commentFor(warning.code())))));
    }

    /** It brings no error, and leaves fewer such warnings. */
    private boolean isSafe(Fix fix) {
        List<Problem> after = Language.check(
                        checked.files()
                                .withMain(
                                        Edit.apply(fix.edits(), checked.source().text())),
                        Map.of())
                .problems();
        return after.stream().noneMatch(Problem::isError) && countIn(after) < countIn(checked.problems());
    }

    private long countIn(List<Problem> problems) {
        return problems.stream()
                .filter(problem -> problem.code() == warning.code())
                .count();
    }

    private Stream<Fix> negation(Read read) {
        String operand = checked.source().textOf(rangeOf(read.getOperand()));
        boolean bindsTighter = read.eContainer() instanceof Binary binary
                && !Phrases.operatorOf(binary).isLogical();
        int offset = warning.range().offset();
        String gap =
                offset > 0 && Character.isLetterOrDigit(checked.source().text().charAt(offset - 1)) ? " " : "";
        return Stream.of(
                new Fix(
                        "Negate it with not",
                        Edit.replace(
                                warning.range(), gap + (bindsTighter ? "(not " + operand + ")" : "not " + operand))),
                new Fix("Read it without the !", Edit.replace(warning.range(), gap + operand)));
    }

    private Fix braces(LayoutSlips.Misleading found) {
        SourceText source = checked.source();
        List<Token> tokens = Scanner.scan(source.text()).visible();
        int opening = tokens.stream()
                .mapToInt(Token::end)
                .filter(end -> end <= rangeOf(found.body()).offset())
                .max()
                .orElseThrow();
        int last = rangeOf(found.lastInside()).end();
        // In GameChecker's notation a statement owns its semicolon; in the paper's, the block takes the statement's
        // place before it.
        int closing = checked.notation() == Notation.PAPER
                        || source.textOf(rangeOf(found.lastInside())).matches("(?s).*[;}]")
                ? last
                : tokens.stream()
                        .filter(token -> token.offset() >= last)
                        .findFirst()
                        .orElseThrow()
                        .end();
        String margin = source.line(rangeOf(found.body().eContainer()).line()).replaceFirst("\\S.*", "");
        return new Fix(
                "Add braces to match the indentation",
                List.of(Edit.insert(opening, " {"), Edit.insert(closing, source.lineDelimiter() + margin + "}")));
    }

    /** Around the statement that holds the test. Not for a loop's guard, which has to draw in each round. */
    private Stream<Fix> copy(Reference use) {
        List<Reference> earlier = Phrases.all(Reference.class, checked.program().orElseThrow()).stream()
                .filter(other -> use.getTarget().equals(other.getTarget())
                        && rangeOf(other).offset() < rangeOf(use).offset())
                .toList();
        return earlier.stream()
                .skip(earlier.size() - 1L)
                .filter(tested -> !(LocalCopy.statementAround(tested) instanceof While))
                .flatMap(tested -> LocalCopy.of(checked, tested).stream());
    }

    private Fix local(Definition definition) {
        boolean isInteger = requireNonNull(
                        checked.typing().orElseThrow().types().get(definition))
                .result()
                .isInteger();
        SourceRange value = rangeOf(definition.getValue());
        int start = rangeOf(definition.eContainer()).offset();
        boolean isStatement = Stream.of(If.class, Sequence.class, New.class, Let.class)
                .anyMatch(kind -> kind.isInstance(definition.getValue()));
        return new Fix(
                "Draw " + definition.getName() + " once, into a local",
                List.of(
                        new Edit(
                                start,
                                value.offset() - start,
                                "new " + (isInteger ? "int " : "bool ") + definition.getName() + " := "
                                        + (isStatement ? "(" : "")),
                        Edit.insert(value.end(), isStatement ? ")" : "")));
    }

    private <T extends EObject> Stream<T> at(Class<T> kind) {
        return around(kind).filter(object -> rangeOf(object).equals(warning.range()));
    }

    private <T extends EObject> Stream<T> around(Class<T> kind) {
        return Phrases.all(kind, checked.program().orElseThrow()).stream()
                .filter(object -> rangeOf(object).contains(warning.range().offset()));
    }

    private SourceRange rangeOf(EObject object) {
        return checked.places().of(object);
    }
}
