package org.playcount.analysis.tests.properties;

import static org.playcount.analysis.tests.properties.Claims.claim;
import static org.playcount.analysis.tests.properties.Claims.claimEqual;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.tests.Options;
import org.playcount.analysis.tests.Programs;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.tasks.reliability.ReliabilityResult;

/** Holds two spellings of one program to the same exact figures, within a small factor of work. */
final class SpellingChecks {
    /** How a program says what it could also say otherwise. */
    private record Spelling(
            boolean remainder, boolean draw, boolean forLoop, boolean array, boolean maximum, int added) {
        static Spelling of(Choices choices) {
            return new Spelling(
                    choices.oneIn(2),
                    choices.oneIn(2),
                    choices.oneIn(2),
                    choices.oneIn(2),
                    choices.oneIn(2),
                    choices.one(0, 1, -1, -1000));
        }

        String cell(int index) {
            return array ? "c[" + index + "]" : "c" + index;
        }

        String advance(int modulus) {
            return remainder ? "k := (k + 1) % " + modulus : "if k = " + (modulus - 1) + " then k := 0 else k += 1";
        }

        /** Adds 0, 1 or 2, with the chances 1/4, 1/4 and 1/2. */
        String addDraw(String target) {
            return draw
                    ? target + " += draw {0: 1, 1: 1, 2: 2}"
                    : "if coin then " + target + " += 2 else if coin then " + target + " += 1";
        }

        String repeat(int times, String body) {
            return forLoop
                    ? "for t := 1 to " + times + " do { " + body + " }"
                    : "{ new int t in while t < " + times + " do { " + body + "; t += 1 } }";
        }

        String eachCell(UnaryOperator<String> body) {
            return array
                    ? "for i := 0 to " + (CELLS - 1) + " do { " + body.apply("c[i]") + " }"
                    : IntStream.range(0, CELLS)
                            .mapToObj(i -> "{ " + body.apply(cell(i)) + " }")
                            .collect(Collectors.joining("; "));
        }

        String highest() {
            return maximum
                    ? IntStream.range(0, CELLS)
                            .mapToObj(this::cell)
                            .collect(Collectors.joining(", ", "m := max(m, ", ")"))
                    : eachCell(cell -> "if " + cell + " > m then m := " + cell);
        }
    }

    private static final int CELLS = 3;
    private static final long WORK = 100_000;

    // The other spelling may take so many times the work, and half a second more. The factor engine may spend nearly
    // that on
    // unrolling a program before it answers or declines, and nested decisions cost it far more than one draw does.
    private static final int FACTOR = 10;
    private static final long SMALL_WORK = 550_000;

    private SpellingChecks() {}

    static Trial trial(Choices choices) {
        Spelling one = Spelling.of(choices);
        Spelling other = Spelling.of(choices);
        Function<Spelling, String> program = program(choices);
        return new Trial(
                program.apply(one) + "\n/* must have the same figures as\n" + program.apply(other) + "\n*/",
                thresholds -> {
                    Budget budget = Budget.unlimited(thresholds);
                    Optional<Reliability> first = analyse(program.apply(one), WORK, budget);
                    if (first.flatMap(SpellingChecks::exactMean).isEmpty()) {
                        return false;
                    }
                    Optional<Reliability> second = analyse(
                            program.apply(other), FACTOR * budget.spent() + SMALL_WORK, Budget.unlimited(thresholds));
                    Optional<Rational> mean = second.flatMap(SpellingChecks::exactMean);
                    // Low thresholds switch off the passes that make spellings alike.
                    claim("the other spelling has no exact mean", mean.isPresent() || !Tuning.isUsual(thresholds));
                    if (mean.isPresent()) {
                        claimEqual(first.get().totals(), second.get().totals());
                        claimEqual(
                                exactMean(first.get()).orElseThrow().plus(Rational.of(other.added - one.added, 1)),
                                mean.get());
                    }
                    return mean.isPresent();
                });
    }

    private static Function<Spelling, String> program(Choices choices) {
        int modulus = 2 + choices.below(4);
        int rounds = choices.one(2, 5, 12, 40);
        int form = choices.below(3);
        List<Function<Spelling, String>> steps = IntStream.range(0, 1 + choices.below(3))
                .mapToObj(i -> step(choices, modulus))
                .toList();
        String result = choices.one("x", "x + m", "2 * x - k", "m");
        return spelling -> {
            String body = steps.stream()
                    .map(step -> "{ " + step.apply(spelling) + " }")
                    .collect(Collectors.joining("; "));
            String cells = spelling.array
                    ? "new int c[" + CELLS + "] in "
                    : IntStream.range(0, CELLS)
                            .mapToObj(i -> "new int c" + i + " in ")
                            .collect(Collectors.joining());
            return "|- new int x in new int k in new int m in " + cells + "\n"
                    + (form == 0 ? "while coin(2/3) do { " + body + " }" : spelling.repeat(rounds, body))
                    + ";\n" + result + " + (" + spelling.added + ")";
        };
    }

    private static Function<Spelling, String> step(Choices choices, int modulus) {
        return switch (choices.below(7)) {
            case 0 -> spelling -> spelling.advance(modulus) + "; x += k";
            case 1 -> spelling -> spelling.advance(modulus) + "; if k = 0 then { " + spelling.addDraw("x") + " }";
            case 2 -> spelling -> spelling.repeat(4, spelling.addDraw("x"));
            case 3 ->
                spelling -> spelling.eachCell(cell -> cell + " := 0; " + spelling.addDraw(cell)) + "; m := 0; "
                        + spelling.highest() + "; x += m";
            case 4 ->
                spelling -> spelling.eachCell(cell -> "if coin(1/3) then " + cell + " := 1 - min(1, " + cell + ")")
                        + "; " + spelling.highest();
            case 5 -> spelling -> spelling.eachCell(cell -> "x += " + cell);
            default -> spelling -> "assert m < 2 || coin(0.9)";
        };
    }

    private static Optional<Reliability> analyse(String text, long work, Budget budget) {
        return Programs.unlessFaulty(Programs.within(
                        work,
                        budget,
                        limited -> Programs.reliability(
                                text, Options.DEFAULT.withPlays(0), new BuiltinCounter(), limited)))
                .map(ReliabilityResult::reliability);
    }

    private static Optional<Rational> exactMean(Reliability result) {
        return result.mean()
                .flatMap(Mean::exact)
                .filter(any -> result.totals().grey().signum() == 0);
    }
}
