package org.playcount.safety;

import com.microsoft.z3.Model;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.playcount.analysis.plays.Replay;
import org.playcount.base.Budget;
import org.playcount.games.automaton.State;

/** Looks for the unsafe play with the fewest transitions, in turns. */
final class PlayFinder {
    enum Finding {
        NOTHING_YET,
        UNSAFE_PLAY,
        /** No longer path can fail, and no shorter one does. */
        EXHAUSTED,
        /** It can go no further. */
        STUCK
    }

    private static final long MOST_NODES = 2_000_000;
    private static final int MOST_FURTHER_TRANSITIONS = 20_000;

    private final Rules rules;
    private final Session session;
    private final Solver solver;
    private final Unrolling unrolling;
    private Optional<Replay.Claim> claim = Optional.empty();
    private int searched;
    private boolean doubtful;

    PlayFinder(Rules rules, Session session, Budget budget) {
        this.rules = rules;
        this.session = session;
        this.solver = session.context().mkSimpleSolver();
        this.unrolling = new Unrolling(rules, session.context(), solver, budget);
    }

    /** No play fails within so many transitions. */
    int searched() {
        return searched;
    }

    Optional<Replay.Claim> claim() {
        return claim;
    }

    /** Why it is stuck. */
    String obstacle() {
        return doubtful
                ? "Z3 could not decide a condition, which may be non-linear"
                : "the search for an unsafe play reached its size limit";
    }

    Finding search(Duration turn) {
        long end = System.nanoTime() + turn.toNanos();
        while (System.nanoTime() < end) {
            Status status = reach(Unrolling.Node::failed, turn);
            if (status == Status.SATISFIABLE) {
                return Finding.UNSAFE_PLAY;
            } else if (status == Status.UNKNOWN && Session.ranOutOfTime(solver)) {
                return Finding.NOTHING_YET;
            }
            doubtful |= status == Status.UNKNOWN;
            searched = doubtful ? searched : unrolling.length();
            unrolling.drop(Unrolling.Node::failed);
            if (unrolling.frontier().isEmpty()) {
                return doubtful ? Finding.STUCK : Finding.EXHAUSTED;
            } else if (unrolling.nodes() > MOST_NODES || Session.isCrowded()) {
                return Finding.STUCK;
            }
            unrolling.extend();
        }
        if (session.check(solver, turn.dividedBy(2), unrolling.anyOf(unrolling.frontier())) == Status.UNSATISFIABLE) {
            return doubtful ? Finding.STUCK : Finding.EXHAUSTED;
        }
        return Finding.NOTHING_YET;
    }

    /** A play goes on after {@code abort}. Replaces the claim by the shortest one that also ends, if that is found soon. */
    void finish(Duration patience) {
        long end = System.nanoTime() + patience.toNanos();
        Predicate<Unrolling.Node> ended = node ->
                node.failed() && rules.automaton().states().get(node.state()).kind() != State.Kind.INNER;
        for (int i = 0;
                i < MOST_FURTHER_TRANSITIONS
                        && System.nanoTime() < end
                        && !unrolling.frontier().isEmpty();
                i++) {
            unrolling.extend();
            if (reach(ended, patience) != Status.UNSATISFIABLE) {
                return;
            }
        }
    }

    private Status reach(Predicate<Unrolling.Node> wanted, Duration patience) {
        List<Unrolling.Node> ends = unrolling.frontier().stream().filter(wanted).toList();
        Status status = ends.isEmpty() ? Status.UNSATISFIABLE : session.check(solver, patience, unrolling.anyOf(ends));
        if (status == Status.SATISFIABLE) {
            Model model = solver.getModel();
            claim = ends.stream()
                    .filter(node -> model.eval(node.reached(), true).isTrue())
                    .findFirst()
                    .map(node -> unrolling.pathTo(node, model));
        }
        return status;
    }
}
