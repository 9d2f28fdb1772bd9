package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.Test;
import org.playcount.analysis.results.Outcome;
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.tasks.RunSettings;
import org.playcount.tasks.Tasks;
import org.playcount.tasks.stepping.Binding;
import org.playcount.tasks.stepping.Playback;

public class PlaybackTest {
    private static Playback firstPlayOf(String text, Progress progress) {
        return Tasks.playback(
                        text,
                        RunSettings.DEFAULT,
                        Programs.analyse(text).plays().get(0),
                        progress)
                .result()
                .orElseThrow();
    }

    @Test
    public void aSilentTransitionIsLeftWithItsLastStep() {
        Progress progress = Progress.unlimited(
                new Thresholds(threshold -> threshold == Threshold.COPIED_PATHS ? 1 : threshold.usual()));
        String text = "|- new int x in\nif coin(0.9) then x := 1;\nif x > 0 then x := 2 else x := 3;\nassert x = 2";
        Playback playback = Tasks.playback(
                        text,
                        RunSettings.DEFAULT,
                        Programs.analyse(text, RunSettings.DEFAULT, new BuiltinCounter(), progress).plays().stream()
                                .filter(play -> play.outcome() == Outcome.SAFE)
                                .findFirst()
                                .orElseThrow(),
                        progress)
                .result()
                .orElseThrow();
        playback.forward(halt -> halt.range().line() == 3, progress);
        assertEquals(
                3,
                playback.moment()
                        .transition()
                        .orElseThrow()
                        .steps()
                        .get(0)
                        .range()
                        .line());
    }

    @Test
    public void variablesHoldTheirValuesEvenWhenTheAutomatonHasDroppedThem() {
        Progress progress = Progress.unlimited();
        Playback playback = firstPlayOf(
                "|- new int x := 1 in new bool dead := true in new int x := 7 in let f(a : exp int) = x := a in\nf(x * 6);\nskip",
                progress);
        playback.forward(halt -> halt.range().line() == 3, progress);
        assertEquals(
                List.of("dead true", "x 42"),
                playback.moment().frames().get(0).bindings().stream()
                        .map(binding -> binding.binder().name() + " " + ((Binding.Scalar) binding).value())
                        .toList());
    }
}
