package org.playcount.ui.sweep;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Series;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.BaseType;
import org.playcount.render.BoundaryText;
import org.playcount.render.Csv;
import org.playcount.render.SeriesTable;
import org.playcount.render.chart.Chart;
import org.playcount.render.chart.Plotted;
import org.playcount.render.chart.SweepChart;
import org.playcount.render.chart.SweptChance;
import org.playcount.render.chart.SweptKey;
import org.playcount.render.sheet.Section;
import org.playcount.tasks.sweep.SweepResult;
import org.playcount.tasks.sweep.SweepTask;
import org.playcount.ui.Playcount;
import org.playcount.ui.runs.PaneSite;
import org.playcount.ui.runs.ResultPane;
import org.playcount.ui.runs.Run;
import org.playcount.ui.widgets.ChartCanvas;
import org.playcount.ui.widgets.DropDown;
import org.playcount.ui.widgets.Layouts;
import org.playcount.ui.widgets.Pages;
import org.playcount.ui.widgets.SortableTable;

/** A sweep's chart beside its figures, with the tools that change and export them. */
public final class SweepPane implements ResultPane<SweepResult> {
    private static final String SECOND = "Curve";
    private static final String MEAN = "mean";
    private static final String TRUE = "true";
    private static final String REJECTED = "rejected, of all runs";
    private static final String KEYED = "plotted";
    private static final String RANDOM = "random context";
    private static final List<Outcome> USUAL_TOTALS = List.of(Outcome.SAFE, Outcome.UNSAFE, Outcome.GREY);

    private final Composite control;
    private final Label boundaries;
    private final ChartCanvas canvas;
    private final SortableTable<Series.Point> table;
    private final Action logValues = Playcount.toggle("Logarithmic Values", "log-x", checked -> redraw());
    private final Action logChances = Playcount.toggle("Logarithmic Probabilities", "log-y", checked -> redraw());
    private final Map<Plotted, Action> choices = new LinkedHashMap<>();
    private final Action other = Playcount.toggle("Plot a &Part, Percentile or Value...", "", checked -> chooseKey());
    private final List<Action> tools;
    private final List<Action> exports;
    private Series series = new Series("", List.of());
    private Optional<Run<SweepResult>> shown = Optional.empty();
    // What the user has chosen to plot, which holds for as long as the same name of the same file is varied.
    private Optional<Plotted> chosen = Optional.empty();
    private Plotted plotted = Plotted.TOTALS;

