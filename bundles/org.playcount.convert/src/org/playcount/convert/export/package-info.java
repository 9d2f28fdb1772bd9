/** Writes an automaton as a model in PRISM's language. */
package org.playcount.convert.export;
