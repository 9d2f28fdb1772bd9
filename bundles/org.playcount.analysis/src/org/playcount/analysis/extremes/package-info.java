/** The best and the worst case over all contexts, with the strategies that reach them. */
package org.playcount.analysis.extremes;
