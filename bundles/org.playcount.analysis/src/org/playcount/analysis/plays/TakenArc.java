package org.playcount.analysis.plays;

import org.jspecify.annotations.Nullable;
import org.playcount.analysis.walk.ProgramPoint.Arc;
import org.playcount.games.automaton.Move;
import org.playcount.games.symbolic.Sum;

/**
 * An arc that was taken, in terms of the play's symbols.
 *
 * @param cell the index at which the arc writes an array
 */
record TakenArc(Arc arc, @Nullable Move move, @Nullable Sum cell) {}
