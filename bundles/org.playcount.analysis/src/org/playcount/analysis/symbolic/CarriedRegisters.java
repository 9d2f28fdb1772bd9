package org.playcount.analysis.symbolic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.playcount.analysis.symbolic.WeakTopologicalOrder.Stage;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Transition;
import org.playcount.games.symbolic.Variable;

/** Finds a loop's loop-carried registers by backward data-flow analysis. The result only steers the search. */
final class CarriedRegisters {
    private CarriedRegisters() {}

    static Set<Variable> of(Stage loop, WeakTopologicalOrder order) {
        Set<Integer> inside = loop.all().map(Stage::state).collect(Collectors.toSet());
        Set<Integer> heads = Set.copyOf(loop.recurringHeads());
        List<Transition> transitions = new ArrayList<>(loop.all()
                .flatMap(stage -> order.onward(stage.state()).stream())
                .filter(transition -> inside.contains(transition.to()))
                .toList());
        Collections.reverse(transitions);
        Map<Integer, Set<Variable>> flowing = new HashMap<>();
        for (boolean grew = true; grew; ) {
            grew = false;
            for (Transition transition : transitions) {
                Collection<Variable> after = heads.contains(transition.to())
                        ? order.live(transition.to())
                        : flowing.getOrDefault(transition.to(), Set.of());
                Set<Variable> before = sources(after, transition);
                grew |= flowing.computeIfAbsent(transition.from(), absent -> new HashSet<>())
                        .addAll(before);
            }
        }
        return heads.stream()
                .flatMap(head -> flowing.getOrDefault(head, Set.of()).stream())
                .collect(Collectors.toSet());
    }

    private static Set<Variable> sources(Collection<Variable> after, Transition transition) {
        Set<Variable> before = new HashSet<>(after);
        Move move = transition.move();
        if (move != null && move.data() instanceof Move.Drawn drawn) {
            before.remove(drawn.register());
        }
        List<Transition.Update> updates = transition.label().updates().stream()
                .filter(update -> before.contains(update.register()))
                .toList();
        updates.forEach(update -> before.remove(update.register()));
        updates.forEach(update -> before.addAll(update.value().variables()));
        return before;
    }
}
