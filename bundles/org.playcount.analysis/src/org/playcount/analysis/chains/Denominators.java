package org.playcount.analysis.chains;

import java.math.BigInteger;
import org.playcount.base.Budget;
import org.playcount.base.Cache;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Integers;

/**
 * Hash-conses the denominators of a chain's weights, and memoises their products and least common multiples. Nodes with
 * a like history share a denominator, so adding two weights is mostly one addition.
 */
final class Denominators {
    private static final Threshold CACHED_DENOMINATORS = new Threshold("CACHED_DENOMINATORS", 0, 20_000);

    /** Compared by identity: equal denominators are one object while the cache holds them. */
    static final class Denominator {
        final BigInteger value;

        private Denominator(BigInteger value) {
            this.value = value;
        }
    }

    /** A least common multiple, and by what the two numerators have to be multiplied. */
    record Common(Denominator multiple, BigInteger first, BigInteger second) {}

    private record Product(Denominator denominator, BigInteger factor) {}

    private record Pair(Denominator first, Denominator second) {}

    private final Cache<BigInteger, Denominator> known = new Cache<>(CACHED_DENOMINATORS);
    private final Cache<Product, Denominator> products = new Cache<>(CACHED_DENOMINATORS);
    private final Cache<Pair, Common> multiples = new Cache<>(CACHED_DENOMINATORS);
    private final Budget budget;

    Denominators(Budget budget) {
        this.budget = budget;
    }

    Denominator of(BigInteger value) {
        budget.spend(1 + value.bitLength() / 4096);
        return known.get(value, budget, () -> new Denominator(value));
    }

    Denominator times(Denominator denominator, BigInteger factor) {
        return products.get(new Product(denominator, factor), budget, () -> of(denominator.value.multiply(factor)));
    }

    Common common(Denominator first, Denominator second) {
        return multiples.get(new Pair(first, second), budget, () -> {
            BigInteger shared = Integers.gcd(first.value, second.value);
            BigInteger missing = second.value.divide(shared);
            return new Common(of(first.value.multiply(missing)), missing, first.value.divide(shared));
        });
    }
}
