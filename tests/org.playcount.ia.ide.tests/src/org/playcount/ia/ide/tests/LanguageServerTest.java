package org.playcount.ia.ide.tests;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.playcount.ia.ide.tests.Editor.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.rules.Timeout;

/** Holds the server to the Language Server Protocol 3.17. */
public class LanguageServerTest {
    private static final String TEXT = "n : exp int[10] |-\nnew int x:=n in\nwhile x > 0 do {\nx := x - 1\n}";
    private static final String URI = "untitled:Untitled-1";
    private static final String FILE = "textDocument: {uri: '" + URI + "'}";
    private static final String PLAIN = "{processId: null, rootUri: null, capabilities: {}}";
    private static final String ABLE = """
            {processId: null, rootUri: null, capabilities: {workspace: {workspaceFolders: true, executeCommand: {}}, textDocument: {
              completion: {completionItem: {snippetSupport: true}}, hover: {contentFormat: ['markdown', 'plaintext']},
              codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: ['quickfix']}}},
              documentSymbol: {hierarchicalDocumentSymbolSupport: true, symbolKind: {valueSet: [7, 12, 13, 14]}},
              rename: {prepareSupport: true}, foldingRange: {}}}}""";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Rule
    public final Timeout timeout = Timeout.seconds(120);

    private Editor editor;

    @Before
    public void start() throws IOException {
        editor = new Editor();
    }

    @After
    public void leave() throws IOException {
        editor.close();
    }

    private static String position(int line, int character) {
        return "{line: " + line + ", character: " + character + "}";
    }

    private static String range(int line, int start, int endLine, int end) {
        return "{start: " + position(line, start) + ", end: " + position(endLine, end) + "}";
    }

    private JsonElement askAt(String method, int line, int character, String more) throws IOException {
        return editor.ask(
                "textDocument/" + method, "{" + FILE + ", position: " + position(line, character) + more + "}");
    }

    private JsonElement askFile(String method, String more) throws IOException {
        return editor.ask("textDocument/" + method, "{" + FILE + more + "}");
    }

    private JsonElement change(String changes) throws IOException {
        editor.tell(
                "textDocument/didChange",
                "{textDocument: {uri: '" + URI + "', version: 2}, contentChanges: [" + changes + "]}");
        return editor.diagnostics(URI);
    }

    /** The values under a key, at any depth. */
    private static List<JsonElement> all(String key, JsonElement json) {
        List<JsonElement> found = new ArrayList<>();
        if (json.isJsonArray()) {
            json.getAsJsonArray().forEach(element -> found.addAll(all(key, element)));
        } else if (json.isJsonObject()) {
            json.getAsJsonObject()
                    .asMap()
                    .forEach((name, value) -> found.addAll(name.equals(key) ? List.of(value) : all(key, value)));
        }
        return found;
    }

    private static List<String> texts(String key, JsonElement json) {
        return all(key, json).stream().map(JsonElement::getAsString).toList();
    }

    /** Each range as line:character-line:character. */
    private static String ranges(JsonElement json) {
        return all("range", json).stream()
                .map(range -> Stream.of("start", "end")
                        .map(range.getAsJsonObject()::getAsJsonObject)
                        .map(end -> end.get("line") + ":" + end.get("character"))
                        .collect(Collectors.joining("-")))
                .collect(Collectors.joining(" "));
    }

