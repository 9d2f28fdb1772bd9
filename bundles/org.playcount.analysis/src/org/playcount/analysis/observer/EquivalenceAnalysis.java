package org.playcount.analysis.observer;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Equivalence;
import org.playcount.analysis.results.Interim;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.Safety;
import org.playcount.analysis.walk.ControlFlowGraph;
import org.playcount.base.Budget;
import org.playcount.base.SelfCheck;
import org.playcount.base.Stopped;
import org.playcount.base.Threshold;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Input;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.Transition;
import org.playcount.games.passes.Lockstep;

/**
 * Decides whether two terms of one type are equivalent. Linear algebra needs finitely many states, and the solver needs terms
 * without hidden draws. Where both may apply, they take turns.
 */
public final class EquivalenceAnalysis {
    /** Decides whether an automaton can fail, within a time. */
    public interface Solver {
        Safety decide(Automaton automaton, Duration time);
    }

    /** The work of the linear algebra before the solver's first turn. */
    private static final Threshold BASIS_HEAD_START = new Threshold("BASIS_HEAD_START", 0, 1_000_000);

    private static final Duration FIRST_TURN = Duration.ofSeconds(2);
    private static final int GROWTH = 3;
    // The work in which a term must follow the solver's witness, which it may do for ever.
    private static final long REPLAY_WORK = 3_000_000;

    private final List<Automaton> terms;
    private final OptionalInt calls;
    private final Solver solver;
    private final Budget budget;
    private Optional<Equivalence.Verdict> verdict = Optional.empty();
    private Optional<String> obstacle = Optional.empty();
    private IntSupplier agreed = () -> 0;

    /** The automata must be as they were built. */
    public EquivalenceAnalysis(Automaton left, Automaton right, OptionalInt calls, Solver solver, Budget budget) {
        this.terms = List.of(left, right);
        this.calls = calls;
        this.solver = solver;
        this.budget = budget;
    }

    /** The inputs of one of the terms that keep both methods from a verdict. */
    public List<Input> tooWideIn(Automaton term) {
        return suitsSolver() ? List.of() : Dialogue.tooWideIn(term, budget.thresholds());
    }

    private boolean suitsSolver() {
        return Lockstep.suits(terms.get(0), terms.get(1));
    }

    /** Always returns: a limit or a cancel gives the verdict unknown. */
    public Equivalence run(Interim<Equivalence> interim) {
        Optional<Interruption> stop = Interruption.during(
                budget,
                () -> budget.runWithSnapshots(this::decide, () -> {
                    int known = agreed.getAsInt();
                    Optional<Equivalence.Verdict> found = verdict;
                    interim.offer(cause -> resultOf(found, known, Optional.of(cause)));
                }));
        return resultOf(verdict, agreed.getAsInt(), stop);
    }

    private Equivalence resultOf(Optional<Equivalence.Verdict> found, int known, Optional<Interruption> stop) {
        return new Equivalence(
                found.orElseGet(() -> new Equivalence.Unknown(
                        Stream.concat(stop.map(Interruption::message).stream(), obstacle.stream())
                                .collect(Collectors.joining("; ")),
                        known)),
                calls,
                stop.filter(any -> found.isEmpty()));
    }

    private void decide() {
        Bounds bounds = new Bounds(OptionalInt.empty(), calls.orElse(Bounds.ANY_CALLS));
        Observations observations = new Observations(
                new Dialogue(terms.get(0), Optional.empty(), bounds, budget),
                new Dialogue(terms.get(1), Optional.empty(), bounds, budget),
                budget);
        BasisSearch search = new BasisSearch(observations, budget);
        agreed = search::agreed;
        Runnable algebra = () -> verdict = Optional.of(search.run()
                .<Equivalence.Verdict>map(moves -> observations
                        .witness(moves, true)
                        .orElseThrow(() -> new SelfCheck.Failed("a witness does not tell the terms apart")))
                .orElse(new Equivalence.Equivalent(false)));
        boolean isNarrow = terms.stream()
                .allMatch(term -> Dialogue.tooWideIn(term, budget.thresholds()).isEmpty());
        long work = budget.thresholds().of(BASIS_HEAD_START);
        for (Duration turn = FIRST_TURN;
                suitsSolver() && verdict.isEmpty() && obstacle.isEmpty();
                turn = turn.multipliedBy(GROWTH)) {
            if (!isNarrow || !budget.tryWithin(work, algebra)) {
                solve(observations, isNarrow ? turn : budget.timeLeft());
            }
            work = GROWTH * work + 1;
        }
        if (verdict.isEmpty() && isNarrow) {
            algebra.run();
        }
    }

