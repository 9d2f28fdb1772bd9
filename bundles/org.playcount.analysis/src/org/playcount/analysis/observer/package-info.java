/** The automaton as its context sees it, and what follows from that: equivalence, leakage, and extremes without peeking. */
package org.playcount.analysis.observer;
