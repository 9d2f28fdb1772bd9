package org.playcount.install.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;

/** Uses the start script as shells do. What a script prints on either stream is its output. */
public class ShellTest {
    @ClassRule
    public static final Machine MACHINE = new Machine();

    private static final String RESULT = "\\{\"file\":\"[aé].ia\".*\"success\":\"7/10\".*}\n";

    @BeforeClass
    public static void unpack() throws IOException {
        assumeTrue(Files.exists(Path.of("/dev/full")) && Files.exists(Path.of("/proc/self/task")));
        MACHINE.unpack("playcount-cli-.*\\.zip");
        Files.writeString(MACHINE.resolve("a.ia"), "n : exp int[10] |- assert n > 2");
        Files.writeString(
                MACHINE.resolve("endless.ia"), "const k = 0; |- new int i in while k > 1 && i * i >= i do i := i + 1");
        Files.writeString(
                MACHINE.resolve("collatz.ia"),
                "n : exp int |- new int x := n in new int i in"
                        + " while x > 1 do { if x % 2 = 0 then x := x / 2 else x := 3 * x + 1; i += 1 }; assert i < 100000");
    }

    private static Machine.Finished shell(String script) throws Exception {
        Files.writeString(MACHINE.resolve("script"), "PATH=$PWD/playcount:$PATH\n" + script);
        return MACHINE.run("sh", "script");
    }

    private static void assertEnds(int status, String pattern, String script) throws Exception {
        Machine.Finished finished = shell(script);
        assertTrue(finished.output(), finished.output().matches(pattern));
        assertEquals(finished.output(), status, finished.status());
    }

    @Test
    public void aFailedWriteIsAnError() throws Exception {
        assertEnds(3, "playcount: the result could not be written: .*\n", "playcount reliability a.ia >/dev/full");
        assertEnds(3, "playcount: .* is closed\n", "playcount --version >&-");
    }

    @Test
    public void aClosedPipeEndsASweepWithoutAWord() throws Exception {
        // The reader is gone before the first row, and the second would take all the time there is.
        assertEnds(0, "3\n", """
                { until [ -e gone ]; do sleep 0.05; done
                  playcount sweep endless.ia --vary k=1..2 --timeout 9999; echo $? >&2; } | { exec <&-; touch gone; }""");
    }

    @Test
    public void theUsersCollectorAndHeapWinAndJavaPrintsNothingAmongResults() throws Exception {
        for (String variable : List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")) {
            assertEnds(
                    0,
                    RESULT,
                    variable + "='-XX:+UseG1GC -Xmx512m -Xloggc:gc -verbose:gc -XX:+PrintCommandLineFlags'"
                            + " playcount reliability --json a.ia 2>said");
            String said = Files.readString(MACHINE.resolve("said"));
            assertTrue(said, said.matches("(?s).*MaxHeapSize=536870912 [^\n]*\\+UseG1GC.*"));
        }
    }

    @Test
    public void aJavaThatDoesNotStartGivesStatusThree() throws Exception {
        assertEnds(3, "(?s)playcount: Java failed to start.*heap.*", "JAVA_TOOL_OPTIONS=-Xmx1k playcount safety a.ia");
        assertEnds(3, "(?s).*was not found.*Java 17.*", "JAVA_HOME=nowhere playcount safety a.ia");
        for (String version : List.of("1.8.0_402", "11.0.22")) {
            assertEnds(3, "(?s).* is Java " + version + "\n.*Java 17.*", """
                    mkdir -p old/bin; cat >old/bin/java <<'END'; chmod +x old/bin/java
                    #!/bin/sh
                    [ "$1" = -version ] && echo 'openjdk version "%s"' >&2
                    END
                    JAVA_HOME=old playcount safety a.ia""".formatted(version));
        }
    }

    @Test
    public void soDoesAStandInThatHasLostItsJava() throws Exception {
        assertEnds(3, "(?s)Playcount .*playcount: Java failed to start.*no Java.*", """
                mkdir -p shim/bin; cat >shim/bin/java <<'END'; chmod +x shim/bin/java
                #!/bin/sh
                [ ! -e lost ] && exec '%s/bin/java' "$@"
                echo no Java >&2; exit 1
                END
                export JAVA_HOME=$PWD/shim; playcount --version; touch lost; playcount safety a.ia""".formatted(
                        System.getProperty("java.home")));
    }

    @Test
    public void whereZ3CannotLoadItSaysWhatItNeeds() throws Exception {
        assertEnds(
                3,
                "(?s).*could not be loaded.*glibc 2\\.34.*macOS 13.*",
                "JAVA_TOOL_OPTIONS=-Djava.io.tmpdir=a.ia playcount safety a.ia");
    }

    /** As happens in an Eclipse that has loaded Debian's graphics drivers. */
    @Test
    public void safetyWorksWithTheSystemsZ3InPlaceOfOurs() throws Exception {
        Path z3 = Path.of("/usr/lib/x86_64-linux-gnu/libz3.so.4");
        assumeTrue(Files.exists(z3));
        // Its proof takes a strategy that comes after one which Z3 4.8 does not know.
        Files.writeString(
                MACHINE.resolve("fill.ia"),
                "y : exp int |- new int a[k] in new int i in while i < k do { a[i] := i; i += 1 };"
                        + " new int j := y in if 0 <= j && j < k then assert a[j] = j");
        assertEnds(0, "(?s).*safe: proved.*", "LD_PRELOAD=" + z3 + " playcount safety fill.ia");
    }

    @Test
    public void aFileNameNeedNotBeAscii() throws Exception {
        for (String locale : List.of("LC_ALL=C", "LC_ALL= LC_CTYPE= LANG=xx_XX.UTF-8")) {
            assertEnds(0, RESULT, "cp a.ia é.ia; " + locale + " playcount reliability --json é.ia");
        }
    }

    /** Sends what Ctrl-C does once the condition holds, but to Playcount alone, which then has to end its children. */
    private static void assertInterrupted(String arguments, String condition) throws Exception {
        // A shell has its background jobs ignore the signal.
        assumeTrue(shell("env --default-signal=INT true").status() == 0);
        assertEnds(130, "", """
                env --default-signal=INT playcount %s --timeout 9999 >rows &
                until %s || ! kill -0 $!; do sleep 0.05; done
                kill -INT $!; wait $!""".formatted(arguments, condition));
    }

    @Test
    public void ctrlCEndsZ3() throws Exception {
        assertInterrupted("safety collatz.ia", "grep -qs 'Z3) R' /proc/$!/task/*/stat && sleep 0.5");
    }

    @Test
    public void ctrlCEndsASweepAndLeavesTheRowsThatWereKnown() throws Exception {
        assertInterrupted("sweep endless.ia --vary k=1..2", "grep -qs '^1,1,' rows");
    }

    @Test
    public void ctrlCLeavesNothingOfLatte() throws Exception {
        Path count = Files.writeString(
                MACHINE.resolve("count"),
                "#!/bin/sh\npwd >\"${0%/*}/folder\"; sleep 600 & echo $$ $! >\"${0%/*}/pids\"; wait\n");
        assertTrue(count.toFile().setExecutable(true));
        assertInterrupted("reliability --latte count a.ia", "[ -s pids ]");
        assertFalse(
                Files.exists(Path.of(Files.readString(MACHINE.resolve("folder")).strip())));
        // A process that has ended but is not yet reaped has no command line.
        assertEnds(0, "", "for pid in $(cat pids); do while grep -qs . /proc/$pid/cmdline; do sleep 0.05; done; done");
    }
}