    /** Leaves a verdict, or an obstacle that more time would not remove, or neither. */
    private void solve(Observations observations, Duration turn) {
        Safety answer = ask(true, OptionalInt.empty(), turn);
        Safety.Verdict found = answer.verdict();
        if (found instanceof Safety.Safe) {
            verdict = Optional.of(new Equivalence.Equivalent(true));
            return;
        }
        verdict = witnessOf(found, observations).map(witness -> witness);
        if (verdict.isEmpty() && found instanceof Safety.Unsafe) {
            obstacle = Optional.of("a loop without a counter may go on for ever in only one of the terms");
            verdict = witnessOf(ask(false, OptionalInt.empty(), turn).verdict(), observations)
                    .map(witness -> witness);
        } else if (found instanceof Safety.Unknown unknown
                && answer.interruption().isEmpty()) {
            obstacle = Optional.of(unknown.reason());
        }
        while (verdict.orElse(null) instanceof Equivalence.Different witness && !witness.isShortest()) {
            Safety.Verdict shorter = ask(true, OptionalInt.of(witness.moves().size()), FIRST_TURN)
                    .verdict();
            Optional<Equivalence.Different> better = shorter instanceof Safety.Safe
                    ? Optional.of(new Equivalence.Different(witness.moves(), witness.left(), witness.right(), true))
                    : witnessOf(shorter, observations)
                            .filter(other ->
                                    other.moves().size() < witness.moves().size());
            if (better.isEmpty()) {
                return;
            }
            verdict = better.map(other -> other);
        }
    }

    private Safety ask(boolean doubtsLoops, OptionalInt shorterThan, Duration turn) {
        List<Predicate<Step.Loop>> ends = terms.stream()
                .map(term -> new ControlFlowGraph(term.withLoopHeads(), budget.thresholds()))
                .<Predicate<Step.Loop>>map(graph -> loop -> !doubtsLoops || graph.isCounted(loop))
                .toList();
        Safety found = solver.decide(Lockstep.of(terms, ends, shorterThan, budget), turn);
        if (found.interruption().isPresent() && budget.isOver()) {
            throw new Stopped(budget.reasonToStop());
        }
        return found;
    }

    private Optional<Equivalence.Different> witnessOf(Safety.Verdict found, Observations observations) {
        if (!(found instanceof Safety.Unsafe unsafe)) {
            return Optional.empty();
        }
        Iterator<BigInteger> values = unsafe.play().witnessValues().iterator();
        List<Move> ofContext = new ArrayList<>();
        for (Transition transition : unsafe.play().path()) {
            Move move = transition.move();
            List<BigInteger> drawn =
                    move != null && move.data() instanceof Move.Drawn ? List.of(values.next()) : List.of();
            if (move != null && move.player() == Move.Player.O && !move.tag().equals(Lockstep.SIDE)) {
                ofContext.add(move.seenWith(drawn));
            }
        }
        return IntStream.range(0, 2)
                .boxed()
                .flatMap(side -> budget
                        .attempt(
                                REPLAY_WORK,
                                () -> observations
                                        .completed(ofContext, side)
                                        .flatMap(moves -> observations.witness(moves, false)))
                        .flatMap(witness -> witness)
                        .stream())
                .min(Comparator.comparingInt(witness -> witness.moves().size()));
    }
}
