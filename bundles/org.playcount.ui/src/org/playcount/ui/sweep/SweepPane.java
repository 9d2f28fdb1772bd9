package org.playcount.ui.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.actions.ActionFactory;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Series;
import org.playcount.base.numbers.Rational;
import org.playcount.render.Csv;
import org.playcount.render.ReliabilityText;
import org.playcount.render.SeriesTable;
import org.playcount.render.chart.ChartSvg;
import org.playcount.render.chart.CurveChart;
import org.playcount.render.chart.Plotted;
import org.playcount.render.chart.SweepChart;
import org.playcount.render.chart.SweptChance;
import org.playcount.tasks.sweep.Sweep;
import org.playcount.ui.Playcount;
import org.playcount.ui.SaveAs;
import org.playcount.ui.preferences.NumberStyle;
import org.playcount.ui.widgets.ChartCanvas;
import org.playcount.ui.widgets.Clipboards;
import org.playcount.ui.widgets.DropDown;
import org.playcount.ui.widgets.SortableTable;

/** A sweep's chart beside its figures, with the tools that change and export them. */
public final class SweepPane {
    private static final String SECOND = "Curve";
    private static final String MEAN = "mean";
    private static final String TRUE = "true";
    private static final String REJECTED = "rejected, of all runs";
    private static final String RANDOM = "random context";
    private static final List<Outcome> USUAL_TOTALS = List.of(Outcome.SAFE, Outcome.UNSAFE, Outcome.GREY);

    private final SashForm control;
    private final ChartCanvas canvas;
    private final SortableTable<Series.Point> table;
    private final Action logValues = Playcount.toggle("Logarithmic Values", "log-x", checked -> redraw());
    private final Action logChances = Playcount.toggle("Logarithmic Probabilities", "log-y", checked -> redraw());
    private final Map<Plotted, Action> choices = new EnumMap<>(Plotted.class);
    private final DropDown export;
    private Series series = new Series("", List.of());
    private List<Rational> span = List.of();
    private Plotted plotted = Plotted.TOTALS;
    private boolean plotsWhatIsAsked;
    private Supplier<String> stem = () -> "";

    SweepPane(Composite parent, IViewSite site) {
        control = new SashForm(parent, SWT.HORIZONTAL);
        canvas = new ChartCanvas(control);
        table = new SortableTable<>(control);
        table.column("Value", 16, point -> SeriesTable.value(point.value()), Comparator.comparing(Series.Point::value));
        USUAL_TOTALS.forEach(outcome -> addColumn(outcome.totalName(), () -> SweptChance.leading(outcome)));

        table.column(
                MEAN,
                28,
                SeriesTable::mean,
                Comparator.comparing(
                        point -> point.reliability().mean().flatMap(Mean::low).orElse(null),
                        Comparator.nullsFirst(Comparator.<Rational>naturalOrder())));
        table.column(
                SECOND,
                22,
                point -> point.second()
                        .map(value -> series.second().orElse("") + " = " + SeriesTable.value(value))
                        .orElse(""),
                Comparator.comparing(point -> point.second().orElse(Rational.ZERO)));
        addColumn(TRUE, SweptChance::truth);
        addColumn(REJECTED, () -> SweptChance.ofAllRuns(Outcome.REJECTED));
        // Only the extremes of the total that is plotted are shown.
        Goal.ALL.forEach(goal -> addColumn(goal.name(), () -> SweptChance.extreme(goal)));
        addColumn(RANDOM, () -> SweptChance.ofAllRuns(bracketed().orElse(Outcome.UNSAFE)));
        // The second name comes right after the first, and then a boolean result.
        table.viewer()
                .getTable()
                .setColumnOrder(IntStream.concat(
                                IntStream.of(0, 5, 6),
                                IntStream.range(1, table.viewer().getTable().getColumnCount()))
                        .distinct()
                        .toArray());
        for (Plotted choice : Plotted.values()) {
            choices.put(
                    choice,
                    Playcount.toggle(
                            "Plot "
                                    + (choice == Plotted.TOTALS || choice == Plotted.MEAN
                                            ? "the &"
                                            : choice == Plotted.TRUE ? "the chance &of " : "&")
                                    + choice.id(),
                            "",
                            checked -> plot(choice)));
        }
        control.setWeights(50, 50);
        NumberStyle.follow(control, () -> show(series));
        export = new DropDown(
                "Export",
                "export",
                List.of(
                        Playcount.action("Export as C&SV...", "", () -> export("csv", csv())),
                        Playcount.action(
                                "Export as CSV for a Spreads&heet...",
                                "",
                                () -> export("csv", Csv.forSpreadsheet(csv()))),
                        Playcount.action("Export as S&VG...", "", () -> export("svg", svg()))));
        Stream.of(new DropDown("What to Plot", "sweep", List.copyOf(choices.values())), logValues, logChances, export)
                .forEach(site.getActionBars().getToolBarManager()::add);
        // The keyboard reaches the view's menu more easily than its tool bar.
        IMenuManager menu = site.getActionBars().getMenuManager();
        for (Collection<Action> group : List.of(choices.values(), List.of(logValues, logChances), export.actions())) {
            menu.add(new Separator());
            group.forEach(menu::add);
        }
        Action copy = Playcount.action(
                "&Copy",
                "",
                () -> table.copy(point -> Stream.of(
                                Stream.concat(Stream.of(point.value()), point.second().stream()),
                                copiedFigures(point),
                                point.reliability().mean().map(ReliabilityText::fractions).stream())
                        .<Object>flatMap(Function.identity())
                        .map(Object::toString)
                        .toList()));
        table.addMenu(copy);
        site.getActionBars()
                .setGlobalActionHandler(ActionFactory.COPY.getId(), Clipboards.fieldOr(parent.getDisplay(), copy::run));
        clear();
    }

