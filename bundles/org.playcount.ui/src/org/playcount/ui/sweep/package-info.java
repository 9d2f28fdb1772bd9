/** Sweeps in the Results view, which chart the totals against a constant or a bound. */
package org.playcount.ui.sweep;
