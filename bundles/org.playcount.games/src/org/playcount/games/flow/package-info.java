/** An automaton with a node for each step, as it is written and rewritten, and its contraction into transitions. */
package org.playcount.games.flow;
