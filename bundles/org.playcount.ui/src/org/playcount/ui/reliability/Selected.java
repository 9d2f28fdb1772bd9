package org.playcount.ui.reliability;

import org.playcount.analysis.plays.Focus;
import org.playcount.games.automaton.Step;
import org.playcount.ia.tasks.Figures;
import org.playcount.render.ReliabilityText;

/**
 * The plays behind a figure.
 *
 * @param description completes "the plays that"
 */
public record Selected(Focus focus, String description) {
    public static Selected failingAt(Step.Fail place) {
        return new Selected(
                Focus.failingAt(place),
                "fail first at the " + ReliabilityText.kindOf(place) + " in line "
                        + place.range().line());
    }

    public static Selected reaching(Figures.Block block) {
        return new Selected(
                Focus.taking(block.way()),
                "reach the " + (block.isLoop() ? "loop's body" : block.way().taken() ? "then branch" : "else branch")
                        + " in line " + block.code().line());
    }
}
