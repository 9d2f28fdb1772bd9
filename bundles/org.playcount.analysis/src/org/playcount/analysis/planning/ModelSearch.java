package org.playcount.analysis.planning;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.playcount.analysis.engine.Computation;
import org.playcount.analysis.engine.Declined;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.factors.ParametricNetwork;
import org.playcount.analysis.machine.StateTable;
import org.playcount.analysis.parametric.ParametricChain;
import org.playcount.analysis.parametric.ParametricModel;
import org.playcount.analysis.parametric.StateSpace;
import org.playcount.analysis.parametric.Toss;
import org.playcount.analysis.parametric.Ways;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.EngineId;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.symbolic.SymbolicSpace;
import org.playcount.analysis.tables.TableSpace;
import org.playcount.base.Budget;
import org.playcount.base.Stopped;
import org.playcount.base.Threshold;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Move;
import org.playcount.games.passes.Accumulators;
import org.playcount.games.passes.Passes;
import org.playcount.games.passes.Rewards;

/** Finds a {@link ParametricModel} of an automaton with tosses, and answers one question on it. The engines that may suit take turns, with growing work. */
public final class ModelSearch {
    /** The work that each engine gets in its first turn. */
    private static final Threshold FIRST_MODEL_WORK = new Threshold("FIRST_MODEL_WORK", 10, 2_000_000);

    private static final int GROWTH = 4;
    // Without loops, a program of many variables is a fault tree or the like, for which a chain is hopeless.
    private static final int LOOP_FREE_HEAD_START = 16;

    private final Query query;
    private final boolean withResults;
    private final Function<Toss, Ways> waysOf;
    private final Budget budget;
    private Predicate<Move.Drawn> isReward = drawn -> false;
    private Supplier<String> bottleneck = () -> Computation.PREPARING;

    /** @param withResults whether the question needs the moment */
    public ModelSearch(Query query, boolean withResults, Function<Toss, Ways> waysOf, Budget budget) {
        this.query = query;
        this.withResults = withResults;
        this.waysOf = waysOf;
        this.budget = budget;
    }

    /** What there was too much of, as a clause for the user. */
    public String bottleneck() {
        return bottleneck.get();
    }

    /** Throws {@link Declined} if no engine finds a finite model. */
    public <T> T answer(EngineChoice choice, Function<ParametricModel, T> question) {
        Planner planner = new Planner(choice, new BuiltinCounter(), budget.thresholds());
        // A network builds its diagrams only when it is asked, so its turn includes the question.
        Supplier<Supplier<T>> network = () -> {
            bottleneck = () -> "the decision diagrams of the unrolled program took too much";
            T answer = question.apply(new ParametricNetwork(query, withResults, waysOf, budget));
            return () -> answer;
        };
        Deque<Supplier<Supplier<T>>> engines = new ArrayDeque<>();
        long work = budget.thresholds().of(FIRST_MODEL_WORK);
        if (!planner.beforePasses(Features.of(query, false, budget)).isEmpty()) {
            engines.add(network);
        }
        Optional<Supplier<T>> found =
                round(engines, query.automaton().hasLoops() ? work : work * LOOP_FREE_HEAD_START, false);
        if (found.isEmpty()) {
            Automaton simplified = simplified();
            List<EngineId> chains = planner.forChains(Features.of(query.with(simplified), false, budget));
            for (int i = chains.size() - 1; i >= 0; i--) {
                EngineId engine = chains.get(i);
                engines.addFirst(() -> {
                    ParametricModel chain = chainOf(engine, simplified);
                    return () -> question.apply(chain);
                });
            }
        }
        for (; found.isEmpty(); work *= GROWTH) {
            found = round(engines, work, true);
        }
        return found.get().get();
    }

    /** Gives each engine one turn, and drops those that decline or run out of room. The very last one gets all the work that is left. */
    private <T> Optional<T> round(Deque<Supplier<T>> engines, long work, boolean areAll) {
        for (int left = engines.size(); left > 0; left--) {
            Supplier<T> engine = engines.remove();
            if (areAll && engines.isEmpty()) {
                return Optional.of(engine.get());
            }
            try {
                Optional<T> found = budget.attempt(work, engine);
                if (found.isPresent()) {
                    return found;
                }
                engines.add(engine);
            } catch (Declined unsuited) {
                budget.check();
            } catch (Stopped stopped) {
                if (!Interruption.of(stopped.reason()).isLackOfRoom()) {
                    throw stopped;
                }
            }
        }
        return Optional.empty();
    }

    private Automaton simplified() {
        boolean depthBounded = query.bounds().depth().isPresent();
        budget.announce("simplifying the automaton");
        Automaton simplified = Passes.simplify(
                withResults ? query.automaton() : Accumulators.withoutResult(query.automaton(), budget),
                depthBounded,
                budget);
        if (!withResults) {
            return simplified;
        }
        Rewards rewards = Rewards.of(simplified, depthBounded, budget);
        isReward = drawn -> drawn.register().equals(rewards.register());
        return rewards.automaton();
    }

    private ParametricModel chainOf(EngineId engine, Automaton simplified) {
        budget.announce("exploring the states");
        StateSpace space = engine == EngineId.TABLES
                ? new TableSpace(simplified, isReward, query.bounds(), budget)
                : new SymbolicSpace(simplified, isReward, query.bounds(), budget);
        StateTable states = new StateTable();
        bottleneck = () -> space.bottleneck(states);
        ParametricModel chain = new ParametricChain(space, waysOf, states, budget);
        String solving = String.format(Locale.ROOT, "solving the chain of %,d states took too much", states.size());
        bottleneck = () -> solving;
        budget.announce("solving the chain");
        return chain;
    }
}
