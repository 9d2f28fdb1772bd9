package org.playcount.ia.ide.names;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.playcount.ia.ide.Edit;
import org.playcount.ia.syntax.Imports;
import org.playcount.ia.syntax.Token;

/** Keeps imports leading to their libraries when files are moved or renamed. */
public final class MovedImports {
    private MovedImports() {}

    /** The edits for one file. The function gives the new place of each file, which is the old one for most. */
    public static List<Edit> in(String text, Path file, UnaryOperator<Path> moved) {
        List<Edit> edits = new ArrayList<>();
        for (Token token : Imports.pathsIn(text)) {
            String path = Imports.unquoted(token.symbol());
            Imports.resolve(file, path)
                    .map(moved)
                    .filter(library -> !Imports.resolve(moved.apply(file), path).equals(Optional.of(library)))
                    .ifPresent(library -> edits.add(new Edit(
                            token.offset() + 1, path.length(), Imports.pathBetween(moved.apply(file), library))));
        }
        return edits;
    }
}
