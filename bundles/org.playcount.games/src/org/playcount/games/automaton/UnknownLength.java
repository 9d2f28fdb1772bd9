package org.playcount.games.automaton;

import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Binder;

/** An array length that has no value, and the positive symbol that stands for it. */
public record UnknownLength(Binder binder, Variable symbol) {}
