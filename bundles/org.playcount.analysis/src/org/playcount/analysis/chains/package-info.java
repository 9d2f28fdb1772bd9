/** Sparse Markov chains, and their solvers for any engine: exact, or with guaranteed bounds. */
package org.playcount.analysis.chains;
