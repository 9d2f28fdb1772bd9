package org.playcount.cli.tests;

import static org.junit.Assert.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.playcount.cli.Main;

/**
 * Runs the examples of README.md and docs/. A block fenced as {@code ia} must have no errors, and {@code ia NAME} also saves
 * it. In a {@code console} block each command must print the lines below it, where a line of … stands for any lines.
 */
@RunWith(Parameterized.class)
public class ManualTest {
    private static final Path CHECKOUT = Path.of("../..");
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(ia|console) ?(\\S*)\n(.*?)^```");
    private static final Pattern LINK = Pattern.compile("]\\(([^):#]+)(#[^)]*)?\\)");

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Parameterized.Parameter
    public String page;

    @Parameterized.Parameters(name = "{0}")
    public static List<String> pages() throws IOException {
        try (Stream<Path> docs = Files.list(CHECKOUT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of("README.md"),
                            docs.map(file -> "docs/" + file.getFileName())
                                    .filter(name -> name.endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    @Test
    public void itsExamplesRunAsShownAndItsLinksLeadSomewhere() throws IOException {
        String text = Files.readString(CHECKOUT.resolve(page));
        for (MatchResult block : BLOCK.matcher(text).results().toList()) {
            if (block.group(1).equals("ia")) {
                String name = block.group(2).isEmpty() ? "unnamed.ia" : block.group(2);
                Files.writeString(folder.getRoot().toPath().resolve(name), block.group(3));
                assertTrue(
                        block.group(3),
                        !block.group(2).isEmpty() || run("check " + name).isEmpty());
            } else {
                Stream.of(block.group(3).split("(?m)^\\$ (releng/)?playcount ", -1))
                        .skip(1)
                        .forEach(this::assertPrints);
            }
        }
        LINK.matcher(text)
                .results()
                .forEach(link -> assertTrue(
                        link.group(1), Files.exists(CHECKOUT.resolve(page).resolveSibling(link.group(1)))));
    }

    private void assertPrints(String commandAndOutput) {
        String printed = run(commandAndOutput.lines().findFirst().orElseThrow());
        String expected = commandAndOutput
                .lines()
                .skip(1)
                .map(line -> line.strip().equals("…") ? "(?s:.*)" : Pattern.quote(line + "\n"))
                .collect(Collectors.joining());
        assertTrue(commandAndOutput + "but it printed\n" + printed, printed.matches(expected));
    }

    private String run(String command) {
        String prefix = folder.getRoot() + File.separator;
        StringWriter printed = new StringWriter();
        PrintWriter writer = new PrintWriter(printed);
        Main.run(
                Stream.of(command.split(" ", -1))
                        .map(word -> word.endsWith(".ia") ? prefix + word : word)
                        .toArray(String[]::new),
                writer,
                writer);
        return printed.toString().replace(prefix, "").replace("\r\n", "\n");
    }
}
