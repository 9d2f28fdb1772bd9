package org.playcount.tasks.stepping;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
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

        /** The first cells, as {@code [3, 0, 0]} or {@code [[1, 2], [3, 4]]}. */
        public String summary() {
            int shown = length.min(BigInteger.valueOf(CELLS_IN_SUMMARY)).intValueExact();
            IntFunction<String> opened =
                    index -> "[".repeat(rowsStartingAt(index)) + cell(index) + "]".repeat(rowsStartingAt(index + 1));
            return IntStream.range(0, shown)
                    .mapToObj(opened)
                    .collect(Collectors.joining(", ", "[", length.equals(BigInteger.valueOf(shown)) ? "]" : ", …]"));
        }

        private int rowsStartingAt(int index) {
            List<BigInteger> indices = indicesOf(BigInteger.valueOf(index));
            int rows = 0;
            while (rows < indices.size() - 1
                    && indices.get(indices.size() - 1 - rows).signum() == 0) {
                rows++;
            }
            return rows;
        }

        /** How a cell is indexed in the text, as {@code [1][2]}. */
        public String nameOfCell(int index) {
            return bracketed(indicesOf(BigInteger.valueOf(index)));
        }

        /** As {@code [2][3]}. */
        public String dimensions() {
            return bracketed(indicesOf(length.subtract(BigInteger.ONE)).stream()
                    .map(BigInteger.ONE::add)
                    .toList());
        }

        private List<BigInteger> indicesOf(BigInteger position) {
            List<BigInteger> indices = new ArrayList<>(List.of(position));
            for (int i = binder.rowLengths().size() - 1; i >= 0; i--) {
                indices.addAll(
                        0,
                        List.of(indices.remove(0)
                                .divideAndRemainder(
                                        BigInteger.valueOf(binder.rowLengths().get(i)))));
            }
            return indices;
        }

        private static String bracketed(List<BigInteger> indices) {
            return indices.stream().map(index -> "[" + index + "]").collect(Collectors.joining());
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
