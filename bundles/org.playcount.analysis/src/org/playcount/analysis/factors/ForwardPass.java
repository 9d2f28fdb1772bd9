package org.playcount.analysis.factors;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.playcount.analysis.engine.Solution;
import org.playcount.analysis.machine.Ending;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;

/**
 * The frontier algorithm: eliminates variables in program order, with one sparse factor over those still to be read. A
 * draw is made when first read. This suits rounds that touch every variable, if few combinations of values occur.
 */
final class ForwardPass {
    /** Small factors are batched while the frontier has so many times their rows. */
    private static final Threshold BATCH_RATIO = new Threshold("BATCH_RATIO", 0, 16);

    private static final int MOST_BATCHED = 16;

    private final Budget budget;
    private final Map<RandomVariable, Integer> readers = new HashMap<>();
    private final Set<RandomVariable> drawn = new HashSet<>();
    private final Iterator<RandomVariable> gates;
    private Factor frontier = Factor.one();
    // Small factors are joined with each other first, which saves passes over the frontier.
    private Factor batch = Factor.one();
    private int reached = -1;

    private ForwardPass(BayesianNetwork network, Budget budget) {
        this.budget = budget;
        List<RandomVariable> variables = network.variables();
        variables.forEach(variable -> count(variable.parents(), 1));
        network.exits().forEach(exit -> count(exit.happens().variables(), 1));
        count(network.result().variables(), 1);
        this.gates = variables.stream()
                .filter(variable -> !variable.parents().isEmpty())
                .iterator();
    }

    /** Credits each exit on reaching it, so the solution is sound whenever the work is stopped. */
    static void solve(BayesianNetwork network, Solution solution, Budget budget) {
        ForwardPass pass = new ForwardPass(network, budget);
        for (BayesianNetwork.Exit exit : network.exits()) {
            pass.reach(exit.happens());
            solution.credit(
                    exit.ending(),
                    pass.flush()
                            .join(Factor.where(exit.happens()), variable -> false, budget)
                            .total());
            pass.read(exit.happens().variables(), Factor.where(exit.happens().not()));
            budget.report(solution.ledger().confidence());
        }
        pass.reach(network.result());
        pass.flush()
                .forEachValue(network.result(), (value, weight) -> solution.credit(new Ending.Answer(value), weight));
    }

    private void reach(Quantity quantity) {
        for (RandomVariable wanted : quantity.variables()) {
            while (!wanted.parents().isEmpty() && reached < wanted.number()) {
                RandomVariable gate = gates.next();
                reached = gate.number();
                read(gate.parents(), Factor.of(gate));
            }
            if (wanted.parents().isEmpty() && drawn.add(wanted)) {
                read(List.of(), Factor.of(wanted));
            }
        }
    }

    /** Multiplies in the variables not yet drawn. A draw that nothing else reads never widens the frontier. */
    private Factor withDraws(Factor table, List<RandomVariable> variables) {
        Factor product = table;
        for (RandomVariable variable : variables) {
            if (variable.parents().isEmpty() && drawn.add(variable)) {
                product = product.join(
                        Factor.of(variable), other -> !other.equals(variable) || isToBeRead(variable), budget);
            }
        }
        return product;
    }

    private void read(List<RandomVariable> variables, Factor factor) {
        if (batch.variables().size() > MOST_BATCHED
                || (long) batch.size() * factor.size() * budget.thresholds().of(BATCH_RATIO) > frontier.size()) {
            flush();
        }
        count(variables, -1);
        batch = batch.join(
                withDraws(factor, variables),
                variable -> isToBeRead(variable) || frontier.variables().contains(variable),
                budget);
    }

    private Factor flush() {
        frontier = frontier.join(batch, this::isToBeRead, budget);
        batch = Factor.one();
        return frontier;
    }

    private boolean isToBeRead(RandomVariable variable) {
        return readers.getOrDefault(variable, 0) > 0;
    }

    private void count(List<RandomVariable> variables, int change) {
        variables.forEach(variable -> readers.merge(variable, change, Integer::sum));
    }
}
