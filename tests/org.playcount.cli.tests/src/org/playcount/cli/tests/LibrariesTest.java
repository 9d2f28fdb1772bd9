package org.playcount.cli.tests;

import static org.junit.Assert.assertEquals;
import static org.playcount.cli.tests.Shell.assertHas;
import static org.playcount.cli.tests.Shell.at;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Map;
import org.junit.Rule;
import org.junit.Test;

public class LibrariesTest {
    private static final String LINKS =
            "const loss = 0.25;\nlet send(tries : int) =\n  assert binomial(tries, 1 - loss) > 0 in\n";

    @Rule
    public final Shell shell = new Shell();

    private String check(int status, String main) throws IOException {
        return shell.run(status, "check", shell.file("main.ia", main));
    }

    @Test
    public void aFailureInALibraryNamesItsFile() throws IOException {
        shell.file("lib/links.ia", LINKS);
        String main = shell.file("main.ia", "import \"lib/links.ia\";\n|-\n  assert coin; send(2)");
        JsonObject json = shell.json(0, "reliability", main);
        assertEquals("{kind:assert,line:3,column:3,probability:1/2}", at(json, "failures", 0));
        assertEquals("{kind:assert,file:lib/links.ia,line:3,column:3,probability:1/32}", at(json, "failures", 1));
        assertHas(shell.run(0, "reliability", main), "line 3 of lib/links.ia, assert");
        assertEquals("5/8", at(shell.json(0, "reliability", main, "--set", "loss=1/2"), "failure"));
        assertHas(shell.run(0, "sweep", main, "--vary", "loss=0,1/2"), ",5/8,");
        assertHas(
                shell.run(1, "safety", shell.file("b.ia", "import \"lib/links.ia\"; |- send(1)")),
                "line 3 of lib/links.ia");
    }

    @Test
    public void aLibraryIsCheckedButNotRun() throws IOException {
        String library = shell.file("links.ia", LINKS);
        assertEquals("", shell.run(0, "check", library, shell.file("only.ia", "const unused = 1;")));
        assertHas(shell.run(2, "reliability", library), "this is a library");
        shell.file("main.ia", "// expect failure = 1/4\nimport \"links.ia\"; |- send(1)");
        assertHas(shell.run(0, "test", shell.getRoot().toString()), "1 holds");
    }

    @Test
    public void importsAreTransitiveAndOneLibraryMayComeByTwoWays() throws IOException {
        shell.file("models/base.ia", "const n = 3;");
        shell.file("models/left.ia", "import \"base.ia\"; let left = n in");
        shell.file(
                "common/right.ia",
                "import \"../models/./base.ia\"; const m = 2 * n; let right = (new int a[n] in while true do break; m) in");
        assertEquals(
                "{12:1}",
                at(
                        shell.json(
                                0,
                                "reliability",
                                shell.file(
                                        "models/main.ia",
                                        "import \"left.ia\"; import \"../common/right.ia\"; import \"left.ia\"; |- left + right + n")),
                        "result"));
    }

    @Test
    public void aLibrarySeesOnlyItsOwnImports() throws IOException {
        shell.file("a.ia", "let f = g in");
        shell.file("b.ia", "let g = 1 in");
        shell.file("c.ia", "let h = (new int a[k] in a[0]) in");
        assertHas(check(2, "import \"b.ia\"; import \"a.ia\"; |- f"), "g is not declared");
        assertHas(check(2, "import \"c.ia\"; const k = 2; |- h"), "k is not declared");
        assertEquals(
                "{2:1}",
                at(
                        shell.json(0, "reliability", shell.file("main.ia", "import \"b.ia\"; |- let g = g + 1 in g")),
                        "result"));
    }

    @Test
    public void whatIsWrongIsAnErrorAtTheImport() throws IOException {
        shell.file("one.ia", "const n = 1;");
        shell.file("two.ia", "let n = 2 in");
        shell.file("ring.ia", "import \"main.ia\"; const r = 1;");
        shell.file("program.ia", "|- skip");
        shell.file("broken.ia", "let f =\n  1 + true in");
        shell.file("cut.ia", "let f = (1 in");
        shell.file("far.ia", "import \"gone.ia\";");
        shell.newFolder("folder.ia");
        Map<String, String> faults = Map.of(
                "gone.ia",
                "there is no such file",
                "two.ia",
                "n is declared in both one.ia and two.ia",
                "ring.ia",
                "main.ia → ring.ia → main.ia",
                "program.ia",
                "is a program",
                "broken.ia",
                "in line 2 of broken.ia",
                "cut.ia",
                "in line 1 of cut.ia",
                "far.ia",
                "gone.ia cannot be imported",
                "folder.ia",
                "not a file",
                "/one.ia",
                "its path must lead",
                "lib\\one.ia",
                "with / between");
        for (Map.Entry<String, String> fault : faults.entrySet()) {
            JsonObject json = shell.json(
                    2, "check", shell.file("main.ia", "import \"one.ia\";\nimport \"" + fault.getKey() + "\";\n|- n"));
            assertEquals(
                    "bad-import 2 null",
                    at(json, "problems", 0, "code") + " " + at(json, "problems", 0, "line") + " "
                            + at(json, "problems", 0, "file"));
            assertHas(at(json, "problems", 0, "message"), fault.getValue());
        }
        assertEquals(
                "broken.ia",
                at(shell.json(2, "check", shell.file("main.ia", "import \"broken.ia\"; |- f")), "problems", 1, "file"));
        assertHas(check(2, "import \"one.ia\"; const n = 2; |- n"), "n is already declared in line 1 of one.ia");
    }

    @Test
    public void slipsGetTheFormToWrite() throws IOException {
        shell.file("one.ia", "const n = 1;");
        assertHas(check(2, "const m = 1; import \"one.ia\"; |- n"), "imports come first");
        assertHas(check(2, "import one; |- 1"), "import \"links.ia\";");
        assertHas(check(2, "import \"one.ia\"\n|- n"), "';' is missing");
        assertHas(check(2, "let f = 1 in assert f > 0; let g = 2 in"), "a program needs the turnstile");
        assertHas(check(2, "let f = 1"), "a library has none");
        assertEquals("", check(0, "import : exp bool |- assert import"));
    }

    @Test
    public void warningsSeeThroughALibrarysDefinitions() throws IOException {
        shell.file("dice.ia", "let die = uniform(1, 6) in\nlet square(x : exp int) = x * x in");
        assertHas(check(0, "import \"dice.ia\"; |- square(uniform(1, 2))"), "warning", "of dice.ia");
    }
}
