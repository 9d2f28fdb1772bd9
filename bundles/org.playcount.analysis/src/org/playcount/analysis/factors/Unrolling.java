package org.playcount.analysis.factors;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.playcount.analysis.engine.Declined;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.machine.Ending;
import org.playcount.analysis.parametric.Toss;
import org.playcount.analysis.parametric.Ways;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Reach;
import org.playcount.analysis.walk.ControlFlowGraph;
import org.playcount.analysis.walk.ControlStack;
import org.playcount.base.Budget;
import org.playcount.base.SelfCheck;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Range;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Flow;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.term.Profile;

/**
 * Builds a term's Bayesian network by unrolling loops and if-conversion: both ways of a random decision are run, and
 * then merged. A run that has ended is taken to go on, so that later variables do not depend on an assumption.
 */
final class Unrolling {
    /** A term is declined if chance decides on more rounds of one loop. */
    private static final Threshold UNROLLED_ROUNDS = new Threshold("UNROLLED_ROUNDS", 4, 1024);
    /** A term is declined if unrolling takes more work, beyond what its length explains. */
    private static final Threshold UNROLLING_WORK = new Threshold("UNROLLING_WORK", 0, 400_000);

    // Pseudo-nodes, which come after all real nodes.
    private static final int ROUND_OVER = Integer.MAX_VALUE - 1;
    private static final int ENDED = Integer.MAX_VALUE;

    private static final int WORK_PER_NODE = 16;

    private final Flow flow;
    private final Bounds bounds;
    private final BiConsumer<Reach.Way, BranchChances.Visit> visits;
    private final Budget budget;
    private final NetworkBuilder builder;
    private final Evidence avoided;
    private final List<BayesianNetwork.Exit> exits = new ArrayList<>();

    private Quantity result = Quantity.FALSE;
    private List<Quantity> parts = List.of();

    private Unrolling(
            Flow flow,
            Bounds bounds,
            BiConsumer<Reach.Way, BranchChances.Visit> visits,
            Function<Toss, Ways> waysOf,
            Budget budget) {
        this.visits = visits;
        this.flow = flow;
        this.bounds = bounds;
        this.budget = budget;
        this.builder = new NetworkBuilder(waysOf, budget);
        this.avoided = new Evidence(null, budget);
    }

    /** @throws Declined if a loop has no end in sight, or a variable has too many values */
    static BayesianNetwork of(Query query, BiConsumer<Reach.Way, BranchChances.Visit> visits, Budget budget) {
        return of(
                query,
                visits,
                toss -> {
                    throw SelfCheck.unhandled(toss);
                },
                budget);
    }

    /** Likewise for an automaton with tosses. */
    static BayesianNetwork of(
            Query query,
            BiConsumer<Reach.Way, BranchChances.Visit> visits,
            Function<Toss, Ways> waysOf,
            Budget budget) {
        Automaton automaton = query.asBuilt();
        Bounds bounds = query.bounds();
        if (automaton.flow().isEmpty()
                || (bounds.depth().isEmpty()
                        && !new ControlFlowGraph(automaton.withLoopHeads(), budget.thresholds())
                                .areAllLoopsCounted())) {
            throw new Declined("a loop has no counter");
        }
        Unrolling unrolling = new Unrolling(automaton.flow().orElseThrow(), bounds, visits, waysOf, budget);
        if (!budget.tryWithin(
                budget.thresholds().of(UNROLLING_WORK)
                        + (long) WORK_PER_NODE * unrolling.flow.edges().size(),
                unrolling::run)) {
            throw new Declined("the program is too long with its loops unrolled");
        }
        return BayesianNetwork.of(unrolling.exits, unrolling.result, unrolling.parts);
    }

    private void run() {
        new Runs(0, new Store(null, builder), avoided, new ReachCondition(builder), ControlStack.TOP).finishRound();
    }

    /** The runs that are at one node. */
    private final class Runs implements Step.Visitor {
        private final Store store;
        private final Evaluation evaluation;
        private ReachCondition condition;
        private ControlStack control;
        private int node;

        Runs(int node, Store store, Evidence evidence, ReachCondition condition, ControlStack control) {
            this.node = node;
            this.store = store;
            this.evaluation = new Evaluation(builder, store, evidence);
            this.condition = condition;
            this.control = control;
        }

        private Runs part(Quantity decision) {
            return new Runs(
                    node, store.inner(), evaluation.evidence().given(decision), condition.and(decision), control);
        }

        private List<Flow.Edge> edges() {
            return flow.edges().get(node);
        }

        private void finishRound() {
            while (node < ROUND_OVER) {
                advance();
            }
        }

