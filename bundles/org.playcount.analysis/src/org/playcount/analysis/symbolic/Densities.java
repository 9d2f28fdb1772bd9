package org.playcount.analysis.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.playcount.base.Cache;
import org.playcount.base.Effort;
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Checksum;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.counting.Constraint;
import org.playcount.counting.LinearForm;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.counting.summation.Piece;
import org.playcount.games.term.Profile;

/** The operations on densities. Most rounds of a loop repeat those of the round before, so results are remembered. */
final class Densities {
    /**
     * A density times a weight.
     *
     * @param densityTotal what the density's total has to be, going by the densities that it was made of
     */
    record Multiple(Density density, Weight weight, Checksum densityTotal) {}

    private record Operands<A>(Density density, A argument) {}

    private final BuiltinCounter counter = new BuiltinCounter();
    private final Runnable whenStruggling;
    private long mergers;
    private long largest;
    private final Progress progress;
    private final Cache<Operands<Constraint>, Optional<Density>> restricted = new Cache<>(Threshold.CACHED_DENSITIES);
    private final Cache<Operands<List<Profile.Band>>, Optional<Density>> extended =
            new Cache<>(Threshold.CACHED_DENSITIES);
    private final Cache<Operands<List<LinearForm>>, List<Projection.Image>> images =
            new Cache<>(Threshold.CACHED_DENSITIES);

    Densities(Runnable whenStruggling, Progress progress) {
        this.whenStruggling = whenStruggling;
        this.progress = progress;
    }

    /** For how many configurations densities have been combined. */
    long mergers() {
        return mergers;
    }

    /** The size of the largest that went into that. */
    long largest() {
        return largest;
    }

    Rational total(Density density) {
        return density.total(counter, progress);
    }

    /** The sum of the density times a form of its symbols. */
    Rational moment(Density density, LinearForm form) {
        return density.pieces().stream()
                .map(piece ->
                        counter.total(new Piece(piece.region(), piece.weight().times(form)), progress))
                .reduce(Rational.ZERO, Rational::plus);
    }

    /** Nothing if plainly no probability is left. */
    Optional<Density> restrict(Density density, Constraint constraint) {
        return remember(
                restricted,
                density,
                constraint,
                () -> Density.ofRaw(density.pieces().stream()
                        .flatMap(piece -> piece.and(List.of(constraint)).presolved().stream())
                        .toList()));
    }

    /** Adds the symbol {@link Density#nextVariable}, with the given weights. */
    Density extend(Density density, List<Profile.Band> bands) {
        return remember(
                        extended,
                        density,
                        bands,
                        () -> Density.ofRaw(density.pieces().stream()
                                .flatMap(piece -> bands.stream()
                                        .map(band -> new Piece(
                                                piece.region().withRange(density.nextVariable(), band.values()),
                                                piece.weight().times(band.weight()))))
                                .toList()))
                .orElseThrow();
    }

    /** What the density looks like through the given forms alone. No image has the total zero. */
    List<Projection.Image> project(Density density, List<LinearForm> forms) {
        return remember(
                images,
                density,
                forms,
                () -> new Projection(counter, whenStruggling, progress)
                        .of(density, forms).stream()
                                .filter(image -> total(image.density()).signum() != 0)
                                .toList());
    }

    /** A sum of multiples of densities, as a multiple of one. */
    Multiple combine(Map<Density, Weight> multiples) {
        mergers++;
        multiples.keySet().forEach(density -> largest = Math.max(largest, density.size()));
        if (multiples.size() == 1) {
            Map.Entry<Density, Weight> only = multiples.entrySet().iterator().next();
            return new Multiple(only.getKey(), only.getValue(), Checksum.of(total(only.getKey())));
        }
        BigInteger common = multiples.values().stream().map(Weight::denominator).reduce(BigInteger.ONE, Integers::lcm);
        List<Piece> pieces = new ArrayList<>();
        Checksum total = Checksum.ZERO;
        for (Map.Entry<Density, Weight> multiple : multiples.entrySet()) {
            Density density = multiple.getKey();
            Weight weight = multiple.getValue();
            progress.spend(density.size() * weight.cost());
            Rational factor = Rational.of(weight.numerator().multiply(common.divide(weight.denominator())));
            density.pieces().forEach(piece -> pieces.add(piece.times(factor)));
            total = total.plus(Checksum.of(factor).times(Checksum.of(total(density))));
        }
        Density.Scaled sum = Density.of(pieces, Effort.unlimited(progress)).orElseThrow();
        return new Multiple(
                sum.density(),
                new Weight(BigInteger.ONE, common).times(sum.factor()),
                total.dividedBy(Checksum.of(sum.factor())));
    }

    private <A, T> T remember(Cache<Operands<A>, T> cache, Density density, A argument, Supplier<T> operation) {
        Supplier<T> work = () -> {
            progress.spend(density.size());
            return operation.get();
        };
        return density.size() > progress.thresholds().of(Threshold.LARGEST_CACHED_DENSITY)
                ? work.get()
                : cache.get(new Operands<>(density, argument), progress, work);
    }
}
