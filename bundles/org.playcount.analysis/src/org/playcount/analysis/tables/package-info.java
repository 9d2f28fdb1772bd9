/** The table engine, for small values and many states. It stores the concrete states before each draw as a Markov chain. */
package org.playcount.analysis.tables;
