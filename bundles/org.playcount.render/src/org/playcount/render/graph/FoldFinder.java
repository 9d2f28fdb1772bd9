package org.playcount.render.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.base.graphs.StrongComponents;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.Transition;
import org.playcount.games.term.SourceRange;

/**
 * Finds an automaton's folds. Loops and calls are its cycles, as they nest. Runs are stretches of what remains, in an
 * order in which no edge goes back, so that folding makes no new cycle.
 */
final class FoldFinder {
    /** The parts of a fold of the graph, beyond which they are gathered into runs. */
    private static final Threshold PARTS_PER_FOLD = new Threshold("PARTS_PER_FOLD", 2, 16);

    private static final int MOST_RUNS = 8;
    private static final int SHORTEST_CHAIN = 3;

    private final Automaton automaton;
    private final Budget budget;
    private final List<List<Transition>> out = new ArrayList<>();
    private final List<List<Transition>> in = new ArrayList<>();
    // The transitions that close the cycles which have been found.
    private final Set<Integer> cut = new HashSet<>();

    FoldFinder(Automaton automaton, Budget budget) {
        this.automaton = automaton;
        this.budget = budget;
        for (int i = 0; i < automaton.states().size(); i++) {
            out.add(new ArrayList<>());
            in.add(new ArrayList<>());
        }
        for (Transition transition : automaton.transitions()) {
            out.get(transition.from()).add(transition);
            in.get(transition.to()).add(transition);
        }
    }

    /** Where plays begin and end is never folded. */
    List<Part> top() {
        Map<Boolean, List<Integer>> ending = IntStream.range(
                        1, automaton.states().size())
                .boxed()
                .collect(Collectors.partitioningBy(this::leadsOnlyToFailedState));
        List<Part> top = new ArrayList<>(List.of(lone(0)));
        top.addAll(partsOf(requireNonNull(ending.get(false))));
        requireNonNull(ending.get(true)).forEach(state -> top.add(lone(state)));
        return top;
    }

    private boolean leadsOnlyToFailedState(int state) {
        return out.get(state).stream()
                .allMatch(next -> automaton.states().get(next.to()).kind() == State.Kind.FAILED);
    }

    private Part lone(int state) {
        return new Part.Lone(automaton.states().get(state));
    }

    private List<Part> partsOf(List<Integer> states) {
        budget.spend(states.size());
        Set<Integer> within = new HashSet<>(states);
        List<Part> parts = new ArrayList<>();
        for (List<Integer> component : StrongComponents.of(
                states,
                state -> out.get(state).stream()
                        .filter(next -> isInside(next, within))
                        .map(Transition::to)
                        .toList())) {
            parts.add(component.size() == 1 ? lone(component.get(0)) : cycle(component));
        }
        return inRuns(parts);
    }

    private boolean isInside(Transition transition, Set<Integer> states) {
        return !cut.contains(transition.id()) && states.contains(transition.from()) && states.contains(transition.to());
    }

    private Fold cycle(List<Integer> component) {
        Set<Integer> states = new HashSet<>(component);
        Predicate<Transition> inside = transition -> isInside(transition, states);
        List<Integer> entries = component.stream()
                .filter(state -> !in.get(state).stream().allMatch(inside))
                .toList();
        List<Transition> returns = leaving(entries)
                .filter(transition -> steps(Stream.of(transition), Step.Return.class)
                        .findAny()
                        .isPresent())
                .toList();
        // A loop that is entered at a call is closed by the call's return, not by what the arguments answer.
        List<Transition> closing = returns.stream().anyMatch(inside)
                ? returns
                : entries.stream().flatMap(entry -> in.get(entry).stream()).toList();
        Optional<Step.Loop> outermost = steps(leaving(component).filter(inside), Step.Loop.class)
                .filter(loop -> loop.event() == Step.LoopEvent.ROUND)
                .min(Comparator.comparingInt(Step.Loop::number));
        Optional<Move> call = returns.size() == 1 && !inside.test(returns.get(0))
                ? Optional.ofNullable(returns.get(0).move())
                : Optional.empty();
        closing.forEach(transition -> cut.add(transition.id()));
        List<Part> parts = partsOf(component.stream().sorted().toList());
        return call.map(move -> at("call of " + move.tag(), move.range(), parts))
                .or(() -> outermost.map(loop -> at("loop", loop.range(), parts)))
                .orElseGet(() -> run(parts));
    }

    private static Fold at(String name, SourceRange range, List<Part> parts) {
        return new Fold(name + " at " + range.lineInWords(), range, parts);
    }

