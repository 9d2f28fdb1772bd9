package org.playcount.render.chart;

import java.util.List;
import java.util.Optional;
import org.playcount.base.numbers.Rational;

/** A vertical axis. */
interface FigureAxis {
    /** From 0 at the bottom to 1 at the top; nothing for a figure that the axis has no place for. */
    Optional<Double> place(Rational figure);

    List<Tick> ticks(int room);

    boolean isLogarithmic();
}
