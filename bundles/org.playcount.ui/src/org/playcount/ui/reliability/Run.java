package org.playcount.ui.reliability;

import java.util.List;
import java.util.Optional;
import org.playcount.analysis.Reliability;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.tasks.Analysed;
import org.playcount.ia.tasks.Report;
import org.playcount.ia.tasks.RunSettings;
import org.playcount.ui.workspace.Source;

/** One analysis of one file, with the text that it was made of in its report. */
public record Run(Source source, RunSettings settings, Report<Analysed> report) {
    public String text() {
        return report.source().text();
    }

    public Optional<Reliability> reliability() {
        return report.result().map(Analysed::reliability);
    }

    /** Whether the file no longer has that text. */
    public boolean isStale() {
        return !source.hasText(text());
    }

    /** The errors, and whatever ended the run early. */
    public List<Problem> notices() {
        return report.problems().stream()
                .filter(problem ->
                        problem.isError() || problem.code() == Code.ALL_REJECTED || Report.isInterruption(problem))
                .toList();
    }
}
