package org.playcount.analysis.symbolic;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.base.Effort;
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.Constraint;
import org.playcount.counting.ConstraintSystem;
import org.playcount.counting.LinearForm;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.counting.summation.CaseSplit;
import org.playcount.counting.summation.Column;
import org.playcount.counting.summation.PendingPieces;
import org.playcount.counting.summation.Piece;
import org.playcount.counting.summation.Polynomial;
import org.playcount.counting.summation.QuotientSplit;

/**
 * Sums out the symbols that no live register mentions, in closed form where there is one. Each image is the whole weight
 * on some values of the live symbols, and no two share a value, so each is a {@link Density} in its own right.
 */
final class Projection {
    /** New forms for the registers, over the symbols of a new density. */
    record Image(List<LinearForm> forms, Density density, Rational factor) {}

    private final BuiltinCounter counter;
    private final Runnable whenStruggling;
    private final Progress progress;
    private final Effort effort;
    private final Thresholds thresholds;
    private final List<Image> images = new ArrayList<>();

    Projection(BuiltinCounter counter, Runnable whenStruggling, Progress progress) {
        this.counter = counter;
        this.whenStruggling = whenStruggling;
        this.progress = progress;
        this.thresholds = progress.thresholds();
        this.effort = Effort.unlimited(progress);
    }

    List<Image> of(Density density, List<LinearForm> forms) {
        project(
                new Coordinates(
                        forms.stream().map(form -> withoutFixed(form, density)).toList(), density.pieces()),
                BigInteger.ONE);
        return images;
    }

    private static LinearForm withoutFixed(LinearForm form, Density density) {
        LinearForm result = form;
        for (int symbol : form.variables()) {
            Range hull = density.hull(symbol);
            result = hull.isSingle() ? result.substitute(symbol, LinearForm.constant(hull.first())) : result;
        }
        return result;
    }

