package org.playcount.safety;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.playcount.analysis.results.Safety;
import org.playcount.base.graphs.StrongComponents;
import org.playcount.games.automaton.Step;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.SourceRange;

/** Finds the loops that stand between the analysis and a verdict. A call of an undefined function counts as one. */
final class UnsettledLoops {
    private UnsettledLoops() {}

    /** Those from which one of the failures can be reached; if some of them feed its condition, only these. */
    static List<Safety.Loop> before(List<Rule> failures, Rules rules) {
        Map<Integer, List<Rule>> arriving = rules.dangerous().stream()
                .filter(rule -> !rule.fails())
                .collect(Collectors.groupingBy(rule -> rule.transition().to()));
        Function<Integer, List<Rule>> into = state -> arriving.getOrDefault(state, List.of());
        // Backwards, so that a component comes before those that lead to it.
        List<List<Integer>> components = StrongComponents.of(
                failures.stream().map(rule -> rule.transition().from()).toList(),
                state -> into.apply(state).stream()
                        .map(rule -> rule.transition().from())
                        .toList());
        Set<Variable> feeding = failures.stream()
                .flatMap(failure -> deciding(failure).stream())
                .collect(Collectors.toCollection(HashSet::new));
        List<Rule> cyclic = new ArrayList<>();
        List<Rule> relevant = new ArrayList<>();
        for (List<Integer> component : components) {
            Set<Integer> states = Set.copyOf(component);
            List<Rule> entering =
                    component.stream().map(into).flatMap(List::stream).toList();
            List<Rule> inside = entering.stream()
                    .filter(rule -> states.contains(rule.transition().from()))
                    .toList();
            addSources(feeding, inside);
            cyclic.addAll(inside);
            if (inside.stream()
                    .anyMatch(rule -> !Collections.disjoint(rule.updates().keySet(), feeding))) {
                relevant.addAll(inside);
            }
            addSources(feeding, entering);
        }
        Map<SourceRange, Safety.Loop> byPlace = new TreeMap<>(SourceRange.BY_START);
        for (Rule rule : relevant.isEmpty() ? cyclic : relevant) {
            rule.transition().steps().stream()
                    .filter(step -> step instanceof Step.UseArgument
                            || (step instanceof Step.Loop loop && loop.event() == Step.LoopEvent.ROUND))
                    .forEach(step -> byPlace.putIfAbsent(
                            step.range(),
                            new Safety.Loop(step instanceof Step.UseArgument, step.range(), rule.transition())));
        }
        return List.copyOf(byPlace.values());
    }

    /** The registers behind the last decision before the failure. Its guard also holds the checks that were passed. */
    private static Set<Variable> deciding(Rule failure) {
        Set<Variable> deciding = new HashSet<>();
        List<Step> steps = failure.transition().steps();
        for (int i = steps.size() - 1; i >= 0; i--) {
            if (steps.get(i) instanceof Step.Branch branch && deciding.isEmpty()) {
                deciding.addAll(branch.condition().variables());
            } else if (steps.get(i) instanceof Step.Assign assign && deciding.contains(assign.register())) {
                deciding.addAll(assign.value().variables());
            }
        }
        return deciding;
    }

    private static void addSources(Set<Variable> feeding, List<Rule> rules) {
        for (int known = -1; known < feeding.size(); ) {
            known = feeding.size();
            rules.forEach(rule -> rule.updates().forEach((register, value) -> {
                if (feeding.contains(register)) {
                    feeding.addAll(value.variables());
                }
            }));
        }
    }
}
