package org.playcount.ia.ide.names;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.Reference;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.syntax.Places;
import org.playcount.ia.validation.CheckedProgram;

/** Every place where a declared name is written. It is computed once, so any thread may read it. */
public final class Names {
    /** All occurrences of one declaration have the same symbol. */
    public record Occurrence(SourceRange range, Symbol symbol, boolean declares, boolean writes) {}

    /** A built-in function, or an {@code abort} that is not declared, has no place of declaration. */
    public record Symbol(
            int number, String name, NameKind kind, Optional<SourceRange> declaration, Description description) {}

    private final List<Occurrence> occurrences = new ArrayList<>();

    public Names(CheckedProgram checked) {
        Map<Declaration, Symbol> symbols = new HashMap<>();
        Places places = checked.places();
        Function<Declaration, Symbol> symbolOf = declaration -> symbols.computeIfAbsent(
                declaration,
                absent -> new Symbol(
                        symbols.size(),
                        declaration.getName(),
                        NameKind.of(declaration),
                        Optional.of(places.nameOf(declaration)).filter(range -> range.length() > 0),
                        Description.of(declaration, checked)));
        for (EObject object : checked.program()
                .map(program -> Phrases.all(EObject.class, program))
                .orElse(List.of())) {
            if (object instanceof Declaration declaration && declaration.getName() != null) {
                occurrences.add(new Occurrence(places.nameOf(declaration), symbolOf.apply(declaration), true, false));
            } else if (object instanceof Reference reference && reference.getTarget() != null) {
                occurrences.add(new Occurrence(
                        places.of(reference),
                        symbolOf.apply(reference.getTarget()),
                        false,
                        Phrases.isWritten(reference)));
            }
        }
        occurrences.sort(Comparator.comparingInt(occurrence -> occurrence.range.offset()));
    }

    /** In the order of the text. */
    public List<Occurrence> all() {
        return Collections.unmodifiableList(occurrences);
    }

    public Optional<Occurrence> at(int offset) {
        return occurrences.stream()
                .filter(occurrence -> occurrence.range.contains(offset))
                .findFirst();
    }

    /** All occurrences of the name at the offset. */
    public List<Occurrence> likeAt(int offset) {
        return at(offset)
                .map(found -> occurrences.stream()
                        .filter(other -> other.symbol.number == found.symbol.number)
                        .toList())
                .orElse(List.of());
    }
}
