package org.playcount.ia.ide.names;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.model.Constant;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.syntax.ImplicitDeclarations;
import org.playcount.ia.validation.CheckedProgram;

/**
 * A name to which a run can give a value: a constant, an unknown length or a feature.
 *
 * @param definition the text of a constant's value; empty for the others
 * @param range of the name, where it is declared or else first used
 */
public record Settable(String name, String definition, SourceRange range) {
    /** The constants come first, in the order of the text. Nothing after a syntax error, which may hide some. */
    public static Optional<List<Settable>> allOf(CheckedProgram checked) {
        return checked.typing()
                .flatMap(typed -> checked.program())
                .map(program -> Stream.concat(
                                checked.models()
                                        .flatMap(file -> file.getConstants().stream())
                                        .map(constant -> of(constant, checked)),
                                Stream.<Declaration>concat(
                                                ImplicitDeclarations.in(program.eResource()),
                                                ImplicitDeclarations.features(program.eResource()))
                                        .flatMap(implicit -> ImplicitDeclarations.originOf(implicit).stream()
                                                .map(use -> new Settable(
                                                        implicit.getName(),
                                                        "",
                                                        checked.places().of(use)))))
                        .toList());
    }

    private static Settable of(Constant constant, CheckedProgram checked) {

        return new Settable(
                constant.getName(),
                checked.places().textOf(constant.getValue()),
                checked.places().nameOf(constant));
    }

    /**
     * The new names by the old, from one version of a text to the next. A name counts as renamed if it has given way to a
     * new one in the same place of the list, with the same definition.
     */
    public static Map<String, String> renames(List<Settable> before, List<Settable> after) {
        Map<String, String> renames = new LinkedHashMap<>();
        for (int i = 0; i < Math.min(before.size(), after.size()); i++) {
            Settable old = before.get(i);
            Settable fresh = after.get(i);
            if (old.definition.equals(fresh.definition) && !old.isAmong(after) && !fresh.isAmong(before)) {
                renames.put(old.name, fresh.name);
            }
        }
        return renames;
    }

    /** While a constant is renamed by hand, its uses as a length make an unknown of the old name. That does not count. */
    private boolean isAmong(List<Settable> others) {
        return others.stream()
                .anyMatch(other -> other.name.equals(name) && (definition.isEmpty() || !other.definition.isEmpty()));
    }
}
