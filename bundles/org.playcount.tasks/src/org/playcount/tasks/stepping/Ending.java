package org.playcount.tasks.stepping;

import java.util.Optional;
import org.playcount.analysis.results.Outcome;
import org.playcount.games.automaton.Step;

/**
 * How a run ends.
 *
 * @param failure the first
 * @param result what the term answers, if it is an expression and gets that far
 */
public record Ending(Outcome outcome, Optional<Step.Fail> failure, Optional<String> result) {}
