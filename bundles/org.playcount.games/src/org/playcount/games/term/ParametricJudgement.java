package org.playcount.games.term;

import java.util.List;
import java.util.Map;

/**
 * A program in which each coin, and each draw whose weights name a constant, is a {@link Term.Toss}.
 *
 * @param redraws for the inputs that are such draws, a closed term whose value replaces each answer of the context
 * @param constants in the order of the text
 */
public record ParametricJudgement(
        Judgement judgement, Map<Binder, Term> redraws, List<RatioConstant> constants, List<Lot.Coin> coins) {}
