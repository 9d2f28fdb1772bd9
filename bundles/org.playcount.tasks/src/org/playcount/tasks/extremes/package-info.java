/** The task that finds the best and the worst case over all contexts. */
package org.playcount.tasks.extremes;
