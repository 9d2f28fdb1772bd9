package org.playcount.analysis;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Parts;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Move;
import org.playcount.games.symbolic.Choice;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Junction;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.term.Sort;

/**
 * Writes a tuple as one integer, so that any engine can find the joint distribution. The code is a number in mixed radix,
 * with a digit for each part that spans the values which the part is known to have.
 *
 * @param guarded whether grey runs may give other values; such a tuple gets a negative code
 * @param mostRows the product of the parts' numbers of values
 */
record TupleCode(List<Sort> sorts, List<Range> digits, boolean guarded, BigInteger mostRows) {
    /** Nothing unless the values of each part are all listed. */
    static Optional<TupleCode> of(List<Parts.Part> parts) {
        List<Range> digits = new ArrayList<>();
        BigInteger rows = BigInteger.ONE;
        for (Parts.Part part : parts) {
            List<Distribution.Row> values = part.figures()
                    .distribution()
                    .filter(TupleCode::isListed)
                    .map(Distribution::rows)
                    .orElse(null);
            if (values == null) {
                return Optional.empty();
            }
            digits.add(values.stream()
                    .map(Distribution.Row::values)
                    .reduce(Range::hull)
                    .orElse(Range.of(0, 0)));
            rows = rows.multiply(BigInteger.valueOf(values.size()));
        }
        return Optional.of(new TupleCode(
                parts.stream().map(Parts.Part::sort).toList(),
                digits,
                parts.stream().anyMatch(part -> part.figures().totals().grey().signum() > 0),
                rows));
    }

    private static boolean isListed(Distribution distribution) {
        return distribution.tail().isEmpty()
                && distribution.rows().stream().allMatch(row -> row.values().isSingle());
    }

    Sum encode(List<Move.Given> parts) {
        Sum code = Sum.ZERO;
        List<Formula> inRange = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Sum value = parts.get(i).value();
            Range digit = digits.get(i);
            code = code.times(digit.size()).plus(value.minus(Sum.of(digit.first())));
            inRange.add(Comparison.atLeast(value, Sum.of(digit.first())));
            inRange.add(Comparison.atLeast(Sum.of(digit.last()), value));
        }
        return guarded ? Choice.of(Junction.all(inRange), code, Sum.of(BigInteger.ONE.negate())) : code;
    }

    /** Nothing unless each tuple has a row of its own. */
    Optional<Map<String, Rational>> decode(Distribution codes) {
        if (!isListed(codes)
                || codes.rows().stream().anyMatch(row -> row.values().first().signum() < 0)) {
            return Optional.empty();
        }
        Map<String, Rational> joint = new LinkedHashMap<>();
        codes.rows().forEach(row -> joint.put(nameOf(row.values().first()), row.probability()));
        return Optional.of(joint);
    }

    private String nameOf(BigInteger code) {
        Deque<String> parts = new ArrayDeque<>();
        BigInteger rest = code;
        for (int i = digits.size() - 1; i >= 0; i--) {
            BigInteger[] split = rest.divideAndRemainder(digits.get(i).size());
            parts.push(Distribution.nameOf(Range.only(split[1].add(digits.get(i).first())), sorts.get(i)));
            rest = split[0];
        }
        SelfCheck.require(rest.signum() == 0, "a tuple has a value that its part lacks");
        return "(" + String.join(", ", parts) + ")";
    }
}
