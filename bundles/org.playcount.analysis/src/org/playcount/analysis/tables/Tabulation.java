package org.playcount.analysis.tables;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.chains.Condensation;
import org.playcount.analysis.chains.ExactAbsorption;
import org.playcount.analysis.chains.LowerBounds;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.analysis.chains.Prob01;
import org.playcount.analysis.engine.Solution;
import org.playcount.analysis.machine.Ending;
import org.playcount.analysis.machine.Machine;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Outcomes;
import org.playcount.analysis.results.Totals;
import org.playcount.analysis.walk.ControlFlowGraph;
import org.playcount.base.Budget;
import org.playcount.base.SelfCheck;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.symbolic.Interval;

/**
 * Explores a term's states, and solves their Markov chain. At checkpoints the explored part is bounded in floating
 * point. The bounds are what a limit leaves, and show when the digits are known or an endless table can be cut off.
 */
final class Tabulation {
    /** A stop leaves no distribution with more results, since adding them up would delay it. */
    private static final Threshold RESULTS_AFTER_A_STOP = new Threshold("RESULTS_AFTER_A_STOP", 2, 10_000);

    private static final int GROWTH = 4;
    private static final int NODES_PER_REPORT = 1 << 16;
    private static final double MOST_LOST_TO_ROUNDING = 1e-3;

    private final Automaton automaton;
    private final Bounds bounds;
    private final Budget budget;
    private final ControlFlowGraph graph;
    private final TableContext context;
    private final Machine machine;
    private final MarkovChain chain = new MarkovChain();
    private final long start;
    // Null once the table is complete: the states are needed no more, and solving needs the room.
    private @Nullable Explorer explorer;
    // What is worth solving exactly: the complete table, or a part from which next to nothing escapes.
    private Optional<Condensation> sufficient = Optional.empty();
    private Solution known = new Solution(Weight.ONE);
    private boolean solvingExactly;
    private Optional<Outcomes> exact = Optional.empty();
    private Optional<Interval> results = Optional.empty();

    Tabulation(Automaton automaton, TableJob job) {
        this.automaton = automaton;
        this.bounds = job.bounds;
        this.budget = job.budget;
        this.graph = new ControlFlowGraph(automaton.withLoopHeads(), budget.thresholds());
        this.context = new TableContext(graph, Optional.empty(), RoundingMode.FLOOR, false, job);
        this.machine = context.machine;
        this.explorer = new Explorer(context, chain);
        this.start = budget.spent();
    }

    /** Explores the table. Gives the outcomes, unless the table is complete and has yet to be solved {@link #exactly}. */
    Optional<Outcomes> explore() {
        return tabulate(false);
    }

    /** Whether the survey has ended because next to nothing escapes from a part of an endless table. */
    boolean wasCutOff() {
        return !isComplete() && context.followsEveryRun();
    }

    /** Lower bounds from the complete table. They are exact if graph search alone decides them. */
    Outcomes bounded() {
        return Prob01.areCertain(sufficient.orElseThrow())
                ? exactly()
                : known.ledger().asItStands();
    }

    /** Explores the table, and tells whether it is complete, with every run followed. */
    boolean survey() {
        return tabulate(true).isEmpty() && context.followsEveryRun();
    }

    /** Whether the complete table has a cycle, or an accelerated loop. */
    boolean hasLongRuns() {
        return context.accelerated || sufficient.orElseThrow().hasCycleThrough(node -> true);
    }

    /** Solves the complete table. */
    Outcomes exactly() {
        exact = exact.or(() -> sufficient.flatMap(this::solveExactly));
        return exact.orElseThrow();
    }

    /**
     * Nothing if the table is complete, and has yet to be solved exactly.
     *
     * @param patient whether the digits may only stop a table that seems endless
     */
    private Optional<Outcomes> tabulate(boolean patient) {
        Optional<Outcomes> outcomes = Optional.empty();
        while (outcomes.isEmpty() && explorer != null) {
            exploreToCheckpoint(explorer);
            if (sufficient.isEmpty() || isComplete()) {
                outcomes = checkpoint(patient);
            } else if (seemsEndless()) {
                outcomes = solveExactly(sufficient.get()).or(() -> checkpoint(patient));
            }
        }
        return outcomes;
    }

    /** Goes on until the nodes or the work have grown fourfold, or a cut-off is due. */
    private void exploreToCheckpoint(Explorer exploring) {
        long finiteWork = context.threshold(TableEngine.FINITE_TABLE_WORK);
        long grown = GROWTH * (budget.spent() - start) + finiteWork / GROWTH;
        long until = start + (sufficient.isPresent() && !seemsEndless() ? Math.min(grown, finiteWork) : grown);
        long nodes =
                chain.nodes() == 0 ? context.threshold(TableEngine.FIRST_CHECKPOINT) : (long) GROWTH * chain.nodes();
        exploring.writeWhile(() -> {
            if (chain.nodes() % NODES_PER_REPORT == 0) {
                budget.report(exploring.status());
            }
            return chain.nodes() < nodes && budget.spent() < until;
        });
        budget.report(exploring.status());
        explorer = exploring.isComplete() ? null : exploring;
    }

    boolean isComplete() {
        return explorer == null;
    }

