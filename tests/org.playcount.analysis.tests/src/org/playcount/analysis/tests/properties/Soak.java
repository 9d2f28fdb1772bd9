package org.playcount.analysis.tests.properties;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.playcount.base.Thresholds;

/** What releng/soak runs. A seed decides the kind of program, the program and the thresholds. */
public final class Soak {
    // The wide programs reach most of the engine, so they get the largest share.
    private static final List<Property> TURNS = List.of(
            Property.WIDE,
            Property.BOUNDED,
            Property.WIDE,
            Property.REWORDED,
            Property.WIDE,
            Property.UNBOUNDED,
            Property.PASSES,
            Property.STEPPING,
            Property.ACCUMULATING,
            Property.EDGES,
            Property.COUNTING,
            Property.RANKED,
            Property.FACTORED,
            Property.EXTREMES,
            Property.STRATEGIES,
            Property.COUNTING,
            Property.NATURAL,
            Property.PASSES,
            Property.RESPELT,
            Property.TAILS,
            Property.PASSES,
            Property.SAMPLED,
            Property.TUPLES,
            Property.MEANS,
            Property.GUARDED,
            Property.FAULT_TREES,
            Property.COMPARED,
            Property.OBSERVED,
            Property.PARAMETERS,
            Property.PARAMETERS);
    private static final int PROGRAMS_PER_LINE = 1000;

    private Soak() {}

    /** Takes the number of programs, the first seed, and a folder for the programs that fail. */
    public static void main(String[] arguments) throws IOException {
        long programs = Long.parseLong(arguments[0]);
        long first = Long.parseLong(arguments[1]);
        Path folder = Path.of(arguments[2]);
        int judged = 0;
        int failed = 0;
        for (long seed = first; seed < first + programs; seed++) {
            Property property = TURNS.get(Math.floorMod(seed, TURNS.size()));
            Thresholds thresholds = Tuning.inTurn(seed / TURNS.size()).thresholds(seed);
            try {
                judged += property.trial(Choices.seeded(seed)).check().test(thresholds) ? 1 : 0;
            } catch (AssertionError | StackOverflowError | RuntimeException failure) {
                failed++;
                Path file = Files.createDirectories(folder).resolve("seed-" + seed + ".ia");
                Files.writeString(file, shrunk(property, seed, thresholds));
                System.out.println(file + ": " + summary(failure));
            }
            long done = seed - first + 1;
            if (done % PROGRAMS_PER_LINE == 0 || done == programs) {
                System.out.println(done + " programs: " + failed + " failed, " + judged + " judged to within 1e-9");
            }
        }
        System.exit(failed == 0 ? 0 : 1);
    }

    private static String shrunk(Property property, long seed, Thresholds thresholds) {
        Trial small = Shrinker.shrink(
                property::trial,
                Choices.seeded(seed),
                trial -> faultOf(trial, thresholds).isPresent());
        return "// " + faultOf(small, thresholds).orElseThrow() + "\n// thresholds " + thresholds + "\n" + small.text()
                + "\n";
    }

    private static Optional<String> faultOf(Trial trial, Thresholds thresholds) {
        try {
            boolean unused = trial.check().test(thresholds);
            return Optional.empty();
        } catch (AssertionError | StackOverflowError | RuntimeException failure) {
            return Optional.of(summary(failure));
        }
    }

    private static String summary(Throwable failure) {
        return failure.toString().replaceFirst("(?s)(.{300}).+", "$1…").replace('\n', ' ');
    }
}