        /** Advances over one edge, or over a whole decision, loop or call. */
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
            budget.check();
            Step step = edge.step();
            Move move = edge.move();
            node = edge.to() <= node ? ROUND_OVER : edge.to();
            if (control.cutsOff(step, move)) {
                exit(new Ending.Plain(Outcome.GREY));
            } else if (step instanceof Step.Reject) {
                exit(new Ending.Plain(Outcome.REJECTED));
            } else if (step instanceof Step.Diverge) {
                exit(new Ending.Plain(Outcome.DIVERGENT));
            } else if (step != null) {
                step.accept(this);
            }
            if (move != null && move.data() != null && node != ENDED) {
                if (move.data() instanceof Move.Drawn drawn) {
                    evaluation.draw(drawn);
                } else if (move.data() instanceof Move.Tuple tuple) {
                    parts = tuple.parts().stream()
                            .map(part -> evaluation.of(part.value()))
                            .toList();
                } else if (move.data() instanceof Move.Given given && move.tag().isEmpty()) {
                    result = evaluation.of(given.value());
                }
            }
        }

        private Quantity truthOf(Flow.Edge branch) {
            return evaluation.of(((Step.Branch) requireNonNull(branch.step())).condition());
        }

        /** Advances the way that is about to end, or else is earlier in the text, until both meet or one has ended. */
        private void decide(Flow.Edge one, Flow.Edge other) {
            Quantity decision = truthOf(one);
            if (decision.variable() == null) {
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
                budget.spend(first.store.size() + second.store.size());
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
                Quantity again =
                        round.isEmpty() ? Quantity.FALSE : out.isEmpty() ? Quantity.TRUE : going.truthOf(round.get());
                if (!again.isTrue()) {
                    leaving = going.part(again.not());
                    leaving.follow(out.orElseThrow());
                }
                if (rounds.goOnIf(again)) {
                    going.follow(round.orElseThrow());
                    going.finishRound();
                }
            }
            store.adopt(rounds.left);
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
                ControlStack before = going.control;
                List<Flow.Edge> options = edges().stream()
                        .filter(edge -> before.allows(edge.step()))
                        .toList();
                List<ControlStack> after = options.stream()
                        .map(edge -> before.after((Step.Nesting) requireNonNull(edge.step()), bounds))
                        .toList();
                List<Profile.Band> weights = IntStream.range(0, after.size())
                        .mapToObj(i ->
                                new Profile.Band(Range.of(i, i), after.get(i).sequences()))
                        .toList();
                Quantity choice = builder.draw(List.of(), none -> weights);
                if (rounds.goOnIf(
                        choice.is(BigInteger.valueOf(options.size() - 1)).not())) {
                    for (int i = 0; i < options.size() - 1; i++) {
                        going.use(choice.is(BigInteger.valueOf(i)), options.get(i));
                    }
                    going.control = after.get(0);
                }
            }
            store.adopt(rounds.left);
            follow(returning);
        }

        private void use(Quantity chosen, Flow.Edge argument) {
            Runs using = part(chosen);
            using.follow(argument);
            using.finishRound();
            if (using.node != ENDED) {
                store.join(chosen, using.store, store.inner());
            }
        }

        private void exit(Ending ending) {
            avoided.exclude(condition.quantity()).forEach(part -> exits.add(new BayesianNetwork.Exit(part, ending)));
            node = ENDED;
        }

        @Override
        public void branch(Step.Branch branch) {
            Reach.Way.of(branch).ifPresent(way -> visits.accept(way, new BranchChances.Visit(condition, exits.size())));
        }

        @Override
        public void assign(Step.Assign assign) {
            evaluation.assign(assign);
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
        public void mark() {
            throw new SelfCheck.Failed("a step ends a run in an unknown way");
        }

        /** The runs that still go round a loop, and the store of the runs that have left it. */
        private final class Rounds {
            final Runs going = part(Quantity.TRUE);
            final Store left = store.inner();
            private Quantity staying = Quantity.TRUE;
            private long chanceRounds;

            /** Keeps the runs for which the quantity is true, and tells whether there are any. */
            boolean goOnIf(Quantity again) {
                if (!again.isTrue()) {
                    budget.spend(going.store.size());
                    left.collect(staying, builder.and(staying, again.not()), going.store);
                    if (++chanceRounds > budget.thresholds().of(UNROLLED_ROUNDS)) {
                        throw new Declined("a loop has no end in sight");
                    }
                }
                staying = builder.and(staying, again);
                going.condition = condition.and(staying);
                going.node = staying.isFalse() ? ENDED : going.node;
                return going.node != ENDED;
            }
        }
    }
}
