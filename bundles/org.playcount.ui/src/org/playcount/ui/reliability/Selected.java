package org.playcount.ui.reliability;

import org.playcount.analysis.results.PlayFilter;
import org.playcount.games.automaton.Step;
import org.playcount.render.ReliabilityText;
import org.playcount.tasks.reliability.ReliabilityQueries;

/**
 * The plays behind a figure.
 *
 * @param description completes "the plays that"
 */
public record Selected(PlayFilter filter, String description) {
    public static Selected failingAt(Step.Fail place) {
        return new Selected(
                PlayFilter.failingAt(place),
                "fail first at the " + ReliabilityText.kindOf(place) + " in "
                        + place.range().lineInWords());
    }

    public static Selected reaching(ReliabilityQueries.Block block) {
        return new Selected(
                PlayFilter.taking(block.way()),
                "reach the " + (block.isLoop() ? "loop's body" : block.way().taken() ? "then branch" : "else branch")
                        + " in " + block.code().lineInWords());
    }
}
