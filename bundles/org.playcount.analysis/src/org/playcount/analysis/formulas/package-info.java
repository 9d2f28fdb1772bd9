/** Figures as exact functions of chosen constants, on the polynomials of the Rings library. */
package org.playcount.analysis.formulas;
