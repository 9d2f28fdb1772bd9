package org.playcount.ia.ide.names;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.Import;
import org.playcount.ia.model.ModelPackage;
import org.playcount.ia.model.Reference;
import org.playcount.ia.syntax.Imports;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.syntax.Places;
import org.playcount.ia.validation.CheckedProgram;

/** Every place in the main file where a declared name is written. It is computed once, so any thread may read it. */
public final class Names {
    /** All occurrences of one declaration have the same symbol. */
    public record Occurrence(SourceRange range, Symbol symbol, boolean declares, boolean writes) {}

    /**
     * A built-in function, or an {@code abort} that is not declared, has no place of declaration.
     *
     * @param shared whether a library declares it for other files
     */
    public record Symbol(
            int number,
            String name,
            NameKind kind,
            Optional<SourceRange> declaration,
            Description description,
            boolean shared) {}

    /** Leads from a name to its declaration, or from the path of an import to the start of its library. */
    public record Link(SourceRange from, SourceRange to) {}

    private final List<Occurrence> occurrences = new ArrayList<>();
    private final List<Link> imports = new ArrayList<>();

    public Names(CheckedProgram checked) {
        Map<Declaration, Symbol> symbols = new HashMap<>();
        Places places = checked.places();
        Set<Declaration> exported = checked.models()
                .flatMap(file -> Phrases.exportsOf(file).stream())
                .collect(Collectors.toSet());
        Function<Declaration, Symbol> symbolOf = declaration -> symbols.computeIfAbsent(
                declaration,
                absent -> new Symbol(
                        symbols.size(),
                        declaration.getName(),
                        NameKind.of(declaration),
                        Optional.of(places.nameOf(declaration)).filter(range -> range.length() > 0),
                        Description.of(declaration, checked),
                        exported.contains(declaration)));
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
            } else if (object instanceof Import statement && statement.getPath() != null) {
                checked.files()
                        .importOf(SourceRange.MAIN, Imports.unquoted(statement.getPath()))
                        .filter(found -> found.fault().isEmpty())
                        .ifPresent(found -> imports.add(new Link(
                                places.of(statement, ModelPackage.Literals.IMPORT__PATH),
                                new SourceRange(found.file(), 0, 0, 1))));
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

    public Optional<Link> linkAt(int offset) {
        return at(offset)
                .flatMap(name -> name.symbol.declaration.map(target -> new Link(name.range, target)))
                .or(() -> imports.stream()
                        .filter(link -> link.from.contains(offset))
                        .findFirst());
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
