package org.playcount.cli.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.playcount.cli.Main;

/** A figure must not read as another one. */
public class MeaningOfFiguresTest {
    private static final String DIAGNOSIS = """
            const prior = 0.01;
            const tests = 1;
            |- new bool sick := coin(prior) in
            for i := 1 to tests do assume (if sick then coin(0.99) else coin(0.05));
            sick""";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private String run(int status, String program, String command) throws IOException {
        String file = Files.writeString(folder.newFile().toPath(), program).toString();
        StringWriter printed = new StringWriter();
        PrintWriter writer = new PrintWriter(printed);
        int found = Main.run(
                Stream.concat(Stream.of(command.split(" ", -1)), Stream.of(file))
                        .toArray(String[]::new),
                writer,
                writer);
        assertEquals(printed.toString(), status, found);
        return printed.toString().replace(file, "FILE").replace("\r\n", "\n");
    }

    private String run(String program, String command) throws IOException {
        return run(0, program, command);
    }

    private String at(String program, String command, String path) throws IOException {
        JsonElement value = JsonParser.parseString(run(program, command + " --json"));
        for (String key : path.split("\\.", -1)) {
            value = value.isJsonArray()
                    ? value.getAsJsonArray().get(Integer.parseInt(key))
                    : value.getAsJsonObject().get(key);
        }
        return value.toString();
    }

    private List<String> column(String program, String command, String title) throws IOException {
        List<List<String>> rows = run(program, command)
                .lines()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        return rows.stream()
                .skip(1)
                .map(row -> row.get(rows.get(0).indexOf(title)))
                .toList();
    }

    private static void assertHas(String expected, String text) {
        assertTrue(text, text.contains(expected));
    }

    @Test
    public void theTextLeadsWithThePosterior() throws IOException {
        assertHas("""
                FILE
                  given not rejected:
                  success     100 %         1
                  failure     0 %           0
                  grey        0 %           0

                  result, given not rejected:
                  false       ≈ 83.3333 %   5/6
                  true        ≈ 16.6667 %   1/6

                  of all runs:
                  success     5.94 %        297/5000
                """, run(DIAGNOSIS, "reliability"));
        assertHas("its share of all runs", run(DIAGNOSIS, "reliability"));
    }

    @Test
    public void failuresByPlaceAreGivenNotRejectedToo() throws IOException {
        assertHas(
                """
                  first failure, given not rejected:
                  line 2, assert 25 %          1/4
                  line 3, assert 50 %          1/2
                """,
                run("|- new int x := uniform(1, 8) in assume x <= 4;\nassert x > 1;\nassert x > 3", "reliability"));
    }

    @Test
    public void greyRunsWidenThePosteriorWhetherOrNotTheyAreRejected() throws IOException {
        String program = "|- assume coin; new int n in while coin do n += 1; assume n != 1; n = 0";
        assertHas("true        50 % to 100 %", run(program, "reliability --depth 0"));
        assertEquals("\"2/3\"", at(program, "reliability --depth 3", "conditional.result.true"));
    }

    @Test
    public void jsonKeepsTheJointResultAndAddsThePosteriorAndFloats() throws IOException {
        assertEquals("\"99/10000\"", at(DIAGNOSIS, "reliability", "result.true"));
        assertEquals("{\"false\":\"5/6\",\"true\":\"1/6\"}", at(DIAGNOSIS, "reliability", "conditional.result"));
        assertEquals("0.9406", at(DIAGNOSIS, "reliability", "approximately.rejected"));
        assertEquals("1", at(DIAGNOSIS, "reliability", "approximately.conditional.success"));
        assertEquals("{\"low\":3.5,\"high\":3.5}", at("|- uniform(1, 6)", "reliability", "approximately.mean"));
        assertEquals("1E-400", at("|- assert not coin(1e-400)", "reliability", "approximately.failure"));
    }

