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
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Transition;
import org.playcount.games.symbolic.Variable;

/** Finds the registers whose values at a loop's head can flow into those of the next round. It only steers the search. */
final class CarriedRegisters {
    private CarriedRegisters() {}

    static Set<Variable> of(Schedule.Stage loop, Schedule schedule) {
        Set<Integer> inside = loop.all().map(Schedule.Stage::state).collect(Collectors.toSet());
        Set<Integer> heads = loop.all()
                .filter(Schedule.Stage::recurs)
                .map(Schedule.Stage::state)
                .collect(Collectors.toSet());
        List<Transition> transitions = new ArrayList<>(loop.all()
                .flatMap(stage -> schedule.onward(stage.state()).stream())
                .filter(transition -> inside.contains(transition.to()))
                .toList());
        Collections.reverse(transitions);
        Map<Integer, Set<Variable>> flowing = new HashMap<>();
        for (boolean grew = true; grew; ) {
            grew = false;
            for (Transition transition : transitions) {
                Collection<Variable> after = heads.contains(transition.to())
                        ? schedule.automaton().states().get(transition.to()).live()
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
