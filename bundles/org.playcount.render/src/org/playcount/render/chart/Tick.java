package org.playcount.render.chart;

/** A labelled place on an axis, from 0 at its start to 1 at its end. */
record Tick(double position, String label) {}
