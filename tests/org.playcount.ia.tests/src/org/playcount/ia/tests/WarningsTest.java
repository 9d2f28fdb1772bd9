package org.playcount.ia.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.playcount.ia.Language;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;

/** Warnings beside errors, on large programs, and on the programs that the project ships. */
public class WarningsTest {
    private static final Path CHECKOUT = Path.of("../..");
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```ia\\b[^\\n]*\\n(.*?)^```");

    private static List<Problem> problems(String text) {
        return Language.check(text, Map.of()).problems();
    }

    private static Set<Code> codes(String text) {
        return problems(text).stream().map(Problem::code).collect(Collectors.toSet());
    }

    private static String repeated(int times, IntFunction<String> part) {
        return IntStream.range(0, times).mapToObj(part).collect(Collectors.joining());
    }

    private static List<Path> files(String folder, String ending) throws IOException {
        try (Stream<Path> all = Files.walk(CHECKOUT.resolve(folder))) {
            List<Path> found =
                    all.filter(file -> file.toString().endsWith(ending)).toList();
            assertTrue(folder, !found.isEmpty());
            return found;
        }
    }

    @Test
    public void theProjectsOwnProgramsNeitherDrawAgainNorMisstateAChance() throws IOException {
        List<String> programs = new ArrayList<>();
        for (String folder : List.of(
                "bundles/org.playcount.ui/examples",
                "tests/org.playcount.benchmarks/programs",
                "tests/org.playcount.ui.tests/models")) {
            for (Path file : files(folder, ".ia")) {
                programs.add(Files.readString(file));
            }
        }
        for (Path page : Stream.concat(Stream.of(CHECKOUT.resolve("README.md")), files("docs", ".md").stream())
                .toList()) {
            BLOCK.matcher(Files.readString(page)).results().forEach(block -> programs.add(block.group(1)));
        }
        Set<Code> slips = Set.of(
                Code.ARGUMENT_DRAWS_AGAIN,
                Code.CELL_DRAWS_AGAIN,
                Code.SUM_NOT_ONE,
                Code.INTEGER_DIVISION,
                Code.COMMENT_AS_DIVISION);
        for (String program : programs) {
            assertEquals(
                    program,
                    List.of(),
                    codes(program).stream().filter(slips::contains).toList());
        }
    }

    @Test
    public void messagesSayWhatHappensAndWhatToWriteInTheFilesNotation() {
        assertEquals(
                "arguments are passed by name, so this draws afresh when e is used again in line 2; to draw once, pass a local: int e = d;",
                problems("int$6 d; |-\nint sq(int e) { return e * e; }\nif (sq(d) == 2) abort(); : void")
                        .get(0)
                        .message());
        assertEquals(
                "s is an input, so s[0] is a fresh draw in each round of the loop in line 2; to keep one value, copy s into a local array, or the cell into a local: new bool cell := s[0] in",
                problems("s[1] : var bool |-\nwhile coin do\nassert s[0]")
                        .get(0)
                        .message());
        assertTrue(problems("|- draw {0: 0.25, 1: 0.35, 2: 0.5}")
                .get(0)
                .message()
                .startsWith("these chances add up to 1.1, not to 1"));
    }

    @Test
    public void aCommentThatWasMeantToDivideExplainsTheErrorThatItCauses() {
        Set<Code> syntax = Set.of(Code.SYNTAX, Code.COMMENT_AS_DIVISION);
        assertEquals(syntax, codes("n : exp int[9] |- new int half := n // 2 in\nhalf"));
        assertEquals(syntax, codes("n : exp int[9] |- if n // 2 = 1 then\nabort"));
        assertEquals(syntax, codes("int$9 n; |- int h;\nh = n // 2;\nabort(); : void"));
        assertEquals(
                Set.of(Code.TYPE_MISMATCH, Code.COMMENT_AS_DIVISION), codes("n : exp int[9] |- assert n // 2 = 1"));
        assertEquals(Set.of(Code.SYNTAX), codes("n : exp int[9] |- new int half := n // 2 would do\nhalf"));
    }

    @Test
    public void otherWarningsWaitUntilThereIsNoError() {
        assertEquals(Set.of(Code.UNDECLARED), codes("|- draw {0: 0.5, 1: 0.6} + y"));
    }

    @Test
    public void aSlipIsFoundThroughThousandsOfDefinitions() {
        assertEquals(
                Set.of(Code.ARGUMENT_DRAWS_AGAIN),
                codes("|- let f0(e : exp int) = e * e in "
                        + repeated(2_000, i -> "let f" + (i + 1) + "(e : exp int) = f" + i + "(e) in ")
                        + "f2000(uniform(0, 1))"));
    }

    @Test
    public void doublingDefinitionsEndTheUnfoldingButNotTheCheck() {
        assertEquals(
                Set.of(Code.CELL_DRAWS_AGAIN),
                codes("s[1] : var int[9] |- let c0 = skip in "
                        + repeated(200, i -> "let c" + (i + 1) + " = c" + i + "; c" + i + " in ")
                        + "c200; s[0] * s[0]"));
    }

    @Test
    public void definitionsThatUnfoldPastTheLimitOfNestingDoNotOverflowTheStack() {
        assertEquals(
                Set.of(),
                codes("|- let b0 = tt in "
                        + repeated(60, i -> "let b" + (i + 1) + " = " + "not ".repeat(1_000) + "b" + i + " in ")
                        + "b60"));
    }
}
