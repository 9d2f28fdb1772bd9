/** The factor engine, for many small variables that are each tied to few others. */
package org.playcount.analysis.factors;
