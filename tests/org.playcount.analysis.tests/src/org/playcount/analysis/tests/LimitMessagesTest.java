package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;
import org.playcount.base.Budget;
import org.playcount.counting.ModelCounter;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.ia.source.Code;
import org.playcount.tasks.Report;
import org.playcount.tasks.reliability.ReliabilityResult;

/** A message about a limit names its true cause, and advises what helps against that. */
public class LimitMessagesTest {
    private static String messageOf(Report<ReliabilityResult> report, Code code) {
        assertTrue(report.wasInterrupted());
        return report.problems().stream()
                .filter(problem -> problem.code() == code)
                .findFirst()
                .orElseThrow()
                .message();
    }

    private static String byTablesWithin(long work, String text) {
        return messageOf(
                Programs.within(
                        work,
                        Budget.unlimited(),
                        budget -> Programs.reliability(
                                text, Programs.byTables(Options.DEFAULT), new BuiltinCounter(), budget)),
                Code.TIME_LIMIT);
    }

    private static String atMemoryLimit(String text, Options settings, ModelCounter counter) {
        return messageOf(Programs.reliability(text, settings, counter, Budget.unlimited()), Code.MEMORY_LIMIT);
    }

    private static String whenCountingThrows(Error error) {
        return atMemoryLimit("n : exp int[4] |- assert n > 0", Options.DEFAULT, Programs.counter((system, budget) -> {
            throw error;
        }));
    }

    @Test
    public void aLongPowerDoesNotBlameMemory() {
        assertEquals(
                "stopped at a product or a power of more than 524,288 bits; what is not known yet counts as grey. Try smaller exponents, or a remainder (%) after each product",
                atMemoryLimit("|- 2^(10^9)", Options.DEFAULT, new BuiltinCounter()));
    }

    @Test
    public void anOverflowingStackDoesNotBlameMemory() {
        assertEquals(
                "stopped at the limit of the stack; what is not known yet counts as grey. Try less nesting, shorter expressions, or a depth",
                whenCountingThrows(new StackOverflowError()));
    }

    @Test
    public void aDrawThatNoTableHoldsDoesNotBlameMemory() {
        assertEquals(
                "stopped at the greatest size of a table; what is not known yet counts as grey. The table engine has to try all 10000000000 values of n. A narrower range for n is most likely to help. Try smaller constants or domains, or a depth",
                atMemoryLimit(
                        "n : exp int[10000000000] |- assert n % 7 > 0",
                        Programs.byTables(Options.DEFAULT), new BuiltinCounter()));
    }

    @Test
    public void aFullHeapAsksForMoreMemory() {
        assertTrue(whenCountingThrows(new OutOfMemoryError()).matches("stopped at the memory limit.*-Xmx.*"));
    }

    @Test
    public void aLargeTableNamesAVariableAsTheTextSpellsIt() {
        for (String name : List.of("count", "Count", "t")) {
            String text =
                    "|- new int N in { new int N := 1 in while N * N >= N do N := N + (if coin then 1 else 2) }; N"
                            .replace("N", name);
            String message = byTablesWithin(20_000, text);
            assertTrue(message, message.contains("with the most values in the variable " + name + ". "));
        }
    }

    @Test
    public void aLargeTableNamesWhatGrewAndOneChange() {
        String cells = byTablesWithin(
                50_000,
                "|- new int seen[30] in for i := 1 to 20 do seen[uniform(0, 29)] += i; assert seen[uniform(0, 28)] != 50");
        assertTrue(
                cells,
                cells.contains(
                        "in the array seen, and then in i. Keeping only what matters of seen, such as a count, is most likely to help. "));
        String walk = byTablesWithin(50_000, "|- new int far := 1 in while far != 0 do far += 2 * uniform(0, 1) - 1");
        assertTrue(
                walk,
                walk.contains("Letting far grow less far, by a cap or by fewer rounds, is most likely to help. "));
    }

    @Test
    public void theSymbolicEngineNamesTheVariablesOfWideDraws() {
        String message = messageOf(
                Programs.within(
                        20_000,
                        Budget.unlimited(),
                        budget -> Programs.reliability(
                                "n : exp int[10^9] |- new int a := n in new int b := n in while b > 0 do { new int r := a % b in a := b; b := r }; assert a = 1",
                                Options.DEFAULT, new BuiltinCounter(), budget)),
                Code.TIME_LIMIT);
        assertTrue(
                message, message.matches(".*A narrower range for the draws that reach [ab] is most likely to help.*"));
    }

    @Test
    public void aLargeTableNamesNoTemporary() {
        String message = byTablesWithin(
                20_000, "|- assert (uniform(0, 900) * uniform(0, 900) + uniform(0, 900) * uniform(0, 900)) % 7 > 0");
        assertTrue(message, message.matches(".*The table grew to [0-9,]+ states\\. Try.*"));
    }

    @Test
    public void workThatIsStoppedEarlyBlamesNoEmptyTable() {
        for (long work = 0; work < 400; work += 7) {
            String message = byTablesWithin(work, "|- new int i in while i * i >= i do i := i + uniform(1, 2); i");
            assertFalse(message, message.matches(".*( [01] states|all 2 values).*"));
        }
    }
}
