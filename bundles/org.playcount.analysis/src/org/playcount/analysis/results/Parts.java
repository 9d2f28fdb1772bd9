package org.playcount.analysis.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.Sort;

/**
 * What a term that ends on a tuple answers.
 *
 * @param each in the order of the tuple
 * @param joint the probability of each tuple, by a name such as {@code (7, false)}, in ascending order; they add up to success
 * @param jointRemark why there is no joint distribution, if there is none
 */
public record Parts(List<Part> each, Optional<Map<String, Rational>> joint, String jointRemark) {
    /** The figures are those of the term with this part as its result. Their grey is their own. */
    public record Part(String name, Sort sort, Reliability figures) {}

    public Optional<Part> named(String name) {
        return each.stream().filter(part -> part.name.equals(name)).findFirst();
    }
}
