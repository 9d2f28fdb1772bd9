/** Counts, simplifies and solves play conditions, by way of their linear cases. */
package org.playcount.analysis.conditions;
