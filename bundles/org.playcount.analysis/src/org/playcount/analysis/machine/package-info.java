/** Compiles an automaton into instructions, and runs them on concrete values from one draw to the next. */
package org.playcount.analysis.machine;
