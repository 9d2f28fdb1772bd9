package org.playcount.ia.tasks;

import org.playcount.analysis.Reliability;
import org.playcount.games.automaton.Automaton;

/** A reliability result, with the automaton that its plays run through. */
public record Analysed(Automaton automaton, Reliability reliability) {}
