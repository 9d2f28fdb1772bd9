/** Lays out histograms and sweeps, and writes them as SVG. */
package org.playcount.render.chart;
