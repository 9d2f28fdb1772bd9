package org.playcount.ia.ide.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.rules.Timeout;
import org.playcount.ia.Language;
import org.playcount.ia.ide.Edit;
import org.playcount.ia.ide.formatting.Formatting;
import org.playcount.ia.ide.names.MovedImports;

public class LibraryServicesTest {
    private static final String LINKS = "const loss = 0.25;\nlet lost = coin(loss) in\n";
    private static final String MAIN = "import \"lib/links.ia\";\n|- assert not lost\n";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Rule
    public final Timeout timeout = Timeout.seconds(120);

    private Editor editor;
    private String main;
    private String library;

    @Before
    public void start() throws IOException {
        library = write("lib/links.ia", LINKS);
        main = write("main.ia", MAIN);
        editor = new Editor();
        editor.initialize(
                "{processId: null, rootUri: '" + folder.getRoot().toPath().toUri() + "', capabilities: {}}");
        assertEquals("[]", editor.open(main, MAIN).toString());
    }

    @After
    public void leave() throws IOException {
        editor.close();
    }

    private String write(String name, String text) throws IOException {
        Path file = folder.getRoot().toPath().resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text).toUri().toString();
    }

    private String at(int line, int character, String more) {
        return "{textDocument: {uri: '" + main + "'}, position: {line: " + line + ", character: " + character + "}"
                + more + "}";
    }

    private void assertAnswers(String method, String parameters, String... parts) throws IOException {
        String answer = editor.ask("textDocument/" + method, parameters).toString();
        Stream.of(parts).forEach(part -> assertTrue(answer, answer.contains(part)));
    }

    @Test
    public void namesAndImportsLeadIntoTheLibrary() throws IOException {
        assertAnswers("definition", at(1, 15, ""), library, "\"line\":1,\"character\":4");
        assertAnswers("definition", at(0, 10, ""), library);
        assertAnswers("hover", at(1, 15, ""), "Declared in line 2 of lib/links.ia");
        assertAnswers("completion", at(1, 16, ""), "\"loss\"", "\"lost\"");
    }

    @Test
    public void aNameIsFoundAndRenamedInAllFilesThatUseIt() throws IOException {
        String other = write("other.ia", "import \"lib/links.ia\"; |- let taken = 1 in if lost then taken else 0");
        write("apart.ia", "|- let lost = 1 in lost");
        assertAnswers("references", at(1, 15, ", context: {includeDeclaration: true}"), main, library, other);
        assertEquals(
                Set.of(main, library, other),
                editor.ask("textDocument/rename", at(1, 15, ", newName: 'dropped'"))
                        .getAsJsonObject()
                        .getAsJsonObject("changes")
                        .keySet());
        for (String clash : List.of("taken", "if")) {
            assertTrue(editor.refusal("textDocument/rename", at(1, 15, ", newName: '" + clash + "'")) < 0);
        }
    }

    @Test
    public void importersFollowTheLibrarysBufferAndFile() throws IOException {
        editor.open(library, "const loss = 0.25;");
        assertTrue(editor.diagnostics(main).toString().contains("lost is not declared"));
        editor.tell("textDocument/didClose", "{textDocument: {uri: '" + library + "'}}");
        assertEquals("[]", editor.diagnostics(main).toString());
        Files.delete(Path.of(URI.create(library)));
        editor.tell("workspace/didChangeWatchedFiles", "{changes: [{uri: '" + library + "', type: 3}]}");
        assertTrue(editor.diagnostics(main).toString().contains("there is no such file"));
    }

    @Test
    public void importsFollowAMove() {
        Path root = folder.getRoot().toPath();
        Map<String, String> paths =
                Map.of("lib/links.ia", "sub/links.ia", "main.ia", "../lib/links.ia", "other.ia", "lib/links.ia");
        paths.forEach((moved, path) -> assertEquals(
                MAIN.replace("lib/links.ia", path),
                Edit.apply(
                        MovedImports.in(
                                MAIN,
                                root.resolve("main.ia"),
                                file -> file.equals(root.resolve(moved))
                                        ? root.resolve("sub").resolve(file.getFileName())
                                        : file),
                        MAIN)));
    }

    @Test
    public void librariesAndTuplesAreFormatted() {
        String text = "const a=1;let f(x:int)=( low : x,high:x+a )in let g=1 in";
        assertEquals(
                "const a = 1;\nlet f(x : int) = (low: x, high: x + a) in\nlet g = 1 in\n",
                Edit.apply(Formatting.of(Language.check(text, Map.of())), text));
    }
}
