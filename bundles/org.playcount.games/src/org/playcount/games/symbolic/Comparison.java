package org.playcount.games.symbolic;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Range;

/**
 * A linear constraint {@code form relation bound} in normal form. The form is a sum with no constant, coprime
 * coefficients and a positive first coefficient, and the form's range does not decide the comparison.
 */
public final class Comparison extends Formula {
    public enum Relation {
        AT_LEAST,
        AT_MOST,
        EQUAL,
        UNEQUAL
    }

    // A larger condition stays inside its truth value. Otherwise a loop could double a formula in every round.
    private static final Threshold LARGEST_UNFOLDED = new Threshold("LARGEST_UNFOLDED", 0, 400);

    private final Sum form;
    private final Relation relation;
    private final BigInteger bound;

    private Comparison(Sum form, Relation relation, BigInteger bound) {
        super(List.of(relation.name(), bound), List.of(form));
        this.form = form;
        this.relation = relation;
        this.bound = bound;
    }

    public static Formula atLeast(Sum left, Sum right) {
        return of(left.minus(right), Relation.AT_LEAST, BigInteger.ZERO);
    }

    public static Formula equal(Sum left, Sum right) {
        return of(left.minus(right), Relation.EQUAL, BigInteger.ZERO);
    }

    public static Formula within(Variable symbol, Range range) {
        Sum value = Sum.of(symbol);
        return range.isSingle()
                ? equal(value, Sum.of(range.first()))
                : Junction.all(List.of(atLeast(value, Sum.of(range.first())), atLeast(Sum.of(range.last()), value)));
    }

    public static Formula outside(Variable symbol, List<Range> gaps) {
        return Junction.all(
                gaps.stream().map(gap -> within(symbol, gap).negate()).toList());
    }

    public static Formula of(Sum sum, Relation relation, BigInteger bound) {
        Optional<Boolean> decided = decide(sum.range(), relation, bound);
        if (decided.isPresent()) {
            return Formula.of(decided.get());
        }
        BigInteger rest = bound.subtract(sum.constant());
        BigInteger divisor = sum.coefficientAt(0).signum() < 0 ? sum.content().negate() : sum.content();
        Sum form = sum.withConstant(BigInteger.ZERO).dividedExactly(divisor);
        if (relation == Relation.EQUAL || relation == Relation.UNEQUAL) {
            return Integers.divides(divisor, rest)
                    ? normal(form, relation, rest.divide(divisor))
                    : Formula.of(relation == Relation.UNEQUAL);
        }
        return (relation == Relation.AT_LEAST) == (divisor.signum() > 0)
                ? normal(form, Relation.AT_LEAST, Integers.ceilDiv(rest, divisor))
                : normal(form, Relation.AT_MOST, Integers.floorDiv(rest, divisor));
    }

    private static Formula normal(Sum form, Relation relation, BigInteger bound) {
        Atom atom = form.asAtom();
        if (atom instanceof Choice choice
                && choice.whenTrue().isConstant()
                && choice.whenFalse().isConstant()
                && choice.size() <= Budget.governingThresholds().of(LARGEST_UNFOLDED)) {
            boolean whenTrue = of(choice.whenTrue(), relation, bound).isTrue();
            boolean whenFalse = of(choice.whenFalse(), relation, bound).isTrue();
            return whenTrue == whenFalse
                    ? Formula.of(whenTrue)
                    : whenTrue ? choice.condition() : choice.condition().negate();
        }
        if (atom instanceof Operation quotient && quotient.isQuotientByConstant()) {
            // Only the side that is needed is worked out, or nested quotients would take exponential time.
            Formula reaches = relation == Relation.AT_MOST ? Formula.of(true) : quotientAtLeast(quotient, bound);
            Formula stays = relation == Relation.AT_LEAST
                    ? Formula.of(true)
                    : quotientAtLeast(quotient, bound.add(BigInteger.ONE)).negate();
            return switch (relation) {
                case AT_LEAST -> reaches;
                case AT_MOST -> stays;
                case EQUAL -> Junction.all(List.of(reaches, stays));
                case UNEQUAL -> Junction.all(List.of(reaches, stays)).negate();
            };
        }
        // At an end of an atom's range, two relations say the same; the normal form has only one.
        boolean atLeastEnd = atom != null && bound.equals(atom.range().least());
        boolean atGreatestEnd = atom != null && bound.equals(atom.range().greatest());
        if (relation == Relation.UNEQUAL && (atLeastEnd || atGreatestEnd)) {
            return atLeastEnd
                    ? normal(form, Relation.AT_LEAST, bound.add(BigInteger.ONE))
                    : normal(form, Relation.AT_MOST, bound.subtract(BigInteger.ONE));
        }
        return new Comparison(form, atLeastEnd || atGreatestEnd ? Relation.EQUAL : relation, bound);
    }

    private static Formula quotientAtLeast(Operation quotient, BigInteger bound) {
        BigInteger divisor = quotient.right().constant();
        BigInteger exact = bound.multiply(divisor);
        return of(
                quotient.left(),
                Relation.AT_LEAST,
                bound.signum() > 0 ? exact : exact.subtract(divisor).add(BigInteger.ONE));
    }

    /** The comparison's truth, if that is the same for all the given values of the form. */
    public Optional<Boolean> decide(Interval values) {
        return decide(values, relation, bound);
    }

    private static Optional<Boolean> decide(Interval values, Relation relation, BigInteger bound) {
        boolean outside = !values.contains(bound);
        return switch (relation) {
            case AT_LEAST ->
                outside || values.isAtLeast(bound) ? Optional.of(values.isAtLeast(bound)) : Optional.empty();
            case AT_MOST -> outside || values.isAtMost(bound) ? Optional.of(values.isAtMost(bound)) : Optional.empty();
            case EQUAL, UNEQUAL ->
                outside || values.isSingle()
                        ? Optional.of(outside == (relation == Relation.UNEQUAL))
                        : Optional.empty();
        };
    }

    /** The least interval around the values of the form that satisfy the comparison. */
    public Interval allowed() {
        return switch (relation) {
            case AT_LEAST -> new Interval(bound, null);
            case AT_MOST -> new Interval(null, bound);
            case EQUAL -> Interval.only(bound);
            case UNEQUAL -> Interval.ALL;
        };
    }

    /** The least interval around those of the given values of the form that satisfy the comparison. */
    public Interval narrow(Interval values) {
        return relation != Relation.UNEQUAL
                ? values.meet(allowed())
                : new Interval(
                        bound.equals(values.least()) ? bound.add(BigInteger.ONE) : values.least(),
                        bound.equals(values.greatest()) ? bound.subtract(BigInteger.ONE) : values.greatest());
    }

    public Sum form() {
        return form;
    }

    public Relation relation() {
        return relation;
    }

    public BigInteger bound() {
        return bound;
    }

    @Override
    public Formula negate() {
        return switch (relation) {
            case AT_LEAST -> normal(form, Relation.AT_MOST, bound.subtract(BigInteger.ONE));
            case AT_MOST -> normal(form, Relation.AT_LEAST, bound.add(BigInteger.ONE));
            case EQUAL -> normal(form, Relation.UNEQUAL, bound);
            case UNEQUAL -> normal(form, Relation.EQUAL, bound);
        };
    }

    @Override
    public Formula map(Function<Comparison, Formula> replacement) {
        return replacement.apply(this);
    }
}
