package org.playcount.analysis.factors;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.playcount.analysis.machine.Ending;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Reach;
import org.playcount.analysis.walk.Control;
import org.playcount.analysis.walk.DecisionGraph;
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Range;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Flow;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.term.Profile;

/**
 * Runs a term on signals, along both ways of each decision that chance makes, and so builds its network. A run that has
 * ended is taken to go on like those that have not. That keeps an assumption from tying together all that comes after it.
 */
final class Unrolling {
    // These stand in place of a node, after all others.
    private static final int ROUND_OVER = Integer.MAX_VALUE - 1;
    private static final int ENDED = Integer.MAX_VALUE;

    private static final int WORK_PER_NODE = 16;

    private final Flow flow;
    private final Bounds bounds;
    private final Progress progress;
    private final Circuit circuit;
    private final List<Network.Exit> exits = new ArrayList<>();
    private final Map<Reach.Way, List<Network.Visit>> visits = new HashMap<>();
    private Signal result = Signal.FALSE;

    private Unrolling(Flow flow, Bounds bounds, Progress progress) {
        this.flow = flow;
        this.bounds = bounds;
        this.progress = progress;
        this.circuit = new Circuit(progress);
    }

    /** Whether a counter or the depth ends every loop. */
    private static boolean isPossible(Automaton automaton, Bounds bounds, Thresholds thresholds) {
        return automaton.flow().isPresent()
                && (bounds.depth().isPresent()
                        || new DecisionGraph(automaton.withLoopHeads(), thresholds).areAllLoopsCounted());
    }

    /** @throws Unfactorable if a loop has no end in sight, or a variable has too many values */
    static Network of(Automaton automaton, Bounds bounds, Progress progress) {
        if (!isPossible(automaton, bounds, progress.thresholds())) {
            throw new Unfactorable("a loop has no counter");
        }
        Unrolling unrolling = new Unrolling(automaton.flow().orElseThrow(), bounds, progress);
        if (!progress.tryWithin(
                progress.thresholds().of(Threshold.UNROLLING_WORK)
                        + (long) WORK_PER_NODE * unrolling.flow.edges().size(),
                unrolling::run)) {
            throw new Unfactorable("the program is too long with its loops unrolled");
        }
        return new Network(unrolling.exits, unrolling.visits, unrolling.result);
    }

    private void run() {
        new Runs(0, new Store(null, circuit), new Condition(circuit), Control.TOP).finishRound();
    }

    /** The runs that are at one node. */
    private final class Runs implements Step.Meaning {
        private final Store store;
        private Condition condition;
        private Control control;
        private int node;

        Runs(int node, Store store, Condition condition, Control control) {
            this.node = node;
            this.store = store;
            this.condition = condition;
            this.control = control;
        }

        private Runs part(Signal decision) {
            return new Runs(node, store.inner(), condition.and(decision), control);
        }

        private List<Flow.Edge> edges() {
            return flow.edges().get(node);
        }

        private void finishRound() {
            while (node < ROUND_OVER) {
                advance();
            }
        }

        /** Over one edge, or over a whole decision, loop or call. */
        private void advance() {
            List<Flow.Edge> edges = edges();
            Step step = edges.isEmpty() ? null : edges.get(0).step();
            if (edges.isEmpty()) {
                node = ENDED;
            } else if (step instanceof Step.UseArgument || step instanceof Step.Return) {
                call();
            } else if (edges.size() > 1) {
                decide(edges.get(0), edges.get(1));
            } else {
                follow(edges.get(0));
                if (step instanceof Step.Loop loop && loop.event() == Step.LoopEvent.ENTER) {
                    loop();
                }
            }
        }

        private void follow(Flow.Edge edge) {
            progress.check();
            Step step = edge.step();
            Move move = edge.move();
            node = edge.to() <= node ? ROUND_OVER : edge.to();
            if (control.cutsOff(step, move)) {
                exit(new Ending.Plain(Outcome.GREY));
            } else if (step != null) {
                step.perform(this);
            }
            if (step instanceof Step.Reject || step instanceof Step.Diverge) {
                exit(new Ending.Plain(step instanceof Step.Reject ? Outcome.REJECTED : Outcome.DIVERGENT));
            } else if (move != null && node != ENDED) {
                play(move);
            }
        }

        private void play(Move move) {
            if (move.data() instanceof Move.Drawn drawn) {
                new Evaluation(circuit, store).draw(drawn);
            } else if (move.tag().isEmpty() && move.data() instanceof Move.Given answer) {
                result = new Evaluation(circuit, store).of(answer.value());
            }
        }

        private Signal truthOf(Flow.Edge branch) {
            return new Evaluation(circuit, store).of(((Step.Branch) requireNonNull(branch.step())).condition());
        }

        /** The way that is about to end, or else behind in the text, goes on, until the two meet or one has ended. */
        private void decide(Flow.Edge one, Flow.Edge other) {
            Signal decision = truthOf(one);
            if (decision.wire() == null) {
                follow(decision.isTrue() ? one : other);
                return;
            }
            Runs first = part(decision);
            Runs second = part(decision.not());
            first.follow(one);
            second.follow(other);
            while (first.node != second.node && Math.max(first.node, second.node) != ENDED) {
                (first.isAtExit() || (first.node < second.node && !second.isAtExit()) ? first : second).advance();
            }
            Runs going = first.node == ENDED ? second : first;
            if (first.node == second.node && going.node != ENDED) {
                progress.spend(first.store.size() + second.store.size());
                store.join(decision, first.store, second.store);
            } else {
                store.adopt(going.store);
            }
            node = going.node;
            control = going.control;
        }

