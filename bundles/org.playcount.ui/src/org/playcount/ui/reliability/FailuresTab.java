package org.playcount.ui.reliability;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.Headline;
import org.playcount.analysis.results.Reliability;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Step;
import org.playcount.ia.source.Program;
import org.playcount.render.Numbers;
import org.playcount.render.ReliabilityText;
import org.playcount.tasks.reliability.ReliabilityResult;
import org.playcount.ui.Playcount;
import org.playcount.ui.runs.PlayHighlight;
import org.playcount.ui.widgets.SortableTable;

/** Failure by place in the text. A click goes there, and a double click lists the plays. */
final class FailuresTab {
    private final SortableTable<Reliability.Failure> table;
    private Program program = Program.of("");
    private @Nullable Headline shown;

    FailuresTab(Composite parent, PlayHighlight highlight, Consumer<Step.Fail> listPlays) {
        table = new SortableTable<>(parent);
        Comparator<Reliability.Failure> byChance = Comparator.comparing(Reliability.Failure::probability);
        table.column("Line", this::line, Reliability.Failure.BY_POSITION);
        table.column("Kind", failure -> ReliabilityText.kindOf(failure.place()));
        table.column("Code", this::code);
        table.column(
                "Probability", failure -> Numbers.probability(Enclosure.of(failure.probability(), grey())), byChance);
        table.column("Exactly", failure -> Numbers.fraction(failure.probability(), grey()), byChance);
        table.column(
                "Of all failure",
                failure -> Numbers.probability(requireNonNull(shown).shareOf(failure)),
                byChance);
        table.addMenu(Playcount.action("&Copy", "", this::copy));
        table.onSelection(selected ->
                selected.ifPresent(failure -> highlight.select(failure.place().range())));
        table.viewer()
                .addDoubleClickListener(event ->
                        table.selection().stream().findFirst().ifPresent(failure -> listPlays.accept(failure.place())));
    }

    SortableTable<Reliability.Failure> table() {
        return table;
    }

    /** For a result that has failures. */
    void show(ReliabilityResult result) {
        table.setRows(List.of());
        program = result.compiled().program();
        shown = result.reliability().headline();
        table.viewer().getTable().getColumn(3).setText(shown.conditional() ? "Given not rejected" : "Probability");
        table.setRows(shown.failures());
    }

    void copy() {
        table.copy(
                List.of(table.titleOf(0), table.titleOf(2), table.titleOf(3)),
                failure -> List.of(line(failure), code(failure), Numbers.inFull(failure.probability(), grey())));
    }

    private Rational grey() {
        return requireNonNull(shown).totals().grey();
    }

    private String line(Reliability.Failure failure) {
        return failure.place().range().lineAndFile();
    }

    private String code(Reliability.Failure failure) {
        return program.oneLine(failure.place().range(), 60);
    }
}
