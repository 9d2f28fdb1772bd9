package org.playcount.analysis.tables;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.chains.Condensation;
import org.playcount.analysis.chains.Destinations;
import org.playcount.analysis.chains.ExactAbsorption;
import org.playcount.analysis.chains.LowerBounds;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.analysis.engine.Computation;
import org.playcount.analysis.engine.Solution;
import org.playcount.analysis.machine.Ending;
import org.playcount.analysis.machine.Machine;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Outcomes;
import org.playcount.analysis.results.Totals;
import org.playcount.analysis.walk.DecisionGraph;
import org.playcount.base.Progress;
import org.playcount.base.SelfCheck;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.symbolic.Interval;

/**
 * Explores a term's states, and solves their chain. Each time the table has grown fourfold it is solved in floating point,
 * which gives what a limit leaves, shows when enough digits are known, and shows where an endless table can be cut off.
 */
final class Tabulation implements Computation {
    private static final int GROWTH = 4;
    private static final int NODES_PER_REPORT = 1 << 16;
    private static final double MOST_LOST_TO_ROUNDING = 1e-3;

    private final Automaton automaton;
    private final Bounds bounds;
    private final Progress progress;
    private final MarkovChain chain = new MarkovChain();
    private @Nullable Explorer explorer;
    private Solution known = new Solution(Weight.ONE);
    private @Nullable TableContext context;
    private @Nullable Condensation whole;
    private boolean complete;
    private boolean solvingExactly;
    private Optional<Interval> results = Optional.empty();

    Tabulation(Automaton automaton, Bounds bounds, Progress progress) {
        this.automaton = automaton;
        this.bounds = bounds;
        this.progress = progress;
    }

    @Override
    public Outcomes run() {
        return tabulate(false).orElseGet(this::exactly);
    }

    /** Explores the table, and tells whether that came to an end, with every run followed. */
    boolean survey() {
        return tabulate(true).isEmpty() && !requireNonNull(context).escaped;
    }

    /** For a complete table: whether it has a cycle, or skips rounds. */
    boolean hasLongRuns() {
        return requireNonNull(context).skippedRounds || requireNonNull(whole).hasCycleThrough(node -> true);
    }

    /** For a complete table. */
    Outcomes exactly() {
        return exactly(requireNonNull(whole), requireNonNull(context).machine).orElseThrow();
    }

    /**
     * Nothing if the table is complete, and has yet to be solved exactly.
     *
     * @param patient whether the digits may only stop a table that seems endless
     */
    private Optional<Outcomes> tabulate(boolean patient) {
        DecisionGraph graph = new DecisionGraph(automaton.withLoopHeads(), progress.thresholds());
        context = new TableContext(graph, Optional.empty(), RoundingMode.FLOOR, bounds, progress);
        Machine machine = context.machine;
        explorer = new Explorer(context, chain);
        long start = progress.spent();
        long finiteUntil = start + progress.thresholds().of(Threshold.FINITE_TABLE_WORK);
        // The first part of the table whose grey seemed negligible.
        Optional<Condensation> sufficient = Optional.empty();
        for (long nodes = progress.thresholds().of(Threshold.FIRST_CHECKPOINT);
                ;
                nodes = (long) GROWTH * chain.nodes()) {
            long nextWork = start
                    + GROWTH * (progress.spent() - start)
                    + progress.thresholds().of(Threshold.FINITE_TABLE_WORK) / GROWTH;
            explore(
                    nodes,
                    sufficient.isPresent() && progress.spent() < finiteUntil
                            ? Math.min(nextWork, finiteUntil)
                            : nextWork);
            if (sufficient.isPresent() && !complete) {
                Optional<Outcomes> cutOff =
                        progress.spent() < finiteUntil ? Optional.empty() : exactly(sufficient.get(), machine);
                if (cutOff.isPresent()) {
                    return cutOff;
                } else if (progress.spent() < finiteUntil) {
                    continue;
                }
            }
            // Runs that end grey may have other answers.
            results = complete && bounds.depth().isEmpty() && !context.escaped && !context.rounded
                    ? hullOfAnswers(machine)
                    : Optional.empty();
            Condensation order = new Condensation(chain, chain.nodes(), progress);
            if (complete && Destinations.areCertain(order)) {
                whole = order;
                return Optional.empty();
            }
            if (!complete
                    && known.ledger().confidence() == 0
                    && order.nodes() <= progress.thresholds().of(Threshold.FIRST_CHECKPOINT)) {
                // What ends in the first few steps is then known exactly, whatever stops the rest.
                known = Solution.of(ExactAbsorption.of(order, progress), machine, progress);
            }
            Solution bounded = bound(order, machine);
            if ((!patient || (!complete && progress.spent() >= finiteUntil)) && hasAllDigits(machine)) {
                return Optional.of(known.ledger().asItStands());
            } else if (complete) {
                whole = order;
                return Optional.empty();
            }
            sufficient = Optional.of(order)
                    .filter(part -> bounded.escaped().times(Rational.of(2, 1)).isBelow(bounds.negligible())
                            && mayBeEndless(graph));
        }
    }

