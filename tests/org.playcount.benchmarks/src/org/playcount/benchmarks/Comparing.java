package org.playcount.benchmarks;

import java.util.Map;
import java.util.OptionalInt;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.playcount.analysis.results.Equivalence;
import org.playcount.base.Budget;
import org.playcount.ia.source.Program;
import org.playcount.tasks.compare.CompareTask;

/** Proves that dining cryptographers do not show which of two diners paid, from the text to the verdict. */
public class Comparing extends Timed {
    private static final String DINING = """
        const diners = 3;
        const payer = 0;
        announces : var bool |-
        new bool shared := coin in new bool mine := shared in
        for seat := 1 to diners do {
          new bool next := (if seat = diners then shared else coin) in
          announces := (mine = next) = (seat = payer + 1);
          mine := next
        }""";

    @Param({"400", "4000"})
    public String diners;

    @Benchmark
    public Equivalence dining() {
        Equivalence result = new CompareTask(
                        CompareTask.Other.SAME_TEXT,
                        Map.of("diners", diners),
                        Map.of(),
                        Map.of("payer", "1"),
                        OptionalInt.empty())
                .run(Program.of(DINING), Budget.unlimited())
                .result()
                .orElseThrow()
                .equivalence();
        if (!(result.verdict() instanceof Equivalence.Equivalent)) {
            throw new IllegalStateException(diners + " diners are not anonymous");
        }
        return result;
    }
}
