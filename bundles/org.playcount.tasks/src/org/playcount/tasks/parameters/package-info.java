/** Derivatives of a figure by the constants and coins, and figures as formulas in constants. */
package org.playcount.tasks.parameters;
