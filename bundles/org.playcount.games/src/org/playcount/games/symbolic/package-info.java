/** Expressions and formulas over registers and symbols, in normal form. */
package org.playcount.games.symbolic;
