/** Finds the probability of a Boolean circuit over independent coins, on binary decision diagrams. */
package org.playcount.analysis.circuits;
