package org.playcount.analysis.engine;

import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Sampling;
import org.playcount.games.automaton.Automaton;

/**
 * What an engine is asked: the totals of a term within some bounds and, if it has a value, its distribution and mean.
 *
 * @param automaton of a term that is not a variable, with bounded inputs and no unknown array length
 * @param sampling for the engine that makes random runs
 * @param asBuilt the automaton before any pass, which still has the flow of the text
 */
public record Query(Automaton automaton, Bounds bounds, Sampling sampling, Automaton asBuilt) {
    public Query(Automaton automaton, Bounds bounds, Sampling sampling) {
        this(automaton, bounds, sampling, automaton);
    }

    public Query(Automaton automaton, Bounds bounds) {
        this(automaton, bounds, Sampling.USUAL);
    }

    public Query with(Automaton simplified) {
        return new Query(simplified, bounds, sampling, asBuilt);
    }

    public Query with(Bounds other) {
        return new Query(automaton, other, sampling, asBuilt);
    }
}
