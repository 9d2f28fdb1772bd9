package org.playcount.analysis.results;

import java.util.List;
import org.playcount.games.term.SourceRange;

/**
 * What a context picks in order to reach some extremes. It speaks only of the states that its runs can get to.
 *
 * @param choices in the order of the text
 */
public record Strategy(List<Goal> goals, List<Choice> choices) {
    /**
     * A place at which the context picks a value, or what an undefined function does next.
     *
     * @param name of the input or function; with a number if the place is in a definition that is used several times
     * @param rules the first that applies says what is picked, and the last always applies; none if finding them took too long
     */
    public record Choice(String name, SourceRange range, List<Rule> rules) {}

    /**
     * A rule applies if all its conditions hold, such as {@code purse ≥ 4}.
     *
     * @param variables the program's variables that the conditions read
     */
    public record Rule(List<String> conditions, List<String> variables, String pick) {}
}
