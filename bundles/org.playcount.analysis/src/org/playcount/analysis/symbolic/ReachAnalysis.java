package org.playcount.analysis.symbolic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Reach;
import org.playcount.base.Progress;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.Transition;

/** Finds the chance that a run ever takes each way out of an {@code if} or a {@code while}, before it fails. */
final class ReachAnalysis {
    private final Schedule schedule;
    private final Bounds bounds;
    private final Densities densities;
    private final Progress progress;

    private ReachAnalysis(Automaton automaton, Bounds bounds, Progress progress) {
        this.schedule = new Schedule(automaton, bounds, progress.thresholds());
        this.bounds = bounds;
        this.densities = new Densities(() -> {}, progress);
        this.progress = progress;
    }

    /** Hands over each figure as soon as it is known, so that a limit loses only the rest. */
    static void run(
            Automaton automaton, Bounds bounds, List<Reach.Way> ways, Progress progress, Consumer<Reach> receiver) {
        ReachAnalysis analysis = new ReachAnalysis(automaton, bounds, progress);
        Map<Reach.Way, Integer> most = analysis.mostTimesTaken();
        Frontier counted = analysis.propagate(new Stepper.Watch(false, true, Optional.empty()));
        Rational grey = counted.ledger().close().totals().grey();
        List<Reach.Way> repeatable = new ArrayList<>();
        for (Reach.Way way : ways) {
            // How often a way is taken on average is the chance of taking it, if no run can take it twice.
            if (most.getOrDefault(way, 0) > 1) {
                repeatable.add(way);
            } else {
                receiver.accept(new Reach(
                        way, counted.timesTaken(way).reduced(), most.containsKey(way) ? grey : Rational.ZERO));
            }
        }
        for (Reach.Way way : repeatable) {
            Frontier absorbed = analysis.propagate(new Stepper.Watch(false, false, Optional.of(way)));
            receiver.accept(new Reach(
                    way,
                    absorbed.timesTaken(way).reduced(),
                    absorbed.ledger().close().totals().grey()));
        }
    }

    private Frontier propagate(Stepper.Watch watch) {
        Frontier frontier = new Frontier();
        new Propagation(schedule, bounds, watch, frontier, densities, progress).run();
        return frontier;
    }

    /** 1 for a way that occurs once and in no loop, more for the others, and nothing for one that never occurs. */
    private Map<Reach.Way, Integer> mostTimesTaken() {
        Set<Integer> looping = schedule.stages().stream()
                .filter(Schedule.Stage::isLoop)
                .flatMap(Schedule.Stage::all)
                .map(Schedule.Stage::state)
                .collect(Collectors.toSet());
        Set<Step> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Map<Reach.Way, Integer> times = new HashMap<>();
        for (Transition transition : schedule.automaton().transitions()) {
            boolean repeats = looping.contains(transition.from());
            for (Step step : transition.steps()) {
                if (step instanceof Step.Branch branch && (seen.add(step) || repeats)) {
                    times.merge(new Reach.Way(branch.range(), branch.taken()), repeats ? 2 : 1, Integer::sum);
                }
            }
        }
        return times;
    }
}