    @Test
    public void aSweepHasThePosteriorEvenIfItsFirstPointRejectsNothing() throws IOException {
        assertEquals(
                List.of("1/100", "1/6"), column(DIAGNOSIS, "sweep --vary tests=0..1", "exact conditional result true"));
        assertEquals(List.of("0.01", "0.0099"), column(DIAGNOSIS, "sweep --vary tests=0..1", "result true"));
        assertEquals(
                List.of("", "1"),
                column("const p = 0.5; |- assume coin(p); true", "sweep --vary p=0,1", "conditional success"));
        assertEquals(List.of("0.75"), column("const p = 0.5; |- coin(p)", "sweep --vary p=0.25", "result false"));
    }

    @Test
    public void aChartPlotsThePosteriorAndNamesWhatWasSet() throws IOException {
        Path chart = folder.getRoot().toPath().resolve("chart.svg");
        run(DIAGNOSIS, "sweep --vary prior=0.01,0.5 --set tests=1 --plot true --chart " + chart);
        for (String text : List.of("true ≈ 16.6667 %", "(given not rejected)", "(with tests = 1)")) {
            assertHas(text, Files.readString(chart));
        }
    }

    @Test
    public void everyReportNamesTheConstantsThatWereSet() throws IOException {
        String program =
                "const cap = 5; const strict = true; const n = 1; |- assert not strict || uniform(n, 20) <= cap";
        for (String command : List.of("reliability", "extremes", "safety")) {
            assertHas("FILE with cap = 14, strict = false\n", run(program, command + " --set strict=0 --set cap=14"));
            assertEquals("{\"cap\":\"20\"}", at(program, command + " --set cap=20", "constants"));
        }
        assertEquals("{}", at(program, "reliability", "constants"));
        assertEquals("{\"cap\":\"14\"}", at(program, "sweep --vary n=2 --set cap=14", "constants"));
        assertEquals(
                "{\"cap\":\"14\",\"n\":\"2\"}", at(program, "sweep --vary n=2 --set cap=14", "points.0.constants"));
        assertEquals(List.of("cap = 14"), column(program, "sweep --vary n=2 --set cap=14", "constants"));
    }

    @Test
    public void aConstantHidesTheBoundOfItsName() throws IOException {
        String depth = "const depth = 3; |- new int i in while i < depth && coin do i += 1; assert i < depth";
        assertEquals(List.of("1/2", "3/4"), column(depth, "sweep --vary depth=1..2", "exact success"));
        assertEquals(List.of("1/2", "1/4"), column(depth, "sweep --vary bound.depth=0..1", "exact grey"));
        assertEquals(List.of("0", "1/4"), column(depth, "sweep --vary depth=1,3 --vary bound.depth=1", "exact grey"));
        assertEquals(
                List.of("1/4"),
                column("const calls = 0.5; |- assert coin(calls)", "sweep --vary calls=0.25", "exact success"));
        assertHas("takes whole numbers", run(2, "|- skip", "sweep --vary calls=0.25"));
        assertHas("the same bound", run(2, "|- skip", "sweep --vary depth=1 --vary bound.depth=2"));
    }

    @Test
    public void extremesSayWhatTheContextSeesAndWhatTheyLeaveOut() throws IOException {
        assertHas(
                "the context sees every variable, also the local ones: here it reads car\n",
                run("door : exp int[3] ~ any |- new int car := uniform(0, 2) in assert door = car", "extremes"));
        String moved = run("bet : exp int[1..3] ~ any |- if coin then bet else 0", "extremes");
        assertHas("least mean: 0.5 (1/2)\n  greatest mean: 1.5 (3/2)", moved);
        assertHas(
                "no choice of the context moves these totals\n  the choices may move the result",
                run("bet : exp bool ~ any |- coin && bet", "extremes"));
        assertFalse(run("|- uniform(1, 6)", "extremes").contains("may move"));
    }

