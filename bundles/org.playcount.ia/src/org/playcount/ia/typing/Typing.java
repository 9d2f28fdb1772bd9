package org.playcount.ia.typing;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.playcount.games.automaton.Move;
import org.playcount.games.symbolic.Printer;
import org.playcount.games.term.Profile;
import org.playcount.games.term.Type;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.source.Problem;

/**
 * What checking a program found out. If there are errors, parts of it are missing.
 *
 * @param types of the declarations; for an array, of its cells
 * @param values of the constants, and of the unknown lengths that were given one
 * @param lengths of the arrays, but for the unknown ones
 * @param profiles of the free identifiers that have one
 * @param type of the whole term
 */
public record Typing(
        List<Problem> problems,
        Map<Declaration, Type> types,
        Map<Declaration, Move.Given> values,
        Map<Declaration, BigInteger> lengths,
        Map<Declaration, Profile> profiles,
        Optional<Type> type) {
    /** The constants' values by name, as they would be typed. */
    public Map<String, String> constants() {
        Map<String, String> texts = new LinkedHashMap<>();
        values.forEach(
                (constant, value) -> texts.put(constant.getName(), Printer.PLAIN.print(value.value(), value.sort())));
        return texts;
    }

    public boolean hasErrors() {
        return problems.stream().anyMatch(Problem::isError);
    }
}
