/** Builds a term's automaton. */
package org.playcount.games.construction;