    @Test
    public void everyCapabilityThatIsAnnouncedWorks() throws IOException {
        assertEquals(
                Set.of(
                        "textDocumentSync",
                        "hoverProvider",
                        "completionProvider",
                        "definitionProvider",
                        "referencesProvider",
                        "documentHighlightProvider",
                        "documentSymbolProvider",
                        "workspaceSymbolProvider",
                        "codeActionProvider",
                        "documentFormattingProvider",
                        "documentRangeFormattingProvider",
                        "renameProvider",
                        "foldingRangeProvider",
                        "semanticTokensProvider",
                        "workspace"),
                editor.initialize(ABLE).keySet());
        JsonElement problems = editor.open(URI, "|- abrot");
        assertEquals(List.of("abrot is not declared"), texts("message", problems));
        String at = ", range: " + range(0, 3, 0, 8);
        assertEquals(
                "abort",
                texts("newText", askFile("codeAction", at + ", context: {diagnostics: " + problems + "}"))
                        .get(0));
        assertEquals(json("[]"), askFile("codeAction", at + ", context: {diagnostics: [], only: ['refactor']}"));
        assertEquals(json("[]"), change("{text: " + new JsonPrimitive(TEXT) + "}"));

        JsonElement hover = askAt("hover", 1, 11, "");
        assertEquals(List.of("markdown"), texts("kind", hover));
        assertTrue(hover.toString().contains("fresh draw"));
        assertTrue(askAt("hover", 1, 1, "").isJsonNull());
        assertEquals("0:0-0:1", ranges(askAt("definition", 1, 11, "")));
        String uses = "2:6-2:7 3:0-3:1 3:5-3:6";
        assertEquals(uses, ranges(askAt("references", 3, 0, ", context: {includeDeclaration: false}")));
        assertEquals("1:8-1:9 " + uses, ranges(askAt("references", 3, 0, ", context: {includeDeclaration: true}")));
        assertEquals("1:8-1:9 " + uses, ranges(askAt("documentHighlight", 3, 0, "")));
        assertEquals(json(range(3, 0, 3, 1)), askAt("prepareRename", 3, 0, ""));
        assertEquals("1:8-1:9 " + uses, ranges(askAt("rename", 3, 0, ", newName: 'y'")));
        assertEquals(
                -32803,
                editor.refusal(
                        "textDocument/rename", "{" + FILE + ", position: " + position(3, 0) + ", newName: 'while'}"));
        assertEquals("var int", texts("detail", askAt("completion", 3, 1, "")).get(0));
        assertTrue(askAt("completion", 3, 0, "").toString().contains("${1:"));
        assertEquals(List.of("n", "x"), texts("name", askFile("documentSymbol", "")));
        assertEquals(List.of("x"), texts("name", editor.ask("workspace/symbol", "{query: 'X'}")));
        assertEquals(json("[{startLine: 2, endLine: 4}]"), askFile("foldingRange", ""));
        assertEquals(
                "0:15-0:16 1:9-1:9 1:11-1:11 2:16-3:0 4:1-4:1",
                ranges(askFile("formatting", ", options: {tabSize: 2, insertSpaces: true}")));
    }

    @Test
    public void formattingKeepsToTheRangeAndIndentsAsTheClientDoes() throws IOException {
        editor.initialize(PLAIN);
        editor.open(URI, TEXT);
        String lastLines = ", range: " + range(2, 0, 3, 99);
        assertEquals(
                List.of("\n    "),
                texts(
                        "newText",
                        askFile("rangeFormatting", lastLines + ", options: {tabSize: 4, insertSpaces: true}")));
        assertEquals(
                List.of("\n\t"),
                texts(
                        "newText",
                        askFile("rangeFormatting", lastLines + ", options: {tabSize: 4, insertSpaces: false}")));
    }

    @Test
    public void aClientGetsNothingThatItHasNotAskedFor() throws IOException {
        JsonObject capabilities = editor.initialize(PLAIN);
        assertFalse(capabilities.get("codeActionProvider").getAsBoolean());
        assertTrue(capabilities.get("renameProvider").getAsBoolean());
        editor.open(URI, TEXT);
        assertEquals(List.of("plaintext"), texts("kind", askAt("hover", 1, 11, "")));
        JsonElement completions = askAt("completion", 3, 0, "");
        assertEquals(Set.of("1"), Set.copyOf(texts("insertTextFormat", completions)));
        assertFalse(completions.toString(), completions.toString().contains("$"));
        assertEquals(List.of(URI, URI), texts("uri", askFile("documentSymbol", "")));
    }

    @Test
    public void foldsKeepToTheClientsLimit() throws IOException {
        editor.initialize("{capabilities: {textDocument: {foldingRange: {rangeLimit: 1}}}}");
        editor.open(URI, "|- {\nskip\n}; {\nskip\n}");
        assertEquals(json("[{startLine: 0, endLine: 2}]"), askFile("foldingRange", ""));
    }

    @Test
    public void whatLiesPastAnEndMeansThatEnd() throws IOException {
        editor.initialize(PLAIN);
        editor.open(URI, "|- skip;\r\nskip");
        assertEquals("1:0-1:3", ranges(change("{range: " + range(1, 0, 7, 0) + ", text: 'one'}")));
        // The line end stays whole, and the second change is to the result of the first.
        assertEquals(
                "0:3-0:6 1:0-1:5",
                ranges(change("{range: " + range(0, 3, 0, 99) + ", text: 'two;'}, {range: " + range(9, 9, 9, 9)
                        + ", text: 'ss'}")));
        change("{text: '|- ski'}");
        assertEquals("0:3-0:6", ranges(askAt("completion", 0, 99, "")));
        assertTrue(askAt("hover", 99, 99, "").isJsonNull());
    }

