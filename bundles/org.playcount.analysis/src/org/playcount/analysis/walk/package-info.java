/** An automaton's control-flow graph, its static analyses, and the control stack of a run. */
package org.playcount.analysis.walk;
