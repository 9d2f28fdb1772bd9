package org.playcount.analysis.symbolic;

import java.util.List;
import org.playcount.analysis.walk.ControlStack;
import org.playcount.games.symbolic.Value;

/**
 * All that decides how a run goes on, apart from the values of its symbols.
 *
 * @param values of the state's live registers, in order: linear in symbols that are numbered from 0
 */
record Configuration(int state, ControlStack control, List<Value> values) {}
