package org.playcount.convert.prism;

import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.playcount.base.numbers.Rational;
import org.playcount.convert.prism.Expr.Operator;
import org.playcount.games.symbolic.Interval;

/**
 * Proves guards mutually exclusive, whatever values the constants get. A guard is enclosed in a union of boxes, each of which
 * bounds some linear forms.
 */
final class Exclusion {
    /** Holds in at least the states in which a guard does. */
    record Cover(List<Map<String, Interval>> boxes) {
        private static final Cover ALL = new Cover(List.of(Map.of()));

        boolean excludes(Cover other) {
            return boxes.stream().allMatch(box -> other.boxes.stream().allMatch(second -> areApart(box, second)));
        }

        private static boolean areApart(Map<String, Interval> box, Map<String, Interval> other) {
            return box.entrySet().stream()
                    .anyMatch(bound -> bound.getValue()
                            .meet(other.getOrDefault(bound.getKey(), Interval.ALL))
                            .isEmpty());
        }

        Cover or(Cover other) {
            return new Cover(Stream.concat(boxes.stream(), other.boxes.stream()).toList());
        }

        private Cover and(Cover other) {
            if (Math.min(boxes.size(), other.boxes.size()) > 1
                    && (long) boxes.size() * other.boxes.size() > MOST_BOXES) {
                return boxes.size() < other.boxes.size() ? this : other;
            }
            List<Map<String, Interval>> both = new ArrayList<>();
            boxes.forEach(box -> other.boxes.stream()
                    .filter(second -> !areApart(box, second))
                    .forEach(second -> {
                        Map<String, Interval> met = new HashMap<>(box);
                        second.forEach((form, bound) -> met.merge(form, bound, Interval::meet));
                        both.add(met);
                    }));
            return new Cover(both);
        }
    }

    private static final int MOST_BOXES = 16;
    // The key of a linear form's constant term.
    private static final String UNIT = "";

    private final Model model;
    private final Typing types;

    Exclusion(Model model, Typing types) {
        this.model = model;
        this.types = types;
    }

    /** Sorts the items into groups whose members exclude each other, greedily. */
    static <T> List<List<T>> groups(List<T> items, BiPredicate<T, T> excludes) {
        List<List<T>> groups = new ArrayList<>();
        for (T item : items) {
            groups.stream()
                    .filter(group -> group.stream().allMatch(member -> excludes.test(member, item)))
                    .findFirst()
                    .ifPresentOrElse(group -> group.add(item), () -> groups.add(new ArrayList<>(List.of(item))));
        }
        return groups;
    }

    Cover of(Expr guard) {
        return cover(types.checked(guard, Expr.Type.BOOL), true);
    }

    /** Whether the numbers add up to 1, whatever their names stand for. */
    boolean addUpToOne(List<Expr> numbers) {
        SortedMap<String, Rational> sum = new TreeMap<>();
        numbers.forEach(number -> add(number, Rational.ONE, sum));
        return sum.equals(Map.of(UNIT, Rational.ONE));
    }

    private Cover cover(Expr condition, boolean holds) {
        if (condition instanceof Expr.Literal literal) {
            return literal.is(Rational.ONE) == holds ? Cover.ALL : new Cover(List.of());
        } else if (condition instanceof Expr.Name name && model.resolve(name) instanceof Model.Formula formula) {
            return cover(formula.value(), holds);
        } else if (condition instanceof Expr.Operation operation) {
            Operator operator = operation.operator();
            if (operator == Operator.NOT) {
                return cover(operation.first(), !holds);
            } else if (operator == Operator.AND || operator == Operator.OR || operator == Operator.IMPLIES) {
                Cover left = cover(operation.first(), holds != (operator == Operator.IMPLIES));
                Cover right = cover(operation.last(), holds);
                return holds == (operator == Operator.AND) ? left.and(right) : left.or(right);
            } else if (operator.compares()) {
                return comparison(operation, holds);
            }
        }
        return within(condition.key(), Interval.only(holds ? BigInteger.ONE : BigInteger.ZERO));
    }

    private Cover comparison(Expr.Operation comparison, boolean holds) {
        SortedMap<String, Rational> form = new TreeMap<>();
        add(comparison.first(), Rational.ONE, form);
        add(comparison.last(), Rational.ONE.negate(), form);
        Rational constant = requireNonNullElse(form.remove(UNIT), Rational.ZERO);
        if (form.isEmpty() || comparison.operands().stream().anyMatch(operand -> types.of(operand) == Expr.Type.REAL)) {
            return within(comparison.key(), Interval.only(holds ? BigInteger.ONE : BigInteger.ZERO));
        }
        boolean turned = form.values().iterator().next().signum() < 0;
        form.replaceAll((atom, factor) -> turned ? factor.negate() : factor);
        BigInteger bound = (turned ? constant : constant.negate()).numerator();
        Set<Operator> less = Set.of(Operator.LESS, Operator.AT_MOST, Operator.UNEQUAL);
        Set<Operator> greater = Set.of(Operator.GREATER, Operator.AT_LEAST, Operator.UNEQUAL);
        boolean below = (turned ? greater : less).contains(comparison.operator()) == holds;
        boolean above = (turned ? less : greater).contains(comparison.operator()) == holds;
        boolean at =
                Set.of(Operator.EQUAL, Operator.AT_MOST, Operator.AT_LEAST).contains(comparison.operator()) == holds;
        Cover low = within(form.toString(), new Interval(null, at ? bound : bound.subtract(BigInteger.ONE)));
        Cover high = within(form.toString(), new Interval(at ? bound : bound.add(BigInteger.ONE), null));
        return below && above ? low.or(high) : below ? low : above ? high : low.and(high);
    }

    private static Cover within(String form, Interval values) {
        return new Cover(List.of(Map.of(form, values)));
    }

    /** Adds a multiple of the number to a linear form over its other parts. */
    private void add(Expr number, Rational factor, SortedMap<String, Rational> form) {
        Expr.Operation operation = number instanceof Expr.Operation found ? found : null;
        if (operation != null && (operation.operator() == Operator.PLUS || operation.operator() == Operator.MINUS)) {
            add(operation.first(), factor, form);
            add(operation.last(), operation.operator() == Operator.PLUS ? factor : factor.negate(), form);
        } else if (operation != null && operation.operator() == Operator.NEGATE) {
            add(operation.first(), factor.negate(), form);
        } else if (operation != null
                && operation.operator() == Operator.DIVIDE
                && operation.last() instanceof Expr.Literal divisor
                && !divisor.is(Rational.ZERO)) {
            add(operation.first(), factor.dividedBy(divisor.value()), form);
        } else {
            form.merge(
                    number instanceof Expr.Literal ? UNIT : number.key(),
                    number instanceof Expr.Literal literal ? factor.times(literal.value()) : factor,
                    Rational::plus);
            form.values().remove(Rational.ZERO);
        }
    }
}
