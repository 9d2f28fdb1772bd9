package org.playcount.ia.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.model.If;
import org.playcount.ia.model.Let;
import org.playcount.ia.model.New;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.Program;
import org.playcount.ia.model.Sequence;
import org.playcount.ia.model.Skip;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.SourceText;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.syntax.Places;

/** Finds where the layout shows another structure than the program has. */
public final class LayoutSlips {
    private static final int TAB = 4;

    /**
     * Statements whose indentation misleads.
     *
     * @param body the branch or loop body, without braces, that they seem to be in or out of
     * @param first the first of them
     * @param lastInside the last statement that is indented as a part of the body
     */
    public record Misleading(Phrase body, Phrase first, Phrase lastInside, boolean seemsInside) {}

    private final Places places;
    private final SourceText source;

    public LayoutSlips(Places places) {
        this.places = places;
        this.source = places.source();
    }

    List<Problem> in(Program program) {
        List<Problem> problems = new ArrayList<>();
        for (Misleading found : misleading(program)) {
            EObject owner = found.body.eContainer();
            String construct = "the " + (owner instanceof If ? "if" : "loop") + " in line "
                    + places.of(owner).line();
            problems.add(Problem.warning(
                    Code.MISLEADING_INDENTATION,
                    (found.seemsInside
                                    ? "this is indented like a part of " + construct + ", but runs after it, "
                                            + (owner instanceof If ? "whatever the condition is" : "once")
                                    : "this is indented as if it came after " + construct
                                            + ", but is a part of it, since new and let reach as far as they can")
                            + "; put the " + (owner instanceof If ? "branch" : "body") + " in { }",
                    startOf(found.first)));
        }
        for (Skip skip : Phrases.all(Skip.class, program)) {
            EObject owner = skip.eContainer();
            if (source.textOf(places.of(skip)).equals(";") && skip.equals(tailOf(owner))) {
                problems.add(Problem.warning(
                        Code.EMPTY_BRANCH,
                        "this ';' is the whole "
                                + (owner instanceof If
                                        ? "branch, so what follows runs whatever the condition is"
                                        : "body, so what follows is not in the loop")
                                + "; remove it, or write skip;",
                        places.of(skip)));
            }
        }
        return problems;
    }

    public List<Misleading> misleading(Program program) {
        List<Misleading> found = new ArrayList<>();
        for (Phrase phrase : Phrases.all(Phrase.class, program)) {
            Phrase body = tailOf(phrase);
            if (body instanceof New || body instanceof Let) {
                swallowed(body, phrase).ifPresent(found::add);
            } else if (phrase instanceof Sequence sequence) {
                IntStream.range(1, sequence.getSteps().size())
                        .forEach(next -> leftOut(sequence.getSteps(), next).ifPresent(found::add));
            }
        }
        return found;
    }

    private Optional<Misleading> leftOut(List<Phrase> steps, int next) {
        Phrase owner = steps.get(next - 1);
        int end = next;
        while (end < steps.size() && isIndentedUnder(steps.get(end), owner)) {
            end++;
        }
        Phrase body = tailOf(owner);
        // It seems to belong to the innermost construct that it is indented under.
        while (body != null && tailOf(body) != null && (isElseIf(body) || isIndentedUnder(steps.get(next), body))) {
            body = tailOf(body);
        }
        return end == next || body == null || source.textOf(places.of(body)).matches("(?s);|.*}")
                ? Optional.empty()
                : Optional.of(new Misleading(body, steps.get(next), steps.get(end - 1), true));
    }

    private Optional<Misleading> swallowed(Phrase body, Phrase owner) {
        Phrase rest = body;
        while (rest instanceof New || rest instanceof Let) {
            rest = rest instanceof New block ? block.getBody() : ((Let) rest).getBody();
        }
        List<Phrase> steps = rest instanceof Sequence sequence ? sequence.getSteps() : List.of();
        int margin = indentOf(places.of(owner).line());
        boolean startsInside = !steps.isEmpty()
                && (places.of(steps.get(0)).line() == places.of(owner).line()
                        || indentOf(places.of(steps.get(0)).line()) > margin);
        return IntStream.range(1, startsInside ? steps.size() : 0)
                .filter(i -> places.of(steps.get(i)).line()
                                > source.lineOf(places.of(steps.get(i - 1)).end())
                        && indentOf(places.of(steps.get(i)).line()) <= margin)
                .mapToObj(i -> new Misleading(body, steps.get(i), steps.get(i - 1), false))
                .findFirst();
    }

    private static boolean isElseIf(Phrase body) {
        return body instanceof If && body.eContainer() instanceof If outer && body.equals(outer.getWhenFalse());
    }

    /** The branch or body that a construct ends with. */
    private static @Nullable Phrase tailOf(EObject construct) {
        List<Phrase> bodies = Phrases.bodiesOf(construct);
        return bodies.isEmpty() ? null : bodies.get(bodies.size() - 1);
    }

    private boolean isIndentedUnder(Phrase statement, Phrase owner) {
        SourceRange start = places.of(owner);
        int line = places.of(statement).line();
        return line > start.line()
                && tailOf(owner) != null
                && indentOf(line) > widthOf(source.text().substring(source.lineStart(start.line()), start.offset()));
    }

    private int indentOf(int line) {
        int end = source.lineStart(line);
        while (end < source.text().length()
                && (source.text().charAt(end) == '\t'
                        || Character.isSpaceChar(source.text().charAt(end)))) {
            end++;
        }
        return widthOf(source.text().substring(source.lineStart(line), end));
    }

    private static int widthOf(String text) {
        return text.chars().reduce(0, (width, character) -> character == '\t' ? width + TAB - width % TAB : width + 1);
    }

    /** As much as stands in its first line. */
    private SourceRange startOf(Phrase phrase) {
        SourceRange range = places.of(phrase);
        return source.range(
                range.offset(),
                Math.min(
                        range.length(),
                        source.lineStart(range.line())
                                + source.line(range.line()).length()
                                - range.offset()));
    }
}
