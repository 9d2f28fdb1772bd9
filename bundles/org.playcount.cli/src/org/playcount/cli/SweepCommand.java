package org.playcount.cli;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import org.playcount.analysis.results.Series;
import org.playcount.base.Progress;
import org.playcount.ia.source.SourceText;
import org.playcount.render.Csv;
import org.playcount.render.SeriesTable;
import org.playcount.tasks.Report;
import org.playcount.tasks.Sweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "sweep", description = "Prints the totals for each value of a constant, of depth or of calls, as CSV.")
final class SweepCommand extends FileCommand<SweepCommand.Swept> {
    record Swept(Series series, SourceText source) {}

    @Mixin
    AnalysisOptions options = new AnalysisOptions();

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "NAME=VALUES",
            converter = Converters.Variation.class,
            description = "What to vary, as in k=1..20, p=0..1:0.05 or depth=0,2,4.")
    @SuppressWarnings("NullAway.Init")
    Sweep.Variation variation;

    @Option(
            names = "--spreadsheet",
            description = "Writes fractions so that a spreadsheet does not take them for dates.")
    boolean spreadsheet;

    @Override
    Report<Swept> run(String text, Progress progress) {
        Report<Series> report = Sweep.run(
                text, variation, options.settings(constants), options::newCounter, () -> progress, this::printLastRow);
        return options.gate(
                        report,
                        series -> series.points().stream()
                                .map(Series.Point::reliability)
                                .toList())
                .map(series -> new Swept(series, report.source()));
    }

    private void printLastRow(Series series) {
        if (!json) {
            String rows = SeriesTable.csv(series, series.points().size() - 1);
            printEarly((spreadsheet ? Csv.forSpreadsheet(rows) : rows).replace("\r\n", System.lineSeparator()));
        }
    }

    @Override
    JsonObject toJson(Swept result) {
        return SeriesTable.json(result.series, result.source::columnOf);
    }

    @Override
    void print(String file, Swept result, PrintWriter out) {
        // Each row was printed when it was known.
    }
}
