package org.playcount.analysis.extremes;

import java.util.function.UnaryOperator;
import org.playcount.analysis.results.Bounds;
import org.playcount.base.numbers.Rational;

/**
 * What an analysis of extremes is asked.
 *
 * @param bar for success, given not rejected
 * @param spelling turns a register's name into that of its variable in the source
 */
public record ExtremesRequest(Bounds bounds, Rational bar, UnaryOperator<String> spelling) {}
