package org.playcount.analysis.chains;

import java.util.Map;
import org.playcount.base.numbers.Weight;

/**
 * The absorption probabilities of a Markov chain.
 *
 * @param endings the positive weight of each ending, by its negative number
 * @param trapped the weight that goes round a cycle for ever
 * @param escaped the weight that reaches a node that was not solved
 */
public record Absorption(Map<Integer, Weight> endings, Weight trapped, Weight escaped) {}
