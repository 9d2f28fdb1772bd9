package org.playcount.analysis.engine;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.playcount.counting.Constraint;
import org.playcount.counting.ConstraintSystem;
import org.playcount.counting.Effort;
import org.playcount.counting.LinearForm;
import org.playcount.counting.Progress;
import org.playcount.counting.Range;
import org.playcount.counting.Rational;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.counting.summation.Column;
import org.playcount.counting.summation.Piece;
import org.playcount.counting.summation.Piecewise;
import org.playcount.counting.summation.Polynomial;
import org.playcount.counting.summation.QuotientSplit;

/** Sums out the symbols that no live register mentions, in closed form where there is one. */
final class Projection {
    /** New forms for the registers, over the symbols of a new shape. */
    record Image(List<LinearForm> forms, Shape shape, Rational factor) {}

    // A dead symbol that would take more cases than this stays hidden in its piece, for the counter to deal with.
    private static final BigInteger MOST_CASES = BigInteger.valueOf(64);

    private final BuiltinCounter counter;
    private final Runnable whenStruggling;
    private final Progress progress;
    private final Effort effort;
    private final Map<List<LinearForm>, List<Piece>> results = new LinkedHashMap<>();

    Projection(BuiltinCounter counter, Runnable whenStruggling, Progress progress) {
        this.counter = counter;
        this.whenStruggling = whenStruggling;
        this.progress = progress;
        this.effort = Effort.unlimited(progress);
    }

    List<Image> of(Shape shape, List<LinearForm> forms) {
        project(new Coordinates(
                forms.stream().map(form -> withoutFixed(form, shape)).toList(), shape.pieces()));
        List<Image> images = new ArrayList<>();
        results.forEach((newForms, pieces) -> Shape.of(pieces, effort)
                .ifPresent(scaled -> images.add(new Image(newForms, scaled.shape(), scaled.factor()))));
        return images;
    }

    private static LinearForm withoutFixed(LinearForm form, Shape shape) {
        LinearForm result = form;
        for (int symbol : form.variables()) {
            Range hull = shape.hull(symbol);
            result = hull.isSingle() ? result.substitute(symbol, LinearForm.constant(hull.first())) : result;
        }
        return result;
    }

    private void project(Coordinates coordinates) {
        coordinates.normalise(progress);
        Set<Integer> live = new HashSet<>(coordinates.live);
        // By number of variables. Taking the largest first lets pieces that meet again be merged.
        NavigableMap<Integer, Piecewise> pending = new TreeMap<>();
        Consumer<Piece> queue =
                piece -> pending.computeIfAbsent(piece.region().box().size(), size -> new Piecewise())
                        .add(piece);
        coordinates.pieces.forEach(queue);
        while (!pending.isEmpty()) {
            for (Piece piece :
                    requireNonNull(pending.pollLastEntry()).getValue().pieces(effort)) {
                if (piece.region().box().size() == live.size()
                        || !(sumApart(piece, live, queue) || sumOne(piece, live, coordinates, queue))) {
                    keep(piece, coordinates);
                }
            }
        }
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

    private boolean sumOne(Piece piece, Set<Integer> live, Coordinates coordinates, Consumer<Piece> queue) {
        List<Column> dead = Column.all(piece).stream()
                .filter(column -> !live.contains(column.variable()))
                .toList();
        Optional<Column> closed =
                dead.stream().filter(Column::hasClosedForm).min(Comparator.comparingLong(Column::branching));
        if (closed.isPresent()) {
            closed.get().sum(effort).forEach(queue);
            return true;
        }
        Column narrowest = Collections.min(
                dead,
                Comparator.comparing(
                        column -> piece.region().rangeOf(column.variable()).size()));
        Column simplest = Collections.min(dead, Comparator.comparing(Projection::residues));
        Range values = piece.region().rangeOf(narrowest.variable());
        if (values.size().compareTo(MOST_CASES) <= 0) {
            values.forEach(value -> piece.eliminate(narrowest.variable(), LinearForm.constant(value))
                    .presolved()
                    .ifPresent(queue));
        } else if (residues(simplest).compareTo(MOST_CASES) <= 0) {
            splitByResidues(
                    piece, coordinates.forms, List.copyOf(simplest.moduli().entrySet()), simplest.variable());
        } else {
            Optional<QuotientSplit> split = dead.stream()
                    .flatMap(column -> QuotientSplit.of(piece, column).stream())
                    .min(Comparator.comparing(QuotientSplit::cases))
                    .filter(fewest -> fewest.cases().compareTo(MOST_CASES) <= 0);
            split.ifPresent(chosen -> chosen.apply(effort, queue));
            return split.isPresent();
        }
        return true;
    }

    private static BigInteger residues(Column column) {
        return column.moduli().values().stream().reduce(BigInteger.ONE, BigInteger::multiply);
    }

    /** A live symbol that is split changes the forms: x becomes m·x + r. */
    private void splitByResidues(
            Piece piece, List<LinearForm> forms, List<Map.Entry<Integer, BigInteger>> moduli, int dead) {
        if (moduli.isEmpty()) {
            whenStruggling.run();
            piece.presolved()
                    .ifPresent(divided -> project(
                            new Coordinates(forms, Column.of(divided, dead).sum(effort))));
            return;
        }
        int symbol = moduli.get(0).getKey();
        BigInteger modulus = moduli.get(0).getValue();
        for (BigInteger residue : new Range(BigInteger.ZERO, modulus.subtract(BigInteger.ONE))) {
            LinearForm old = LinearForm.variable(symbol).times(modulus).plus(residue);
            splitByResidues(
                    piece.residueClass(symbol, modulus, residue),
                    forms.stream().map(form -> form.substitute(symbol, old)).toList(),
                    moduli.subList(1, moduli.size()),
                    dead);
        }
    }

    private void keep(Piece piece, Coordinates coordinates) {
        // An empty region that the presolver cannot see through would be carried along for ever.
        if (piece.region().constraints().stream().anyMatch(constraint -> constraint.kind() != Constraint.Kind.NON_ZERO)
                && counter.count(piece.region(), progress).signum() == 0) {
            return;
        }
        IntUnaryOperator numbering = coordinates.numbering(piece.region().box().keySet());
        piece.renamed(numbering)
                .presolved()
                .ifPresent(renamed -> results.computeIfAbsent(
                                coordinates.forms.stream()
                                        .map(form -> form.renamed(numbering))
                                        .toList(),
                                absent -> new ArrayList<>())
                        .add(renamed));
    }
}
