/** Estimates the totals from random runs, for an analysis that a limit has ended. */
package org.playcount.analysis.sampling;
