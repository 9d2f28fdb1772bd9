/** Measures a query, plans which engines answer it, and runs them. */
package org.playcount.analysis.planning;
