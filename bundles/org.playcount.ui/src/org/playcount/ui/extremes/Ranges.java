package org.playcount.ui.extremes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.ExtremeMeans;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Reliability;
import org.playcount.base.numbers.Rational;
import org.playcount.render.ExtremesText;
import org.playcount.render.Numbers;
import org.playcount.render.ReliabilityText;
import org.playcount.ui.Palette;
import org.playcount.ui.widgets.Clipboards;
import org.playcount.ui.widgets.Pages;

/** A line for each total, for success given not rejected and for the mean: its least, a bar, its greatest, and the figure of the random context. */
final class Ranges {
    private static final String NOT_ASKED = "not asked";
    private static final int COLUMNS = 5;
    private static final int SHORTEST_BAR = 60;
    // In characters. A longer one would leave no room for the bar.
    private static final int LONGEST_FRACTION = 15;

    private record Line(Goal.Measure measure, Optional<RangeBar> bar, Label random) {}

    private final Composite control;
    private final List<Line> lines = new ArrayList<>();
    private final List<Label> figures = new ArrayList<>();
    private Optional<Label> randomHead = Optional.empty();
    private int digits;

    Ranges(Composite parent) {
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(COLUMNS)
                .margins(6, 2)
                .spacing(12, 1)
                .applyTo(control);
        control.addListener(SWT.Resize, event -> fit());
    }

    Composite control() {
        return control;
    }

    void show(Extremes result) {
        Stream.of(control.getChildren()).forEach(Control::dispose);
        lines.clear();
        figures.clear();
        digits = Numbers.digitsFor(result.bounds());
        label("");
        label("least");
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .applyTo(label("from 0 to " + Numbers.probability(Rational.ONE)));
        label("greatest");
        randomHead = Optional.of(label(""));
        result.shownGoals().stream().map(Goal::measure).distinct().forEach(measure -> addLine(result, measure));
        if (!result.means().figures().isEmpty()) {
            addMean(result.means());
        }
        if (result.grey().signum() > 0) {
            label(Outcome.GREY.totalName());
            GridDataFactory.fillDefaults()
                    .span(COLUMNS - 1, 1)
                    .hint(100, SWT.DEFAULT)
                    .applyTo(
                            label(
                                    Numbers.probability(result.grey())
                                            + ", by which any total may exceed its lower end. A range may end anywhere in its grey part."));
        }
        List<String> caveats = ExtremesText.caveats(result);
        if (!caveats.isEmpty()) {
            GridDataFactory.fillDefaults()
                    .span(COLUMNS, 1)
                    .hint(100, SWT.DEFAULT)
                    .applyTo(label(Pages.sentences(caveats.stream())));
        }
        fit();
    }

    private void addLine(Extremes result, Goal.Measure measure) {
        Goal least = new Goal(measure, false);
        Consumer<Goal> end = goal -> Optional.ofNullable(result.figures().get(goal))
                .ifPresentOrElse(figure -> write(label(""), figure.low(), figure.grey()), () -> label(NOT_ASKED));
        label(measure.inWords());
        end.accept(least);
        Optional<RangeBar> bar = Optional.of(result)
                .filter(both -> both.figures().keySet().containsAll(Goal.bothOf(measure)))
                .map(both -> new RangeBar(
                        control,
                        both.of(least),
                        both.of(least.opposite()),
                        Palette.of(least.isTotal() ? least.outcome() : Outcome.SAFE)));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .minSize(SHORTEST_BAR, 0)
                .applyTo(bar.<Control>map(known -> known).orElseGet(() -> label("")));
        end.accept(least.opposite());
        lines.add(new Line(measure, bar, label("")));
    }

    private void addMean(ExtremeMeans means) {
        Consumer<Goal> end = goal -> means.of(goal)
                .ifPresentOrElse(
                        figure -> write(
                                label(""),
                                ExtremesText.mean(goal, figure, digits),
                                figure.isInfinite()
                                        ? ExtremesText.mean(goal, figure, digits)
                                        : ReliabilityText.fractions(figure.bounds())),
                        () -> label(NOT_ASKED));
        label(Goal.Measure.MEAN.inWords());
        end.accept(new Goal(Goal.Measure.MEAN, false));
        label("");
        end.accept(new Goal(Goal.Measure.MEAN, true));
        lines.add(new Line(Goal.Measure.MEAN, Optional.empty(), label("")));
    }

    private void write(Label label, String mean, String exactly) {
        label.setText(ReliabilityText.briefly(mean));
        figures.add(label);
        Clipboards.offerFraction(label, () -> exactly);
    }

    /** The random context has a mean here only if its runs may all succeed. */
    void markRandom(Reliability random) {
        randomHead.ifPresent(head -> head.setText("◆ random context"));
        for (Line line : lines) {
            Goal goal = new Goal(line.measure, false);
            if (line.measure == Goal.Measure.MEAN) {
                random.mean()
                        .filter(any ->
                                random.totals().success().equals(random.totals().confidence()))
                        .ifPresent(mean -> write(
                                line.random, ReliabilityText.figure(mean, digits), ReliabilityText.fractions(mean)));
            } else {
                (goal.isTotal()
                                ? Optional.of(random.totals())
                                : random.outcomes().givenNotRejected())
                        .ifPresent(totals -> {
                            Rational known = totals.of(goal.isTotal() ? goal.outcome() : Outcome.SAFE);
                            line.bar.ifPresent(bar -> bar.mark(known, totals.grey()));
                            write(line.random, known, totals.grey());
                        });
            }
        }
        fit();
    }

    /** A figure that is cut off would read as another, so in a narrow view the figures share the room, and wrap. */
    private void fit() {
        figures.forEach(GridDataFactory.swtDefaults()::applyTo);
        if (control.computeSize(SWT.DEFAULT, SWT.DEFAULT).x > control.getSize().x) {
            figures.forEach(GridDataFactory.fillDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(true, false)
                    .hint(SHORTEST_BAR, SWT.DEFAULT)::applyTo);
        }
        control.layout(true);
        if (control.computeSize(control.getSize().x, SWT.DEFAULT).y != control.getSize().y) {
            control.requestLayout();
        }
    }

    private Label label(String text) {
        Label label = new Label(control, SWT.WRAP);
        label.setText(text);
        return label;
    }

    private void write(Label label, Rational known, Rational grey) {
        String fraction = Numbers.fraction(known, grey);
        boolean tells = !known.isWhole() && fraction.length() <= LONGEST_FRACTION;
        label.setText(Numbers.probability(Enclosure.of(known, grey), digits) + (tells ? " (" + fraction + ")" : ""));
        figures.add(label);
        Clipboards.offerFraction(label, () -> Numbers.inFull(known, grey));
        label.setToolTipText(fraction + "\n" + label.getToolTipText());
    }
}