    private void addColumn(String title, Supplier<SweptChance> chance) {
        table.column(
                title,
                28,
                point -> chance.get().at(point).text(),
                Comparator.comparing(point -> chance.get().known().apply(point).orElse(Rational.ZERO)));
    }

    private Optional<Outcome> bracketed() {
        return SweepChart.bracketedOutcome(series, plotted);
    }

    private Stream<String> copiedFigures(Series.Point point) {
        return bracketed()
                .map(outcome -> Stream.of(
                        SweptChance.extreme(new Goal(outcome, false)),
                        SweptChance.extreme(new Goal(outcome, true)),
                        SweptChance.ofAllRuns(outcome)))
                .orElseGet(() -> Stream.concat(
                        Stream.of(SweptChance.truth()).filter(any -> series.isBoolean()),
                        USUAL_TOTALS.stream().map(SweptChance::leading)))
                .map(chance ->
                        chance.known().apply(point).map(Rational::toString).orElse(""));
    }

    Composite control() {
        return control;
    }

    /** Draws the axes of a sweep that has no points yet. */
    void start(Supplier<String> fileStem, Sweep.Grid grid) {
        stem = fileStem;
        span = grid.first().values();
        show(new Series(grid.first().name(), grid.second().map(Sweep.Variation::name), false, List.of()));
    }

    void show(Series next) {
        series = next;
        table.setRows(series.points());
        export.setEnabled(!series.points().isEmpty());
        requireNonNull(choices.get(Plotted.MEAN)).setEnabled(series.hasMean());
        requireNonNull(choices.get(Plotted.TRUE)).setEnabled(series.isBoolean());
        if (plotsWhatIsAsked) {
            plotted = series.isBoolean() && !series.hasExtremes() ? Plotted.TRUE : Plotted.FAILURE;
        }
        Set<String> hidden = new HashSet<>();
        if (!series.isBoolean()) {
            hidden.add(TRUE);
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
        Goal.ALL.stream()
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
        logValues.setEnabled(!span.isEmpty() && span.stream().allMatch(value -> value.signum() > 0));
        redraw();
    }

    /** All totals, or else the one figure that the program asks for: its boolean result if it has one, or its failure. */
    void plotByDefault(boolean oneFigure) {
        plot(Plotted.TOTALS);
        plotsWhatIsAsked = oneFigure;
        show(series);
    }

    private void plot(Plotted chosen) {
        plotsWhatIsAsked = false;
        plotted = chosen;
        show(series);
    }

    void clear() {
        show(new Series("", List.of()));
    }

    public String csv() {
        return SeriesTable.csv(series);
    }

    public String svg() {
        return ChartSvg.of(chart());
    }

    private CurveChart chart() {
        return SweepChart.of(series, span, plotted, logValues.isChecked(), logChances.isChecked());
    }

    private void redraw() {
        choices.forEach((choice, action) -> action.setChecked(choice == plotted));
        canvas.show(chart()::layOut);
    }

    private void export(String extension, String content) {
        SaveAs.ask(control.getShell(), stem.get() + "-" + series.name() + "." + extension)
                .ifPresent(file -> SaveAs.write(file, budget -> content.getBytes(UTF_8)));
    }
}