    /** @param classes into how many residue classes the live symbols have been split so far */
    private void project(Coordinates coordinates, BigInteger classes) {
        coordinates.normalise(progress);
        Set<Integer> live = new HashSet<>(coordinates.live);
        PendingPieces pending = new PendingPieces(effort);
        coordinates.pieces.forEach(pending::add);
        List<Piece> kept = new ArrayList<>();
        for (Piece piece = pending.poll(); piece != null; piece = pending.poll()) {
            if (piece.region().box().size() == live.size()) {
                kept.add(piece);
            } else if (!sumApart(piece, live, pending::add) && !sumOne(piece, live, pending::add)) {
                Column simplest = Collections.min(deadColumns(piece, live), Comparator.comparing(Projection::residues));
                Map<Boolean, Map<Integer, BigInteger>> moduli = simplest.moduli().entrySet().stream()
                        .collect(Collectors.partitioningBy(
                                modulus -> live.contains(modulus.getKey()),
                                Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
                Map<Integer, BigInteger> ofLive = requireNonNull(moduli.get(true));
                CaseSplit ofDead =
                        new CaseSplit.ByResidue(piece, simplest.variable(), requireNonNull(moduli.get(false)));
                BigInteger finer = classes.multiply(Integers.product(ofLive.values().stream()));
                if (!thresholds.admit(residues(simplest), Threshold.RESIDUES_SUMMED)
                        || !thresholds.admit(finer, Threshold.RESIDUE_CLASSES)) {
                    sumByQuotients(piece, live, pending::add, kept::add);
                } else if (ofLive.isEmpty()) {
                    whenStruggling.run();
                    ofDead.apply(effort, pending::add);
                } else {
                    kept.addAll(pending.rest());
                    kept.add(piece);
                    splitByResidues(
                            coordinates.forms,
                            kept,
                            List.copyOf(ofLive.entrySet()),
                            simplest.variable(),
                            requireNonNull(moduli.get(false)),
                            finer);
                    return;
                }
            }
        }
        finish(kept, coordinates);
    }

    /** Sums over the parts that touch no live symbol, if there are any that the counter can take whole. */
    private boolean sumApart(Piece piece, Set<Integer> live, Consumer<Piece> queue) {
        Set<Integer> weighted = piece.weight().variables();
        Set<Integer> tied = new HashSet<>(live);
        tied.addAll(live.isEmpty() ? Set.of() : weighted);
        Map<Boolean, List<ConstraintSystem>> apart = piece.region().components().stream()
                .collect(Collectors.partitioningBy(
                        part -> Collections.disjoint(part.box().keySet(), tied)));
        if (requireNonNull(apart.get(true)).isEmpty()) {
            return false;
        }
        Rational total = counter.total(
                new Piece(
                        ConstraintSystem.product(requireNonNull(apart.get(true))),
                        live.isEmpty() ? piece.weight() : Polynomial.ONE),
                progress);
        queue.accept(new Piece(
                        ConstraintSystem.product(requireNonNull(apart.get(false))),
                        live.isEmpty() ? Polynomial.ONE : piece.weight())
                .times(total));
        return true;
    }

    private static List<Column> deadColumns(Piece piece, Set<Integer> live) {
        return Column.all(piece).stream()
                .filter(column -> !live.contains(column.variable()))
                .toList();
    }

    /** Sums over a dead symbol that has a closed form or few values, if there is one. */
    private boolean sumOne(Piece piece, Set<Integer> live, Consumer<Piece> queue) {
        List<Column> dead = deadColumns(piece, live);
        Optional<Column> closed =
                dead.stream().filter(Column::hasClosedForm).min(Comparator.comparingLong(Column::branching));
        if (closed.isPresent()) {
            closed.get().sum(effort).forEach(queue);
            return true;
        }
        Optional<CaseSplit> byValue = fewestCases(
                dead.stream().map(column -> new CaseSplit.ByValue(piece, column.variable())), Threshold.VALUES_SUMMED);
        byValue.ifPresent(split -> split.apply(effort, queue));
        return byValue.isPresent();
    }

    /** The last resort. If it takes too many cases, the dead symbols stay hidden in the piece. */
    private void sumByQuotients(Piece piece, Set<Integer> live, Consumer<Piece> queue, Consumer<Piece> keep) {
        fewestCases(
                        deadColumns(piece, live).stream().flatMap(column -> QuotientSplit.of(piece, column).stream()),
                        Threshold.QUOTIENTS_SUMMED)
                .ifPresentOrElse(split -> split.apply(effort, queue), () -> keep.accept(piece));
    }

    private Optional<CaseSplit> fewestCases(Stream<CaseSplit> splits, Threshold most) {
        return splits.min(Comparator.comparing(CaseSplit::cases))
                .filter(fewest -> thresholds.admit(fewest.cases(), most));
    }

    private static BigInteger residues(Column column) {
        return Integers.product(column.moduli().values().stream());
    }

    /**
     * Splits live symbols, which changes the forms: x becomes m·x + r. Only the last piece needs that, to have its dead
     * symbol summed out, but all must follow, since it may be what cancels part of another.
     */
    private void splitByResidues(
            List<LinearForm> forms,
            List<Piece> pieces,
            List<Map.Entry<Integer, BigInteger>> moduli,
            int dead,
            Map<Integer, BigInteger> deadModuli,
            BigInteger classes) {
        progress.spend(pieces.size());
        if (moduli.isEmpty()) {
            whenStruggling.run();
            List<Piece> summed = new ArrayList<>();
            pieces.subList(0, pieces.size() - 1)
                    .forEach(piece -> piece.presolved().ifPresent(summed::add));
            new CaseSplit.ByResidue(pieces.get(pieces.size() - 1), dead, deadModuli).apply(effort, summed::add);
            project(new Coordinates(forms, summed), classes);
            return;
        }
        int symbol = moduli.get(0).getKey();
        BigInteger modulus = moduli.get(0).getValue();
        for (BigInteger residue : new Range(BigInteger.ZERO, modulus.subtract(BigInteger.ONE))) {
            LinearForm old = LinearForm.variable(symbol).times(modulus).plus(residue);
            splitByResidues(
                    forms.stream().map(form -> form.substitute(symbol, old)).toList(),
                    pieces.stream()
                            .map(piece -> piece.residueClass(symbol, modulus, residue))
                            .toList(),
                    moduli.subList(1, moduli.size()),
                    dead,
                    deadModuli,
                    classes);
        }
    }

    private void finish(List<Piece> pieces, Coordinates coordinates) {
        IntUnaryOperator ofLive = coordinates.numbering(List.of());
        List<LinearForm> forms =
                coordinates.forms.stream().map(form -> form.renamed(ofLive)).toList();
        Density.of(
                        pieces.stream()
                                .filter(this::hasPoints)
                                .flatMap(
                                        piece -> piece
                                                .renamed(coordinates.numbering(
                                                        piece.region().box().keySet()))
                                                .presolved()
                                                .stream())
                                .toList(),
                        effort)
                .ifPresent(scaled -> images.add(new Image(forms, scaled.density(), scaled.factor())));
    }

    /** An empty region that the presolver cannot see through would be carried along for ever. */
    private boolean hasPoints(Piece piece) {
        return piece.region().constraints().stream()
                        .allMatch(constraint -> constraint.kind() == Constraint.Kind.NON_ZERO)
                || counter.count(piece.region(), progress).signum() != 0;
    }
}
