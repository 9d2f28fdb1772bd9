package org.playcount.analysis.chains;

import java.math.BigInteger;
import org.playcount.base.Cache;
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Integers;

/**
 * The denominators of a chain's weights. Nodes with a like history have the same one, so products and common multiples
 * are remembered, and adding two weights is mostly one addition.
 */
final class Denominators {
    /** Compared by identity. Equal ones are the same object for as long as they are remembered. */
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

    private final Cache<BigInteger, Denominator> known = new Cache<>(Threshold.CACHED_DENOMINATORS);
    private final Cache<Product, Denominator> products = new Cache<>(Threshold.CACHED_DENOMINATORS);
    private final Cache<Pair, Common> multiples = new Cache<>(Threshold.CACHED_DENOMINATORS);
    private final Progress progress;

    Denominators(Progress progress) {
        this.progress = progress;
    }

    Denominator of(BigInteger value) {
        progress.spend(1 + value.bitLength() / 4096);
        return known.get(value, progress, () -> new Denominator(value));
    }

    Denominator times(Denominator denominator, BigInteger factor) {
        return products.get(new Product(denominator, factor), progress, () -> of(denominator.value.multiply(factor)));
    }

    Common common(Denominator first, Denominator second) {
        return multiples.get(new Pair(first, second), progress, () -> {
            BigInteger shared = Integers.gcd(first.value, second.value);
            BigInteger missing = second.value.divide(shared);
            return new Common(of(first.value.multiply(missing)), missing, first.value.divide(shared));
        });
    }
}
