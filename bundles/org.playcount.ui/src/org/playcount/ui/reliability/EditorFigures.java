package org.playcount.ui.reliability;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.jface.text.TextUtilities;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Budget;
import org.playcount.ia.ide.Edit;
import org.playcount.ia.ide.fixes.Fix;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.SourceText;
import org.playcount.ia.syntax.Scanner;
import org.playcount.tasks.Report;
import org.playcount.tasks.expectations.Suggestion;
import org.playcount.tasks.reliability.ReliabilityQueries;
import org.playcount.tasks.reliability.ReliabilityResult;
import org.playcount.ui.Playcount;
import org.playcount.ui.SingleJob;
import org.playcount.ui.automaton.LastRuns;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.editor.QuickFixProcessor;
import org.playcount.ui.preferences.Preferences;
import org.playcount.ui.runs.Progress;
import org.playcount.ui.runs.Request;
import org.playcount.ui.runs.ResultsView;
import org.playcount.ui.runs.Run;
import org.playcount.ui.runs.SavedSettings;
import org.playcount.ui.workspace.Source;

/** Keeps the figures that editors show, for as long as their file is not edited. All but {@link #of} is for the UI thread. */
public final class EditorFigures {
    private static final int MOST_FILES = 50;
    private static final Duration SAVE_BUDGET = Duration.ofSeconds(2);

    // The oldest comes first.
    private static final Map<Source, Entry> ENTRIES = Collections.synchronizedMap(new LinkedHashMap<>());

    static {
        IaEditor.editListeners()
                .add(edited -> List.copyOf(ENTRIES.keySet()).stream()
                        .filter(source -> source.dependsOn(edited::equals))
                        .forEach(EditorFigures::edited));
        SavedSettings.listeners().add(EditorFigures::settingsChanged);
        QuickFixProcessor.contributors().add(EditorFigures::expectation);
    }

    /** A run that has a result, with the chances of its blocks once they are known. */
    public record Known(Run<ReliabilityResult> run, List<ReliabilityQueries.Reached> reached) {}

    private static final class Entry {
        final SingleJob job = new SingleJob();
        final Duration timeLimit;
        volatile @Nullable Known known;
        boolean reachAsked;

        Entry(Duration timeLimit) {
            this.timeLimit = timeLimit;
        }
    }

    private EditorFigures() {}

    /** The time limit is for the chances of the blocks, which are computed once the file is open. */
    public static void show(Run<ReliabilityResult> run, Duration timeLimit) {
        if (!run.isStale()) {
            drop(run.source());
            if (run.result().isPresent()) {
                add(run.source(), timeLimit).known = new Known(run, List.of());
                update(run.source());
            }
        }
    }

    /** If the preference asks for it, computes the figures of a file that was just saved. */
    public static void saved(Source source) {
        if (Preferences.store().getBoolean(Preferences.RECOMPUTE_ON_SAVE)) {
            drop(source);
            Request<ReliabilityResult> request = Request.of(ReliabilityRuns.ANALYSIS, source);
            add(source, SAVE_BUDGET)
                    .job
                    .start(
                            request.analysis().activity(),
                            (monitor, ui) -> {
                                Run<ReliabilityResult> made =
                                        request.run(SAVE_BUDGET, new Progress(monitor), partial -> {});
                                // What the short limit has cut off would only push better runs out of the history.
                                Run<ReliabilityResult> run = made.report().wasInterrupted() ? made : made.recorded();
                                ui.execute(() -> {
                                    show(run, SAVE_BUDGET);
                                    run.past()
                                            .ifPresent(past -> ResultsView.all().forEach(view -> view.offer(run)));
                                });
                            },
                            () -> {});
        }
    }

    public static void clear() {
        List.copyOf(ENTRIES.keySet()).forEach(EditorFigures::drop);
    }

