/** Lays out an automaton, and writes the drawing as SVG or TikZ. */
package org.playcount.render.graph;