        private void loop() {
            int head = node;
            Rounds rounds = new Rounds();
            Runs going = rounds.going;
            Runs leaving = null;
            while (going.node != ENDED) {
                going.node = head;
                while (going.node != ENDED && !going.isAtGuard()) {
                    going.advance();
                }
                if (going.node == ENDED) {
                    break;
                }
                Optional<Flow.Edge> round = going.way(true);
                Optional<Flow.Edge> out = going.way(false);
                Signal again =
                        round.isEmpty() ? Signal.FALSE : out.isEmpty() ? Signal.TRUE : going.truthOf(round.get());
                if (!again.isTrue()) {
                    leaving = going.part(again.not());
                    leaving.follow(out.orElseThrow());
                }
                if (rounds.goOnIf(again)) {
                    going.follow(round.orElseThrow());
                    going.finishRound();
                }
            }
            rounds.end();
            node = leaving == null ? ENDED : leaving.node;
            control = leaving == null ? control : leaving.control;
        }

        private boolean isAtExit() {
            Step step =
                    node < ROUND_OVER && edges().size() == 1 ? edges().get(0).step() : null;
            return step instanceof Step.Reject || step instanceof Step.Fail;
        }

        private boolean isAtGuard() {
            return !edges().isEmpty()
                    && edges().get(0).step() instanceof Step.Branch branch
                    && branch.decision() == Step.Decision.WHILE;
        }

        private Optional<Flow.Edge> way(boolean taken) {
            return edges().stream()
                    .filter(edge -> edge.step() instanceof Step.Branch branch && branch.taken() == taken)
                    .findFirst();
        }

        /** An undefined function is a loop whose rounds each use an argument. */
        private void call() {
            Flow.Edge returning = edges().get(edges().size() - 1);
            Rounds rounds = new Rounds();
            Runs going = rounds.going;
            while (going.node != ENDED) {
                Control before = going.control;
                List<Flow.Edge> options = edges().stream()
                        .filter(edge -> before.allows(edge.step()))
                        .toList();
                Signal choice = circuit.draw(
                        List.of(),
                        none -> IntStream.range(0, options.size())
                                .mapToObj(i -> new Profile.Band(
                                        Range.of(i, i),
                                        before.after(
                                                        (Step.Nesting) requireNonNull(
                                                                options.get(i).step()),
                                                        bounds)
                                                .sequences()))
                                .toList());
                if (rounds.goOnIf(
                        choice.is(BigInteger.valueOf(options.size() - 1)).not())) {
                    for (int i = 0; i < options.size() - 1; i++) {
                        going.use(choice.is(BigInteger.valueOf(i)), options.get(i));
                    }
                    going.control = before.after(
                            (Step.Nesting) requireNonNull(options.get(0).step()), bounds);
                }
            }
            rounds.end();
            follow(returning);
        }

        private void use(Signal chosen, Flow.Edge argument) {
            Runs using = part(chosen);
            using.follow(argument);
            using.finishRound();
            if (using.node != ENDED) {
                store.join(chosen, using.store, store.inner());
            }
        }

        private void exit(Ending ending) {
            Signal happens = condition.signal();
            if (!happens.isFalse()) {
                exits.add(new Network.Exit(happens, ending));
            }
            node = ENDED;
        }

        @Override
        public void branch(Step.Branch branch) {
            Reach.Way.of(branch)
                    .ifPresent(way -> visits.computeIfAbsent(way, absent -> new ArrayList<>())
                            .add(new Network.Visit(condition, exits.size())));
        }

        @Override
        public void assign(Step.Assign assign) {
            new Evaluation(circuit, store).assign(assign);
        }

        @Override
        public void fail(Step.Fail fail) {
            exit(new Ending.Failure(fail));
        }

        @Override
        public void nest(Step.Nesting nesting) {
            control = control.after(nesting, bounds);
        }

        @Override
        public void mark() {}

        /** The runs that still go round, and what those that have left took with them. */
        private final class Rounds {
            final Runs going = part(Signal.TRUE);
            private final Store left = store.inner();
            private Signal staying = Signal.TRUE;
            private long chanceRounds;

            /** Tells whether any do. */
            boolean goOnIf(Signal again) {
                if (!again.isTrue()) {
                    progress.spend(going.store.size());
                    left.collect(staying, circuit.and(staying, again.not()), going.store);
                    if (++chanceRounds > progress.thresholds().of(Threshold.UNROLLED_ROUNDS)) {
                        throw new Unfactorable("a loop has no end in sight");
                    }
                }
                staying = circuit.and(staying, again);
                going.condition = condition.and(staying);
                going.node = staying.isFalse() ? ENDED : going.node;
                return going.node != ENDED;
            }

            void end() {
                store.adopt(left);
            }
        }
    }
}
