package org.playcount.cli.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.rules.TemporaryFolder;
import org.playcount.cli.Main;

/** A rule that gives a test a folder, and runs the command line on files in it. */
final class Shell extends TemporaryFolder {
    /** Gives all that was printed. */
    String run(int status, String... arguments) {
        StringWriter printed = new StringWriter();
        PrintWriter writer = new PrintWriter(printed);
        int found = Main.run(arguments, writer, writer);
        assertEquals(printed.toString(), status, found);
        return printed.toString();
    }

    JsonObject json(int status, String... arguments) {
        return JsonParser.parseString(run(
                        status,
                        Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray(String[]::new)))
                .getAsJsonObject();
    }

    String file(String name, String text) throws IOException {
        Path file = getRoot().toPath().resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text).toString();
    }

    /** The value at a path of keys and positions, as JSON writes it, without quotes. */
    static String at(JsonElement json, Object... path) {
        JsonElement found = json;
        for (Object step : path) {
            found = step instanceof Integer position
                    ? found.getAsJsonArray().get(position)
                    : found.getAsJsonObject().get(step.toString());
        }
        return String.valueOf(found).replace("\"", "");
    }

    static void assertHas(String text, String... parts) {
        Stream.of(parts).forEach(part -> assertTrue(part + " is not in\n" + text, text.contains(part)));
    }
}
