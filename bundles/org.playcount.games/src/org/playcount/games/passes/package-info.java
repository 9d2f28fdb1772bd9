/** Rewrites an automaton into one with the same probabilities that is cheaper to analyse. Users see the original. */
package org.playcount.games.passes;
