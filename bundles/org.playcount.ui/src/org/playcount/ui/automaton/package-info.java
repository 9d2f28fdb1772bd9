/** The Automaton view, which draws the active editor's automaton and a play's path through it. */
package org.playcount.ui.automaton;
