package org.playcount.analysis.tests.properties;

import static org.playcount.analysis.tests.properties.Claims.claim;
import static org.playcount.analysis.tests.properties.Claims.claimEqual;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Parts;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.tests.Options;
import org.playcount.analysis.tests.Programs;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.builtin.BuiltinCounter;

/** Holds the figures of a tuple against those of terms that evaluate the same parts into locals, and answer one number. */
final class TupleChecks {
    private static final int MOST_RUNS = 1500;
    private static final int RADIX = 1_000_000;
    private static final long WORK = 3_000_000;
    private static final String[] OF_NETWORKS = {
        "x0", "x1", "x2", "a[1]", "coin(0.1)", "true", "+n", "+s", "+n % 2", "+(n += 1; n)"
    };
    private static final String[] OF_PROGRAMS = {
        "p", "x < y", "coin", "+x", "+y", "+a[1]", "+x / y", "+(x += 1; x)", "+7"
    };

    private TupleChecks() {}

    static Trial trial(Choices choices) {
        boolean isNetwork = choices.oneIn(2);
        int depth = isNetwork ? RandomNetworks.MOST_ROUNDS : choices.below(2);
        Options options = Programs.settings(depth, choices.below(2))
                .withMethod(
                        isNetwork
                                ? EngineChoice.FACTORS
                                : choices.one(
                                        EngineChoice.AUTO,
                                        EngineChoice.SYMBOLIC,
                                        EngineChoice.TABLES,
                                        EngineChoice.FACTORS),
                        OptionalInt.empty());
        int cutShort = 500 << choices.below(7);
        String whole = isNetwork
                ? RandomNetworks.of(choices, choices.one(5, 8))
                : new RandomPrograms(choices).next(RandomPrograms.NARROW);
        String body = whole.substring(0, whole.lastIndexOf('\n') + 1);
        // A plus marks an integer.
        List<String> parts = Stream.generate(() -> choices.one(isNetwork ? OF_NETWORKS : OF_PROGRAMS))
                .limit(2 + choices.below(3))
                .toList();
        String text = body + parts.stream().map(TupleChecks::termOf).collect(Collectors.joining(", ", "(", ")"));
        return new Trial("// --depth " + depth + " --engine " + options.engine().id() + "\n" + text, thresholds -> {
            List<Interpreter.Run> runs = Interpreter.allRuns(
                            Programs.judgement(body + encoded(parts)), depth, 2, MOST_RUNS)
                    .orElse(null);
            if (runs == null) {
                return false;
            }
            Property.limited(
                            cutShort,
                            thresholds,
                            budget -> Programs.reliability(text, options, new BuiltinCounter(), budget))
                    .ifPresent(result -> check(result.reliability(), runs));
            Reliability result = Property.analyse(text, options, new BuiltinCounter(), thresholds, WORK)
                    .reliability();
            check(result, runs);
            return result.interruption().isEmpty();
        });
    }

    private static String termOf(String part) {
        return part.replaceFirst("^\\+", "");
    }

    /** Each part is a digit of the result, and the first part the lowest. */
    private static String encoded(List<String> parts) {
        StringBuilder locals = new StringBuilder();
        String sum = "0";
        for (int i = 0; i < parts.size(); i++) {
            String term = termOf(parts.get(i));
            locals.append("new int part" + i + " := "
                    + (parts.get(i).startsWith("+") ? term : "(if " + term + " then 1 else 0)") + " in ");
            sum += " + (part" + i + " + " + RADIX / 2 + ") * " + RADIX + " ^ " + i;
        }
        return locals + sum;
    }

    private static BigInteger digitOf(Interpreter.Run run, int part) {
        BigInteger radix = BigInteger.valueOf(RADIX);
        return run.answer().divide(radix.pow(part)).mod(radix).subtract(BigInteger.valueOf(RADIX / 2));
    }

    private static void check(Reliability result, List<Interpreter.Run> runs) {
        List<Interpreter.Run> safe =
                runs.stream().filter(run -> run.outcome() == Outcome.SAFE).toList();
        Rational cutOff = chanceOf(runs, run -> run.outcome() == Outcome.GREY);
        List<Parts.Part> parts = result.eachPart();
        agree(
                chanceOf(runs, run -> run.outcome() == Outcome.UNSAFE),
                result.totals().failure(),
                result.totals().grey().minus(cutOff));
        for (int i = 0; i < parts.size(); i++) {
            int part = i;
            Reliability figures = parts.get(i).figures();
            Rational open = figures.totals().grey().minus(cutOff);
            claim(
                    "a part is not found",
                    result.interruption().isPresent()
                            || (open.signum() == 0 && figures.distribution().isPresent()));
            agree(chanceOf(safe, run -> true), figures.totals().success(), open);
            figures.distribution()
                    .ifPresent(distribution -> distribution
                            .rows()
                            .forEach(row -> agree(
                                    chanceOf(safe, run -> row.values().contains(digitOf(run, part))),
                                    row.probability(),
                                    open)));
            if (!safe.isEmpty()) {
                Rational mean = safe.stream()
                        .map(run -> run.probability().times(Rational.of(digitOf(run, part))))
                        .reduce(Rational.ZERO, Rational::plus)
                        .dividedBy(chanceOf(safe, run -> true));
                claim(
                        "the mean of part " + i + " is " + mean,
                        figures.mean().map(known -> known.contains(mean)).orElse(true));
            }
        }
        result.parts()
                .flatMap(Parts::joint)
                .ifPresent(joint -> claimEqual(
                        safe.stream()
                                .collect(Collectors.toMap(
                                        run -> IntStream.range(0, parts.size())
                                                .mapToObj(i -> Distribution.nameOf(
                                                        Range.only(digitOf(run, i)),
                                                        parts.get(i).sort()))
                                                .collect(Collectors.joining(", ", "(", ")")),
                                        Interpreter.Run::probability,
                                        Rational::plus)),
                        joint));
    }

    private static Rational chanceOf(List<Interpreter.Run> runs, Predicate<Interpreter.Run> event) {
        return runs.stream().filter(event).map(Interpreter.Run::probability).reduce(Rational.ZERO, Rational::plus);
    }

    private static void agree(Rational known, Rational reported, Rational open) {
        claim(
                known + " is not " + reported + " plus up to " + open,
                reported.compareTo(known) <= 0 && known.compareTo(reported.plus(open)) <= 0);
    }
}
