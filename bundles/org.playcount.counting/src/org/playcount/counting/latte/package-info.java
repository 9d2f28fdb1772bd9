/** Counts with the user's copy of LattE. */
package org.playcount.counting.latte;
