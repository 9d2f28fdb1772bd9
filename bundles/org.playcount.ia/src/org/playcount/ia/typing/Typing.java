package org.playcount.ia.typing;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.Profile;
import org.playcount.games.term.Term;
import org.playcount.games.term.Type;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.Draw;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.source.Problem;

/**
 * What checking a program found out. If there are errors, parts of it are missing.
 *
 * @param types of the declarations; for an array or a table, of its cells; a ratio has none
 * @param values of the constants, and of the unknown lengths and features that were given one
 * @param lengths the arrays' numbers of cells, but for the unknown ones
 * @param profiles of the free identifiers that have one
 * @param draws those whose weights are constants
 * @param folded the values of the lengths, ends of ranges and real functions, which are known before a run
 * @param type of the whole term
 */
public record Typing(
        List<Problem> problems,
        Map<Declaration, Type> types,
        Map<Declaration, ConstantValue> values,
        Map<Declaration, BigInteger> lengths,
        Map<Declaration, Profile> profiles,
        Map<Draw, Term.Draw> draws,
        Map<Phrase, Rational> folded,
        Optional<Type> type) {
    /** The constants' values by name, as they would be typed. */
    public Map<String, String> constants() {
        Map<String, String> texts = new LinkedHashMap<>();
        values.forEach((constant, value) -> texts.put(constant.getName(), value.text()));
        return texts;
    }

    /** With a term that ends on a variable taken as the expression that reads it. */
    public Typing readingResult() {
        return new Typing(
                problems,
                types,
                values,
                lengths,
                profiles,
                draws,
                folded,
                type.map(whole -> whole.result().hasValue()
                        ? new Type(whole.parameters(), whole.result().as(BaseType.Kind.EXP))
                        : whole));
    }

    /** For a length, or an end of a range. */
    public BigInteger integer(Phrase constant) {
        return requireNonNull(folded.get(constant)).numerator();
    }

    public boolean hasErrors() {
        return problems.stream().anyMatch(Problem::isError);
    }
}
