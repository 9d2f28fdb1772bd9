package org.playcount.tasks.stepping;

import java.util.Optional;
import org.playcount.analysis.results.Outcome;
import org.playcount.games.automaton.Step;

/**
 * How a run ends.
 *
 * @param failure the run's first failure
 * @param result the value of the term, if the term is an expression and the run returns
 */
public record Termination(Outcome outcome, Optional<Step.Fail> failure, Optional<String> result) {}