    @Test
    public void positionsCountUtf16UnitsWithEveryLineEnd() throws IOException {
        List<String> legend = all("tokenTypes", editor.initialize(PLAIN)).get(0).getAsJsonArray().asList().stream()
                .map(JsonElement::getAsString)
                .toList();
        for (String end : List.of("\n", "\r\n", "\r")) {
            assertEquals(
                    "2:24-2:25",
                    ranges(editor.open(
                            URI, "/* 𝔸" + end + "*/ é : exp int[9] ⊢" + end + "/*𝔸𝔸*/ assert é ≤ 3 ∧ y" + end)));
            assertEquals(
                    "1:3-1:4 2:16-2:17", ranges(askAt("references", 2, 16, ", context: {includeDeclaration: true}")));
            assertEquals(json("[]"), change("{range: " + range(2, 24, 2, 25) + ", text: '2 ≠ 1'}"));
            // A comment of two lines gives two tokens, and then comes the name.
            int comment = legend.indexOf("comment");
            assertEquals(
                    List.of(0, 0, 5, comment, 0, 1, 0, 2, comment, 0, 0, 3, 1, legend.indexOf("property"), 0),
                    all("data", askFile("semanticTokens/full", "")).get(0).getAsJsonArray().asList().stream()
                            .limit(15)
                            .map(JsonElement::getAsInt)
                            .toList());
            editor.tell("textDocument/didClose", "{" + FILE + "}");
            assertEquals(json("[]"), editor.diagnostics(URI));
        }
    }

    @Test
    public void anyUriIsServedAndComesBackAsItWasSpelt() throws IOException {
        editor.initialize("{rootUri: '" + folder.getRoot().toPath().toUri() + "', capabilities: {}}");
        for (String uri : List.of(
                URI,
                "file://",
                "file:///elsewhere/a.ia",
                "file:///c%3A/My%20Files/%C3%A9%23.ia",
                "file:///C:/é.IA",
                "file://server/share/no-extension",
                "git:/a.ia?%7B%22ref%22%7D",
                "vscode-notebook-cell:/a.ipynb#W0")) {
            assertEquals(uri, "0:18-0:23", ranges(editor.open(uri, "c : com |- c; c;  abrot")));
            assertEquals(
                    List.of(uri),
                    texts(
                            "uri",
                            editor.ask(
                                    "textDocument/definition",
                                    "{textDocument: {uri: '" + uri + "'}, position: " + position(0, 11) + "}")));
            editor.tell("textDocument/didClose", "{textDocument: {uri: '" + uri + "'}}");
            assertEquals(json("[]"), editor.diagnostics(uri));
        }
        assertArrayEquals(new String[0], folder.getRoot().list());
    }

    @Test
    public void filesThatAreNotOpenAreReadFromTheClientsFolders() throws IOException {
        String uri = Files.writeString(folder.newFolder("a b").toPath().resolve("c#.ia"), "const onDisk = 1; |- onDisk")
                .toUri()
                .toString();
        String folders = "[{name: 'f', uri: '" + folder.getRoot().toPath().toUri() + "'}]";
        editor.initialize(ABLE);
        assertEquals(json("[]"), editor.ask("workspace/symbol", "{query: ''}"));
        editor.tell("workspace/didChangeWorkspaceFolders", "{event: {added: " + folders + ", removed: []}}");
        assertEquals(List.of(uri), texts("uri", editor.ask("workspace/symbol", "{query: 'odk'}")));
        assertEquals(
                List.of("onDisk"),
                texts("name", editor.ask("textDocument/documentSymbol", "{textDocument: {uri: '" + uri + "'}}")));
        assertEquals(-32803, editor.refusal("textDocument/documentSymbol", "{" + FILE + "}"));
        editor.open(uri, "const edited = 1; |- edited");
        assertEquals(List.of("edited"), texts("name", editor.ask("workspace/symbol", "{query: ''}")));
    }

