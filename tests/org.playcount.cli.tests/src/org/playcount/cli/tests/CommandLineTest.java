package org.playcount.cli.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.playcount.cli.Main;

public class CommandLineTest {
    private static final String THRESHOLD = "const limit = 5;\nn : exp int[10] |- if n < limit then abort : com";

    private record Output(int status, String out, String err) {
        List<JsonObject> json() {
            return out.lines()
                    .map(line -> JsonParser.parseString(line).getAsJsonObject())
                    .toList();
        }
    }

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private static Output run(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(arguments, new PrintWriter(out), new PrintWriter(err));
        return new Output(status, out.toString(), err.toString());
    }

    private String file(String text) throws IOException {
        return Files.writeString(folder.newFile().toPath(), text).toString();
    }

    @Test
    public void reliabilityAsText() throws IOException {
        String file = file(THRESHOLD);
        assertEquals(
                new Output(0, file + " with limit = 3" + """

                  success     70 %          7/10
                  failure     30 %          3/10
                  grey        0 %           0
                  confidence  100 %         1
                  no depth bound, calls 2, built-in counter, table engine

                  most probable unsafe play:  30 %  (3 of 10)
                     condition  N ≤ 2
                     moves      run · q^n · N^n · run^abort · done^abort · done
                     witness    N = 0

                  1. safe  70 %  (7 of 10)
                     condition  N ≥ 3
                     moves      run · q^n · N^n · done
                     witness    N = 3

                  plays not listed: 30 %
                """, ""),
                run("reliability", "--set", "limit=3", "--plays", "1", file));
    }

    @Test
    public void extremesAsJsonAndAsAGate() throws IOException {
        String file = file("risk : exp bool ~ any |- if risk then assert coin(0.9)");
        JsonObject report = run("extremes", "--json", file).json().get(0);
        JsonParser.parseString("""
      {"grey": "0", "depth": null, "calls": 2,
       "least": {"success": "9/10", "failure": "0", "divergence": "0", "rejected": "0"},
       "greatest": {"success": "1", "failure": "1/10", "divergence": "0", "rejected": "0"}}""")
                .getAsJsonObject()
                .asMap()
                .forEach((key, value) -> assertEquals(key, value, report.get(key)));
        assertEquals(
                JsonParser.parseString("""
      {"goals": ["least success", "greatest failure"],
       "choices": [{"name": "risk", "line": 1, "column": 29, "rules": [{"when": [], "pick": "true"}]}]}"""), report.getAsJsonArray("strategies").get(0));
        assertEquals(0, run("extremes", "--require", "0.9", file).status);
        assertEquals(1, run("extremes", "--require", "0.91", file).status);
        assertEquals(0, run("reliability", "--require", "0.91", file).status);
    }

    @Test
    public void reliabilityAsJson() throws IOException {
        JsonObject report = run("reliability", "--json", "--plays", "1", "--set", "limit=3", file(THRESHOLD))
                .json()
                .get(0);
        JsonParser.parseString("""
                {"problems": [], "success": "7/10", "failure": "3/10", "grey": "0", "divergence": "0", "rejected": "0",
                 "confidence": "1", "depth": null, "calls": 2, "counter": "builtin", "unlisted": "3/10",
                 "plays": [{"outcome": "safe", "moves": ["run", "q^n", "N^n", "done"], "condition": "N ≥ 3",
                            "count": "7", "space": "10", "probability": "7/10", "witness": {"N": "3"}}]}""")
                .getAsJsonObject()
                .asMap()
                .forEach((key, value) -> assertEquals(key, value, report.get(key)));
    }

    @Test
    public void automatonAsJson() throws IOException {
        JsonObject report = run(
                        "automaton", "--json", file("n : exp int |- new int x := n in\nwhile x > 0 do x := x - 1"))
                .json()
                .get(0);
        assertEquals(1, report.get("version").getAsInt());
        assertEquals(
                JsonParser.parseString("{id: 0, initial: true, accepting: false}"),
                report.getAsJsonArray("states").get(0));
        assertTrue(
                report.toString(),
                report.getAsJsonArray("transitions")
                        .contains(
                                JsonParser.parseString(
                                        "{from: 4, to: 4, guard: 'X ≥ 1', updates: ['X := X − 1'], move: null, player: null, line: 2}")));
    }

