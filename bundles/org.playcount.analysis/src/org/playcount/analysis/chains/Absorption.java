package org.playcount.analysis.chains;

import java.util.Map;
import org.playcount.base.numbers.Weight;

/**
 * Where the runs of a Markov chain end up.
 *
 * @param endings by their negative numbers; none is zero
 * @param trapped what goes round a cycle for ever
 * @param escaped what reaches a node that was not solved
 */
public record Absorption(Map<Integer, Weight> endings, Weight trapped, Weight escaped) {}
