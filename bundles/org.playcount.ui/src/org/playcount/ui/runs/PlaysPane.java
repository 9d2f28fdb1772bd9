package org.playcount.ui.runs;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.playcount.analysis.results.Play;
import org.playcount.base.numbers.Integers;
import org.playcount.render.FoldedPlay;
import org.playcount.render.Numbers;
import org.playcount.render.PlayDifference;
import org.playcount.render.PlayTable;
import org.playcount.render.ReliabilityText;
import org.playcount.ui.Palette;
import org.playcount.ui.widgets.SortableTable;

/** The table of plays, with the selected one's moves beside it. */
public final class PlaysPane {

    private static final String COUNT = "Count";
    private static final String SPACE = "Space";
    private static final String CONDITION = "Condition";
    private static final String WITNESS = "Witness";
    private static final String IN_SHORT = "In short";
    private static final String DIFFERENCE = "Against the most probable";

    private final SashForm control;
    private final SortableTable<Play> plays;
    private Optional<Play> mostProbable = Optional.empty();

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
            countColumn(COUNT, Play.Counts::count);
            countColumn(SPACE, Play.Counts::space);
        }
        plays.column(CONDITION, 26, play -> play.condition().text());
        plays.column(WITNESS, 22, ReliabilityText::witness);
        plays.column(IN_SHORT, 36, FoldedPlay::text);
        plays.column(
                DIFFERENCE,
                32,
                play -> mostProbable
                        .map(first -> PlayDifference.of(play, first))
                        .orElse(""));
        MovesTable moves = new MovesTable(control, highlight);
        control.setWeights(72, 28);
        plays.onSelection(selected -> {
            moves.show(selected);
            selected.ifPresentOrElse(play -> highlight.show(play.path(), play.source()), highlight::clear);
        });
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
        show(shown, Optional.empty());
    }

    /** Long plays are shown in short, and with how they differ from the given one. Columns that would tell nothing make room. */
    public void show(List<Play> shown, Optional<Play> first) {
        boolean folds = shown.stream().anyMatch(FoldedPlay::isLong);
        mostProbable = first.filter(play -> folds);
        Set<String> hidden = new HashSet<>(Set.of(folds ? WITNESS : IN_SHORT));
        if (mostProbable.isEmpty()) {
            hidden.add(DIFFERENCE);
        }
        if (folds && shown.stream().allMatch(FoldedPlay::showsCondition)) {
            hidden.add(CONDITION);
        }
        if (folds
                || (!shown.isEmpty()
                        && shown.stream().allMatch(play -> play.counts().isEmpty()))) {
            hidden.addAll(Set.of(COUNT, SPACE));
        }
        plays.setRows(shown);
        plays.hideOnly(hidden);
    }

    public void copy() {
        plays.copy(PlayTable::row);
    }
}
