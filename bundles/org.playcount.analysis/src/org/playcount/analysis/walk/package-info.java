/** An automaton step by step, with the loops and calls that a run is inside. */
package org.playcount.analysis.walk;
