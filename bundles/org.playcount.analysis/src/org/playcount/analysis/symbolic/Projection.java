package org.playcount.analysis.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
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
 * Marginalises a density: sums out the dead symbols, which no live register mentions, in closed form where there is
 * one. The images have disjoint supports, so each is a {@link Density} in its own right.
 *
 * @param whenSplitting runs at each split by residues
 */
record Projection(BuiltinCounter counter, Runnable whenSplitting, Consumer<Image> images, Budget budget) {
    /** New forms for the registers, over the symbols of a new density. */
    record Image(List<LinearForm> forms, Density density, Rational factor) {}

    /** A dead symbol with at most so many values is summed out value by value. */
    private static final Threshold VALUES_SUMMED = new Threshold("VALUES_SUMMED", 1, 64);
    /** A dead symbol that needs at most so many residue classes is summed out by those. */
    private static final Threshold RESIDUES_SUMMED = new Threshold("RESIDUES_SUMMED", 0, 64);
    /** The most residue classes of live symbols into which one weight is split, over all its dead symbols. */
    private static final Threshold RESIDUE_CLASSES = new Threshold("RESIDUE_CLASSES", 0, 4096);
    /** A dead symbol that needs more quotients than this too stays hidden, for the counter to deal with. */
    private static final Threshold QUOTIENTS_SUMMED = new Threshold("QUOTIENTS_SUMMED", 0, 64);

    void of(Density density, List<LinearForm> forms) {
        project(
                new HermiteBasis(
                        forms.stream().map(form -> withoutFixed(form, density)).toList(), density.pieces()),
                BigInteger.ONE);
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
    private void project(HermiteBasis basis, BigInteger classes) {
        basis.normalise(budget);
        Set<Integer> live = new HashSet<>(basis.live);
        PendingPieces pending = new PendingPieces(budget);
        basis.pieces.forEach(pending::add);
        List<Piece> kept = new ArrayList<>();
        for (Piece piece = pending.poll(); piece != null; piece = pending.poll()) {
            if (piece.region().box().size() == live.size()) {
                kept.add(piece);
            } else if (!sumApart(piece, live, pending::add) && !sumOne(piece, live, pending::add)) {
                Column simplest = Collections.min(deadColumns(piece, live), Comparator.comparing(Projection::residues));
                Map<Integer, BigInteger> ofLive = new HashMap<>();
                Map<Integer, BigInteger> ofDead = new HashMap<>();
                simplest.moduli()
                        .forEach((symbol, modulus) -> (live.contains(symbol) ? ofLive : ofDead).put(symbol, modulus));
                Function<Piece, CaseSplit> summing = part -> new CaseSplit.ByResidue(part, simplest.variable(), ofDead);
                BigInteger finer = classes.multiply(Integers.product(ofLive.values().stream()));
                if (!budget.thresholds().admit(residues(simplest), RESIDUES_SUMMED)
                        || !budget.thresholds().admit(finer, RESIDUE_CLASSES)) {
                    sumByQuotients(piece, live, pending::add, kept::add);
                } else if (ofLive.isEmpty()) {
                    whenSplitting.run();
                    summing.apply(piece).apply(budget, pending::add);
                } else {
                    kept.addAll(pending.rest());
                    kept.add(piece);
                    splitByResidues(basis.forms, kept, List.copyOf(ofLive.entrySet()), summing, finer);
                    return;
                }
            }
        }
        finish(kept, basis);
    }

    /** Sums over the parts that touch no live symbol, if there are any that the counter can take whole. */
    private boolean sumApart(Piece piece, Set<Integer> live, Consumer<Piece> queue) {
        Set<Integer> weighted = piece.weight().variables();
        Set<Integer> tied = new HashSet<>(live);
        tied.addAll(live.isEmpty() ? Set.of() : weighted);
        List<ConstraintSystem> apart = new ArrayList<>();
        List<ConstraintSystem> rest = new ArrayList<>();
        for (ConstraintSystem part : piece.region().components()) {
            (Collections.disjoint(part.box().keySet(), tied) ? apart : rest).add(part);
        }
        if (apart.isEmpty()) {
            return false;
        }
        Polynomial summed = live.isEmpty() ? piece.weight() : Polynomial.ONE;
        Polynomial kept = live.isEmpty() ? Polynomial.ONE : piece.weight();
        Rational total = counter.total(new Piece(ConstraintSystem.product(apart), summed), budget);
        queue.accept(new Piece(ConstraintSystem.product(rest), kept).times(total));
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
            closed.get().sum(budget).forEach(queue);
            return true;
        }
        Optional<CaseSplit> byValue = fewestCases(
                dead.stream().map(column -> new CaseSplit.ByValue(piece, column.variable())), VALUES_SUMMED);
        byValue.ifPresent(split -> split.apply(budget, queue));
        return byValue.isPresent();
    }

    /** The last resort. If the split has too many cases, the dead symbols stay hidden in the piece. */
    private void sumByQuotients(Piece piece, Set<Integer> live, Consumer<Piece> queue, Consumer<Piece> keep) {
        fewestCases(
                        deadColumns(piece, live).stream().flatMap(column -> QuotientSplit.of(piece, column).stream()),
                        QUOTIENTS_SUMMED)
                .ifPresentOrElse(split -> split.apply(budget, queue), () -> keep.accept(piece));
    }

    private Optional<CaseSplit> fewestCases(Stream<CaseSplit> splits, Threshold most) {
        return splits.min(Comparator.comparing(CaseSplit::cases))
                .filter(fewest -> budget.thresholds().admit(fewest.cases(), most));
    }

    private static BigInteger residues(Column column) {
        return Integers.product(column.moduli().values().stream());
    }

    /**
     * Splits live symbols into residue classes: x becomes m·x + r. Only the last piece needs the split, for {@code
     * summing}, but all pieces follow, since a negative piece must stay with the pieces that it cancels.
     */
    private void splitByResidues(
            List<LinearForm> forms,
            List<Piece> pieces,
            List<Map.Entry<Integer, BigInteger>> moduli,
            Function<Piece, CaseSplit> summing,
            BigInteger classes) {
        budget.spend(pieces.size());
        if (moduli.isEmpty()) {
            whenSplitting.run();
            List<Piece> summed = new ArrayList<>();
            pieces.subList(0, pieces.size() - 1)
                    .forEach(piece -> piece.presolved().ifPresent(summed::add));
            summing.apply(pieces.get(pieces.size() - 1)).apply(budget, summed::add);
            project(new HermiteBasis(forms, summed), classes);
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
                    summing,
                    classes);
        }
    }

    private void finish(List<Piece> pieces, HermiteBasis basis) {
        IntUnaryOperator ofLive = basis.numbering(List.of());
        List<LinearForm> forms =
                basis.forms.stream().map(form -> form.renamed(ofLive)).toList();
        List<Piece> renamed = pieces.stream()
                .filter(this::hasPoints)
                .map(piece -> piece.renamed(basis.numbering(piece.region().box().keySet())))
                .flatMap(piece -> piece.presolved().stream())
                .toList();
        Density.of(renamed, budget)
                .ifPresent(scaled -> images.accept(new Image(forms, scaled.density(), scaled.factor())));
    }

    /** An empty region that the presolver cannot see through would be carried along for ever. */
    private boolean hasPoints(Piece piece) {
        return piece.region().constraints().stream()
                        .allMatch(constraint -> constraint.kind() == Constraint.Kind.NON_ZERO)
                || counter.count(piece.region(), budget).signum() != 0;
    }
}
