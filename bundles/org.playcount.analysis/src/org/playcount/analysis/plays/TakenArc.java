package org.playcount.analysis.plays;

import org.jspecify.annotations.Nullable;
import org.playcount.analysis.walk.Point;
import org.playcount.games.automaton.Move;

/** An arc that was taken, with its move in terms of the play's symbols. */
record TakenArc(Point.Arc arc, @Nullable Move move) {}
