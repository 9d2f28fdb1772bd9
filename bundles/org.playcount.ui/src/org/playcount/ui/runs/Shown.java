package org.playcount.ui.runs;

import java.util.List;
import java.util.Optional;
import org.playcount.render.sheet.Sheet;
import org.playcount.tasks.TaskResult;
import org.playcount.ui.history.History;
import org.playcount.ui.history.PastRun;
import org.playcount.ui.workspace.Source;

/**
 * What the frame shows of a file: a run, only what the history keeps of one, or neither before the first run.
 *
 * @param request the settings that the fields start with
 */
record Shown<T extends TaskResult>(Request<T> request, Optional<PastRun> past, Optional<Run<T>> run) {
    static <T extends TaskResult> Shown<T> of(Run<T> run) {
        return new Shown<>(run.request(), run.past(), Optional.of(run));
    }

    static <T extends TaskResult> Shown<T> of(Analysis<T> analysis, Source source, PastRun past) {
        return new Shown<>(
                new Request<>(
                        analysis, source, new FieldValues(past.constants(), past.options()), past.configuration()),
                Optional.of(past),
                Optional.empty());
    }

    static <T extends TaskResult> Shown<T> before(Request<T> request) {
        return new Shown<>(request, Optional.empty(), Optional.empty());
    }

    Source source() {
        return request.source();
    }

    Analysis<T> analysis() {
        return request.analysis();
    }

    boolean is(PastRun other) {
        return past.filter(own -> own.time() == other.time()).isPresent();
    }

    boolean hasResult() {
        return past.isPresent() || run.flatMap(Run::result).isPresent();
    }

    /** Whether the file no longer has the text that the run was made of. */
    boolean isStale() {
        return run.map(own -> own.report().program().wholeText())
                .or(() -> past.map(own -> own.sheet().source()))
                .filter(text -> !source().hasWholeText(text))
                .isPresent();
    }

    /** The file's other runs of the same analysis, the newest first. */
    List<PastRun> others() {
        return History.of(source()).stream()
                .filter(other -> other.analysis().equals(analysis().id()) && !is(other))
                .toList();
    }

    /** Whether the file's remembered settings are those of this run's successor; not so for an old run, or a configuration's. */
    boolean followsSavedSettings() {
        return request.configuration().isEmpty()
                && past.map(own -> others().stream()
                                .noneMatch(other -> other.time() > own.time()
                                        && other.configuration().isEmpty()))
                        .orElse(true);
    }

    /** For one that has a result. A run's is made anew, so that it is in the present style of numbers. */
    Sheet sheet() {
        return run.map(Run::sheet).orElseGet(() -> past.orElseThrow().sheet().ofFile(source().path()));
    }
}
