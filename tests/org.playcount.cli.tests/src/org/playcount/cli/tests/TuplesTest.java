package org.playcount.cli.tests;

import static org.junit.Assert.assertEquals;
import static org.playcount.cli.tests.Shell.assertHas;
import static org.playcount.cli.tests.Shell.at;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;

public class TuplesTest {
    private static final String DICE =
            "const n = 2; |- new int a := uniform(1, n) in new int b := uniform(1, n) in assume a + b > 2; (sum: a + b, a   =  b)";

    @Rule
    public final Shell shell = new Shell();

    private JsonObject figures(String text, String... options) throws IOException {
        return shell.json(
                0,
                Stream.concat(Stream.of("reliability", shell.file("a.ia", text)), Stream.of(options))
                        .toArray(String[]::new));
    }

    private List<String> partsOf(String text) throws IOException {
        return List.copyOf(figures(text).getAsJsonObject("results").keySet());
    }

    @Test
    public void eachPartHasItsFiguresInEveryEngine() throws IOException {
        for (String engine : List.of("auto", "symbolic", "tables", "factors")) {
            JsonObject json = figures(DICE, "--engine", engine);
            assertEquals("{3:1/2,4:1/4}", at(json, "results", "sum", "result"));
            assertEquals(
                    "{low:10/3,high:10/3} 2/9 4",
                    at(json, "results", "sum", "mean") + " " + at(json, "results", "sum", "variance") + " "
                            + at(json, "results", "sum", "percentiles", "90"));
            assertEquals("{false:2/3,true:1/3}", at(json, "results", "a = b", "conditional"));
            assertEquals("{(3, false):1/2,(4, true):1/4}", at(json, "result"));
            assertEquals("{(3, false):2/3,(4, true):1/3}", at(json, "conditional", "result"));
        }
        assertHas(at(figures(DICE, "--engine", "sampling"), "results", "sum", "estimate"), "mean:{low:");
    }

    @Test
    public void partsAreNamedByLabelTextOrCell() throws IOException {
        assertEquals(List.of("coin", "coin #2", "n"), partsOf("|- (coin, coin, n: 3)"));
        assertEquals(List.of("only"), partsOf("|- (only: coin)"));
        assertEquals(
                List.of("g[0][0]", "g[0][1]", "g[1][0]", "g[1][1]"),
                partsOf("|- new bool g[2][2] in g[1][0] := coin; (g)"));
        assertEquals(List.of("x[0]", "x[1]", "1"), partsOf("|- new int a[2] in (x: a, 1)"));
        assertEquals(
                List.of("low", "high"),
                partsOf(
                        "|- let pair(a : int, b : int) = if a < b then (low: a, high: b) else (low: b, high: a) in pair(uniform(1, 3), 2)"));
    }

    @Test
    public void partsAreEvaluatedFromLeftToRight() throws IOException {
        assertEquals("{(0, 1, -1):1}", at(figures("|- new int x in (x, (x += 1; x), -x)"), "result"));
        assertEquals("1/2", at(figures("|- (1 / uniform(0, 1), true)"), "failure"));
    }

    @Test
    public void aTupleIsOnlyAResult() throws IOException {
        for (String wrong : List.of(
                "|- (1, 2) + 3",
                "|- (1, 2); skip",
                "|- ((1, 2), 3)",
                "|- (skip, 1)",
                "|- (a: 1, a: 2)",
                "|- if coin then (1, 2) else (2, 1)",
                "|- (1, 2) : exp int",
                "|- new int a[2] in a; skip",
                "|- new int a[k] in a",
                "|- new int a[20000] in a",
                "a[2] : exp bool |- a")) {
            assertHas(shell.run(2, "check", shell.file("a.ia", wrong)), "error");
        }
    }

    @Test
    public void theJointDistributionIsLeftOutBeyondTheRows() throws IOException {
        String cells = "|- new bool a[3] in for i := 0 to 2 do a[i] := coin; a";
        assertEquals(8, figures(cells, "--rows", "8").getAsJsonObject("result").size());
        JsonObject fewer = figures(cells, "--rows", "7");
        assertEquals("null it has more than 7 rows", at(fewer, "result") + " " + at(fewer, "resultLeftOut"));
        assertEquals(
                40,
                figures("|- new bool a[40] in a[uniform(0, 39)] := true; a")
                        .getAsJsonObject("result")
                        .size());
        assertEquals(
                "1/2",
                at(
                        figures("|- new bool a[300] in for i := 0 to 299 do a[i] := coin; a"),
                        "results",
                        "a[299]",
                        "result",
                        "true"));
    }

    @Test
    public void greyIsKeptApartForEachPart() throws IOException {
        JsonObject json = figures("|-1 new int n in while coin do n += 1; (n, n > 0)");
        assertEquals("1/2", at(json, "results", "n", "grey"));
        assertEquals("inf", at(json, "results", "n", "mean", "high"));
    }

    @Test
    public void expectationsAndSweepsTakeTheKeysOfParts() throws IOException {
        String file = shell.file(
                "a.ia",
                "// expect results.sum.mean = 10/3\n// expect results.a = b.conditional.true = 1/3\n// expect result.(4, true) >= 1/4\n// expect conditional.result.(2,true) = 0\n"
                        + DICE);
        assertHas(shell.run(0, "test", file), "4 hold");
        Path chart = shell.getRoot().toPath().resolve("a.svg");
        assertHas(
                shell.run(
                        0,
                        "sweep",
                        file,
                        "--vary",
                        "n=2..3",
                        "--chart",
                        chart.toString(),
                        "--plot",
                        "results.sum.percentiles.99"),
                "exact results.sum.mean,",
                "results.sum.percentiles.99,",
                ",17/4,");
        assertHas(Files.readString(chart), "results.sum.percentiles.99", "given success");
        assertHas(
                shell.run(
                        2,
                        "sweep",
                        file,
                        "--vary",
                        "n=2..3",
                        "--chart",
                        chart.toString(),
                        "--plot",
                        "results.total.mean"),
                "no figure results.total.mean");
    }
}
