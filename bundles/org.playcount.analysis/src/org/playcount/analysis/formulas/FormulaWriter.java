package org.playcount.analysis.formulas;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.playcount.analysis.results.RationalFunction;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;

/** Chooses how a quotient is written: factored, multiplied out, or as what another leaves of 1, whichever is shortest. */
record FormulaWriter(Polynomials polynomials, QuotientField field, Budget budget) {
    /** The work for each further way to write a formula. */
    private static final Threshold REWRITING_WORK = new Threshold("REWRITING_WORK", 0, 30_000);

    RationalFunction of(Quotient value) {
        return shortest(Optional.of(value), complementOf(value));
    }

    /** For 1 minus the value, which may be too large to work out. */
    RationalFunction ofComplement(Quotient value) {
        return shortest(complementOf(value), Optional.of(value));
    }

    private Optional<Quotient> complementOf(Quotient value) {
        return polynomials.hasHighPower(value) ? Optional.empty() : attempt(() -> field.minus(Quotient.ONE, value));
    }

    private RationalFunction shortest(Optional<Quotient> value, Optional<Quotient> complement) {
        return Stream.concat(
                        value
                                .map(known ->
                                        new RationalFunction(written(known.numerator()), written(known.denominator())))
                                .stream(),
                        complement.filter(known -> !known.isConstant() || value.isEmpty()).map(this::leftBy).stream())
                .min(Comparator.comparingLong(RationalFunction::length))
                .orElseThrow();
    }

    private RationalFunction leftBy(Quotient value) {
        RationalFunction.Polynomial whole = written(value.denominator());
        return new RationalFunction(
                new RationalFunction.Polynomial(Stream.concat(
                                whole.products().stream(),
                                written(value.numerator().negate()).products().stream())
                        .toList()),
                whole);
    }

    private RationalFunction.Polynomial written(Quotient polynomial) {
        if (polynomial.isZero()) {
            return new RationalFunction.Polynomial(List.of());
        }
        Quotient split = polynomial;
        for (Map.Entry<Integer, Integer> power : polynomial.powers().entrySet()) {
            split = QuotientField.replaced(split, power, polynomials.split(power.getKey()));
        }
        Optional<RationalFunction.Polynomial> sum =
                polynomials.hasHighPower(polynomial) ? Optional.empty() : attempt(() -> polynomials.asSum(polynomial));
        return Stream.concat(
                        Stream.of(split, polynomial)
                                .map(product ->
                                        new RationalFunction.Polynomial(List.of(polynomials.asProduct(product)))),
                        sum.stream())
                .min(Comparator.comparingLong(RationalFunction.Polynomial::length))
                .orElseThrow();
    }

    private <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return budget.attempt(budget.thresholds().of(REWRITING_WORK), work);
        } catch (NoFormula tooLarge) {
            return Optional.empty();
        }
    }
}
