package org.playcount.ui.automaton;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.Mean;
import org.playcount.base.Budget;
import org.playcount.render.graph.Diagram;
import org.playcount.render.graph.Weights;
import org.playcount.tasks.Report;
import org.playcount.tasks.reliability.ReliabilityQueries;
import org.playcount.tasks.reliability.ReliabilityResult;
import org.playcount.ui.Precedence;
import org.playcount.ui.SingleJob;

/** Finds the chances of the edges that are drawn, in the background, for as long as the editor has a run's figures. */
final class EdgeWeights {
    private final SingleJob job = new SingleJob();
    private final Runnable onChange;
    private final Map<Set<Integer>, Enclosure> chances = new HashMap<>();
    // The questions of work that has ended by itself, which more of the same work would not answer any better.
    private final Set<Set<Integer>> settled = new HashSet<>();
    private final Map<Set<Integer>, Mean> visits = new HashMap<>();
    private final Set<Set<Integer>> counted = new HashSet<>();
    private boolean countsVisits;
    private Optional<LastRuns.LastRun> figures = Optional.empty();
    private List<Set<Integer>> asked = List.of();

    EdgeWeights(Runnable onChange) {
        this.onChange = onChange;
    }

    Weights known() {
        return new Weights(Map.copyOf(chances), Optional.of(Map.copyOf(visits)).filter(any -> countsVisits));
    }

    /** Whether the widths are to show how often edges are taken, in place of their chances. */
    void setCountsVisits(boolean wanted) {
        countsVisits = wanted;
        job.abandon();
        figures.ifPresent(this::find);
        onChange.run();
    }

    /** Words for the view's heading; none without a run. */
    String status() {
        if (figures.isEmpty()) {
            return "";
        }
        String figure = countsVisits ? "mean visits" : "chances";
        return job.isBusy()
                ? "computing the " + figure + " of edges..."
                : (countsVisits ? visits : chances).keySet().containsAll(asked)
                        ? "widths show " + figure
                        : "widths show the " + figure + " that were found";
    }

    /** @param run of the diagram's automaton */
    void follow(Optional<LastRuns.LastRun> run, Diagram diagram) {
        boolean sameRun = run.equals(figures);
        List<Set<Integer>> questions = questionsOf(diagram);
        if (sameRun && run.isPresent() && questions.equals(asked)) {
            return;
        }
        if (!sameRun) {
            clear();
        }
        job.abandon();
        figures = run;
        asked = questions;
        run.ifPresent(this::find);
        onChange.run();
    }

    void clear() {
        job.abandon();
        figures = Optional.empty();
        chances.clear();
        settled.clear();
        visits.clear();
        counted.clear();
    }

    private boolean isOpen(Set<Integer> question) {
        return !settled.contains(question)
                && Optional.ofNullable(chances.get(question))
                        .filter(Enclosure::isExact)
                        .isEmpty();
    }

    /** Each edge, and then each transition of an edge that has a few. */
    private static List<Set<Integer>> questionsOf(Diagram diagram) {
        return Stream.concat(
                        diagram.edges().stream().map(Diagram.Edge::ids),
                        diagram.edges().stream()
                                .filter(edge -> edge.transitions().size() <= Details.FEW)
                                .flatMap(edge -> edge.ids().stream().sorted().map(Set::of)))
                .distinct()
                .toList();
    }

    /** It gives way to a run, and goes on afterwards. */
    private void find(LastRuns.LastRun run) {
        List<Set<Integer>> questions = asked.stream().filter(this::isOpen).toList();
        List<Set<Integer>> uncounted = asked.stream()
                .filter(question -> countsVisits && !counted.contains(question))
                .toList();
        if (questions.isEmpty() && uncounted.isEmpty()) {
            return;
        }
        job.start(
                "Computing the chances of the edges of " + run.origin.source().name(),
                (monitor, ui) -> {
                    Precedence.await(monitor);
                    AtomicBoolean gaveWay = new AtomicBoolean();
                    Budget budget = new Budget(
                            run.timeLimit,
                            () -> {
                                gaveWay.compareAndSet(false, Precedence.isTaken());
                                return gaveWay.get() || monitor.isCanceled();
                            },
                            confidence -> {});
                    Report<ReliabilityResult> report = ReliabilityQueries.transitions(
                                    run.result,
                                    questions,
                                    budget,
                                    (question, chance) -> ui.execute(() -> {
                                        chances.put(question, chance);
                                        onChange.run();
                                    }))
                            .then(same -> ReliabilityQueries.visits(
                                    same,
                                    uncounted,
                                    budget,
                                    (question, mean) -> ui.execute(() -> {
                                        visits.put(question, mean);
                                        onChange.run();
                                    })));
                    boolean finished = !budget.isOver();
                    ui.execute(() -> {
                        if (report.isFaulty()) {
                            run.onFault.accept(report.problems());
                        } else if (finished) {
                            settled.addAll(questions);
                            counted.addAll(uncounted);
                        } else if (gaveWay.get() && !monitor.isCanceled()) {
                            find(run);
                        }
                    });
                },
                onChange);
    }
}
