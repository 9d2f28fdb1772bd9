package org.playcount.tasks.sweep;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.playcount.analysis.results.Interim;
import org.playcount.analysis.results.Series;
import org.playcount.base.Budget;
import org.playcount.ia.source.Program;
import org.playcount.render.BoundaryText;
import org.playcount.render.ReliabilityText;
import org.playcount.render.SeriesTable;
import org.playcount.render.chart.CurveChart;
import org.playcount.render.chart.Plotted;
import org.playcount.render.chart.SweepChart;
import org.playcount.render.chart.SweptKey;
import org.playcount.render.sheet.Section;
import org.playcount.render.sheet.SeriesSections;
import org.playcount.tasks.CompiledProgram;
import org.playcount.tasks.Report;
import org.playcount.tasks.RunSettings;
import org.playcount.tasks.Task;
import org.playcount.tasks.reliability.ReliabilityTask;

/**
 * A {@link Sweep} as a task.
 *
 * @param each gives the engine, the counter, and the settings that are not varied
 */
public record SweepTask(ReliabilityTask each, Sweep.Grid grid, Plot plot) implements Task<SweepResult> {
    /**
     * What the chart shows, and which of its axes are logarithmic.
     *
     * @param figure if missing, what the program asks: all totals against a bound, or else its first part, its boolean result or its failure
     */
    public record Plot(Optional<Plotted> figure, boolean logValues, boolean logFigures) {}

    @Override
    public RunSettings settings() {
        return each.settings();
    }

    @Override
    public Report<SweepResult> run(Program program, Supplier<Budget> budgets, Consumer<SweepResult> listener) {
        return Sweep.run(program, grid, each, budgets, listener);
    }

    /** Each point compiles the program with its own values, so none is compiled before. */
    @Override
    public Report<SweepResult> run(Program program, Budget budget) {
        return run(program, () -> budget, result -> {});
    }

    @Override
    public Report<SweepResult> analyse(CompiledProgram compiled, Budget budget, Interim<Report<SweepResult>> interim) {
        return run(compiled.program(), budget);
    }

    public SweepTask with(Plot other) {
        return new SweepTask(each, grid, other);
    }

    public Plotted plotted(Series series) {
        boolean variesBound = !series.points().get(0).overrides().containsKey(series.name());
        return plot.figure
                .or(() -> SweptKey.leading(series).stream()
                        .filter(any -> !variesBound && !series.hasExtremes())
                        .map(key -> new Plotted(key.key()))
                        .findFirst())
                .orElse(
                        variesBound
                                ? Plotted.TOTALS
                                : series.isBoolean() && !series.hasExtremes() ? Plotted.TRUE : Plotted.FAILURE);
    }

    public CurveChart chart(Series series) {
        return SweepChart.of(series, grid.first().values(), plotted(series), plot.logValues, plot.logFigures);
    }

    @Override
    public String title() {
        return "Sweep";
    }

    @Override
    public String text(SweepResult result) {
        return SeriesTable.csv(result.series())
                + result.series()
                        .boundaries()
                        .map(found -> BoundaryText.of(result.series(), found))
                        .orElse("");
    }

    @Override
    public JsonObject ownJson(SweepResult result) {
        return SeriesTable.json(result.series(), result.compiled().program()::columnOf);
    }

    @Override
    public List<Section> sections(SweepResult result) {
        return SeriesSections.of(result.series(), chart(result.series()));
    }

    @Override
    public String method(SweepResult result) {
        return (result.series().assumes() ? "totals " + ReliabilityText.GIVEN + ", unless said otherwise; " : "")
                + Sweep.fixedSettings(result.series());
    }
}
