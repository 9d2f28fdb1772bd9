package org.playcount.cli.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;

public class ObserverTest {
    @Rule
    public final Shell shell = new Shell();

    private JsonObject compare(int status, String left, String right, String... options) throws IOException {
        return shell.json(
                status,
                Stream.concat(
                                Stream.of("compare", shell.file("left.ia", left), shell.file("right.ia", right)),
                                Stream.of(options))
                        .toArray(String[]::new));
    }

    @Test
    public void aDifferenceThatNeverEndsInAnObservationIsNone() throws IOException {
        assertEquals("equivalent", Shell.at(compare(0, "c : com |- c; diverge", "c : com |- assume false"), "verdict"));
        assertEquals(
                "solver",
                Shell.at(
                        compare(
                                0,
                                "n : exp int, c : com |- if n = 3 then { c; diverge }",
                                "n : exp int |- assume n != 3"),
                        "proof"));
    }

    @Test
    public void aLoopThatOnlyOneTermMayStayInIsNeverCalledEquivalent() throws IOException {
        String loop = "n : exp int |- new int x := n in while x != 0 do x -= 2";
        String printed = shell.run(
                3, "compare", shell.file("loop.ia", loop), shell.file("none.ia", "n : exp int |- if n = 0 then skip"));
        Shell.assertHas(printed, "unknown: a loop without a counter");
        assertEquals("equivalent", Shell.at(compare(0, loop, loop.replace("x -= 2", "x := x - 1 - 1")), "verdict"));
    }

    @Test
    public void theSolversWitnessIsAShortestOne() throws IOException {
        String counting = "n : exp int, c : com |- new int x := n in while x > 0 do { c; x -= 1 }; ";
        JsonObject found = compare(1, counting + "n > 5", counting + "n > 6");
        assertEquals("n = 6", Shell.at(found, "play", "inWords").replaceAll("^[^,]*, |, ends.*", ""));
        assertEquals(6, found.getAsJsonObject("play").getAsJsonArray("moves").size());
        assertEquals("true", Shell.at(found, "play", "shortest"));
    }

    @Test
    public void aSettingGoesToEachFileThatHasTheConstant() throws IOException {
        assertEquals(
                "equivalent",
                Shell.at(compare(0, "|- coin(1/3)", "const k = 2; |- coin(1 / k)", "--set", "k=3"), "verdict"));
        Shell.assertHas(compare(2, "|- coin", "|- coin", "--set", "k=3").toString(), "no constant of that name");
    }

    @Test
    public void aReportOverwritesNeitherOfTheComparedFiles() throws IOException {
        String second = shell.file("right.md", "|- coin");
        Shell.assertHas(
                shell.run(2, "compare", shell.file("left.ia", "|- coin"), second, "--report", second),
                "would overwrite the program");
    }

    @Test
    public void termsThatCannotBeComparedAreRefusedWithThePlace() throws IOException {
        Shell.assertHas(compare(2, "n : exp int[2] |- n", "n : exp int[3] |- n").toString(), "type-mismatch");
        Shell.assertHas(
                compare(2, "|- 1", "\nn : exp int |- if coin then n else 1").toString(),
                "wide-choice",
                "right.ia, line 2");
        Shell.assertHas(compare(2, "|- 1", "|- 1 +").toString(), "syntax", "right.ia, line 1");
    }

    @Test
    public void aTimingChannelWithoutEndHasNarrowBounds() throws IOException {
        String file = shell.file(
                "ticks.ia", "tick : com |- new bool s := coin in while coin(if s then 1/2 else 1/3) do tick; s");
        JsonObject found = shell.json(1, "leakage", file, "--at-most", "0.2");
        assertEquals("0.222392421", Shell.at(found, "minEntropy"));
        assertFalse(found.has("posterior"));
        shell.run(0, "leakage", file, "--at-most", "0.23");
    }

    @Test
    public void anAttackerWhoCanMoveTheQuestionIsAnError() throws IOException {
        Shell.assertHas(
                shell.run(
                        2,
                        "leakage",
                        shell.file("a.ia", "g : exp bool ~ any |- new bool s := coin(1/3) in assert s = g; s")),
                "change the chance of success");
        Shell.assertHas(
                shell.run(2, "leakage", shell.file("b.ia", "g : exp bool ~ any |- g && coin")),
                "distribution of the result");
    }

    @Test
    public void aBlindSearchHasAnExactMeanThoughItsCounterHasNoEnd() throws IOException {
        String file = shell.file(
                "search.ia",
                "look : exp int[3] ~ any |- new int box := draw {0: 1, 1: 3, 2: 6} in new int tries := 1 in while look != box do tries += 1; tries");
        JsonObject found = shell.json(0, "extremes", file, "--sees", "moves");
        assertEquals(
                "3/2 3/2 inf",
                Shell.at(found, "least", "mean", "low") + " " + Shell.at(found, "least", "mean", "high") + " "
                        + Shell.at(found, "greatest", "mean", "low"));
    }

    @Test
    public void expectationsStateEquivalenceAndLeakage() throws IOException {
        shell.file("models/plain.ia", "out : var bool |- new bool s := coin in out := s; s");
        String file = shell.file(
                "models/pad.ia",
                "// expect minEntropy <= 0\n// expect equivalent \"plain.ia\"\nout : var bool |- new bool s := coin in out := s != coin; s");
        JsonObject found = shell.json(1, "test", file);
        Shell.assertHas(Shell.at(found, "expectations", 0), "holds:true");
        Shell.assertHas(Shell.at(found, "expectations", 1), "holds:false", "different on: out := ");
    }
}
