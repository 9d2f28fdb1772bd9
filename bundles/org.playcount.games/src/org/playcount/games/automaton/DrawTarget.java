package org.playcount.games.automaton;

import org.jspecify.annotations.Nullable;
import org.playcount.games.term.SourceRange;

/**
 * The variable or definition that a built-in draw is made for. Plays name the draw after its target.
 *
 * @param whole whether the target takes the draw itself, as in {@code x := coin}, and not a value computed from the
 *     draw
 * @param cell the source of the element that is written, if the variable is an array
 */
public record DrawTarget(
        String name, boolean whole, @Nullable SourceRange cell) {
    /** The target of draws within an operand of the assigned value. */
    public DrawTarget inPart() {
        return new DrawTarget(name, false, cell);
    }

    /** As {@code broken[2]}, or as {@code sum.uniform} for a draw that is only a part of the value. */
    public String nameOf(Input input, String index) {
        return name + index + (whole ? "" : "." + input.owner().name());
    }
}
