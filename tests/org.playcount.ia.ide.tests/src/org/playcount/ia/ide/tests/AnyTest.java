package org.playcount.ia.ide.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.Timeout;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.Language;
import org.playcount.ia.ide.Edit;

/** What an editor gets from the language server for {@code ~ any}, and for {@code any} as a name. */
public class AnyTest {
    private static final String CHOSEN = "const p = 0.5; go : exp bool ~ any, x : exp bool ~ p |- assert go or x";
    private static final String CONSTANT = "const any = 0.5; x : exp bool ~ any |- assert x";
    private static final String INPUT = "any : exp bool ~ any |- assert any";
    private static final String LOCAL = "go : exp bool ~ any |- new bool any := go in assert any";

    @Rule
    public final Timeout timeout = Timeout.seconds(120);

    private Editor editor;
    private JsonArray legend;
    private String text = "";
    private int opened;

    @Before
    public void start() throws IOException {
        editor = new Editor();
        legend = editor.initialize("{processId: null, rootUri: null, capabilities: {}}")
                .getAsJsonObject("semanticTokensProvider")
                .getAsJsonObject("legend")
                .getAsJsonArray("tokenTypes");
    }

    @After
    public void leave() throws IOException {
        editor.close();
    }

    /** The text has one line. Gives its diagnostics. */
    private JsonElement open(String line) throws IOException {
        text = line;
        return editor.open("untitled:" + ++opened, line);
    }

    private String at(int offset, String more) {
        return "{textDocument: {uri: 'untitled:" + opened + "'}, position: {line: 0, character: " + offset + "}" + more
                + "}";
    }

    private JsonElement ask(String method, int offset, String more) throws IOException {
        return editor.ask("textDocument/" + method, at(offset, more));
    }

    private List<String> coloursOfAny(String line) throws IOException {
        assertEquals(new JsonArray(), open(line));
        JsonArray data = ask("semanticTokens/full", 0, "").getAsJsonObject().getAsJsonArray("data");
        List<String> colours = new ArrayList<>();
        for (int i = 0, offset = 0; i < data.size(); i += 5) {
            offset += data.get(i + 1).getAsInt();
            if (text.startsWith("any", offset)) {
                colours.add(legend.get(data.get(i + 3).getAsInt()).getAsString());
            }
        }
        return colours;
    }

    private String edited(JsonElement edits) {
        return Edit.apply(
                edits.getAsJsonArray().asList().stream()
                        .map(JsonElement::getAsJsonObject)
                        .map(edit -> {
                            JsonObject range = edit.getAsJsonObject("range");
                            int start = range.getAsJsonObject("start")
                                    .get("character")
                                    .getAsInt();
                            int end = range.getAsJsonObject("end")
                                    .get("character")
                                    .getAsInt();
                            return Edit.replace(
                                    new SourceRange(SourceRange.MAIN, start, end - start, 1),
                                    edit.get("newText").getAsString());
                        })
                        .toList(),
                text);
    }

    private String renamed(String line, int offset, String name) throws IOException {
        open(line);
        return edited(ask("rename", offset, ", newName: '" + name + "'")
                .getAsJsonObject()
                .getAsJsonObject("changes")
                .get("untitled:" + opened));
    }

    @Test
    public void itIsAKeywordOnlyWhereItIsNoName() throws IOException {
        assertEquals(List.of("keyword"), coloursOfAny(CHOSEN));
        assertEquals(List.of("enumMember", "enumMember"), coloursOfAny(CONSTANT));
        assertEquals(List.of("property", "keyword", "property"), coloursOfAny(INPUT));
        assertEquals(List.of("keyword", "variable", "variable"), coloursOfAny(LOCAL));
    }

    @Test
    public void itIsProposedOnceAfterATilde() throws IOException {
        for (String start : List.of("go : exp bool ~ ", "go : exp int[3] ~ a", "const any = 0.5; go : exp bool ~ ")) {
            open(start + " |- skip");
            String proposals = ask("completion", start.length(), "").toString();
            assertEquals(proposals, 2, proposals.split("\"label\":\"any", -1).length);
        }
    }

    @Test
    public void aHoverSaysWhoPicksTheValue() throws IOException {
        open(CHOSEN);
        assertTrue(ask("hover", CHOSEN.indexOf("go"), "").toString().contains("the context chooses"));
        open(CONSTANT);
        String drawn = ask("hover", CONSTANT.indexOf("x :"), "").toString();
        assertFalse(drawn, drawn.contains("chooses"));
        assertTrue(ask("hover", CONSTANT.lastIndexOf("any"), "").toString().contains("A constant with the value 0.5"));
    }

    @Test
    public void formattingSpacesIt() throws IOException {
        open("go:exp bool~any,n:exp int[3]~   any|-skip");
        assertEquals(
                "go : exp bool ~ any, n : exp int[3] ~ any\n|-\nskip\n",
                edited(ask("formatting", 0, ", options: {tabSize: 2, insertSpaces: true}")));
    }

    @Test
    public void renamingNeverMixesTheKeywordAndTheName() throws IOException {
        assertEquals("b : exp bool ~ any |- assert b", renamed(INPUT, 0, "b"));
        assertEquals("const p = 0.5; x : exp bool ~ p |- assert x", renamed(CONSTANT, 6, "p"));
        assertEquals(INPUT, renamed("b : exp bool ~ any |- assert b", 0, "any"));
        open(CHOSEN);
        assertEquals(-32803, editor.refusal("textDocument/rename", at(6, ", newName: 'any'")));
    }

    @Test
    public void theOutlineHasItOnlyAsAName() throws IOException {
        open(CHOSEN);
        assertFalse(ask("documentSymbol", 0, "").toString().contains("\"name\":\"any\""));
        open(LOCAL);
        assertTrue(ask("documentSymbol", 0, "").toString().contains("\"name\":\"any\""));
    }

    @Test
    public void anArrayLengthOfThatNameIsAConstantToo() {
        for (String program : List.of(
                "a[any] : var int[2], x : exp bool ~ any / 4.0 |- assert x or a[0] = 1",
                "x : exp bool ~ any / 4.0 |- new int a[any] in assert x or a[0] = 1",
                "x : exp bool ~ any / 4.0 |- new_bool a[any] in assert x or a[0]")) {
            assertEquals(
                    program,
                    List.of(),
                    Language.check(program, Map.of("any", "1")).problems());
        }
    }
}