    /** Writes at least one node. */
    private void explore(long untilNodes, long untilWork) {
        Explorer exploring = requireNonNull(explorer);
        Runnable report = () -> progress.report(new Progress.Status(0, exploring.states(), chain.edges()));
        exploring.writeWhile(() -> {
            if (chain.nodes() % NODES_PER_REPORT == 0) {
                report.run();
            }
            return chain.nodes() < untilNodes && progress.spent() < untilWork;
        });
        report.run();
        complete = exploring.isComplete();
        // The states themselves are needed no more, and solving needs the room.
        explorer = complete ? null : exploring;
    }

    /** Otherwise the table has an end, and is followed to it. */
    private boolean mayBeEndless(DecisionGraph graph) {
        return bounds.depth().isEmpty() && !graph.areAllLoopsCounted();
    }

    private Solution bound(Condensation order, Machine machine) {
        Solution solution = Solution.of(LowerBounds.of(order, progress), machine, progress);
        Weight lost = solution.ledger().open().minus(solution.escaped());
        SelfCheck.require(
                lost.signum() >= 0 && lost.approximate() < MOST_LOST_TO_ROUNDING,
                "solving a table lost or gained probability");
        known = solution.ledger().open().minus(known.ledger().open()).signum() <= 0 ? solution : known;
        progress.report(known.ledger().confidence());
        return solution;
    }

    /** Nothing if too much escapes. */
    private Optional<Outcomes> exactly(Condensation order, Machine machine) {
        solvingExactly = true;
        Solution solution = Solution.of(ExactAbsorption.of(order, progress), machine, progress);
        if (!solution.escaped().isBelow(bounds.negligible())) {
            solvingExactly = false;
            return Optional.empty();
        }
        solution.ledger().credit(Outcome.GREY, solution.escaped());
        Outcomes outcomes = solution.ledger().close();
        SelfCheck.require(
                solution.ledger().isCompatibleWith(known.ledger()), "a table's exact solution contradicts its bounds");
        known = solution;
        return Optional.of(outcomes);
    }

    /** A total that is 0 so far may not be in a larger table, so all that the machine can give must have been seen. */
    private boolean hasAllDigits(Machine machine) {
        if (bounds.digits().isEmpty()) {
            return false;
        }
        Totals totals = known.ledger().asItStands().totals();
        Rational open = known.ledger().open().reduced();
        Stream<Outcome> possible = complete
                ? chain.endings().mapToObj(number -> machine.ending(number).outcome())
                : Stream.concat(
                        Stream.of(Outcome.SAFE), machine.endings().stream().map(Ending::outcome));
        return bounds.hasDigits(totals, open)
                && totals.confidence().signum() > 0
                && possible.allMatch(
                        outcome -> outcome == Outcome.GREY || totals.of(outcome).signum() > 0)
                && (!automaton.type().result().isInteger()
                        || !open.equals(totals.grey())
                        || bounds.hasDigits(Mean.of(
                                distribution(totals).flatMap(Distribution::expectation),
                                totals,
                                results.orElse(automaton.results()))));
    }

    @Override
    public Outcomes soFar() {
        return known.ledger().soFar(progress.thresholds());
    }

    @Override
    public Optional<Distribution> distribution(Totals totals) {
        return Optional.of(
                known.distribution(automaton.type().result().sort(), totals.success(), progress.thresholds()));
    }

    @Override
    public boolean isBoundToEnd() {
        return complete;
    }

    @Override
    public boolean wasRounded() {
        return context != null && context.rounded;
    }

    /** The weight of each result, after it has run. */
    NavigableMap<BigInteger, Weight> answers() {
        return known.answers();
    }

    @Override
    public Optional<Interval> results() {
        return results;
    }

    private static Optional<Interval> hullOfAnswers(Machine machine) {
        return machine.endings().stream()
                .flatMap(ending -> ending instanceof Ending.Answer answer
                        ? Stream.of(Interval.only(answer.value()))
                        : Stream.empty())
                .reduce(Interval::join);
    }

    @Override
    public String bottleneck() {
        if (explorer != null && !solvingExactly) {
            return explorer.bottleneck();
        }
        return String.format(Locale.ROOT, "solving the table of %,d states took too much", chain.nodes())
                + (bounds.digits().isEmpty() && solvingExactly
                        ? ", which asking for a number of digits may avoid"
                        : "");
    }
}