    private boolean seemsEndless() {
        return !isComplete() && budget.spent() - start >= context.threshold(TableEngine.FINITE_TABLE_WORK);
    }

    /** Bounds the table as it stands, and gives the outcomes if the bounds have all the digits. */
    private Optional<Outcomes> checkpoint(boolean patient) {
        // Runs that end grey may have other answers.
        results = isComplete() && bounds.depth().isEmpty() && context.followsEveryRun() && !context.rounded
                ? hullOfAnswers()
                : Optional.empty();
        Condensation order = new Condensation(chain, chain.nodes(), budget);
        sufficient = Optional.of(order);
        if (isComplete() && Prob01.areCertain(order)) {
            return Optional.empty();
        } else if (!isComplete()
                && known.ledger().confidence() == 0
                && order.nodes() <= context.threshold(TableEngine.FIRST_CHECKPOINT)) {
            // What ends in the first few steps is then known exactly, whatever stops the rest.
            known = Solution.of(ExactAbsorption.of(order, budget), machine, budget);
        }
        boolean negligible = bound(order).escaped().times(Rational.of(2, 1)).isBelow(bounds.negligible());
        if ((!patient || seemsEndless()) && hasAllDigits()) {
            return Optional.of(known.ledger().asItStands());
        }
        // A table that surely has an end is never cut off.
        sufficient = sufficient.filter(
                part -> isComplete() || (negligible && bounds.depth().isEmpty() && !graph.areAllLoopsCounted()));
        return Optional.empty();
    }

    private Solution bound(Condensation order) {
        Solution solution = Solution.of(LowerBounds.of(order, budget), machine, budget);
        Weight lost = solution.ledger().open().minus(solution.escaped());
        SelfCheck.require(
                lost.signum() >= 0 && lost.approximate() < MOST_LOST_TO_ROUNDING,
                "solving a table lost or gained probability");
        known = solution.ledger().open().minus(known.ledger().open()).signum() <= 0 ? solution : known;
        budget.report(known.ledger().confidence());
        return solution;
    }

    /** Nothing if more than a negligible weight escapes from the part. */
    private Optional<Outcomes> solveExactly(Condensation part) {
        solvingExactly = true;
        Solution solution = Solution.of(ExactAbsorption.of(part, budget), machine, budget);
        if (!solution.escaped().isBelow(bounds.negligible())) {
            solvingExactly = false;
            return Optional.empty();
        }
        solution.ledger().credit(Outcome.GREY, solution.escaped());
        SelfCheck.require(
                solution.ledger().isCompatibleWith(known.ledger()), "a table's exact solution contradicts its bounds");
        known = solution;
        return Optional.of(solution.ledger().close(bounds));
    }

    private boolean hasAllDigits() {
        if (!hasDigitsOfTotals()) {
            return false;
        }
        Totals totals = known.ledger().asItStands().totals();
        return !automaton.type().result().isInteger()
                || !known.ledger().open().reduced().equals(totals.grey())
                || bounds.hasDigits(
                        Mean.of(distribution(totals).expectation(), totals, results.orElse(automaton.results())));
    }

    /** A total that is 0 so far may grow in a larger table, so every possible outcome must have been seen. */
    boolean hasDigitsOfTotals() {
        if (bounds.digits().isEmpty()) {
            return false;
        }
        Totals totals = known.ledger().asItStands().totals();
        Rational open = known.ledger().open().reduced();
        Stream<Outcome> possible = isComplete()
                ? chain.endings().mapToObj(number -> machine.ending(number).outcome())
                : Stream.concat(
                        Stream.of(Outcome.SAFE), machine.endings().stream().map(Ending::outcome));
        return bounds.hasDigits(totals, open)
                && totals.confidence().signum() > 0
                && possible.allMatch(
                        outcome -> outcome == Outcome.GREY || totals.of(outcome).signum() > 0);
    }

    Outcomes soFar() {
        return known.ledger().soFar(budget.thresholds());
    }

    Distribution distribution(Totals totals) {
        return known.distribution(automaton.type().result().sort(), totals, budget.thresholds());
    }

    /** Nothing if that would take long, or the totals have been rounded since. */
    Optional<Distribution> distributionSoFar(Totals totals) {
        boolean quick = known.answers().size() <= context.threshold(RESULTS_AFTER_A_STOP)
                && known.ledger().isShort(budget.thresholds());
        return quick && totals.success().signum() > 0 ? Optional.of(distribution(totals)) : Optional.empty();
    }

    boolean wasRounded() {
        return context.rounded;
    }

    /** The weight of each result, once the table is solved. */
    NavigableMap<BigInteger, Weight> answers() {
        return known.answers();
    }

    Optional<Interval> results() {
        return results;
    }

    private Optional<Interval> hullOfAnswers() {
        return machine.endings().stream()
                .flatMap(ending -> ending instanceof Ending.Answer answer
                        ? Stream.of(Interval.only(answer.value()))
                        : Stream.empty())
                .reduce(Interval::join);
    }

    String bottleneck() {
        if (explorer != null && !solvingExactly) {
            return explorer.bottleneck();
        }
        return String.format(Locale.ROOT, "solving the table of %,d states took too much", chain.nodes())
                + (bounds.digits().isEmpty() && solvingExactly
                        ? ", which asking for a number of digits may avoid"
                        : "");
    }
}
