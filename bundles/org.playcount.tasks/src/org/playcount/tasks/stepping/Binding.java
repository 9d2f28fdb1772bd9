package org.playcount.tasks.stepping;

import java.math.BigInteger;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.games.symbolic.Cells;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.term.Binder;
import org.playcount.games.term.Sort;
import org.playcount.games.term.SourceRange;

/** A name in scope, with its value at one stop point. */
public sealed interface Binding {
    Binder binder();

    record Scalar(Binder binder, Sort sort, String value) implements Binding {}

    record Array(Binder binder, Sort sort, BigInteger length, Cells cells) implements Binding {
        private static final int CELLS_IN_SUMMARY = 40;

        /** The first cells, as {@code [3, 0, 0]}. */
        public String summary() {
            int shown = length.min(BigInteger.valueOf(CELLS_IN_SUMMARY)).intValueExact();
            return IntStream.range(0, shown)
                    .mapToObj(this::cell)
                    .collect(Collectors.joining(", ", "[", length.equals(BigInteger.valueOf(shown)) ? "]" : ", …]"));
        }

        /** Whether the other binding is an array with the same values. */
        public boolean hasCellsOf(Binding other) {
            if (!(other instanceof Array array)) {
                return false;
            }
            Set<Sum> written = Stream.concat(cells.writes().stream(), array.cells.writes().stream())
                    .map(Cells.Write::index)
                    .collect(Collectors.toSet());
            return written.stream().allMatch(index -> cells.get(index).equals(array.cells.get(index)))
                    && (cells.base().equals(array.cells.base()) || length.equals(BigInteger.valueOf(written.size())));
        }

        public String cell(int index) {
            return ChoicePoint.spell(
                    cells.get(Sum.of(BigInteger.valueOf(index))).constant(), sort);
        }
    }

    /** An argument that is evaluated anew at each use. */
    record ByName(Binder binder, SourceRange argument) implements Binding {}
}
