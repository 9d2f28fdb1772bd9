/** The symbolic automaton: states, transitions, their steps and their moves. */
package org.playcount.games.automaton;
