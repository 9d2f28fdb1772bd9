/** Solvers for the linear systems of Markov chains, for any engine. */
package org.playcount.analysis.chains;
