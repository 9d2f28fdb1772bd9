/** Markov decision processes: their end components, and the best that a strategy can get. */
package org.playcount.analysis.decisions;
