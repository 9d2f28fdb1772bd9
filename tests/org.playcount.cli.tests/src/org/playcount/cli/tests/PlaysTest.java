package org.playcount.cli.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.playcount.cli.Main;

/** Which plays the command line lists, and how it tells long ones. */
public class PlaysTest {
    private static final String MODELS = "../../bundles/org.playcount.ui/examples/models/";
    private static final String BRP = MODELS + "brp.ia";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private static String reliability(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                Stream.concat(Stream.of("reliability"), Stream.of(arguments)).toArray(String[]::new),
                new PrintWriter(out),
                new PrintWriter(err));
        assertEquals(err.toString(), 0, status);
        return out.toString();
    }

    private static JsonObject json(String... arguments) {
        return JsonParser.parseString(reliability(
                        Stream.concat(Stream.of("--json"), Stream.of(arguments)).toArray(String[]::new)))
                .getAsJsonObject();
    }

    private static List<String> ofPlays(JsonObject result, String key) {
        return result.getAsJsonArray("plays").asList().stream()
                .map(play -> play.getAsJsonObject().get(key).getAsString())
                .toList();
    }

    private static void assertHas(String expected, String text) {
        assertTrue(text, text.contains(expected));
    }

    private String file(String text) throws IOException {
        return Files.writeString(folder.newFile().toPath(), text).toString();
    }

    @Test
    public void aRareFailureIsOnTheFirstScreenAndLongPlaysAreFolded() {
        String text = reliability(BRP, "--set", "N=64", "--set", "MAX=5");
        String screen = text.lines().limit(24).collect(Collectors.joining("\n"));
        assertHas(
                "most probable unsafe play:  6.4e-11  (1/15625000000)\n     condition  FrameLost₁ ∧ … ∧ FrameLost₆\n",
                screen);
        assertHas(
                "1. safe  ≈ 14.4252 %\n     condition  (¬FrameLost₁ ∧ ¬AckLost₁) ∧ … ∧ (¬FrameLost₆₄ ∧ ¬AckLost₆₄)\n",
                screen);
        assertHas("witness    (¬frameLost, ¬ackLost) × 64, done\n", screen);
        assertHas("differs    from play 1: adds frameLost (line 17, round 64 of the loop in line 12)", screen);
        assertHas(" 20. safe", text);
        assertTrue(text, text.lines().allMatch(line -> line.length() <= 120));
    }

    @Test
    public void theUnsafePlayIsApartFromTheListedOnesInJson() {
        JsonObject result = json(BRP, "--set", "N=2", "--set", "MAX=5", "--plays", "1");
        assertEquals(List.of("23532201/25000000"), ofPlays(result, "probability"));
        assertEquals("1467799/25000000", result.get("unlisted").getAsString());
        assertEquals(
                "1/15625000000",
                result.getAsJsonObject("unsafePlay").get("probability").getAsString());
    }

    @Test
    public void anOutcomeListsOnlySuchPlays() {
        JsonObject result = json(BRP, "--set", "MAX=5", "--outcome", "unsafe", "--plays", "3");
        assertEquals(List.of("unsafe", "unsafe", "unsafe"), ofPlays(result, "outcome"));
        // Six lost frames, after no chunk, one and two that got through with 0.98 × 0.99.
        assertEquals(
                List.of("1/15625000000", "4851/78125000000000", "23532201/390625000000000000"),
                ofPlays(result, "probability"));
        assertFalse(result.has("missed"));
    }

    @Test
    public void everyOutcomeCanBeAskedFor() throws IOException {
        String file = file("n : exp int[15] |- new int m := n in assume m > 0; assert m > 2; while m < 6 do skip");
        Map.of("rejected", "1/15", "unsafe", "2/15", "divergent", "1/5", "safe", "3/5")
                .forEach((outcome, chance) ->
                        assertEquals(List.of(chance), ofPlays(json(file, "--outcome", outcome), "probability")));
        assertEquals(List.of("1/5"), ofPlays(json(file, "--outcome", "grey", "--depth", "1"), "probability"));
        assertHas("no play is grey", reliability(file, "--outcome", "grey"));
    }

    @Test
    public void theFirstPlayIsListedWhereTwentyAreTooHard() {
        JsonObject result = json(MODELS + "nand.ia", "--set", "N=20", "--set", "K=4", "--outcome", "unsafe");
        assertEquals(result.get("unsafePlay"), result.getAsJsonArray("plays").get(0));
    }

    @Test
    public void playsThatDoublesCannotTellApartAreRankedExactly() throws IOException {
        String above = "500000000000000000001/1000000000000000000000";
        for (String guard : List.of("coin(p)", "not coin(p)")) {
            assertEquals(
                    List.of(above),
                    ofPlays(
                            json(
                                    file("const p = 0.500000000000000000001; |- if " + guard + " then abort"),
                                    "--plays",
                                    "1"),
                            "probability"));
        }
    }

    @Test
    public void aSearchThatGivesUpClaimsNothing() throws IOException {
        // The totals need not follow the loop after the failure, but its play does.
        String file = file("n : exp int[10] |- new int i in if n = 0 then { abort; while i * i >= i do i := i + 1 }");
        assertHas(
                "the search for the most probable unsafe play gave up; its probability is at most 10 %",
                reliability(file));
        JsonObject result = json(file);
        assertFalse(result.has("unsafePlay"));
        assertEquals("1/10", result.get("unsafeMissed").getAsString());
    }
}
