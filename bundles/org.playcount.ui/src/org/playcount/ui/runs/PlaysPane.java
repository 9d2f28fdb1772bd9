package org.playcount.ui.runs;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.playcount.analysis.results.Play;
import org.playcount.base.numbers.Integers;
import org.playcount.render.FoldedCondition;
import org.playcount.render.FoldedPlay;
import org.playcount.render.Numbers;
import org.playcount.render.PlayDifference;
import org.playcount.render.PlayTable;
import org.playcount.render.ReliabilityText;
import org.playcount.ui.Palette;
import org.playcount.ui.widgets.Layouts;
import org.playcount.ui.widgets.SortableTable;

/** The table of plays, with the selected one's moves beside it. */
public final class PlaysPane {
    private static final String OF_ALL_RUNS = "Of all runs";
    private static final String COUNT = "Count";
    private static final String SPACE = "Space";
    private static final String CONDITION = "Condition";
    private static final String WITNESS = "Witness";

    private static final String DIFFERENCE = "Against the most probable";

    private static final int LINES_OF_DETAILS = 3;

    private final Composite control;
    private final Text details;
    private final SortableTable<Play> plays;
    private boolean folds;
    private Optional<Play> mostProbable = Optional.empty();

    /** Plays that are not counted have no columns for probabilities. */
    public PlaysPane(Composite parent, PlayHighlight highlight, boolean counted) {
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(control);
        SashForm sash = new SashForm(control, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        details = new Text(control, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        GridData room = GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(6, 0)
                .hint(100, SWT.DEFAULT)
                .create();
        details.setLayoutData(room);
        control.addListener(SWT.Resize, event -> {
            // A low view keeps three quarters for its rows.
            int line = details.getLineHeight();
            room.heightHint = line * Math.max(1, Math.min(LINES_OF_DETAILS, control.getSize().y / 4 / line));
            control.layout();
        });
        Layouts.setShown(details, false);
        plays = new SortableTable<>(sash);
        plays.column(
                "Outcome",
                play -> play.outcome().playName(),
                Comparator.comparing(Play::outcome),
                play -> Optional.of(Palette.of(play.outcome())));
        if (counted) {
            plays.column(
                    "Probability",
                    play -> Numbers.probability(play.probability()),
                    Comparator.comparing(Play::probability));
            countColumn(COUNT, Play.Counts::count);
            countColumn(SPACE, Play.Counts::space);
        }
        plays.column(CONDITION, FoldedCondition::of);
        plays.column(WITNESS, play -> folds ? FoldedPlay.text(play) : FoldedPlay.witness(play));

        plays.column(DIFFERENCE, this::difference);
        MovesTable moves = new MovesTable(sash, highlight);
        sash.setWeights(66, 34);
        // Until a play is selected there are no moves to show.
        moves.control().setVisible(false);
        plays.onSelection(selected -> {
            moves.control().setVisible(selected.isPresent());
            sash.layout();
            moves.show(selected);
            showDetails(selected.filter(play -> folds || FoldedPlay.isLong(play)));
            selected.ifPresentOrElse(play -> highlight.show(play.path(), play.source()), highlight::clear);
        });
    }

    private String difference(Play play) {
        return mostProbable.map(first -> PlayDifference.of(play, first)).orElse("");
    }

    /** A row has no room for all of a long play. */
    private void showDetails(Optional<Play> selected) {
        selected.ifPresent(play -> details.setText(Stream.of(
                        CONDITION + ": " + FoldedCondition.of(play),
                        WITNESS + ": " + FoldedPlay.witness(play),
                        DIFFERENCE + ": " + difference(play))
                .filter(line -> !line.endsWith(": "))
                .map(ReliabilityText::shortened)
                .collect(Collectors.joining("\n"))));
        Layouts.setShown(details, selected.isPresent());
    }

    private void countColumn(String title, Function<Play.Counts, BigInteger> number) {
        plays.column(
                title,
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

    /** If most are long, all witnesses are shown in short, and all plays with how they differ from the given one. */
    public void show(List<Play> shown, Optional<Play> first) {
        folds = 2 * shown.stream().filter(FoldedPlay::isLong).count() > shown.size();
        mostProbable = first;
        Set<String> hidden = new HashSet<>();
        if (!folds || shown.stream().allMatch(play -> difference(play).isEmpty())) {
            hidden.add(DIFFERENCE);
        }
        if (folds
                || (!shown.isEmpty()
                        && shown.stream().allMatch(play -> play.counts().isEmpty()))) {
            hidden.addAll(Set.of(COUNT, SPACE));
        }
        showDetails(Optional.empty());
        plays.setRows(shown);
        plays.hideOnly(hidden);
    }

    /** Says that the plays' probabilities count the rejected runs, where the figures above them do not. */
    public void setOfAllRuns(boolean assumes) {
        plays.viewer().getTable().getColumn(1).setText(assumes ? OF_ALL_RUNS : "Probability");
    }

    public void copy() {
        plays.copy(
                PlayTable.HEADER.stream()
                        .map(title ->
                                title.equals("probability") && plays.titleOf(1).equals(OF_ALL_RUNS)
                                        ? "probability of all runs"
                                        : title)
                        .toList(),
                PlayTable::row);
    }
}
