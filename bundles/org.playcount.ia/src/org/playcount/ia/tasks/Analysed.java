package org.playcount.ia.tasks;

import java.util.Map;
import org.playcount.analysis.Reliability;
import org.playcount.games.automaton.Automaton;

/** A reliability result, with the automaton that its plays run through and the values that the constants had. */
public record Analysed(Automaton automaton, Map<String, String> constants, Reliability reliability) {}
