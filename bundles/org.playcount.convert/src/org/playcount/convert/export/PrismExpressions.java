package org.playcount.convert.export;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Integers;
import org.playcount.convert.Identifiers;
import org.playcount.convert.Place;
import org.playcount.games.construction.Intervals;
import org.playcount.games.symbolic.Atom;
import org.playcount.games.symbolic.Cells;
import org.playcount.games.symbolic.Choice;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Junction;
import org.playcount.games.symbolic.Lookup;
import org.playcount.games.symbolic.Operation;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;

/** Writes the expressions of an automaton in PRISM's language. An array is a variable for each written cell, and one for the rest. */
final class PrismExpressions {
    private static final Pattern KEYWORD = Pattern.compile(
            "bool|clock|const|csg|ctmc|ctmdp|double|dtmc|end(init|invariant|module|observables|player|rewards|system)|false|filter|formula|func|global|idtmc|imdp|init|int|invariant|ipomdp|label|lts|max|mdp|min|module|multi|nondeterministic|observables?|of|player|pomdp|popta|prob|probabilistic|pta|rate|rewards|smg|stochastic|system|true");
    private static final int MOST_CELLS = 1000;

    private final Identifiers identifiers =
            new Identifiers(word -> KEYWORD.matcher(word).matches() ? word + "_" : word);
    private final Intervals.OfRegisters ranges;
    private final Place place;

    PrismExpressions(Intervals.OfRegisters ranges, Place place) {
        this.ranges = ranges;
        this.place = place;
    }

    String fresh(String name) {
        return identifiers.fresh(name);
    }

    private String nameOf(Variable register, String suffix) {
        return identifiers.of(register.number() + suffix, register.name().toLowerCase(Locale.ROOT) + suffix);
    }

    /** The variables that hold the register. */
    List<String> variablesOf(Variable register) {
        Interval indexes = ranges.indexes().get(register);
        if (indexes == null) {
            return List.of(nameOf(register, ""));
        }
        if (!indexes.isAtMost(BigInteger.valueOf(MOST_CELLS))) {
            throw place.unsupported("an array that may have more than " + MOST_CELLS + " cells");
        }
        return Stream.concat(
                        IntStream.rangeClosed(
                                        0, requireNonNull(indexes.greatest()).intValue())
                                .mapToObj(i -> nameOf(register, "_" + i)),
                        Stream.of(nameOf(register, "_rest")))
                .toList();
    }

    /** The value for each of the register's variables. */
    List<String> valuesOf(Variable register, Value value) {
        if (!(value instanceof Cells cells)) {
            return List.of(of((Sum) value));
        }
        List<String> variables = variablesOf(register);
        return IntStream.range(0, variables.size())
                .mapToObj(cell -> {
                    String text = cells.base() instanceof Sum fill ? of(fill) : variables.get(cell);
                    for (Cells.Write write : cell < variables.size() - 1 ? cells.writes() : List.<Cells.Write>of()) {
                        text = choice(
                                Comparison.equal(write.index(), Sum.of(BigInteger.valueOf(cell))),
                                of(write.value()),
                                text);
                    }
                    return text;
                })
                .toList();
    }

    private String choice(Formula condition, String first, String second) {
        return condition.isTrue()
                ? first
                : condition.isFalse() ? second : "(" + of(condition) + " ? " + first + " : " + second + ")";
    }

    String of(Formula formula) {
        if (formula instanceof Junction junction) {
            return junction.operands().isEmpty()
                    ? String.valueOf(junction.isConjunction())
                    : junction.operands().stream()
                            .map(operand -> operand instanceof Junction ? "(" + of(operand) + ")" : of(operand))
                            .collect(Collectors.joining(junction.isConjunction() ? " & " : " | "));
        }
        Comparison comparison = (Comparison) formula;
        String relation =
                switch (comparison.relation()) {
                    case AT_LEAST -> ">=";
                    case AT_MOST -> "<=";
                    case EQUAL -> "=";
                    case UNEQUAL -> "!=";
                };
        return of(comparison.form()) + relation + of(comparison.bound());
    }

    String of(BigInteger number) {
        if (number.abs().bitLength() >= Integer.SIZE) {
            throw place.unsupported(
                    "the number " + Integers.abbreviated(number) + ", for which PRISM's 32 bits are too few,");
        }
        return number.toString();
    }

    String of(Sum sum) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < sum.atoms().size(); i++) {
            BigInteger factor = sum.coefficientAt(i);
            text.append(factor.signum() < 0 ? "-" : i > 0 ? "+" : "")
                    .append(factor.abs().equals(BigInteger.ONE) ? "" : of(factor.abs()) + "*")
                    .append(of(sum.atoms().get(i)));
        }
        return sum.isConstant()
                ? of(sum.constant())
                : text
                        + (sum.constant().signum() == 0
                                ? ""
                                : (sum.constant().signum() > 0 ? "+" : "") + of(sum.constant()));
    }

    String operand(Sum sum) {
        return sum.asAtom() != null || (sum.isConstant() && sum.constant().signum() >= 0)
                ? of(sum)
                : "(" + of(sum) + ")";
    }

    private String of(Atom atom) {
        if (atom instanceof Variable register) {
            return nameOf(register, "");
        } else if (atom instanceof Choice choice) {
            return choice(choice.condition(), of(choice.whenTrue()), of(choice.whenFalse()));
        } else if (atom instanceof Lookup lookup) {
            List<String> cells = variablesOf(lookup.array());
            String text = cells.get(cells.size() - 1);
            for (int cell = cells.size() - 2; cell >= 0; cell--) {
                text = choice(
                        Comparison.equal(lookup.index(), Sum.of(BigInteger.valueOf(cell))), cells.get(cell), text);
            }
            return text;
        }
        Operation operation = (Operation) atom;
        String left = operand(operation.left());
        String right = operand(operation.right());
        return switch (operation.operator()) {
            case TIMES -> "(" + left + "*" + right + ")";
            case DIVIDE -> quotient(operation);
            case REMAINDER -> "(" + left + "-" + right + "*" + quotient(operation) + ")";
            case POWER -> "pow(" + left + ", max(" + right + ", 0))";
            case BIT_AND -> bitwiseAnd(left, right);
            default -> throw SelfCheck.unhandled(operation.operator());
        };
    }

    /** PRISM divides in doubles, and may evaluate a quotient in states that never use it. */
    private String quotient(Operation division) {
        String exact = operand(division.left()) + "/"
                + choice(Comparison.equal(division.right(), Sum.ZERO), "1", operand(division.right()));
        return "(" + exact + "<0 ? ceil(" + exact + ") : floor(" + exact + "))";
    }

    private static String bitwiseAnd(String left, String right) {
        return IntStream.range(0, Integer.SIZE - 1)
                .mapToObj(bit -> (1 << bit) + "*mod(floor(" + left + "/" + (1 << bit) + "), 2)*mod(floor(" + right + "/"
                        + (1 << bit) + "), 2)")
                .collect(Collectors.joining(" + ", "(", " + (" + left + "<0 & " + right + "<0 ? -2147483647-1 : 0))"));
    }
}
