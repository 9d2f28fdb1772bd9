package org.playcount.analysis.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.playcount.analysis.engine.GrownVariables;
import org.playcount.base.Budget;
import org.playcount.base.Cache;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Checksum;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.counting.Constraint;
import org.playcount.counting.LinearForm;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.counting.summation.Piece;
import org.playcount.games.symbolic.Cells;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Profile;

/** The operations on densities, memoised, since most rounds of a loop repeat those of the round before. */
final class Densities {
    /**
     * A density times a weight.
     *
     * @param densityTotal what the density's total must be, going by the densities that were summed
     */
    record Multiple(Density density, Weight weight, Checksum densityTotal) {}

    private record Operands<A>(Density density, A argument) {}

    private static final Threshold CACHED_DENSITIES = new Threshold("CACHED_DENSITIES", 0, 20_000);
    private static final Threshold LARGEST_CACHED_DENSITY = new Threshold("LARGEST_CACHED_DENSITY", 0, 100);

    private static final int CONFIGURATIONS_SAMPLED = 1000;

    final Budget budget;
    private final BuiltinCounter counter = new BuiltinCounter();
    private long lastSplitByResidues = -1;
    private long mergers;
    private long largest;

    // The most configurations that have waited at one state, by a sample of them, and that state's registers.
    private int crowdSize;
    private List<Configuration> crowd = List.of();
    private List<Variable> crowdRegisters = List.of();

    private final Cache<Operands<Constraint>, Optional<Density>> restricted = new Cache<>(CACHED_DENSITIES);
    private final Cache<Operands<List<Profile.Band>>, Optional<Density>> extended = new Cache<>(CACHED_DENSITIES);
    private final Cache<Operands<List<LinearForm>>, List<Projection.Image>> images = new Cache<>(CACHED_DENSITIES);

    Densities(Budget budget) {
        this.budget = budget;
    }

    /** What there was too much of, as a clause for the user. */
    String bottleneck() {
        return mergers == 0
                ? "the symbolic engine took too much over the first steps"
                : String.format(
                                Locale.ROOT,
                                "the symbolic engine got to %,d configurations, and to densities of %,d terms",
                                mergers,
                                largest)
                        + grownVariables().describe();
    }

    /** Takes note of the configurations that are about to leave one state. */
    void noteCrowd(List<Variable> registers, Set<Configuration> configurations) {
        if (configurations.size() > crowdSize
                || (configurations.size() == crowdSize && registers.size() > crowdRegisters.size())) {
            crowdSize = configurations.size();
            crowd = configurations.stream().limit(CONFIGURATIONS_SAMPLED).toList();
            crowdRegisters = registers;
        }
    }

    private GrownVariables grownVariables() {
        GrownVariables grown = new GrownVariables();
        for (int i = 0; i < crowdRegisters.size(); i++) {
            for (Configuration configuration : crowd) {
                Value value = configuration.values().get(i);
                GrownVariables.Kind kind = value instanceof Cells
                        ? GrownVariables.Kind.ARRAY
                        : value.variables().isEmpty() ? GrownVariables.Kind.OTHER : GrownVariables.Kind.DRAWN;
                crowdRegisters.get(i).identifier().ifPresent(name -> grown.add(name, kind, value));
            }
        }
        return grown;
    }

    /** The work spent when a density was last split by residues, which can multiply the work; −1 if none was. */
    long lastSplitByResidues() {
        return lastSplitByResidues;
    }

    Rational total(Density density) {
        return density.total(counter, budget);
    }

    /** The sum of the density times a form of its symbols. */
    Rational moment(Density density, LinearForm form) {
        return density.pieces().stream()
                .map(piece ->
                        counter.total(new Piece(piece.region(), piece.weight().times(form)), budget))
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

    /** The marginal density of the given forms. No image has the total zero. */
    List<Projection.Image> project(Density density, List<LinearForm> forms) {
        return remember(images, density, forms, () -> {
            List<Projection.Image> found = new ArrayList<>();
            new Projection(counter, () -> lastSplitByResidues = budget.spent(), found::add, budget).of(density, forms);
            return found.stream()
                    .filter(image -> total(image.density()).signum() != 0)
                    .toList();
        });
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
            budget.spend(density.size() * weight.cost());
            Rational factor = Rational.of(weight.numerator().multiply(common.divide(weight.denominator())));
            density.pieces().forEach(piece -> pieces.add(piece.times(factor)));
            total = total.plus(Checksum.of(factor).times(Checksum.of(total(density))));
        }
        Density.Scaled sum = Density.of(pieces, budget).orElseThrow();
        return new Multiple(
                sum.density(),
                new Weight(BigInteger.ONE, common).times(sum.factor()),
                total.dividedBy(Checksum.of(sum.factor())));
    }

    private <A, T> T remember(Cache<Operands<A>, T> cache, Density density, A argument, Supplier<T> operation) {
        Supplier<T> work = () -> {
            budget.spend(density.size());
            return operation.get();
        };
        return density.size() > budget.thresholds().of(LARGEST_CACHED_DENSITY)
                ? work.get()
                : cache.get(new Operands<>(density, argument), budget, work);
    }
}
