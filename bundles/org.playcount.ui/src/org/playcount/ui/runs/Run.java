package org.playcount.ui.runs;

import java.util.List;
import java.util.Optional;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.render.Json;
import org.playcount.tasks.Finding;
import org.playcount.tasks.Report;
import org.playcount.tasks.RunSettings;
import org.playcount.ui.workspace.Source;

/** One analysis of one file, with the text that it was made of in its report. */
public record Run<T extends Finding>(Source source, RunSettings settings, Report<T> report) {
    public String text() {
        return report.source().text();
    }

    public Optional<T> result() {
        return report.result();
    }

    /** Whether the file no longer has that text. */
    public boolean isStale() {
        return !source.hasText(text());
    }

    /** The errors, and whatever ended the run early. */
    public List<Problem> notices() {
        return report.problems().stream().filter(Run::isNotice).toList();
    }

    /** Whether it is about the run, rather than a warning about the text. */
    static boolean isNotice(Problem problem) {
        return !Report.isAdvice(problem) || problem.code() == Code.ALL_REJECTED;
    }

    boolean hasWarnings() {
        return !report.problems().stream().allMatch(Run::isNotice);
    }

    /** As the command line prints it. */
    public String toJsonLine() {
        return Json.line(report.toJson(source.path(), Finding::toJson)) + "\n";
    }
}
