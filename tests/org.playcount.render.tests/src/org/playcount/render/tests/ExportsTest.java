package org.playcount.render.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.playcount.render.tests.DrawingTest.automaton;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Assume;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.playcount.base.Budget;
import org.playcount.base.DeepStack;
import org.playcount.base.Threshold;
import org.playcount.games.automaton.Automaton;
import org.playcount.render.AutomatonFormat;
import org.playcount.render.graph.Diagram;
import org.playcount.render.graph.Drawing;
import org.playcount.render.graph.Folds;
import org.playcount.render.graph.LabelStyle;

/** DOT and TikZ, against the limits of Graphviz and TeX, and through the real programs where those are installed. */
public class ExportsTest {
    private static final String MANY_UPDATES =
            "b : exp bool |- " + each("", i -> "new int variable_number_" + i + " in ")
                    + "while b do {" + each("; ", i -> "variable_number_" + i + " += 1") + "};"
                    + "assert " + each(" + ", i -> "variable_number_" + i) + " < 5;"
                    + each(" + ", i -> "variable_number_" + i);
    private static final String POWER =
            "n : exp int[4], f_1 : com -> com |- new int x := n in f_1(x += 1); assert x ^ 2 > 3";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private static String each(String separator, IntFunction<String> text) {
        return IntStream.range(0, 400).mapToObj(text).collect(Collectors.joining(separator));
    }

    private static String write(AutomatonFormat format, String program, LabelStyle style) {
        return DeepStack.call(() -> format.write(automaton(program), style, Budget.unlimited()));
    }

    /** With full labels, with short ones, and folded, with a layer for each shape. */
    private static List<String> samples(AutomatonFormat format) {
        Automaton folded = automaton(POWER);
        Diagram diagram =
                Diagram.merged(folded, Folds.of(folded, Budget.unlimited()).nodes(Set.of()));
        return Stream.concat(
                        DrawingTest.PROGRAMS.stream().map(program -> write(format, program, LabelStyle.FULL)),
                        Stream.of(
                                write(format, MANY_UPDATES, LabelStyle.FULL),
                                write(format, DrawingTest.PROGRAMS.get(3), LabelStyle.SHORT),
                                format.write(diagram, Drawing.Flow.RIGHT, Budget.unlimited(Threshold::lowest))))
                .toList();
    }

    @Test
    public void noLabelIsLongerOrWiderThanGraphvizTakes() {
        String dot = write(AutomatonFormat.DOT, MANY_UPDATES, LabelStyle.FULL);
        assertTrue(dot.contains("Variable_number_0 := Variable_number_0 + 1"));
        dot.lines().forEach(edge -> assertTrue(edge.getBytes(UTF_8).length < 16_384));
        Stream.of(dot.split("\n|<BR/>", -1)).forEach(line -> assertTrue(line, line.length() < 1000));
    }

    @Test
    public void graphvizReadsTheDot() throws Exception {
        compile(AutomatonFormat.DOT, "dot", "-Tsvg");
    }

    @Test
    public void tikzIsAsciiAndKnowsEverySign() {
        samples(AutomatonFormat.TIKZ)
                .forEach(tex -> assertTrue(tex, tex.chars().allMatch(character -> character < 128)));
        assertFalse(write(AutomatonFormat.TIKZ, POWER, LabelStyle.FULL).contains("mathtt"));
    }

    @Test
    public void tikzStaysWithinTheLargestDimensionAndTheMemory() {
        String tex = write(AutomatonFormat.TIKZ, "c : com |- " + "c;".repeat(300), LabelStyle.FULL);
        double lowest = Pattern.compile(",([\\d.]+)\\)")
                .matcher(tex)
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group(1)))
                .max()
                .orElseThrow();
        assertTrue(lowest + " points", 10_000 < lowest && lowest < 16_383);
        assertEquals(3, Pattern.compile("begin\\{layer").matcher(tex).results().count());
    }

    @Test
    public void tikzCompiles() throws Exception {
        compile(AutomatonFormat.TIKZ, "pdflatex", "-interaction=batchmode", "-halt-on-error");
    }

    @Test
    public void withShortLabelsWhatIsTooLargeIsFolded() {
        String program = "c : com |- " + "c;".repeat(600);
        assertTrue(
                AutomatonFormat.SVG.refusal(automaton(program), LabelStyle.FULL).isPresent());
        assertTrue(write(AutomatonFormat.SVG, program, LabelStyle.SHORT).contains("+ 150 states"));
        assertTrue(write(AutomatonFormat.DOT, program, LabelStyle.FULL).contains("nslimit"));
    }

    private void compile(AutomatonFormat format, String... tool) throws Exception {
        Assume.assumeTrue(
                tool[0] + " is not installed",
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(place -> Files.isExecutable(Path.of(place, tool[0]))));
        for (String sample : samples(format)) {
            Path file = Files.writeString(folder.getRoot().toPath().resolve("automaton." + format.extension()), sample);
            Process process = new ProcessBuilder(Stream.concat(Stream.of(tool), Stream.of(file.toString()))
                            .toList())
                    .directory(folder.getRoot())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            assertEquals(sample, 0, process.waitFor());
        }
    }
}
