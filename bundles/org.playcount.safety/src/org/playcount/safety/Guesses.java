package org.playcount.safety;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Budget;
import org.playcount.base.Stopped;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Junction;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;

/**
 * What may hold at one state, going by the points that have been seen there: polynomial equalities, and bounds on the
 * variables, on their pairs, and on what the program compares. Nothing here is known to be true.
 */
final class Guesses {
    private static final int MOST_PAIRED = 12;

    private final List<Variable> variables;
    private final int degree;
    private final NavigableSet<BigInteger> landmarks;
    private final Budget budget;
    private final Set<List<BigInteger>> points = new LinkedHashSet<>();
    private final List<Sum> forms;
    private final Map<Sum, Interval> seen = new LinkedHashMap<>();
    private final Set<Formula> dropped = new HashSet<>();
    private @Nullable List<Formula> equalities;

    /** @param landmarks the numbers to which a bound is rounded outward, so that it cannot move for ever */
    Guesses(
            List<Variable> variables,
            Collection<Sum> compared,
            NavigableSet<BigInteger> landmarks,
            int degree,
            Budget budget) {
        this.variables = variables;
        this.degree = degree;
        this.landmarks = landmarks;
        this.budget = budget;
        Set<Sum> all = new LinkedHashSet<>();
        for (int i = 0; i < variables.size(); i++) {
            Sum variable = Sum.of(variables.get(i));
            all.add(variable);
            for (int j = 0; j < i && variables.size() <= MOST_PAIRED; j++) {
                all.add(Sum.of(variables.get(j)).minus(variable));
            }
        }
        compared.stream()
                .filter(form -> variables.containsAll(form.variables()))
                .forEach(all::add);
        this.forms = List.copyOf(all);
    }

    /** Weakens the guesses, so that they hold for these values of the variables too. */
    void admit(List<BigInteger> point) {
        budget.check();
        Substitution values = valuesAt(point);
        for (Sum form : forms) {
            if (!Interval.ALL.equals(seen.get(form))) {
                seen.merge(form, around(form, values), Interval::join);
            }
        }
        if (equalities != null
                && (points.isEmpty() || !values.apply(Junction.all(equalities)).isTrue())) {
            equalities = null;
        }
        points.add(point);
    }

    private Interval around(Sum form, Substitution values) {
        try {
            BigInteger value = values.apply(form).constant();
            return new Interval(landmarks.floor(value), landmarks.ceiling(value));
        } catch (Stopped tooLarge) {
            budget.check();
            return Interval.ALL;
        }
    }

    void drop(Formula guess) {
        dropped.add(guess);
    }

    /** Where no point has been seen, the guess is false. */
    List<Formula> bounds() {
        List<Formula> bounds = new ArrayList<>(List.of(Formula.of(!points.isEmpty())));
        seen.forEach((form, values) -> {
            Optional.ofNullable(values.least()).ifPresent(least -> bounds.add(Comparison.atLeast(form, Sum.of(least))));
            Optional.ofNullable(values.greatest())
                    .ifPresent(greatest -> bounds.add(Comparison.atLeast(Sum.of(greatest), form)));
        });
        return standing(bounds);
    }

    List<Formula> equalities() {
        if (equalities == null) {
            equalities = VanishingPolynomials.of(variables, points, degree, budget).stream()
                    .filter(polynomial -> !polynomial.isConstant())
                    .map(polynomial -> Comparison.equal(polynomial, Sum.ZERO))
                    .toList();
        }
        return standing(equalities);
    }

    List<Formula> all() {
        return Stream.concat(bounds().stream(), equalities().stream())
                .distinct()
                .toList();
    }

    private List<Formula> standing(List<Formula> guesses) {
        return guesses.stream()
                .filter(guess -> !guess.isTrue() && !dropped.contains(guess))
                .toList();
    }

    private Substitution valuesAt(List<BigInteger> point) {
        Map<Variable, Sum> values = new HashMap<>();
        IntStream.range(0, point.size()).forEach(i -> values.put(variables.get(i), Sum.of(point.get(i))));
        return Substitution.of(values);
    }
}
