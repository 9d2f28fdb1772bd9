package org.playcount.convert.prism;

import java.util.Optional;

/**
 * A property: the chance to reach a goal, or the reward that is collected until then or within some steps.
 *
 * @param end min or max; empty for a Markov chain
 * @param claim the relation and the bound that stand in place of {@code =?}
 * @param goal missing for a cumulative reward
 * @param meanwhile what must hold until the goal does
 * @param earliest the step from which the goal counts
 * @param latest the last step
 */
record Property(
        String text,
        String end,
        Optional<Claim> claim,
        Optional<Model.Rewards> rewards,
        Optional<Expr> goal,
        Optional<Expr> meanwhile,
        Optional<Expr> earliest,
        Optional<Expr> latest) {
    record Claim(String relation, Expr bound) {}

    /** The figure of the program that answers the property. */
    String figure() {
        return (end.isEmpty() ? "" : end.equals("min") ? "least." : "greatest.")
                + (rewards.isPresent() ? "mean" : "success");
    }
}
