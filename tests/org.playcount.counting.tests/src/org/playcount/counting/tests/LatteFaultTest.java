package org.playcount.counting.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.junit.Assume;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.playcount.base.Budget;
import org.playcount.base.Stopped;
import org.playcount.counting.CounterException;
import org.playcount.counting.latte.LatteCounter;

/** Stand-in scripts play a LattE that goes wrong. */
public class LatteFaultTest {
    @Rule
    public final TemporaryFolder scratch = new TemporaryFolder();

    @Before
    public void needsAShell() {
        Assume.assumeTrue(Files.isExecutable(Path.of("/bin/sh")));
    }

    @Test
    public void missingProgram() {
        assertMessage("does not exist", note("nowhere").toString(), Budget.unlimited());
        assertMessage("has no program named count", scratch.getRoot().toString(), Budget.unlimited());
    }

    @Test
    public void programThatIsNotExecutable() throws IOException {
        assertMessage("is not executable", scratch.newFile("count").toString(), Budget.unlimited());
    }

    @Test
    public void crash() throws Exception {
        assertFault("crashed with exit status 139", "kill -SEGV $$");
    }

    @Test
    public void failureThatLeavesAZeroIsNoZero() throws Exception {
        assertFault(
                "failed with exit status 1; it said: out of memory",
                "echo 0 > numOfLatticePoints; echo out of memory >&2; exit 1");
    }

    @Test
    public void answerOnStandardOutputOnly() throws Exception {
        assertFault("wrote no count", "echo 55");
    }

    @Test
    public void garbledAnswer() throws Exception {
        assertFault("is not a count: 5x5", "echo 5x5 > numOfLatticePoints");
        assertFault("is not a count: -55", "echo -55 > numOfLatticePoints");
    }

    @Test
    public void impossibleAnswer() throws Exception {
        assertFault("in a box that has only 100", "echo 101 > numOfLatticePoints");
    }

    @Test
    public void wrongAnswer() throws Exception {
        assertFault("found 0 points in a triangle that has 55", "echo 0 > numOfLatticePoints");
    }

    @Test
    public void floodOfOutputDoesNotBlock() throws Exception {
        assertFault("exit status 7", "head -c 2000000 /dev/zero >&2; exit 7");
    }

    @Test
    public void hang() throws Exception {
        assertMessage("had not answered", standIn(hangingChild()), Budget.within(Duration.ofSeconds(2)));
        assertNothingLeft();
    }

    @Test
    public void cancelEndsTheProcessAndItsChildren() throws Exception {
        LatteCounter counter = new LatteCounter(standIn(hangingChild()));
        Budget budget = new Budget(Duration.ofMinutes(1), () -> Files.exists(note("ready")), confidence -> {});
        assertEquals(
                Stopped.Reason.CANCELLED,
                assertThrows(Stopped.class, () -> counter.selfTest(budget)).reason());
        assertNothingLeft();
    }

    private String hangingChild() {
        return "sleep 600 & echo $! >> '" + note("pids") + "'; touch '" + note("ready") + "'; wait";
    }

    private void assertFault(String expected, String script) throws Exception {
        assertMessage(expected, standIn(script), Budget.unlimited());
        assertNothingLeft();
    }

    private static void assertMessage(String expected, String program, Budget budget) {
        String message = assertThrows(CounterException.class, () -> new LatteCounter(program).selfTest(budget))
                .getMessage();
        assertTrue(message, message.contains(expected));
    }

    private void assertNothingLeft() throws Exception {
        assertFalse(Files.exists(Path.of(Files.readString(note("folder")).strip())));
        for (String pid : Files.readAllLines(note("pids"))) {
            Optional<ProcessHandle> process = ProcessHandle.of(Long.parseLong(pid));
            // A process that has ended but is not yet reaped has no command.
            for (int i = 0;
                    i < 500
                            && process.flatMap(handle -> handle.info().command())
                                    .isPresent();
                    i++) {
                Thread.sleep(10);
            }
            assertEquals(
                    Optional.empty(), process.flatMap(handle -> handle.info().command()));
        }
    }

    private String standIn(String script) throws IOException {
        Path program = note("stand in");
        Files.writeString(
                program,
                "#!/bin/sh\npwd > '" + note("folder") + "'\necho $$ > '" + note("pids") + "'\n" + script + "\n");
        assertTrue(program.toFile().setExecutable(true));
        return program.toString();
    }

    private Path note(String name) {
        return scratch.getRoot().toPath().resolve(name);
    }
}
