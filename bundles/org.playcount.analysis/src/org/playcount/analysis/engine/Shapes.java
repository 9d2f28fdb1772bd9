package org.playcount.analysis.engine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.playcount.counting.Cache;
import org.playcount.counting.Checksum;
import org.playcount.counting.Constraint;
import org.playcount.counting.Effort;
import org.playcount.counting.Integers;
import org.playcount.counting.LinearForm;
import org.playcount.counting.Mass;
import org.playcount.counting.Progress;
import org.playcount.counting.Rational;
import org.playcount.counting.Threshold;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.counting.summation.Piece;
import org.playcount.games.term.Profile;

/** The operations on shapes. Most rounds of a loop repeat those of the round before, so results are remembered. */
final class Shapes {
    /**
     * A shape times a mass.
     *
     * @param shapeTotal what the shape's total has to be, going by the shapes that it was made of
     */
    record Multiple(Shape shape, Mass mass, Checksum shapeTotal) {}

    private final BuiltinCounter counter = new BuiltinCounter();
    private final Runnable whenStruggling;
    private final Progress progress;
    private final Cache<List<Object>, Optional<Shape>> derived = new Cache<>(Threshold.CACHED_SHAPES);
    private final Cache<List<Object>, List<Projection.Image>> images = new Cache<>(Threshold.CACHED_SHAPES);

    Shapes(Runnable whenStruggling, Progress progress) {
        this.whenStruggling = whenStruggling;
        this.progress = progress;
    }

    Rational total(Shape shape) {
        return shape.total(counter, progress);
    }

    /** The sum of the shape times a form of its symbols. */
    Rational moment(Shape shape, LinearForm form) {
        return shape.pieces().stream()
                .map(piece ->
                        counter.total(new Piece(piece.region(), piece.weight().times(form)), progress))
                .reduce(Rational.ZERO, Rational::plus);
    }

    /** Nothing if plainly no probability is left. */
    Optional<Shape> restrict(Shape shape, Constraint constraint) {
        return remember(
                derived,
                shape,
                constraint,
                () -> Shape.ofRaw(shape.pieces().stream()
                        .flatMap(piece -> piece.and(List.of(constraint)).presolved().stream())
                        .toList()));
    }

    /** Adds the symbol {@link Shape#nextVariable}, with the given weights. */
    Shape extend(Shape shape, List<Profile.Band> bands) {
        return remember(
                        derived,
                        shape,
                        bands,
                        () -> Shape.ofRaw(shape.pieces().stream()
                                .flatMap(piece -> bands.stream()
                                        .map(band -> new Piece(
                                                piece.region().withRange(shape.nextVariable(), band.values()),
                                                piece.weight().times(band.weight()))))
                                .toList()))
                .orElseThrow();
    }

    /** What the shape looks like through the given forms alone. No image has the total zero. */
    List<Projection.Image> project(Shape shape, List<LinearForm> forms) {
        return remember(
                images,
                shape,
                forms,
                () -> new Projection(counter, whenStruggling, progress)
                        .of(shape, forms).stream()
                                .filter(image -> total(image.shape()).signum() != 0)
                                .toList());
    }

    /** A sum of multiples of shapes, as a multiple of one. */
    Multiple combine(Map<Shape, Mass> multiples) {
        if (multiples.size() == 1) {
            Map.Entry<Shape, Mass> only = multiples.entrySet().iterator().next();
            return new Multiple(only.getKey(), only.getValue(), Checksum.of(total(only.getKey())));
        }
        BigInteger common = multiples.values().stream().map(Mass::denominator).reduce(BigInteger.ONE, Integers::lcm);
        List<Piece> pieces = new ArrayList<>();
        Checksum total = Checksum.ZERO;
        for (Map.Entry<Shape, Mass> multiple : multiples.entrySet()) {
            Shape shape = multiple.getKey();
            Mass mass = multiple.getValue();
            progress.spend(shape.size() * mass.cost());
            Rational factor = Rational.of(mass.numerator().multiply(common.divide(mass.denominator())));
            shape.pieces().forEach(piece -> pieces.add(piece.times(factor)));
            total = total.plus(Checksum.of(factor).times(Checksum.of(total(shape))));
        }
        Shape.Scaled sum = Shape.of(pieces, Effort.unlimited(progress)).orElseThrow();
        return new Multiple(
                sum.shape(),
                new Mass(BigInteger.ONE, common).times(sum.factor()),
                total.dividedBy(Checksum.of(sum.factor())));
    }

    private <T> T remember(Cache<List<Object>, T> cache, Shape shape, Object argument, Supplier<T> operation) {
        Supplier<T> work = () -> {
            progress.spend(shape.size());
            return operation.get();
        };
        return shape.size() > progress.thresholds().of(Threshold.LARGEST_CACHED_SHAPE)
                ? work.get()
                : cache.get(List.of(shape, argument), progress, work);
    }
}