    /** What is known of exactly this text. Asking starts the work on the rest, whose self-checks may still fail. */
    public static Optional<Known> of(
            Source source, String text, BiConsumer<Run<ReliabilityResult>, List<Problem>> onFault) {
        Optional<Known> known = Optional.ofNullable(ENTRIES.get(source))
                .map(entry -> entry.known)
                .filter(found -> found.run.text().equals(text) && !found.run.isStale());
        if (known.isPresent()) {
            Playcount.later(() -> findReach(source, onFault));
        }
        return known;
    }

    /** Writes the last result down above the program's first line. Not one of other bounds, which an expectation cannot set. */
    private static Optional<Fix> expectation(IaEditor editor) {
        SourceText text = editor.snapshot().checked().source();
        return Optional.ofNullable(ENTRIES.get(editor.source()))
                .map(entry -> entry.known)
                .map(Known::run)
                .filter(run -> !run.isStale()
                        && run.task().settings().depth().isEmpty()
                        && run.task().settings().calls().isEmpty())
                .flatMap(Run::result)
                .flatMap(Suggestion::of)
                .filter(comment -> !text.text().contains(comment))
                .map(comment -> new Fix(
                        "Write down the last result: " + comment.substring("// ".length()),
                        List.of(Edit.insert(
                                Scanner.scan(text.text()).visible().get(0).offset(),
                                comment + TextUtilities.getDefaultLineDelimiter(editor.document())))));
    }

    private static void findReach(Source source, BiConsumer<Run<ReliabilityResult>, List<Problem>> onFault) {
        Entry entry = ENTRIES.get(source);
        Known known = entry == null ? null : entry.known;
        if (entry == null || known == null || entry.reachAsked) {
            return;
        }
        entry.reachAsked = true;

        if (!known.run.report().wasInterrupted()) {
            Consumer<List<Problem>> withdraw = errors -> {
                drop(source);
                onFault.accept(known.run, errors);
            };
            LastRuns.put(source, known.run.result().orElseThrow(), entry.timeLimit, withdraw);
            entry.job.start(
                    "Computing the chances of the branches of " + source.name(),
                    (monitor, ui) -> {
                        Report<List<ReliabilityQueries.Reached>> reached = ReliabilityQueries.reach(
                                known.run.result().orElseThrow(),
                                new Budget(entry.timeLimit, monitor::isCanceled, confidence -> {}));
                        ui.execute(() -> {
                            if (reached.isFaulty()) {
                                withdraw.accept(reached.problems());
                            } else {
                                entry.known =
                                        new Known(known.run, reached.result().orElse(List.of()));
                                update(source);
                            }
                        });
                    },
                    () -> {});
        }
    }

    private static Entry add(Source source, Duration timeLimit) {
        if (ENTRIES.size() >= MOST_FILES) {
            drop(ENTRIES.keySet().iterator().next());
        }
        Entry entry = new Entry(timeLimit);
        ENTRIES.put(source, entry);
        return entry;
    }

    private static void edited(Source source) {
        if (runOf(source).isEmpty()) {
            drop(source);
        } else {
            // When a file with unsaved changes is moved, its editor shows the saved text, and then the run's again.
            Playcount.later(() -> runOf(source).ifPresent(run -> {
                if (run.isStale()) {
                    drop(source);
                } else {
                    update(source);
                    LastRuns.tell(source);
                }
            }));
        }
    }

    private static void settingsChanged(Source source) {
        if (runOf(source).filter(run -> !run.usedSavedConstants()).isPresent()) {
            drop(source);
        }
    }

    private static Optional<Run<ReliabilityResult>> runOf(Source source) {
        return Optional.ofNullable(ENTRIES.get(source))
                .map(entry -> entry.known)
                .map(Known::run);
    }

    private static void drop(Source source) {
        Entry entry = ENTRIES.remove(source);
        if (entry != null) {
            entry.job.abandon();
            LastRuns.remove(source);
            // An edit may be under way, and the editor is not to be changed in the middle of it.
            Playcount.later(() -> update(source));
        }
    }

    private static void update(Source source) {
        IaEditor.all(source).forEach(editor -> editor.viewer().updateCodeMinings());
    }
}
