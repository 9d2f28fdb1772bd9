package org.playcount.cli.tests;

import static org.junit.Assert.assertEquals;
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

/** {@code --explain} adds the planner's trace to standard error, and changes nothing else. */
public class ExplainTest {
    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private record Output(int status, String out, String err) {}

    private Output run(String command, String options) throws IOException {
        Path file = folder.getRoot().toPath().resolve("a.ia");
        Files.writeString(file, "const n = 1; const p = 0.5; |- for i := 1 to n do assert not coin(p)");
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] arguments = Stream.concat(Stream.of(command, file.toString()), Stream.of(options.split(" ", -1)))
                .toArray(String[]::new);
        int status = Main.run(arguments, new PrintWriter(out), new PrintWriter(err));
        return new Output(status, out.toString(), err.toString().replace(file.toString(), "a.ia"));
    }

    /** The headings on standard error, after checking that each has a trace and that nothing else has changed. */
    private List<String> headings(String command, String options) throws IOException {
        Output explained = run(command, options + " --explain");
        assertEquals(new Output(explained.status, explained.out, ""), run(command, options));
        for (String plan : explained.err.split("(?m)(?=^plan for )", -1)) {
            assertTrue(plan, plan.contains("  as built: ") && plan.contains("  starting the table engine"));
        }
        return explained.err.lines().filter(line -> !line.startsWith("  ")).toList();
    }

    @Test
    public void reliabilityExplainsItsRun() throws IOException {
        assertEquals(List.of("plan for a.ia"), headings("reliability", "--engine tables"));
        assertEquals(List.of("plan for a.ia with n = 3"), headings("reliability", "--engine tables --json --set n=3"));
    }

    @Test
    public void aSweepExplainsEachPoint() throws IOException {
        assertEquals(
                List.of("plan for a.ia with n = 1", "plan for a.ia with n = 2"),
                headings("sweep", "--engine tables --vary n=1..2"));
        assertEquals(
                List.of("plan for a.ia with n = 2, depth = 4, p = 0.1", "plan for a.ia with n = 2, depth = 4, p = 0.2"),
                headings("sweep", "--engine tables --json --set n=2 --vary depth=4 --vary p=0.1,0.2"));
    }
}
