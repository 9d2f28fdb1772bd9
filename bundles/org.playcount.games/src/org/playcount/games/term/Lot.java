package org.playcount.games.term;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** A draw that keeps its chances as expressions, so that figures can be found as functions of them. Its ways are numbered from 0. Lots are compared by identity. */
public final class Lot {
    /** A coin or a boolean input of the source. */
    public record Coin(String name, SourceRange range) {}

    private final List<Chance> weights;
    private final Optional<Coin> coin;
    private final SourceRange range;

    private Lot(List<Chance> weights, Optional<Coin> coin, SourceRange range) {
        this.weights = weights;
        this.coin = coin;
        this.range = range;
    }

    /** Way 0 is false, and way 1 is true. */
    public static Lot of(Coin coin, Chance chance) {
        return new Lot(
                List.of(new Chance.Binary(Operator.MINUS, Chance.ONE, chance, coin.range), chance),
                Optional.of(coin),
                coin.range);
    }

    public static Lot weighted(List<Chance> weights, SourceRange range) {
        return new Lot(weights, Optional.empty(), range);
    }

    public Optional<Coin> coin() {
        return coin;
    }

    /** The number of ways. That number is what is drawn if the chances are not valid. */
    public int ways() {
        return weights.size();
    }

    /** The chance of each way; nothing if a run fails at this draw. */
    public <T> Optional<List<T>> chances(Chance.Algebra<T> algebra, List<BigInteger> operands) {
        try {
            List<T> shares =
                    weights.stream().map(weight -> weight.in(algebra, operands)).toList();
            if (shares.stream().anyMatch(algebra::isNegative)) {
                return Optional.empty();
            } else if (coin.isPresent()) {
                return Optional.of(shares);
            }
            T total = shares.stream()
                    .reduce((sum, share) -> algebra.combine(Operator.PLUS, sum, share, range))
                    .orElseThrow();
            return Optional.of(shares.stream()
                    .map(share -> algebra.combine(Operator.DIVIDE, share, total, range))
                    .toList());
        } catch (Chance.Undefined failure) {
            return Optional.empty();
        }
    }
}
