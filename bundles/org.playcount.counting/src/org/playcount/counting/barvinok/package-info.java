/** Counts the points of a polytope by Barvinok's algorithm. */
package org.playcount.counting.barvinok;