    @Test
    public void everyRequestIsAnsweredOnBrokenAndDeepTexts() throws IOException {
        editor.initialize(ABLE);
        for (String text : List.of(
                "",
                "\uFEFF|- skip",
                "|- while",
                "const",
                "/*",
                "|- \0 @",
                "x : |- new int in {",
                "|- " + "(".repeat(400) + "1" + ")".repeat(400))) {
            editor.open(URI, text);
            for (String method : List.of(
                    "hover",
                    "completion",
                    "definition",
                    "references",
                    "documentHighlight",
                    "documentSymbol",
                    "foldingRange",
                    "semanticTokens/full",
                    "formatting",
                    "rangeFormatting",
                    "codeAction")) {
                askAt(
                        method,
                        0,
                        4,
                        ", range: " + range(0, 0, 0, 4)
                                + ", context: {diagnostics: [], includeDeclaration: true, triggerKind: 1}, options: {tabSize: 2, insertSpaces: true}");
            }
        }
    }

    @Test
    public void aRequestIsAnsweredOnTheTextOfItsTimeUnlessItIsCancelled() throws IOException {
        editor.initialize(PLAIN);
        editor.open(URI, "const a = 1; |- a");
        int before = editor.request("textDocument/documentSymbol", "{" + FILE + "}");
        int cancelled = editor.request("textDocument/documentSymbol", "{" + FILE + "}");
        editor.tell("$/cancelRequest", "{id: " + cancelled + "}");
        editor.tell("$/cancelRequest", "{id: 999}");
        for (String name : List.of("b", "c", "d")) {
            editor.tell(
                    "textDocument/didChange",
                    "{textDocument: {uri: '" + URI + "', version: 2}, contentChanges: [{text: 'const " + name
                            + " = 1; |- e'}]}");
        }
        assertEquals(List.of("d"), texts("name", askFile("documentSymbol", "")));
        assertEquals(List.of("a"), texts("name", editor.response(before)));
        // The cancel may have come too late.
        JsonObject response = editor.response(cancelled);
        assertEquals(
                response.has("error") ? List.of("-32800") : List.of("a"),
                texts(response.has("error") ? "code" : "name", response));
    }

    @Test
    public void badMessagesGetErrorsAndTheServerGoesOn() throws IOException {
        editor.initialize(PLAIN);
        for (String method :
                List.of("nonsense", "$/nonsense", "textDocument/onTypeFormatting", "textDocument/inlayHint")) {
            editor.tell(method.replace("textDocument/", ""), "{}");
            assertEquals(method, -32601, editor.refusal(method, "{}"));
        }
        assertEquals(-32700, editor.refusal("textDocument/hover", "{" + FILE + ", position: 'here'}"));
        assertTrue(editor.refusal("textDocument/hover", "{}") < 0);
        editor.send("{\"jsonrpc\": ");
        JsonObject unreadable = editor.await(message -> message.has("error"));
        assertEquals(List.of("-32700"), texts("code", unreadable));
        assertTrue(unreadable.get("id").isJsonNull());
        editor.tell(
                "textDocument/didChange",
                "{textDocument: {uri: 'untitled:never', version: 2}, contentChanges: [{text: ''}]}");
        editor.tell("workspace/didChangeConfiguration", "{settings: {}}");
        editor.tell("$/setTrace", "{value: 'off'}");
        assertEquals("0:3-0:8", ranges(editor.open(URI, "|- abrot")));
    }

    @Test
    public void requestsAreServedOnlyBetweenInitializeAndShutdown() throws Exception {
        assertEquals(-32002, editor.refusal("workspace/symbol", "{query: ''}"));
        editor.initialize(PLAIN);
        assertEquals(-32600, editor.refusal("initialize", PLAIN));
        assertTrue(editor.ask("shutdown", "null").isJsonNull());
        assertEquals(-32600, editor.refusal("workspace/symbol", "{query: ''}"));
        editor.tell("exit", "null");
        assertTrue(editor.awaitEnd());
    }

    @Test
    public void anExitWithoutShutdownIsNotOrderly() throws Exception {
        editor.tell("exit", "null");
        assertFalse(editor.awaitEnd());
    }

    @Test
    public void theServerEndsWithItsInput() throws Exception {
        editor.initialize(PLAIN);
        editor.close();
        assertFalse(editor.awaitEnd());
    }

    @Test
    public void theServerEndsWithTheEditorsProcess() throws Exception {
        Process process = new ProcessBuilder("sort").start();
        editor.initialize("{processId: " + process.pid() + ", capabilities: {}}");
        process.destroy();
        assertFalse(editor.awaitEnd());
    }
}
