package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.Test;
import org.playcount.analysis.results.Reach;
import org.playcount.analysis.results.Reliability;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Step;
import org.playcount.games.construction.GameSemantics;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.Language;
import org.playcount.ia.source.Program;
import org.playcount.ia.source.SourceText;

/** Equal offsets in two files are different places. */
public class TwoFilesTest {
    private static final SourceText MAIN = new SourceText("|- /* main. */ assert false");
    private static final SourceText LIBRARY = new SourceText("lib.ia", "|-\n/* other */ assert 1 > 2");
    private static final Program PROGRAM = new Program(MAIN, List.of(LIBRARY));

    private static Step.Fail failureIn(SourceText file) {
        return GameSemantics.automatonOf(
                        Language.check(file, Map.of()).judgement().orElseThrow(), Budget.unlimited())
                .transitions()
                .stream()
                .flatMap(transition -> transition.steps().stream())
                .filter(Step.Fail.class::isInstance)
                .map(Step.Fail.class::cast)
                .findFirst()
                .orElseThrow();
    }

    @Test
    public void theSameTextInTwoFilesFailsAtTwoPlaces() {
        Step.Fail own = failureIn(MAIN);
        Step.Fail other = failureIn(new SourceText("lib.ia", MAIN.text()));
        assertEquals(own, failureIn(MAIN));
        assertEquals(own.range().offset(), other.range().offset());
        assertNotEquals(own, other);
        assertNotEquals(new Reach.Way(own.range(), true), new Reach.Way(other.range(), true));
    }

    @Test
    public void failuresAreOrderedByFileFirst() {
        List<Step.Fail> ordered = List.of(
                failureIn(MAIN),
                failureIn(new SourceText("a.ia", "|- skip; abort")),
                failureIn(new SourceText("b.ia", "|- abort")));
        assertEquals(
                ordered,
                Stream.of(2, 0, 1)
                        .map(index -> new Reliability.Failure(ordered.get(index), Rational.ZERO))
                        .sorted(Reliability.Failure.BY_POSITION)
                        .map(Reliability.Failure::place)
                        .toList());
    }

    @Test
    public void columnsAndExcerptsComeFromTheRangesFile() {
        SourceRange own = MAIN.range(15, 12);
        SourceRange other = LIBRARY.range(15, 12);
        assertEquals("16 assert false", PROGRAM.columnOf(own) + " " + PROGRAM.oneLine(own, 40));
        assertEquals("13 assert 1 > 2", PROGRAM.columnOf(other) + " " + PROGRAM.oneLine(other, 40));
        assertThrows(IllegalArgumentException.class, () -> MAIN.textOf(other));
    }

    @Test
    public void problemsNameTheirFile() {
        for (String text : List.of("|- skip +", "|- missing")) {
            assertEquals(
                    "lib.ia",
                    Language.check(new SourceText("lib.ia", text), Map.of())
                            .problems()
                            .get(0)
                            .range()
                            .file());
        }
    }
}