    @Test
    public void aLongPlayHasItsConditionBesideItsProbability() throws IOException {
        assertHas(
                """
                  1. safe  ≈ 1.73415 %  (1048576 of 60466176)
                     condition  Inflow₁ ≤ 3 ∧ … ∧ Inflow₁₀ ≤ 3
                     witness    (inflow = 0) × 10, done
                """, run("inflow : exp int[6] |- for i := 1 to 10 do assert inflow < 4", "reliability --outcome safe"));
    }

    @Test
    public void aDrawIsNamedAfterWhatTakesIt() throws IOException {
        Map<String, String> conditions = Map.of(
                "new bool wet := coin in assert wet", "Wet",
                "new bool wet in wet := (if coin then coin(0.9) else false); assert wet", "Wet.coin ∧ Wet",
                "new bool up[3] in for i := 1 to 2 do up[i] := coin; assert up[1] and up[2]", "Up[1] ∧ Up[2]",
                "let die = uniform(1, 6) in new int sum := 1 in sum += die; assert sum > 6", "Die = 6",
                "let die = uniform(1, 6) in new int first := die in assert first > 5", "First = 6",
                "new int sum := 1 in sum += uniform(1, 6); assert sum > 6", "Sum.uniform = 6",
                "new int x := (assert coin; 1) in skip", "Coin");
        for (Map.Entry<String, String> program : conditions.entrySet()) {
            assertEquals(
                    '"' + program.getValue() + '"',
                    at("|- " + program.getKey(), "reliability --outcome safe", "plays.0.condition"));
        }
    }

    @Test
    public void samplingSaysThatItProvesNothing() throws IOException {
        String command = "reliability --engine sampling --runs 5000 --seed 3";
        assertHas("FILE\n  estimate, not proved, from 5,000 random runs (0 unfinished)", run(DIAGNOSIS, command));
        assertHas("estimated result, given not rejected:", run(DIAGNOSIS, command));
        assertEquals("\"1\"", at(DIAGNOSIS, command, "grey"));
        assertEquals("3", at(DIAGNOSIS, command, "estimate.seed"));
        assertHas("by the normal approximation", run("|- new int n in while coin do n += 1; n", command));
        assertHas("only known to be", run(1, "|- skip", command + " --require 0.5"));
        assertHas("at least 1", run(2, "|- skip", "reliability --runs 0"));
        assertHas("takes no --engine sampling", run(2, "|- skip", "sweep --vary depth=1 --engine sampling"));
    }

    @Test
    public void plainProbabilitiesAreAnOption() throws IOException {
        assertHas("success     0.75 ", run("|- assert coin(0.75)", "reliability --plain"));
        assertHas("success     75 % ", run("|- assert coin(0.75)", "reliability"));
    }

    @Test
    public void percentilesComeFromValuesWhateverTheRows() throws IOException {
        Map<String, String> samples = Map.of(
                "|- uniform(1, 2000) + 0",
                "50 % ≤ 1000, 90 % ≤ 1800, 95 % ≤ 1900, 99 % ≤ 1980, 99.9 % ≤ 1998",
                "|- new int x := uniform(1, 10^9) in assert x > 5 * 10^8; -x",
                "50 % ≤ -750000001, 90 % ≤ -550000001, 95 % ≤ -525000001, 99 % ≤ -505000001, 99.9 % ≤ -500500001",
                "|- new int n := 1 in while coin(0.99) do n += 1; n",
                "50 % ≤ 69, 90 % ≤ 230, 95 % ≤ 299, 99 % ≤ 459, 99.9 % ≤ 688",
                "|- new int n in while coin(0.9) do n -= 1; n",
                "50 % ≤ -6, 90 % ≤ -1, 95 % ≤ 0, 99 % ≤ 0, 99.9 % ≤ 0");
        for (Map.Entry<String, String> sample : samples.entrySet()) {
            for (String rows : List.of("5", "3000")) {
                String printed = run(sample.getKey(), "reliability --plays 0 --rows " + rows);
                assertTrue(printed, printed.contains("percentiles given success: " + sample.getValue()));
            }
        }
    }
}
