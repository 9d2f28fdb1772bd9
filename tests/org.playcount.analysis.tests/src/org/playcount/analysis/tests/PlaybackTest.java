package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.Test;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Play;
import org.playcount.base.Budget;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.tasks.stepping.Binding;
import org.playcount.tasks.stepping.Choice;
import org.playcount.tasks.stepping.Playback;
import org.playcount.tasks.stepping.Scenario;

public class PlaybackTest {
    private static Playback firstPlayOf(String text, Budget budget) {
        return Programs.playback(
                        text, Options.DEFAULT, Programs.analyse(text).plays().get(0), budget)
                .result()
                .orElseThrow();
    }

    @Test
    public void aSilentTransitionIsLeftWithItsLastStep() {
        Budget budget = Budget.unlimited(Thresholds.USUAL.with("COPIED_PATHS", 1));
        String text = "|- new int x in\nif coin(0.9) then x := 1;\nif x > 0 then x := 2 else x := 3;\nassert x = 2";
        Playback playback = Programs.playback(
                        text,
                        Options.DEFAULT,
                        Programs.analyse(text, Options.DEFAULT, new BuiltinCounter(), budget).plays().stream()
                                .filter(play -> play.outcome() == Outcome.SAFE)
                                .findFirst()
                                .orElseThrow(),
                        budget)
                .result()
                .orElseThrow();
        playback.forward(halt -> halt.range().line() == 3, budget);
        assertEquals(
                3,
                playback.runState()
                        .transition()
                        .orElseThrow()
                        .steps()
                        .get(0)
                        .range()
                        .line());
    }

    @Test
    public void aDivergentPlayThatEndsOnAQuestionMakesNoFurtherDraw() {
        Budget budget = Budget.unlimited(Thresholds.USUAL.with("COPIED_PATHS", 0));
        for (String text : List.of(
                "v : var int[2] |- new int a in while tt do a := v",
                "|- new int a in while tt do a := uniform(0, 1)",
                "n : exp int[3] |- new bool b in new int i in while i = 0 do b := n > 1")) {
            Play play = Programs.analyse(text, Options.DEFAULT, new BuiltinCounter(), budget)
                    .plays()
                    .get(0);
            Playback playback = Programs.playback(text, Options.DEFAULT, play, budget)
                    .result()
                    .orElseThrow();
            playback.forward(stop -> false, budget);
            assertEquals(
                    text,
                    Outcome.DIVERGENT,
                    playback.runState().termination().orElseThrow().outcome());
            assertEquals(
                    text,
                    List.copyOf(play.witness().values()),
                    playback.choices().stream().map(Choice::text).toList());
        }
    }

    @Test
    public void variablesHoldTheirValuesEvenWhenTheAutomatonHasDroppedThem() {
        Budget budget = Budget.unlimited();
        Playback playback = firstPlayOf(
                "|- new int x := 1 in new bool dead := true in new int x := 7 in let f(a : exp int) = x := a in\nf(x * 6);\nskip",
                budget);
        playback.forward(halt -> halt.range().line() == 3, budget);
        assertEquals(
                List.of("dead true", "x 42"),
                playback.runState().frames().get(0).bindings().stream()
                        .map(binding -> binding.binder().name() + " " + ((Binding.Scalar) binding).value())
                        .toList());
    }

    @Test
    public void theWorstPlayPassesOverDrawsThatCannotMatterAtThePlaceOfOneThatDoes() {
        for (String text : List.of(
                "pick : exp int[9] ~ any |- let roll = uniform(0, 8) in new int idle in for i := 1 to 12 do { idle := roll; assume roll = (pick + i) % 9 }; abort",
                "pick : exp int[9] ~ any |- new int a[6] in for i := 0 to 5 do a[i] := uniform(0, 8); assert a[3] + pick != 16")) {
            Budget budget = Budget.unlimited();
            Extremes.UnsafePlay worst = Programs.extremes(text, Options.DEFAULT, Rational.ZERO, budget)
                    .result()
                    .orElseThrow()
                    .extremes()
                    .worstPlay()
                    .orElseThrow();
            Playback playback = Programs.playback(text, Options.DEFAULT, new Scenario.Worst(worst), budget)
                    .result()
                    .orElseThrow();
            playback.forward(stop -> false, budget);
            assertEquals(
                    text,
                    Optional.of(worst.failure()),
                    playback.runState().termination().orElseThrow().failure());
            assertTrue(text, playback.choices().size() > worst.turns().size());
        }
    }
}
