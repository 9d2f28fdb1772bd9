package org.playcount.analysis.factors;

import java.util.List;
import java.util.function.Consumer;
import org.playcount.analysis.engine.Computation;
import org.playcount.analysis.engine.Engine;
import org.playcount.analysis.machine.Ending;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Reach;
import org.playcount.analysis.results.Totals;
import org.playcount.analysis.tables.TableEngine;
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Step;
import org.playcount.games.symbolic.Cells;

/** The engine for many small variables in loops of bounded length. It hands any other term to the table engine. */
public final class FactorEngine implements Engine {
    /** A quick look at whether one joint state could be too large. */
    public static boolean hasManyVariables(Automaton automaton, Thresholds thresholds) {
        return automaton.states().stream()
                        .anyMatch(state -> state.live().size() >= thresholds.of(Threshold.MANY_REGISTERS))
                || automaton.transitions().stream()
                        .flatMap(transition -> transition.steps().stream())
                        .anyMatch(step -> step instanceof Step.Assign assign && assign.value() instanceof Cells);
    }

    @Override
    public Computation prepare(Automaton automaton, Bounds bounds, Progress progress) {
        return new Factoring(automaton, bounds, true, progress);
    }

    /** Its run throws {@link Unfactorable} where it would hand the term on, and also if the term has few draws. */
    public static Computation prepareTrial(Automaton automaton, Bounds bounds, Progress progress) {
        return new Factoring(automaton, bounds, false, progress);
    }

    /** Each way gets a network of its own, which has only the wires that bear on it. */
    @Override
    public void reach(
            Automaton automaton, Bounds bounds, List<Reach.Way> ways, Progress progress, Consumer<Reach> receiver) {
        int done = 0;
        try {
            Network network = Unrolling.of(automaton, bounds, progress);
            for (Reach.Way way : ways) {
                Ending taken = new Ending.Plain(Outcome.DIVERGENT);
                Totals totals = new Inference(network.endingAt(way, taken), progress)
                        .solve()
                        .ledger()
                        .close()
                        .totals();
                receiver.accept(new Reach(way, totals.of(taken.outcome()), totals.grey()));
                done++;
            }
        } catch (Unfactorable unsuitable) {
            new TableEngine().reach(automaton, bounds, ways.subList(done, ways.size()), progress, receiver);
        }
    }
}