    @Test
    public void automatonAsText() throws IOException {
        assertTrue(run("automaton", file(THRESHOLD)).out.contains("3 → 4  P  [N ≤ 4, run^abort⟩\n"));
    }

    @Test
    public void checkShowsTheSourceLine() throws IOException {
        String file = file("n : exp int[10] |-\n\twhile n do skip");
        assertEquals(
                new Output(
                        2,
                        file
                                + ":2:8: error: the guard of while must be a boolean, but n is an integer\n  \twhile n do skip\n  \t      ^\n",
                        ""),
                run("check", file));
        assertEquals(new Output(0, "", ""), run("check", file(THRESHOLD)));
    }

    @Test
    public void aBadFileDoesNotStopTheOthers() throws IOException {
        Output output = run(
                "reliability", "--json", "missing.ia", folder.getRoot().toString(), file("|- oops"), file(THRESHOLD));
        assertEquals(2, output.status);
        assertEquals(
                List.of(true, true, true, false),
                output.json().stream()
                        .map(report -> report.keySet().equals(Set.of("file", "problems")))
                        .toList());
    }

    @Test
    public void whatIsNoProgramGetsOneClearLine() throws IOException {
        Map.of(
                        "missing.ia",
                        "there is no such file",
                        folder.getRoot().toString(),
                        "this is a folder, not a file",
                        file(""),
                        "the file holds no program; the shortest one is |- skip : com")
                .forEach((path, message) ->
                        assertEquals(new Output(2, "", path + ": error: " + message + "\n"), run("reliability", path)));
    }

