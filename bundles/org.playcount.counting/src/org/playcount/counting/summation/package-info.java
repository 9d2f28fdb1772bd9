/** Sums piecewise polynomials over their variables in closed form. */
package org.playcount.counting.summation;
