package org.playcount.counting.tests;

import static org.junit.Assert.assertEquals;

import java.io.File;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Assume;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Range;
import org.playcount.counting.Constraint;
import org.playcount.counting.ConstraintSystem;
import org.playcount.counting.LinearForm;
import org.playcount.counting.builtin.BuiltinCounter;

/** Compares the built-in counter with Normaliz on systems that are too large for brute force. */
public class NormalizTest {
    private static final Pattern COUNT = Pattern.compile("(\\d+) lattice points in polytope");

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Test
    public void agreesOnRandomPolytopes() throws Exception {
        Assume.assumeTrue(
                "normaliz is not installed",
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(place -> Files.isExecutable(Path.of(place, "normaliz"))));
        Random random = new Random(394);
        for (int i = 0; i < 18; i++) {
            // Large coefficients are slow to count in many dimensions.
            ConstraintSystem system = polytope(
                    random, 3 + i % 3, i % 2 == 0 ? 3 : List.of(5000, 60, 9).get(i % 3));
            assertEquals(system.toString(), normaliz(system), new BuiltinCounter().count(system, Budget.unlimited()));
        }
    }

    /** It holds the box's centre, since Normaliz can abort on an empty polytope. */
    private static ConstraintSystem polytope(Random random, int dimension, int largestCoefficient) {
        int half = dimension == 3 ? 400 : dimension == 4 ? 50 : 15;
        Map<Integer, Range> box = new TreeMap<>();
        IntStream.range(0, dimension).forEach(i -> box.put(i, Range.of(-half, half)));
        return new ConstraintSystem(
                box,
                Stream.generate(() -> Constraint.nonNegative(CounterContract.form(
                                random.nextInt(half * largestCoefficient),
                                random.longs(dimension, -largestCoefficient, largestCoefficient + 1L)
                                        .toArray())))
                        .limit(2)
                        .toList());
    }

    private BigInteger normaliz(ConstraintSystem system) throws Exception {
        List<Constraint> rows = new ArrayList<>(system.constraints());
        system.box().forEach((variable, range) -> rows.addAll(Constraint.within(LinearForm.variable(variable), range)));
        StringBuilder input =
                new StringBuilder("amb_space " + system.box().size() + "\ninhom_inequalities " + rows.size() + "\n");
        for (Constraint row : rows) {
            system.box()
                    .keySet()
                    .forEach(variable ->
                            input.append(row.form().coefficientOf(variable)).append(' '));
            input.append(row.form().constantTerm()).append('\n');
        }
        Path file =
                Files.writeString(folder.newFolder().toPath().resolve("p.in"), input.append("NumberLatticePoints\n"));
        assertEquals(
                0,
                new ProcessBuilder("normaliz", "-x=1", file.toString())
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .waitFor());
        return new BigInteger(COUNT.matcher(Files.readString(file.resolveSibling("p.out")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1));
    }
}
