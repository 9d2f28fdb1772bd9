package org.playcount.analysis.factors;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.playcount.analysis.machine.Ending;
import org.playcount.base.graphs.Reachable;

/**
 * A term as a Bayesian network. Every variable has a value in every run, even in a run that has ended before.
 *
 * @param exits a run ends at the first of them that happens
 * @param result what a run without an exit answers; 0 for a command or a tuple
 * @param parts those of a tuple
 * @param variables those that bear on an exit or on the result, by number
 */
record BayesianNetwork(List<Exit> exits, Quantity result, List<Quantity> parts, List<RandomVariable> variables) {
    record Exit(Quantity happens, Ending ending) {}

    static BayesianNetwork of(List<Exit> exits, Quantity result, List<Quantity> parts) {
        return new BayesianNetwork(exits, result, parts, relevantTo(exits, result.variables()));
    }

    /** The ancestors of some exits and of some further variables, by number. No other variable bears on them. */
    static List<RandomVariable> relevantTo(List<Exit> exits, List<RandomVariable> more) {
        List<RandomVariable> observed = new ArrayList<>(more);
        exits.forEach(exit -> observed.addAll(exit.happens.variables()));
        return Reachable.from(observed, RandomVariable::parents).stream()
                .sorted(RandomVariable.BY_NUMBER)
                .toList();
    }

    /** Where each stretch of exits with the same ending ends. */
    List<Integer> endsOfStretches() {
        return IntStream.rangeClosed(1, exits.size())
                .filter(end -> end == exits.size()
                        || !exits.get(end).ending().equals(exits.get(end - 1).ending()))
                .boxed()
                .toList();
    }

    /** How many bits the draws have in all. */
    long bitsDrawn() {
        return variables.stream()
                .filter(variable -> !variable.total().equals(BigInteger.ONE))
                .mapToLong(RandomVariable::bits)
                .sum();
    }
}
