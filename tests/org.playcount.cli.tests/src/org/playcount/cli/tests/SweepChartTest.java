package org.playcount.cli.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.playcount.cli.Main;

/** Sweeps of two names, and their charts. */
public class SweepChartTest {
    private static final String PROGRAM = "const n = 1; const p = 0.5; |- for i := 1 to n do assert not coin(p)";

    private static final String CHOSEN =
            "const n = 1; const p = 0.5; go : exp bool ~ any |- for i := 1 to n do if go then assert not coin(p)";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private Path file(String name) {
        return folder.getRoot().toPath().resolve(name);
    }

    private int sweep(String options) throws IOException {
        return sweep(PROGRAM, options);
    }

    private int sweep(String program, String options) throws IOException {
        Files.writeString(file("a.ia"), program);
        return Main.run(
                Stream.of(("sweep a.ia --vary n=1..2 " + options).split(" ", -1))
                        .map(word -> word.matches(".*\\.(ia|svg)") ? file(word).toString() : word)
                        .toArray(String[]::new),
                new PrintWriter(out),
                new PrintWriter(err));
    }

    @Test
    public void aSecondNameHasAColumnAndItsCurves() throws IOException {
        assertEquals(0, sweep("--vary p=0.1,0.5 --chart a.svg --plot success --log-y"));
        assertEquals(
                List.of("n p success", "1 0.1 0.9", "2 0.1 0.81", "1 0.5 0.5", "2 0.5 0.25"),
                out.toString()
                        .lines()
                        .map(line ->
                                String.join(" ", List.of(line.split(",", -1)).subList(0, 3)))
                        .toList());
        String svg = Files.readString(file("a.svg"));
        assertTrue(svg, svg.contains("n = 2, p = 0.1: 81 %, p = 0.5: 25 %") && svg.contains(">success (log)<"));
    }

    @Test
    public void jsonNamesTheSecondValue() throws IOException {
        assertEquals(0, sweep("--vary p=0.1 --json"));
        assertTrue(
                out.toString(),
                out.toString().contains("\"second\":\"p\",\"points\":[{\"value\":\"1\",\"second\":\"1/10\""));
    }

    @Test
    public void badUsageRunsNothingAndOverwritesNoProgram() throws IOException {
        for (String options : List.of(
                "--vary n=3",
                "--vary p=0.5 --vary calls=1",
                "--vary calls=1..31",
                "--log-x",
                "--chart a.ia",
                "--chart a.svg a.ia")) {
            assertEquals(options, 2, sweep(options));
            assertEquals(PROGRAM, Files.readString(file("a.ia")));
        }
        assertEquals("", out.toString());
    }

    @Test
    public void aChartThatCannotBeWrittenLeavesTheRows() throws IOException {
        assertEquals(3, sweep("--chart no/a.svg"));
        assertEquals(3, out.toString().lines().count());
        assertTrue(err.toString(), err.toString().contains("the chart could not be written: there is no such folder"));
    }

    @Test
    public void extremesAddColumnsAfterTheUsualOnes() throws IOException {
        assertEquals(0, sweep(CHOSEN, "--log-x --chart a.svg"));
        List<String> usual = out.toString().lines().toList();
        out.getBuffer().setLength(0);
        assertEquals(0, sweep(CHOSEN, "--extremes --chart a.svg"));
        List<String> rows = out.toString().lines().toList();
        assertTrue(
                rows.get(0), rows.get(0).startsWith(usual.get(0) + ",least success,greatest success,least failure,"));
        assertTrue(rows.get(0), rows.get(0).endsWith(",exact greatest rejected,exact extremes grey"));
        assertEquals(usual.get(2) + ",0.25,1,0,0.75,0,0,0,0,0,1/4,1,0,3/4,0,0,0,0,0", rows.get(2));
        String svg = Files.readString(file("a.svg"));
        assertTrue(svg, svg.contains("n = 2, greatest failure: 75 %, random context: 43.75 %, least failure: 0 %"));
    }

    @Test
    public void extremesHaveAKeyAndTwoCurvesForEachSecondValue() throws IOException {
        assertEquals(0, sweep(CHOSEN, "--extremes --vary p=0.1 --json --chart a.svg --plot success"));
        assertTrue(out.toString(), out.toString().contains("\"extremes\":{\"least\":{\"success\":\"81/100\""));
        assertFalse(out.toString(), out.toString().contains("drawn uniformly"));
        String svg = Files.readString(file("a.svg"));
        assertTrue(svg, svg.contains("n = 2, p = 0.1, greatest: 100 %, p = 0.1, least: 81 %"));
    }

    @Test
    public void withExtremesTheBarIsForTheWorstContext() throws IOException {
        assertEquals(0, sweep(CHOSEN, "--require 0.5"));
        assertEquals(0, sweep(CHOSEN, "--extremes --require 0.25"));
        assertEquals(1, sweep(CHOSEN, "--extremes --require 0.5"));
        assertTrue(err.toString(), err.toString().contains("at least 50 %, but in the worst context it is 25 %"));
    }
}
