package org.playcount.ui.runs;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Play;
import org.playcount.base.numbers.Integers;
import org.playcount.render.Numbers;
import org.playcount.render.PlayTable;
import org.playcount.render.ReliabilityText;
import org.playcount.ui.Palette;
import org.playcount.ui.widgets.SortableTable;

/** The table of plays, with the selected one's moves beside it. */
public final class PlaysPane {
    private record Numbered(int number, Play.PlayedMove move) {}

    private final SashForm control;
    private final SortableTable<Play> plays;
    private final SortableTable<Numbered> moves;
    private final Set<Outcome> hidden = EnumSet.noneOf(Outcome.class);
    private List<Play> all = List.of();

    /** Plays that are not counted have no columns for probabilities. */
    public PlaysPane(Composite parent, PlayHighlight highlight, boolean counted) {
        control = new SashForm(parent, SWT.HORIZONTAL);
        plays = new SortableTable<>(control);
        plays.column(
                "Outcome",
                10,
                play -> play.outcome().playName(),
                Comparator.comparing(Play::outcome),
                play -> Optional.of(Palette.of(play.outcome())));
        if (counted) {
            plays.column(
                    "Probability",
                    13,
                    play -> Numbers.percent(play.probability()),
                    Comparator.comparing(Play::probability));
            countColumn("Count", Play.Counts::count);
            countColumn("Space", Play.Counts::space);
        }
        plays.column("Condition", 26, play -> play.condition().text());
        plays.column("Witness", 22, ReliabilityText::witness);

        moves = new SortableTable<>(control);
        moves.column(
                "Step", 20, step -> step.number + " " + step.move.player(), Comparator.comparingInt(Numbered::number));
        moves.column("Move", 40, step -> step.move.symbolic());
        moves.column("With witness", 40, step -> step.move.concrete());
        control.setWeights(74, 26);
        plays.onSelection(selected -> {
            List<Play.PlayedMove> played = selected.map(Play::moves).orElse(List.of());
            moves.setRows(IntStream.range(0, played.size())
                    .mapToObj(i -> new Numbered(i + 1, played.get(i)))
                    .toList());
            selected.ifPresentOrElse(play -> highlight.show(play.path(), play.source()), highlight::clear);
        });
        moves.onSelection(selected -> selected.ifPresent(step -> highlight.step(step.move.transition())));
    }

    private void countColumn(String title, Function<Play.Counts, BigInteger> number) {
        plays.column(
                title,
                8,
                play -> play.counts().map(number).map(Integers::abbreviated).orElse(""),
                Comparator.comparing(play -> play.counts().map(number).orElse(BigInteger.ZERO)));
    }

    public Composite control() {
        return control;
    }

    public SortableTable<Play> table() {
        return plays;
    }

    public void show(List<Play> shown) {
        all = shown;
        plays.setRows(
                all.stream().filter(play -> !hidden.contains(play.outcome())).toList());
    }

    public void setVisible(Outcome outcome, boolean visible) {
        if (visible) {
            hidden.remove(outcome);
        } else {
            hidden.add(outcome);
        }
        show(all);
    }

    public void copy() {
        plays.copy(PlayTable::row);
    }
}
