package org.playcount.cli.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.Rule;
import org.junit.Test;
import org.w3c.dom.Document;

public class ExpectationsTest {
    private static final String DIE =
            "const sides = 6; const odds = [0.5, 0.5]; |- new int x := uniform(1, sides) in assume x > 1; assert x < 6 or coin(odds[0]); x";
    /** Half of the runs are known to succeed with 1, and the other half is grey. */
    private static final String CUT_OFF = "|-1 new int n in if coin then while n < 9 do n += 1; 1 + n";

    @Rule
    public final Shell shell = new Shell();

    private void assertStatus(int status, String program, String... expectations) throws IOException {
        for (String expectation : expectations) {
            shell.run(status, "test", shell.file("a.ia", "// expect " + expectation + "\n" + program));
        }
    }

    @Test
    public void eachKindOfKeyIsChecked() throws IOException {
        assertStatus(
                0,
                DIE,
                "failure = 1/12",
                "conditional.failure=0.1",
                "rejected ~= 0.17",
                "result.6 = 1/12",
                "result.9 = 0",
                "result.2..3 >= 1/3",
                "conditional.result.2 = 0.2",
                "mean ~= 3.778",
                "variance > 1",
                "percentiles.50 = 4",
                "percentiles.99.9 = 6",
                "grey = 0",
                "greatest.failure <= 1/12",
                "with sides=5: safe",
                "with odds=[1, 0], sides = 7: failure = 0 // why",
                "mean > -1");
        assertStatus(
                1,
                DIE,
                "failure < 1/12",
                "failure > 1/12",
                "mean ~= 3.777",
                "mean ~= 3.77",
                "safe",
                "with sides=7: least.success = 3/4");
    }

    @Test
    public void whatGreyCouldChangeIsOpen() throws IOException {
        assertStatus(0, CUT_OFF, "success >= 0.5", "failure <= 0.5", "grey = 0.5");
        assertStatus(1, CUT_OFF, "success < 0.5", "failure > 0.5");
        assertStatus(
                3,
                CUT_OFF,
                "success = 0.5",
                "success > 0.5",
                "failure = 0",
                "result.1 = 0.5",
                "result.10 = 0",
                "mean = 1",
                "variance = 0",
                "percentiles.50 = 1");
        assertStatus(3, "|- uniform(1, 10^6)", "result.7 = 0");
        assertStatus(3, "|- assume false; 1", "conditional.success = 0", "mean = 1");
    }

    @Test
    public void whatCannotBeReadIsAnError() throws IOException {
        assertStatus(
                2,
                DIE,
                "failure",
                "failure == 1",
                "falure = 0",
                "result.true = 0",
                "mean ~= 1/3",
                "with size=2: failure = 0",
                "with sides: failure = 0",
                "safe = 1");
        assertStatus(2, "|- skip", "mean = 0", "result.0 = 1");
        shell.run(0, "reliability", shell.file("a.ia", "// expect no trouble here\n|- skip"));
    }

    @Test
    public void aFolderIsWrittenAsJunitXml() throws Exception {
        shell.file("a & b.ia", "// expect failure < 1/12\n// expect failure = 1/12\n" + DIE);
        shell.file("broken.ia", "|- x");
        shell.file("notes.txt", "no program");
        File xml = new File(shell.getRoot(), "report.xml");
        assertTrue(shell.run(2, "test", shell.getRoot().toString(), "--junit", xml.toString())
                .contains("1 holds, 1 fails"));
        Document report =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(xml);
        assertEquals(
                List.of(2, 3, 1, 1),
                Stream.of("testsuite", "testcase", "failure", "error")
                        .map(tag -> report.getElementsByTagName(tag).getLength())
                        .toList());
    }
}
