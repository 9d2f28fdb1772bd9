package org.playcount.ui.reliability;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.ui.IWorkbenchPage;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.PlayRequest;
import org.playcount.analysis.results.Sampling;
import org.playcount.base.numbers.Rational;
import org.playcount.ia.source.Problem;
import org.playcount.render.Numbers;
import org.playcount.tasks.Report;
import org.playcount.tasks.reliability.ReliabilityResult;
import org.playcount.tasks.reliability.ReliabilityTask;
import org.playcount.ui.Playcount;
import org.playcount.ui.history.History;
import org.playcount.ui.preferences.Preferences;
import org.playcount.ui.runs.Analysis;
import org.playcount.ui.runs.FieldValues;
import org.playcount.ui.runs.ResultsView;
import org.playcount.ui.runs.Run;
import org.playcount.ui.runs.SavedSettings;
import org.playcount.ui.runs.SettingField;
import org.playcount.ui.widgets.SortableTable;

/** Declares reliability to the Results view. */
public final class ReliabilityRuns implements IExecutableExtensionFactory {
    /** The option for how many plays to list, which has no field and is not stored. */
    static final String PLAYS = "plays";

    private static final SettingField ENGINE = SettingField.of(
            "engine",
            "Engine",
            "symbolic suits wide inputs and linear conditions; tables suits small values and many states;"
                    + " factors suits many variables that each depend on a few; sampling only estimates, from random runs.",
            new SettingField.Listed(source ->
                    Stream.of(EngineChoice.values()).map(EngineChoice::id).toList()));

    private static final SettingField RUNS = SettingField.count(
                    "runs", "Runs", "How many random runs to make. Empty: 100,000.")
            .onlyIf(ReliabilityRuns::samples);

    private static final SettingField SEED = SettingField.count(
                    "seed", "Seed", "The same seed gives the same runs. Empty: 1.")
            .onlyIf(ReliabilityRuns::samples);

    private static final SettingField ROWS = SettingField.count(
            "rows",
            "Rows",
            "How many results are listed before buckets or a tail begin, and the most for the joint distribution of a tuple. Empty: 1,000.");

    public static final Analysis<ReliabilityResult> ANALYSIS = new Analysis<>(
            "reliability",
            "Reliability",
            "docs/eclipse.md#reliability",
            "Computing reliability",
            new SavedSettings("runSettings", "reliability", "sweeps"),
            List.of(
                    SettingField.DEPTH,
                    SettingField.CALLS,
                    SettingField.CONSTANTS,
                    SettingField.DIGITS,
                    ENGINE,
                    RUNS,
                    SEED,
                    ROWS),
            (source, settings) -> taskOf(settings),
            ReliabilityPane::new,
            ReliabilityRuns::addColumns,
            run -> EditorFigures.show(run, Preferences.timeLimit()));

    @Override
    public Object create() {
        return ANALYSIS;
    }

    private static boolean samples(FieldValues settings) {
        return settings.text(ENGINE.key()).equals(EngineChoice.SAMPLING.id());
    }

    public static ReliabilityTask taskOf(FieldValues settings) {
        EngineChoice engine = Stream.of(EngineChoice.values())
                .filter(choice -> choice.id().equals(settings.text(ENGINE.key())))
                .findFirst()
                .orElse(EngineChoice.AUTO);
        PlayRequest listed = PlayRequest.any(settings.number(PLAYS).orElseGet(Preferences::plays));
        Sampling sampling = engine == EngineChoice.SAMPLING
                ? new Sampling(
                        settings.number(RUNS.key()).orElse(Sampling.USUAL.runs()),
                        settings.number(SEED.key()).orElse(Sampling.USUAL.seed()))
                : Sampling.USUAL;
        return new ReliabilityTask(
                settings.runSettings(),
                engine,
                listed,
                Preferences::newCounter,
                sampling,
                Math.max(2, settings.number(ROWS.key()).orElse(ReliabilityTask.DEFAULT_ROWS)));
    }

    /** Shows the errors of a self-check that failed later in place of a run's figures, and takes those out of the history. */
    static void withdraw(Run<ReliabilityResult> run, List<Problem> errors) {
        run.past().ifPresent(past -> History.remove(run.source(), past));
        Playcount.activePage()
                .flatMap(ResultsView::open)
                .ifPresent(view -> view.reveal(new Run<>(
                        run.request(), run.task(), Report.without(run.report().program(), errors), Optional.empty())));
    }

    /** Shows a run: the plays behind one of its figures, or else its answer. */
    static void reveal(IWorkbenchPage page, Run<ReliabilityResult> run, Optional<Selected> selected) {
        ResultsView.open(page).ifPresent(view -> {
            view.reveal(run);
            if (view.pane().orElse(null) instanceof ReliabilityPane pane) {
                pane.showPlays(selected);
            }
        });
    }

    private static void addColumns(SortableTable<Run<ReliabilityResult>> files) {
        for (Outcome outcome : List.of(Outcome.SAFE, Outcome.UNSAFE, Outcome.GREY)) {
            Function<Run<ReliabilityResult>, Optional<Rational>> total = run -> run.result()
                    .map(result -> result.reliability().headline().totals().of(outcome));
            files.column(
                    outcome.totalName(),
                    run -> run.result()
                            .map(result -> Numbers.probability(
                                    result.reliability().headline().totals().enclosing(outcome)))
                            .orElse(outcome == Outcome.SAFE ? "error" : ""),
                    Comparator.comparing(run -> total.apply(run).orElse(Rational.ONE.negate())));
        }
        files.column(
                "Given",
                run -> run.result()
                        .map(result -> result.reliability().headline().conditional() ? "not rejected" : "")
                        .orElse(""));
    }
}
