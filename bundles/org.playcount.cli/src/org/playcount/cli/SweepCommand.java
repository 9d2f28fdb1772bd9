package org.playcount.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Sampling;
import org.playcount.analysis.results.Series;
import org.playcount.base.Budget;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Program;
import org.playcount.render.BoundaryText;
import org.playcount.render.Csv;
import org.playcount.render.SeriesTable;
import org.playcount.render.chart.ChartSvg;
import org.playcount.render.chart.Plotted;
import org.playcount.render.chart.SweptKey;
import org.playcount.tasks.Report;
import org.playcount.tasks.reliability.ReliabilityTask;
import org.playcount.tasks.sweep.Sweep;
import org.playcount.tasks.sweep.SweepResult;
import org.playcount.tasks.sweep.SweepTask;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "sweep", description = "Prints the totals for each value of a constant, of depth or of calls, as CSV.")
final class SweepCommand extends TaskCommand<SweepResult> {

    @Mixin
    ReliabilityOptions options = new ReliabilityOptions();

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "NAME=VALUES",
            converter = Converters.Variation.class,
            description =
                    "What to vary, as in k=1..20, p=0..1:0.05 or depth=0,2,4. A second one makes a curve for each of its values.")
    List<Sweep.Variation> variations = new ArrayList<>();

    @Option(
            names = "--extremes",
            description =
                    "Adds the least and the greatest of each total over all contexts. --require is then for the worst context.")
    boolean extremes;

    @Option(
            names = "--boundary",
            description =
                    "Finds where --require flips between neighbouring points: exactly for an integer, and to --digits (default: 6) for a ratio.")
    boolean boundary;

    @Option(names = "--chart", paramLabel = "FILE.svg", description = "Also draws the figures into this file.")
    @Nullable
    Path chart;

    @Option(
            names = "--plot",
            paramLabel = "FIGURE",
            converter = Converters.Figure.class,
            description =
                    "What the chart shows: totals (default), success, failure, grey, divergence, rejected, mean, true, or a key of a result such as percentiles.99 or results.sum.mean.")
    Plotted plotted = Plotted.TOTALS;

    @Option(names = "--log-x", description = "Makes the chart's horizontal axis logarithmic.")
    boolean logValues;

    @Option(names = "--log-y", description = "Makes the chart's vertical axis logarithmic.")
    boolean logFigures;

    @Option(
            names = "--spreadsheet",
            description = "Writes fractions so that a spreadsheet does not take them for dates.")
    boolean spreadsheet;

    private boolean lacksChart;

    @Override
    public Integer call() {
        usageFault().ifPresent(fault -> {
            throw new CommandLine.ParameterException(spec.commandLine(), fault);
        });
        return super.call();
    }

    private Optional<String> usageFault() {
        if (variations.size() > 2) {
            return Optional.of("--vary may be given at most twice.");
        } else if (boundary && options.bounds.required == null) {
            return Optional.of("--boundary needs --require.");
        } else if (options.engine == EngineChoice.SAMPLING) {
            return Optional.of("A sweep shows what is proved, so it takes no --engine sampling.");
        } else if (chart == null
                && reportFile == null
                && Stream.of("--plot", "--log-x", "--log-y")
                        .anyMatch(spec.commandLine().getParseResult()::hasMatchedOption)) {
            return Optional.of("--plot, --log-x and --log-y need --chart or --report.");
        } else if (chart != null
                && (files.size() > 1
                        || !chart.toString().toLowerCase(Locale.ROOT).endsWith(".svg"))) {
            return Optional.of("--chart takes a name that ends in .svg, and draws the sweep of one file.");
        }
        return grid().fault();
    }

    private Sweep.Grid grid() {
        return new Sweep.Grid(
                variations.get(0),
                variations.stream().skip(1).findFirst(),
                Optional.of(options.bounds.bar()).filter(bar -> extremes),
                Optional.of(options.bounds.bar()).filter(bar -> boundary));
    }

    @Override
    SweepTask task() {
        return new SweepTask(
                options.task(constants, Sampling.USUAL, ReliabilityTask.DEFAULT_ROWS),
                grid(),
                new SweepTask.Plot(Optional.of(plotted), logValues, logFigures));
    }

    @Override
    int statusOf(SweepResult result) {
        return lacksChart ? ExitStatus.STOPPED : ExitStatus.DONE;
    }

    @Override
    Report<SweepResult> run(Program program, Budget budget) {
        Report<SweepResult> report = task().run(program, () -> budget, result -> {
            printLastRow(result.series());
            if (options.explain) {
                printLastPlan(result.series());
            }
        });
        Optional<SweptKey> lacking = plotted.key()
                .filter(key -> report.result()
                        .filter(result -> !key.occursIn(result.series()))
                        .isPresent());
        if (lacking.isPresent()) {
            return Report.error(
                    program,
                    Code.BAD_CONSTANT,
                    "this program has no figure " + lacking.get().key() + " to plot",
                    SourceRange.NOWHERE);
        }
        Path target = chart;
        lacksChart = target != null
                && report.result().isPresent()
                && !write(
                        target,
                        "chart",
                        ChartSvg.of(task().chart(report.result().get().series())));
        return extremes
                ? ExtremesCommand.gate(
                        report,
                        options.bounds,
                        result -> result.series().points().stream().flatMap(point -> point.extremes().stream()))
                : options.gate(
                        report,
                        result -> result.series().points().stream()
                                .map(Series.Point::reliability)
                                .toList());
    }

    private void printLastPlan(Series series) {
        Series.Point point = series.points().get(series.points().size() - 1);
        Map<String, String> values = new LinkedHashMap<>(series.overrides());
        values.put(series.name(), point.value().spelt());
        series.second()
                .ifPresent(name -> values.put(name, point.second().orElseThrow().spelt()));
        printPlan(values, point.reliability().method().trace());
    }

    private void printLastRow(Series series) {
        if (!json) {
            String rows = SeriesTable.csv(series, series.points().size() - 1);
            printEarly((spreadsheet ? Csv.forSpreadsheet(rows) : rows).replace("\r\n", System.lineSeparator()));
        }
    }

    @Override
    void print(String file, SweepResult result, PrintWriter out) {
        // Each row was printed when it was known.
        result.series().boundaries().ifPresent(found -> out.print(BoundaryText.of(result.series(), found)));
    }
}
