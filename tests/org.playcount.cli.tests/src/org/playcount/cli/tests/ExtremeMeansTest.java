package org.playcount.cli.tests;

import static org.junit.Assert.assertEquals;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;

public class ExtremeMeansTest {
    private static final String GO = "go : exp bool ~ any |- new int n in ";

    @Rule
    public final Shell shell = new Shell();

    private String means(String text) throws IOException {
        JsonObject json = shell.json(
                0, "extremes", shell.file("game.ia", GO + text), "--goal", "least.mean", "--goal", "greatest.mean");
        return Stream.of("least", "greatest")
                .map(end -> Shell.at(json, end, "mean", "low") + ".." + Shell.at(json, end, "mean", "high"))
                .collect(Collectors.joining(" "));
    }

    @Test
    public void waitingForNothingChangesNoMean() throws IOException {
        assertEquals("-2..-2 3..3", means("while go do skip; if go then n += 3 else while coin(2/3) do n -= 1; n"));
    }

    @Test
    public void aGainThatCanBeRepeatedIsInfinite() throws IOException {
        assertEquals("0..0 inf..inf", means("while go do n += 1; n"));
        assertEquals("-inf..-inf 0..0", means("while go do n -= 1; n"));
    }

    @Test
    public void aFairGameCanBePlayedUntilItIsWon() throws IOException {
        assertEquals("-inf..-inf inf..inf", means("while go do if coin then n += 1 else n -= 1; n"));
    }

    @Test
    public void aCycleWithoutADrawIsLeftOut() throws IOException {
        assertEquals("2..2 2..2", means("new bool stuck := go in while stuck do n += 1; n + 2"));
    }

    @Test
    public void aGoalGivesOnlyItsFigure() throws IOException {
        String file = shell.file("game.ia", GO + "assume go || coin; assert coin(1/4) || go; 1");
        JsonObject json = shell.json(0, "extremes", file, "--goal", "least.conditional");
        assertEquals("{\"conditional\":\"1/4\"}", json.get("least").toString());
        assertEquals("{}", json.get("greatest").toString());
        Shell.assertHas(shell.run(2, "extremes", file, "--goal", "best"), "conditional and mean");
    }
}