    @Test
    public void theLocaleChangesNothing() throws IOException {
        // Turkish has its own cases of i, German its decimal comma, and Egyptian Arabic its digits.
        String file = file("const limit = 2; input : exp int[3] |- assert input < limit; input");
        Supplier<List<Output>> outputs = () -> List.of(
                run("reliability", file),
                run("reliability", "--json", file),
                run("sweep", "--vary", "limit=1..2", file),
                run("automaton", "--format", "svg", file),
                run("automaton", "--format", "tikz", file));
        List<Output> expected = outputs.get();
        expected.forEach(output -> assertEquals(output.err, 0, output.status));
        Locale usual = Locale.getDefault();
        try {
            for (String tag : List.of("tr-TR", "de-DE", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertEquals(tag, expected, outputs.get());
            }
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    public void aMissingLatteIsAnErrorAndEverythingIsGrey() throws IOException {
        Output output = run("reliability", "--json", "--counter", "latte", "--latte", "no/such/count", file("|- skip"));
        assertEquals(3, output.status);
        assertEquals("1", output.json().get(0).get("grey").getAsString());
        assertTrue(output.out, output.out.contains("LattE was not found: no/such/count does not exist"));
    }

    @Test
    public void aFailedSelfCheckGivesStatusThreeAndNoFigure() throws IOException {
        // It passes the self-test, and its counts for the two ways add up, but they should be 6 and 94.
        String liar =
                file("#!/bin/sh\nif grep -q '^9 -1 -1' polytope; then echo 55; else echo 50; fi >numOfLatticePoints\n");
        assertTrue(Path.of(liar).toFile().setExecutable(true));
        String program = file("const k = 0; n : exp int[10] |- assert n + n < k; 1");
        for (List<String> command :
                List.of(List.of("reliability", "--set", "k=3"), List.of("sweep", "--vary", "k=0,3"))) {
            Output output = run(Stream.concat(command.stream(), Stream.of("--json", "--latte", liar, program))
                    .toArray(String[]::new));
            assertEquals(3, output.status);
            assertEquals(Set.of("file", "problems"), output.json().get(0).keySet());
            assertTrue(output.out, output.out.contains("internal-error"));
        }
    }

    @Test
    public void aMeanHasTwoEndsAndKeepsTheExpectation() throws IOException {
        JsonObject report = run(
                        "reliability", "--json", file("|-3 new int heads in while coin do heads := heads + 1; !heads"))
                .json()
                .get(0);
        assertEquals("4/7", report.get("expectation").getAsString());
        assertEquals(JsonParser.parseString("{'low': '1/2', 'high': 'inf'}"), report.get("mean"));
    }

    @Test
    public void theTimeLimitGivesStatusThree() throws IOException {
        Output output = run("reliability", "--timeout", "0.2", file("|- new int i in while i * i >= i do i := i + 1"));
        assertEquals(3, output.status);
        assertTrue(output.err, output.err.contains("stopped at the time limit"));
    }

    @Test
    public void badUsageGivesStatusTwoAndNoStackTrace() {
        for (String line : List.of(
                "",
                "frobnicate",
                "reliability",
                "reliability --depth -1 a.ia",
                "reliability --counter abacus a.ia",
                "check --timeout 0 a.ia",
                "check --set k a.ia",
                "ide missing.ia")) {
            Output output = run(line.isEmpty() ? new String[0] : line.split(" ", -1));
            assertEquals(line, 2, output.status);
            assertFalse(output.err, output.err.isBlank() || output.err.contains("\tat "));
        }
    }

    @Test
    public void aRequirementMustBeProvablyMet() throws IOException {
        String file = file(THRESHOLD);
        assertEquals(0, run("reliability", "--require", "0.5", file).status);
        assertEquals(1, run("reliability", "--require", "0.5000001", file).status);
        assertEquals(1, run("reliability", "--require", "0.9", "--depth", "1", file("|- while coin do skip")).status);
        assertEquals(0, run("reliability", "--require", "1", file("|- assume coin")).status);
        assertEquals(1, run("reliability", "--require", "0", file("|- assume ff")).status);
        assertEquals(1, run("sweep", "--require", "1/2", "--vary", "limit=4..6", file).status);
    }

    @Test
    public void whenEveryRunIsRejectedThereIsNoConditionalResult() throws IOException {
        Output output = run("reliability", "--json", file("|- assume ff"));
        assertFalse(output.json().get(0).has("conditional"));
        assertTrue(output.out, output.out.contains("every run is rejected"));
    }

    @Test
    public void failuresResultsAndExpectationAsJson() throws IOException {
        JsonObject report = run("reliability", "--json", file("n : exp int[4] |- assert coin;\n6 / n"))
                .json()
                .get(0);
        assertEquals(
                JsonParser.parseString(
                        "[{kind: assert, line: 1, column: 19, probability: '1/2'}, {kind: division, line: 2, column: 1, probability: '1/8'}]"),
                report.get("failures"));
        assertEquals(JsonParser.parseString("{'2': '1/8', '3': '1/8', '6': '1/8'}"), report.get("result"));
        assertEquals("11/3", report.get("expectation").getAsString());
    }

    @Test
    public void aSweepIsCsvAndStopsAtABadValue() throws IOException {
        Output output =
                run("sweep", "--vary", "k=2,4..5,0,1", file("const k = 1; n : exp int[k] |- if n = 0 then abort"));
        assertEquals(
                List.of("k,success,failure", "2,0.5,0.5", "4,0.75,0.25", "5,0.8,0.2"),
                output.out
                        .lines()
                        .map(line -> line.replaceFirst("(([^,]*,){2}[^,]*).*", "$1"))
                        .toList());
        assertTrue(output.err, output.err.contains("with k = 0, this domain is empty"));
        assertEquals(2, output.status);
    }

    @Test
    public void safetyGivesAVerdictAndItsStatus() throws IOException {
        Output unsafe = run("safety", "--json", file("n : exp int |- if n = 12345 then abort"));
        assertEquals(1, unsafe.status);
        assertEquals(
                JsonParser.parseString("{N: '12345'}"),
                unsafe.json().get(0).getAsJsonObject("play").get("witness"));
        String callback = file("f : com -> com |- new int x in f(x := x + 1); assert x <= 2");
        assertEquals(1, run("safety", callback).status);
        Output safe = run("safety", "--calls", "2", callback);
        assertEquals(safe.out, 0, safe.status);
        assertTrue(safe.out, safe.out.contains("safe: proved for all inputs, by an invariant\n  calls 2"));
        Output unknown = run("safety", "--timeout", "0.001", callback);
        assertEquals(3, unknown.status);
    }

    @Test
    public void automatonInEachFormat() throws IOException {
        String file = file(THRESHOLD);
        Map.of("dot", "digraph", "svg", "<svg", "tikz", "\\documentclass")
                .forEach((format, start) -> assertTrue(
                        run("automaton", "--format", format, file).out.startsWith(start)));
    }

    @Test
    public void aResultThatCannotBeWrittenGivesStatusThree() throws IOException {
        PrintWriter closed = new PrintWriter(new StringWriter());
        closed.close();
        for (String command :
                List.of("reliability", "safety", "automaton", "check --json", "sweep --vary limit=1", "check --help")) {
            String[] arguments = Stream.concat(Stream.of(command.split(" ", -1)), Stream.of(file(THRESHOLD)))
                    .toArray(String[]::new);
            assertEquals(command, 3, Main.run(arguments, closed, new PrintWriter(new StringWriter())));
        }
    }

    @Test
    public void aSweepHasColumnsForTheMeanEvenIfItsFirstRowHasNone() throws IOException {
        List<String> rows = run("sweep", "--vary", "k=0..1", file("const k = 0; |- assert k > 0; 7"))
                .out
                .lines()
                .toList();
        assertTrue(rows.get(0), rows.get(0).contains(",exact mean high,percentiles.50,"));
        assertEquals(
                List.of("0,0,1,0,0,0,1,0,1,0,0,0,1,,,,,,,,,,,", "1,1,0,0,0,0,1,1,0,0,0,0,1,7,7,7,7,7,7,7,7,7,7,7"),
                rows.subList(1, 3));
    }

    @Test
    public void helpAndVersion() {
        assertTrue(run("reliability", "--help").out.contains("--depth"));
        assertEquals("Playcount 0.3.0", run("--version").out.strip());
    }

    @Test
    public void ratiosAndTablesCanBeSet() throws IOException {
        String file = file("const p = 0.1; const t = [1, 2]; const k = 1; |- assert coin(p * t[k])");
        Function<List<String>, Output> setting = values -> run(Stream.concat(
                        Stream.of("reliability", "--json", file),
                        values.stream().map(value -> "--set=" + value))
                .toArray(String[]::new));
        assertEquals(
                "2/3",
                setting.apply(List.of("p=1/3")).json().get(0).get("success").getAsString());
        assertEquals(
                "1/4",
                setting.apply(List.of("p=2.5e-4", "t=[0, 0, 1_000]", "k=2"))
                        .json()
                        .get(0)
                        .get("success")
                        .getAsString());
        assertTrue(setting.apply(List.of("k=0.5")).out.contains("const k : prob"));
        assertEquals(2, setting.apply(List.of("t=3")).status);
    }

    @Test
    public void aSweepStepsThroughRatiosAndWarnsOnce() throws IOException {
        String file = file("const p = 0.1; |- new bool b := coin(p) in assert !b");
        Output output = run("sweep", "--vary", "p=0..0.5:0.2,1/3", file);
        assertEquals(
                List.of("0 0", "0.2 1/5", "0.4 2/5", "0.33333333333333333 1/3"),
                output.out
                        .lines()
                        .skip(1)
                        .map(line -> line.split(",", -1))
                        .map(cells -> cells[0] + " " + cells[7])
                        .toList());
        assertEquals(
                1, output.err.lines().filter(line -> line.contains("warning")).count());
        for (String values : List.of("p=0.1..0.9", "p=0..1:0", "p=0..1:1e-9", "depth=0..1:0.5")) {
            assertEquals(values, 2, run("sweep", "--vary", values, file).status);
        }
    }

    @Test
    public void theEngineAndTheDigitsCanBeChosen() throws IOException {
        String file = file(THRESHOLD);
        for (String engine : List.of("symbolic", "tables")) {
            JsonObject json = run("reliability", "--json", "--engine", engine, "--digits", "4", file)
                    .json()
                    .get(0);
            assertEquals(engine, json.get("engine").getAsString());
            assertEquals(4, json.get("digits").getAsInt());
        }
        assertEquals(2, run("reliability", "--engine", "fastest", file).status);
        assertEquals(2, run("reliability", "--digits", "0", file).status);
    }

    @Test
    public void anEndlessDistributionHasATailAndAVariance() throws IOException {
        JsonObject json = run("reliability", "--json", file("|- new int n in while coin do n += 1; n"))
                .json()
                .get(0);
        assertEquals(JsonParser.parseString("{low: '1', high: '1'}"), json.get("mean"));
        assertEquals("2", json.get("variance").getAsString());
        JsonObject rows = json.getAsJsonObject("result");
        assertEquals(rows.get(Integer.toString(rows.size() - 2)), rows.get((rows.size() - 1) + ".."));
    }
}
