package org.playcount.ia.ide.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.ide.names.Description;
import org.playcount.ia.ide.names.NameKind;
import org.playcount.ia.model.Constant;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.typing.ConstantValue;
import org.playcount.ia.validation.CheckedProgram;

/** The declarations of a program, with what a definition declares below it. */
public final class Outline {
    private static final int LONGEST_VALUE = 60;

    /**
     * A declaration.
     *
     * @param value a constant's, if it is known
     * @param range that of the whole declaration
     */
    public record Item(
            Description description,
            Optional<String> value,
            NameKind kind,
            SourceRange range,
            SourceRange name,
            List<Item> children) {
        /** As {@code N = 64} or {@code n : exp int[10]}. */
        public String label() {
            return value.map(known -> description.name() + " = " + known).orElseGet(description::heading);
        }
    }

    private Outline() {}

    public static List<Item> of(CheckedProgram checked) {
        List<Item> items = new ArrayList<>();
        checked.program().ifPresent(program -> collect(program, checked, items));
        return items;
    }

    /** The innermost item around the offset. */
    public static Optional<Item> at(List<Item> items, int offset) {
        return items.stream()
                .filter(item -> item.range.contains(offset))
                .findFirst()
                .map(item -> at(item.children, offset).orElse(item));
    }

    private static void collect(EObject parent, CheckedProgram checked, List<Item> items) {
        for (EObject child : parent.eContents()) {
            if (child instanceof Declaration declaration && declaration.getName() != null) {
                List<Item> children = new ArrayList<>();
                collect(declaration, checked, children);
                children.sort(Comparator.comparingInt(item -> item.range.offset()));
                items.add(new Item(
                        Description.of(declaration, checked),
                        checked.typing()
                                .map(typing -> typing.values().get(declaration))
                                .filter(value -> declaration instanceof Constant)
                                .map(ConstantValue::text)
                                .map(text -> text.length() <= LONGEST_VALUE
                                        ? text
                                        : text.substring(0, LONGEST_VALUE) + " …"),
                        NameKind.of(declaration),
                        checked.places().of(declaration),
                        checked.places().nameOf(declaration),
                        children));
            } else {
                collect(child, checked, items);
            }
        }
    }
}