    private Stream<Transition> leaving(List<Integer> states) {
        return states.stream().flatMap(state -> out.get(state).stream());
    }

    private static <S extends Step> Stream<S> steps(Stream<Transition> transitions, Class<S> kind) {
        return transitions
                .flatMap(transition -> transition.steps().stream())
                .filter(kind::isInstance)
                .map(kind::cast);
    }

    /** Many parts are cut into runs of about equal length, between lines and where few edges cross. */
    private List<Part> inRuns(List<Part> parts) {
        budget.spend(parts.size());
        long most = budget.thresholds().of(PARTS_PER_FOLD);
        List<Set<Integer>> successors = successors(parts);
        if (parts.size() <= most) {
            return inChains(parts, successors);
        }
        int[] crossing = crossing(successors);
        int runs = (int) Math.min(MOST_RUNS, (parts.size() + most - 1) / most);
        int leeway = parts.size() / runs / 3;
        List<Part> gathered = new ArrayList<>();
        for (int i = 1, start = 0; i <= runs; i++) {
            int even = parts.size() * i / runs;
            int end = i == runs
                    ? even
                    : IntStream.rangeClosed(even - leeway, even + leeway)
                            .boxed()
                            .min(Comparator.<Integer, Boolean>comparing(
                                            place -> lineOf(parts.get(place - 1)) == lineOf(parts.get(place)))
                                    .thenComparingInt(place -> crossing[place])
                                    .thenComparingInt(place -> Math.abs(place - even)))
                            .orElseThrow();
            gathered.add(end == start + 1 ? parts.get(start) : run(inRuns(parts.subList(start, end))));
            start = end;
        }
        return gathered;
    }

    private int lineOf(Part part) {
        return in.get(part.states().get(0)).get(0).range().line();
    }

    /** For each of the parts, the positions of the later ones that it leads to. */
    private List<Set<Integer>> successors(List<Part> parts) {
        Map<Integer, Integer> positions = new HashMap<>();
        IntStream.range(0, parts.size()).forEach(i -> parts.get(i).states().forEach(state -> positions.put(state, i)));
        return IntStream.range(0, parts.size())
                .mapToObj(i -> leaving(parts.get(i).states())
                        .map(transition -> positions.getOrDefault(transition.to(), -1))
                        .filter(position -> position > i)
                        .collect(Collectors.toSet()))
                .toList();
    }

    /** How many edges a cut before each position would cross. */
    private static int[] crossing(List<Set<Integer>> successors) {
        int[] crossing = new int[successors.size() + 1];
        for (int from = 0; from < successors.size(); from++) {
            for (int to : successors.get(from)) {
                crossing[from + 1]++;
                crossing[to + 1]--;
            }
        }
        Arrays.parallelPrefix(crossing, Integer::sum);
        return crossing;
    }

    /** Folds each stretch in which nothing branches or joins, unless that is all there is. */
    private List<Part> inChains(List<Part> parts, List<Set<Integer>> successors) {
        List<Part> gathered = new ArrayList<>();
        for (int start = 0, end = 1; start < parts.size(); end++) {
            int next = end;
            if (!successors.get(end - 1).equals(Set.of(next))
                    || successors.stream()
                                    .filter(targets -> targets.contains(next))
                                    .count()
                            > 1) {
                List<Part> chain = parts.subList(start, end);
                gathered.addAll(
                        chain.size() < SHORTEST_CHAIN || chain.size() == parts.size() ? chain : List.of(run(chain)));
                start = end;
            }
        }
        return gathered;
    }

    private Fold run(List<Part> parts) {
        // A state is where the moves that lead to it are, but the term's own belong to all of its text.
        List<SourceRange> ranges = parts.stream()
                .flatMap(part -> part.states().stream())
                .flatMap(state -> in.get(state).stream())
                .map(Transition::range)
                .filter(range -> !range.equals(automaton.range()))
                .sorted(SourceRange.BY_START)
                .toList();
        SourceRange first = ranges.isEmpty() ? automaton.range() : ranges.get(0);
        List<SourceRange> inFile = ranges.stream()
                .filter(range -> range.file().equals(first.file()))
                .toList();
        int lastLine = inFile.stream().mapToInt(SourceRange::line).max().orElse(first.line());
        int end = inFile.stream().mapToInt(SourceRange::end).max().orElse(first.end());
        return new Fold(
                first.line() == lastLine
                        ? first.lineInWords()
                        : "lines " + first.line() + "–" + lastLine + (first.isInMain() ? "" : " of " + first.file()),
                first.endingAt(end),
                parts);
    }
}
