package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.Test;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Leakage;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.Program;
import org.playcount.tasks.Report;
import org.playcount.tasks.RunSettings;
import org.playcount.tasks.Task;
import org.playcount.tasks.TaskResult;
import org.playcount.tasks.compare.CompareTask;
import org.playcount.tasks.leakage.LeakageResult;
import org.playcount.tasks.leakage.LeakageTask;

/** Wherever a cancel meets a comparison or a leakage analysis, what is reported is true. */
public class ObserverCancelTest {
    private static final RunSettings DEFAULTS =
            new RunSettings(Map.of(), OptionalInt.empty(), OptionalInt.empty(), OptionalInt.empty());

    /** The results of runs that are cancelled later and later. The last run is the first to end by itself. */
    private static <T extends TaskResult> List<T> resultsOfCancels(Task<T> task, String text) {
        List<T> results = new ArrayList<>();
        for (long polls = 1; ; polls += polls / 2 + 1) {
            AtomicLong left = new AtomicLong(polls);
            Report<T> report = task.run(
                    Program.of(text),
                    new Budget(Duration.ofMinutes(10), () -> left.decrementAndGet() < 0, status -> {}));
            report.result().ifPresent(results::add);
            List<Code> codes = report.problems().stream()
                    .filter(problem -> !Report.isAdvice(problem))
                    .map(Problem::code)
                    .toList();
            if (codes.isEmpty()) {
                return results;
            }
            assertEquals(List.of(Code.CANCELLED), codes);
        }
    }

    @Test
    public void aCancelledComparisonIsUnknown() {
        String walk = "const end = 12; tick : com |- new int x in while x < end do { if coin then x += 1; tick }";
        CompareTask task = new CompareTask(
                CompareTask.Other.SAME_TEXT, Map.of(), Map.of(), Map.of("end", "13"), OptionalInt.empty());
        List<String> verdicts = resultsOfCancels(task, walk).stream()
                .map(result -> result.equivalence().verdict().name())
                .distinct()
                .toList();
        assertEquals(List.of("unknown", "different"), verdicts);
    }

    @Test
    public void aCancelledLeakageHasTrueBounds() {
        String noisy =
                "yes : com, no : com |- new int secret := uniform(0, 1) in for i := 1 to 3 do (if coin(3/4) = (secret = 1) then yes else no); secret";
        // The majority of three reports is right with the chance (3/4)³ + 3 (3/4)² / 4.
        Rational posterior = Rational.of(27, 32);
        List<Leakage> results = resultsOfCancels(new LeakageTask(DEFAULTS), noisy).stream()
                .map(LeakageResult::leakage)
                .toList();
        for (Leakage result : results) {
            assertNotEquals(Leakage.Verdict.NONE, result.verdict());
            result.figures()
                    .map(Leakage.Figures::posterior)
                    .ifPresent(bounds -> assertTrue(
                            bounds.low().compareTo(posterior) <= 0 && posterior.compareTo(bounds.high()) <= 0));
        }
        assertTrue(results.get(0).interruption().isPresent());
        assertEquals(
                new Extremes.Figure(posterior, posterior),
                results.get(results.size() - 1).figures().orElseThrow().posterior());
    }
}
