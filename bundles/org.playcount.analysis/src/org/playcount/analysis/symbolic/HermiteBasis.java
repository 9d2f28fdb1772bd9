package org.playcount.analysis.symbolic;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Integers;
import org.playcount.counting.LinearForm;
import org.playcount.counting.summation.Piece;

/** Takes linear forms and the pieces of a density through the same unimodular changes of their symbols. */
final class HermiteBasis {
    List<LinearForm> forms;
    List<Piece> pieces;

    /** The symbols that the forms still mention, in the order of their first mention. */
    final List<Integer> live = new ArrayList<>();

    HermiteBasis(List<LinearForm> forms, List<Piece> pieces) {
        this.forms = forms;
        this.pieces = pieces;
    }

    /**
     * Brings the forms into Hermite normal form, in which each form brings in at most one new symbol. So symbols that
     * are seen only through one sum become that sum, and equivalent configurations get equal forms.
     */
    void normalise(Budget budget) {
        for (int i = 0; i < forms.size(); i++) {
            List<Integer> fresh = freshIn(forms.get(i));
            while (!fresh.isEmpty()) {
                LinearForm form = forms.get(i);
                // Of equal pivots the newest symbol is replaced, as the least likely to occur in a weight.
                int pivot = Collections.min(
                        fresh,
                        Comparator.<Integer, BigInteger>comparing(
                                        symbol -> form.coefficientOf(symbol).abs())
                                .thenComparing(Comparator.reverseOrder()));
                BigInteger coefficient = form.coefficientOf(pivot);
                if (coefficient.signum() < 0) {
                    change(pivot, LinearForm.variable(pivot).negate(), piece -> piece.reflect(pivot), budget);
                    continue;
                }
                LinearForm whole = LinearForm.constant(Integers.floorDiv(form.constantTerm(), coefficient));
                for (int symbol : form.variables()) {
                    whole = whole.plus(LinearForm.variable(symbol)
                            .times(Integers.floorDiv(form.coefficientOf(symbol), coefficient)));
                }
                LinearForm sheared = whole;
                if (!sheared.equals(LinearForm.variable(pivot))) {
                    change(
                            pivot,
                            LinearForm.variable(pivot).minus(sheared.without(pivot)),
                            piece -> piece.shear(pivot, sheared),
                            budget);
                }
                if (freshIn(forms.get(i)).size() == 1) {
                    live.add(pivot);
                }
                fresh = freshIn(forms.get(i));
            }
        }
    }

    private List<Integer> freshIn(LinearForm form) {
        return form.variables().stream()
                .filter(symbol -> !live.contains(symbol))
                .toList();
    }

    private void change(int symbol, LinearForm old, UnaryOperator<Piece> operation, Budget budget) {
        forms = forms.stream().map(form -> form.substitute(symbol, old)).toList();
        pieces = pieces.stream()
                .flatMap(piece -> {
                    budget.spend(5L
                            + (long) piece.weight().size() * (1 + piece.weight().degreeIn(symbol))
                            + piece.region().constraints().size());
                    return operation.apply(piece).presolved().stream();
                })
                .toList();
    }

    /** Numbers the live symbols from 0, and a piece's hidden ones after them. */
    IntUnaryOperator numbering(Collection<Integer> variables) {
        Map<Integer, Integer> numbers = new HashMap<>();
        Stream.concat(live.stream(), variables.stream())
                .forEach(variable -> numbers.putIfAbsent(variable, numbers.size()));
        return variable -> requireNonNull(numbers.get(variable));
    }
}
