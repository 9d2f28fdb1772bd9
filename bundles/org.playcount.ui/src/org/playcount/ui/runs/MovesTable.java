package org.playcount.ui.runs;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.playcount.analysis.results.Play;
import org.playcount.render.FoldedPlay;
import org.playcount.ui.widgets.SortableTable;

/** The moves of a play. A long play's repeated rounds are one row each, until that is opened. */
final class MovesTable {
    /** The moves from one position up to another; several only if they are folded. */
    private record Row(int from, int to, Optional<FoldedPlay.Part> folded) {}

    private final SortableTable<Row> table;
    private List<Play.PlayedMove> moves = List.of();
    private List<Row> rows = List.of();

    MovesTable(Composite parent, PlayHighlight highlight) {
        table = new SortableTable<>(parent);
        table.column(
                "Step",
                row -> (row.from + 1)
                        + (row.folded.isPresent()
                                ? "–" + row.to
                                : " " + first(row).player()),
                Comparator.comparingInt(Row::from));
        table.column(
                "Move",
                row -> row.folded
                        .map(part -> "▸ " + part.rounds() + " rounds")
                        .orElse(first(row).symbolic()));
        table.column(
                "With witness",
                row -> row.folded.map(FoldedPlay.Part::text).orElse(first(row).concrete()));
        table.onSelection(
                selected -> selected.ifPresent(row -> highlight.step(first(row).transition())));
        table.viewer()
                .addDoubleClickListener(
                        event -> table.selection().stream().findFirst().ifPresent(this::unfold));
    }

    Composite control() {
        return table.control();
    }

    void show(Optional<Play> play) {
        table.setRows(List.of());
        moves = play.map(Play::moves).orElse(List.of());
        rows = play.filter(FoldedPlay::isLong)
                .map(FoldedPlay::parts)
                .map(parts -> parts.stream()
                        .flatMap(part -> part.isRepetition()
                                ? Stream.of(new Row(part.from(), part.to(), Optional.of(part)))
                                : singly(part.from(), part.to())))
                .orElseGet(() -> singly(0, moves.size()))
                .toList();
        table.setRows(rows);
    }

    private void unfold(Row opened) {
        int position = rows.indexOf(opened);
        rows = rows.stream()
                .flatMap(row -> row.equals(opened) ? singly(row.from, row.to) : Stream.of(row))
                .toList();
        table.setRows(rows);
        table.select(rows.get(position));
    }

    private Play.PlayedMove first(Row row) {
        return moves.get(row.from);
    }

    private static Stream<Row> singly(int from, int to) {
        return IntStream.range(from, to).mapToObj(i -> new Row(i, i + 1, Optional.empty()));
    }
}
