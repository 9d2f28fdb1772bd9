package org.playcount.benchmarks;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.playcount.base.Budget;
import org.playcount.games.automaton.Automaton;
import org.playcount.ia.source.Program;
import org.playcount.render.AutomatonDot;
import org.playcount.render.AutomatonJson;
import org.playcount.render.Json;
import org.playcount.render.graph.Diagram;
import org.playcount.tasks.Tasks;

/** What the editor and the builder do, on programs of many lines. */
@Warmup(iterations = 10)
@Measurement(iterations = 10)
public class LongProgram extends Timed {
    @Param({"500", "5000"})
    public int lines;

    private String text;

    /** Each block of five lines declares a local, in whose scope all the later ones lie. */
    static String ofLines(int lines) {
        return "x : exp int[100], f : com -> com |- new int total := 0 in\n"
                + IntStream.range(0, lines / 5)
                        .mapToObj(block -> """
                // Block #
                new int v# := x in
                if v# > # % 100 then total := total + v# else f(total := total - 1);
                while v# > 90 do v# := v# - 7;
                if total < 0 then abort;
                """.replace("#", Integer.toString(block)))
                        .collect(Collectors.joining())
                + "skip";
    }

    @Setup
    public void write() {
        text = ofLines(lines);
    }

    @Benchmark
    public Object validate() {
        return Tasks.check(Program.of(text), Map.of()).result().orElseThrow();
    }

    @Benchmark
    public int build() {
        Automaton automaton = Tasks.automaton(Program.of(text), Map.of(), Budget.unlimited())
                .result()
                .orElseThrow();
        return Json.indented(AutomatonJson.of(automaton)).length()
                + AutomatonDot.of(Diagram.full(automaton)).length();
    }
}