    SweepPane(Composite parent, PaneSite<SweepResult> site) {
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(control);
        boundaries = Layouts.remark(control, "");
        SashForm sash = new SashForm(control, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        canvas = new ChartCanvas(sash);
        table = new SortableTable<>(sash);
        table.column("Value", point -> SeriesTable.value(point.value()), Comparator.comparing(Series.Point::value));
        USUAL_TOTALS.forEach(outcome -> addColumn(outcome.totalName(), () -> SweptChance.leading(outcome)));

        table.column(
                MEAN,
                SeriesTable::mean,
                Comparator.comparing(
                        point -> point.reliability().mean().flatMap(Mean::low).orElse(null),
                        Comparator.nullsFirst(Comparator.<Rational>naturalOrder())));
        table.column(
                SECOND,
                point -> point.second()
                        .map(value -> series.second().orElse("") + " = " + SeriesTable.value(value))
                        .orElse(""),
                Comparator.comparing(point -> point.second().orElse(Rational.ZERO)));
        addColumn(TRUE, SweptChance::truth);
        addColumn(REJECTED, () -> SweptChance.ofAllRuns(Outcome.REJECTED));
        // Only the extremes of the total that is plotted are shown.
        Goal.OF_TOTALS.forEach(goal -> addColumn(goal.name(), () -> SweptChance.extreme(goal)));
        addColumn(RANDOM, () -> SweptChance.ofAllRuns(bracketed().orElse(Outcome.UNSAFE)));
        for (Goal goal : Goal.EVERY) {
            if (!goal.isTotal()) {
                SweptKey key = new SweptKey(goal.key());
                table.column(
                        goal.name(),
                        point -> key.at(point).text(),
                        Comparator.comparing(
                                point -> key.of(point).flatMap(Mean::low).orElse(Rational.ZERO)));
            }
        }
        table.column(
                KEYED,
                point -> plotted.key().map(key -> key.at(point).text()).orElse(""),
                Comparator.comparing(point -> plotted.key()
                        .flatMap(key -> key.of(point))
                        .flatMap(Mean::low)
                        .orElse(Rational.ZERO)));
        // The second name comes right after the first, and then a plotted key or a boolean result.
        table.viewer()
                .getTable()
                .setColumnOrder(IntStream.concat(
                                IntStream.of(0, 5, table.viewer().getTable().getColumnCount() - 1, 6),
                                IntStream.range(1, table.viewer().getTable().getColumnCount()))
                        .distinct()
                        .toArray());
        for (Plotted choice : Plotted.USUAL) {
            choices.put(
                    choice,
                    Playcount.toggle(
                            "Plot "
                                    + (choice.equals(Plotted.TOTALS) || choice.equals(Plotted.MEAN)
                                            ? "the &"
                                            : choice.equals(Plotted.TRUE) ? "the chance &of " : "&")
                                    + choice.id(),
                            "",
                            checked -> plot(choice)));
        }
        sash.setWeights(50, 50);
        tools = List.of(
                new DropDown(
                        "What to &Plot",
                        "sweep",
                        Stream.concat(choices.values().stream(), Stream.of(other))
                                .toList()),
                logValues,
                logChances);
        exports = List.of(
                Playcount.action("Export as C&SV...", "", () -> site.export("csv", SweepPane::csv)),
                Playcount.action(
                        "Export as CSV for a Sprea&dsheet...",
                        "",
                        () -> site.export("csv", runs -> Csv.forSpreadsheet(csv(runs)))));
        table.addMenu(Playcount.action("&Copy", "", this::copy));
    }

    public static String csv(List<Run<SweepResult>> runs) {
        return SeriesTable.csv(runs.get(0).result().orElseThrow().series());
    }

    @Override
    public List<Action> tools() {
        return tools;
    }

    @Override
    public List<Action> exports() {
        return exports;
    }

    @Override
    public void copy() {
        table.copy();
    }

    private void addColumn(String title, Supplier<SweptChance> chance) {
        table.column(
                title,
                point -> chance.get().at(point).text(),
                Comparator.comparing(point -> chance.get().known().apply(point).orElse(Rational.ZERO)));
    }

    private Optional<Outcome> bracketed() {
        return SweepChart.bracketedOutcome(series, plotted);
    }

    @Override
    public Composite control() {
        return control;
    }

    @Override
    public void show(Run<SweepResult> run) {
        Series next = run.result().orElseThrow().series();
        chosen = chosen.filter(any ->
                next.name().equals(series.name()) && shown.map(Run::source).equals(Optional.of(run.source())));
        shown = Optional.of(run);
        series = next;
        boundaries.setText(next.boundaries()
                .map(found -> Pages.sentences(BoundaryText.lines(next, found)))
                .orElse(""));
        Layouts.setShown(boundaries, next.boundaries().isPresent());
        table.setRows(series.points());
        requireNonNull(choices.get(Plotted.MEAN)).setEnabled(series.hasMean());
        requireNonNull(choices.get(Plotted.TRUE)).setEnabled(series.isBoolean());
        other.setEnabled(series.hasExtremes()
                || series.points().stream().anyMatch(point -> point.type().kind() != BaseType.Kind.COM));
        logValues.setEnabled(task().grid().first().values().stream().allMatch(value -> value.signum() > 0));
        redraw();
    }

    /** With the plot that the user has set. */
    private SweepTask task() {
        return ((SweepTask) shown.orElseThrow().task())
                .with(new SweepTask.Plot(chosen, logValues.isChecked(), logChances.isChecked()));
    }

    private void hideColumns() {
        Set<String> hidden = new HashSet<>();
        if (!series.isBoolean()) {
            hidden.add(TRUE);
        }
        Goal.EVERY.stream()
                .filter(goal -> !goal.isTotal() && !SweptKey.ofExtremes(series).contains(new SweptKey(goal.key())))
                .map(Goal::name)
                .forEach(hidden::add);
        if (plotted.key().isEmpty()) {
            hidden.add(KEYED);
        }
        if (!series.assumes()) {
            hidden.add(REJECTED);
        }
        if (series.second().isEmpty()) {
            hidden.add(SECOND);
        }
        if (!series.hasMean()) {
            hidden.add(MEAN);
        }
        if (series.points().stream()
                .allMatch(point -> point.reliability().totals().grey().signum() == 0)) {
            hidden.add(Outcome.GREY.totalName());
        }
        Optional<Outcome> bracketed = bracketed();
        Goal.OF_TOTALS.stream()
                .filter(goal -> !bracketed.equals(Optional.of(goal.outcome())))
                .map(Goal::name)
                .forEach(hidden::add);
        if (bracketed.isPresent()) {
            USUAL_TOTALS.stream().map(Outcome::totalName).forEach(hidden::add);
            hidden.addAll(List.of(MEAN, TRUE, REJECTED));
        } else {
            hidden.add(RANDOM);
        }
        table.hideOnly(hidden);
    }

    private void chooseKey() {
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(
                control.getShell(), LabelProvider.createTextProvider(key -> ((SweptKey) key).key()));
        dialog.setTitle("What to Plot");
        dialog.setMessage("A figure of the result (* stands for any text):");
        dialog.setElements(SweptKey.offered(series).toArray());
        if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof SweptKey key) {
            chosen = Optional.of(new Plotted(key.key()));
        }
        redraw();
    }

    private void plot(Plotted figure) {
        chosen = Optional.of(figure);
        redraw();
    }

    @Override
    public Optional<Chart> chart() {
        return Optional.of(task().chart(series).layOut(Section.CHART_WIDTH, Section.CHART_HEIGHT));
    }

    private void redraw() {
        plotted = task().plotted(series);
        choices.forEach((choice, action) -> action.setChecked(choice.equals(plotted)));
        other.setChecked(plotted.key().isPresent());
        table.refresh();
        hideColumns();
        canvas.show(task().chart(series)::layOut);
    }
}
