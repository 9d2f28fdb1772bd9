package org.playcount.ui.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.actions.ActionFactory;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Series;
import org.playcount.base.numbers.Rational;
import org.playcount.render.Numbers;
import org.playcount.render.ReliabilityText;
import org.playcount.render.SeriesTable;
import org.playcount.render.chart.ChartSvg;
import org.playcount.render.chart.MeanChart;
import org.playcount.render.chart.SweepChart;
import org.playcount.tasks.Sweep;
import org.playcount.ui.Playcount;
import org.playcount.ui.SaveAs;
import org.playcount.ui.widgets.ChartCanvas;
import org.playcount.ui.widgets.Clipboards;
import org.playcount.ui.widgets.DropDown;
import org.playcount.ui.widgets.SortableTable;

/** A sweep's chart beside its figures, with the tools that change and export them. */
public final class SweepPane {
    private static final int EXPORT_WIDTH = 720;
    private static final int EXPORT_HEIGHT = 420;

    private final SashForm control;
    private final ChartCanvas canvas;
    private final SortableTable<Series.Point> table;
    private final Action logValues = Playcount.toggle("Logarithmic Values", "log-x", checked -> redraw());
    private final Action logChances = Playcount.toggle("Logarithmic Probabilities", "log-y", checked -> redraw());
    private final Action means = Playcount.toggle("Plot the Mean", "mean", checked -> redraw());
    private final DropDown export;
    private Series series = new Series("", List.of());
    private List<Rational> span = List.of();
    private String stem = "";

    SweepPane(Composite parent, IViewSite site) {
        control = new SashForm(parent, SWT.HORIZONTAL);
        canvas = new ChartCanvas(control);
        table = new SortableTable<>(control);
        table.column("Value", 16, SeriesTable::value, Comparator.comparing(Series.Point::value));
        List<Outcome> columns = List.of(Outcome.SAFE, Outcome.UNSAFE, Outcome.GREY);
        for (Outcome outcome : columns) {
            Function<Series.Point, Rational> total =
                    point -> point.reliability().totals().of(outcome);
            table.column(
                    outcome.totalName(),
                    28,
                    point -> Numbers.percent(point.reliability().totals().enclosing(outcome)),
                    Comparator.comparing(total));
        }
        table.column(
                "mean",
                28,
                SeriesTable::mean,
                Comparator.comparing(
                        point -> point.reliability().mean().flatMap(Mean::low).orElse(null),
                        Comparator.nullsFirst(Comparator.<Rational>naturalOrder())));
        control.setWeights(56, 44);
        export = new DropDown(
                "Export",
                "export",
                List.of(
                        Playcount.action("Export as C&SV...", "", () -> export("csv", csv())),
                        Playcount.action("Export as S&VG...", "", () -> export("svg", svg()))));
        Stream.of(means, logValues, logChances, export)
                .forEach(site.getActionBars().getToolBarManager()::add);
        Action copy = Playcount.action(
                "&Copy",
                "",
                () -> table.copy(point -> Stream.of(
                                Stream.of(point.value()),
                                columns.stream().map(point.reliability().totals()::of),
                                point.reliability().mean().map(ReliabilityText::fractions).stream())
                        .<Object>flatMap(Function.identity())
                        .map(Object::toString)
                        .toList()));
        table.addMenu(copy);
        site.getActionBars()
                .setGlobalActionHandler(ActionFactory.COPY.getId(), Clipboards.fieldOr(parent.getDisplay(), copy::run));
        clear();
    }

    Composite control() {
        return control;
    }

    /** Draws the axes of a sweep that has no points yet. */
    void start(String fileStem, Sweep.Variation variation) {
        stem = fileStem;
        span = variation.values();
        show(new Series(variation.name(), List.of()));
    }

    void show(Series next) {
        series = next;
        table.setRows(series.points());
        export.setEnabled(!series.points().isEmpty());
        means.setEnabled(series.hasMean());
        logValues.setEnabled(!span.isEmpty() && span.stream().allMatch(value -> value.signum() > 0));
        redraw();
    }

    void clear() {
        show(new Series("", List.of()));
    }

    public String csv() {
        return SeriesTable.csv(series);
    }

    public String svg() {
        return ChartSvg.of(chart().of(EXPORT_WIDTH, EXPORT_HEIGHT));
    }

    private ChartCanvas.Layout chart() {
        SweepChart totals = new SweepChart(series, span, logValues.isChecked(), logChances.isChecked());
        return means.isChecked() && series.hasMean() ? new MeanChart(totals)::layOut : totals::layOut;
    }

    private void redraw() {
        canvas.show(chart());
    }

    private void export(String extension, String content) {
        SaveAs.ask(control.getShell(), stem + "-" + series.name() + "." + extension)
                .ifPresent(file -> SaveAs.write(file, progress -> content.getBytes(UTF_8)));
    }
}
