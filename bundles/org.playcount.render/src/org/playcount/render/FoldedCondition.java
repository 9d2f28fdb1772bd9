package org.playcount.render;

import java.math.BigInteger;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.playcount.analysis.results.Play;

/**
 * A play's condition with its regular stretches elided, as in {@code Y ≠ X₁ ∧ … ∧ Y ≠ X₃₀}. A stretch is regular if its
 * rounds differ only in their numbers, and each number goes up or down by the same step from round to round. So the
 * folded condition still determines the whole one.
 */
public final class FoldedCondition {
    /** A conjunct as its text without numbers, and the subscripts, indices and constants that were taken out. */
    private record Conjunct(String text, String shape, List<BigInteger> numbers) {
        static Conjunct of(String text) {
            return new Conjunct(
                    text,
                    NUMBER.matcher(text).replaceAll(number -> number.group().charAt(0) > '9' ? "_" : "#"),
                    NUMBER.matcher(text)
                            .results()
                            .map(number -> new BigInteger(Normalizer.normalize(number.group(), Normalizer.Form.NFKC)))
                            .toList());
        }

        /** Nothing if the other has another shape. */
        Optional<List<BigInteger>> stepsTo(Conjunct next) {
            return shape.equals(next.shape)
                    ? Optional.of(IntStream.range(0, numbers.size())
                            .mapToObj(i -> next.numbers.get(i).subtract(numbers.get(i)))
                            .toList())
                    : Optional.empty();
        }
    }

    private static final Pattern NUMBER = Pattern.compile("[0-9]+|[₀-₉]+");
    private static final String AND = " ∧ ";
    private static final int LONGEST_UNFOLDED = 60;
    private static final int LONGEST_ROUND = 16;
    private static final int FEWEST_ROUNDS = 4;

    private final List<Conjunct> conjuncts;

    private FoldedCondition(List<Conjunct> conjuncts) {
        this.conjuncts = conjuncts;
    }

    public static String of(Play play) {
        return of(play.condition().text());
    }

    public static String of(String condition) {
        return condition.length() <= LONGEST_UNFOLDED
                ? condition
                : new FoldedCondition(conjunctsOf(condition).stream()
                                .map(Conjunct::of)
                                .toList())
                        .fold();
    }

    /** Splits at the conjunctions that stand outside all brackets. */
    static List<String> conjunctsOf(String condition) {
        List<String> conjuncts = new ArrayList<>();
        int start = 0;
        int depth = 0;
        for (int i = 0; i < condition.length(); i++) {
            char sign = condition.charAt(i);
            depth += "([⟦".indexOf(sign) >= 0 ? 1 : ")]⟧".indexOf(sign) >= 0 ? -1 : 0;
            if (depth == 0 && condition.startsWith(AND, i)) {
                conjuncts.add(condition.substring(start, i));
                start = i + AND.length();
            }
        }
        conjuncts.add(condition.substring(start));
        return conjuncts;
    }

    private String fold() {
        List<String> parts = new ArrayList<>();
        for (int start = 0; start < conjuncts.size(); ) {
            int length = 1;
            int rounds = 1;
            for (int tried = 1; tried <= LONGEST_ROUND; tried++) {
                int found = roundsFrom(start, tried);
                if (found >= FEWEST_ROUNDS && found * tried > rounds * length) {
                    length = tried;
                    rounds = found;
                }
            }
            parts.add(round(start, length));
            if (rounds > 1) {
                if (!countsUpByOne(start, length)) {
                    parts.add(round(start + length, length));
                }
                parts.add("…");
                parts.add(round(start + (rounds - 1) * length, length));
            }
            start += rounds * length;
        }
        return String.join(AND, parts);
    }

    /** How many rounds of the given length follow one another regularly. */
    private int roundsFrom(int start, int length) {
        int end = start + length;
        while (end < conjuncts.size()
                && stepsInto(end, length).isPresent()
                && (end < start + 2 * length || stepsInto(end, length).equals(stepsInto(end - length, length)))) {
            end++;
        }
        return (end - start) / length;
    }

    /** Any other step has to be shown, by a second round. */
    private boolean countsUpByOne(int start, int length) {
        return IntStream.range(start + length, start + 2 * length)
                .boxed()
                .flatMap(position -> stepsInto(position, length).orElseThrow().stream())
                .allMatch(step -> step.signum() == 0 || step.equals(BigInteger.ONE));
    }

    private Optional<List<BigInteger>> stepsInto(int position, int length) {
        return conjuncts.get(position - length).stepsTo(conjuncts.get(position));
    }

    private String round(int start, int length) {
        String text = conjuncts.subList(start, start + length).stream()
                .map(Conjunct::text)
                .collect(Collectors.joining(AND));
        return length == 1 ? text : "(" + text + ")";
    }
}
