package org.playcount.games.passes;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.playcount.base.Progress;
import org.playcount.games.automaton.Step;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;

/** The constants that registers are compared with, for those that are not read in any other way. */
final class Comparisons {
    private final Map<Variable, NavigableSet<BigInteger>> bounds = new HashMap<>();
    private final Set<Variable> readOtherwise = new HashSet<>();
    private final Set<Expression> seen = new HashSet<>();

    Comparisons(Stream<Expression> read) {
        read.forEach(this::note);
    }

    /** A register that is copied is compared and read as its copies are. */
    static Comparisons throughCopies(List<FlowGraph.Edge> edges) {
        Map<Variable, Set<Variable>> originals = new HashMap<>();
        List<Expression> read = new ArrayList<>();
        for (FlowGraph.Edge edge : edges) {
            if (edge.move == null
                    && edge.step instanceof Step.Assign assign
                    && assign.value() instanceof Sum value
                    && value.asAtom() instanceof Variable original) {
                originals
                        .computeIfAbsent(assign.register(), absent -> new HashSet<>())
                        .add(original);
            } else {
                read.addAll(edge.operands());
            }
        }
        Comparisons comparisons = new Comparisons(read.stream());
        Deque<Variable> open = new ArrayDeque<>(originals.keySet());
        while (!open.isEmpty()) {
            Progress.pollGoverning();
            Variable copy = open.pop();
            originals.getOrDefault(copy, Set.of()).stream()
                    .filter(original -> comparisons.inherit(original, copy))
                    .forEach(open::push);
        }
        return comparisons;
    }

    /** Tells whether that was news. */
    private boolean inherit(Variable original, Variable copy) {
        return readOtherwise.contains(copy)
                ? readOtherwise.add(original)
                : bounds.containsKey(copy)
                        && bounds.computeIfAbsent(original, absent -> new TreeSet<>())
                                .addAll(List.copyOf(bounds.get(copy)));
    }

    private void note(Expression expression) {
        Progress.pollGoverning();
        if (expression instanceof Comparison comparison && comparison.form().asAtom() instanceof Variable register) {
            bounds.computeIfAbsent(register, absent -> new TreeSet<>()).add(comparison.bound());
        } else if (expression instanceof Variable register) {
            readOtherwise.add(register);
        } else if (seen.add(expression)) {
            expression.parts().forEach(this::note);
        }
    }

    Optional<NavigableSet<BigInteger>> boundsOf(Variable register) {
        return Optional.ofNullable(bounds.get(register)).filter(found -> !readOtherwise.contains(register));
    }
}
