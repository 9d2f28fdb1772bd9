package org.playcount.ui.reliability;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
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
import org.playcount.ui.preferences.Preferences;
import org.playcount.ui.runs.Analysis;
import org.playcount.ui.runs.FieldValues;
import org.playcount.ui.runs.PlayHighlight;
import org.playcount.ui.runs.ResultPane;
import org.playcount.ui.runs.Run;
import org.playcount.ui.runs.RunsView;
import org.playcount.ui.runs.SavedSettings;
import org.playcount.ui.runs.SettingField;
import org.playcount.ui.widgets.SortableTable;

/** Computes reliability, and shows it. */
public final class ReliabilityView extends RunsView<ReliabilityResult> {
    public static final String ID = Playcount.ID + ".reliability";

    /** The option for how many plays to list, which has no field and is not stored. */
    static final String PLAYS = "plays";

    private static final SettingField ENGINE = SettingField.choice(
            "engine",
            "Engine",
            "symbolic suits wide inputs and linear conditions; tables suits small values and many states;"
                    + " factors suits many variables that each depend on a few; sampling only estimates, from random runs.",
            Stream.of(EngineChoice.values()).map(EngineChoice::id).toList());

    private static final SettingField RUNS = SettingField.countFor(
            EngineChoice.SAMPLING.id(), "runs", "Runs", "How many random runs to make. Empty: 100,000.");
    private static final SettingField SEED = SettingField.countFor(
            EngineChoice.SAMPLING.id(), "seed", "Seed", "The same seed gives the same runs. Empty: 1.");

    public static final Analysis<ReliabilityResult> ANALYSIS = new Analysis<>(
            ID,
            "docs/eclipse.md#reliability-view",
            "Compute reliability",
            'R',
            "Computing reliability",
            new SavedSettings("runSettings", "reliability", "sweeps"),
            List.of(
                    SettingField.DEPTH,
                    SettingField.CALLS,
                    SettingField.CONSTANTS,
                    SettingField.DIGITS,
                    ENGINE,
                    RUNS,
                    SEED),
            ReliabilityView::taskOf);

    private @Nullable ReliabilityPane pane;
    private @Nullable ReliabilityActions actions;

    public ReliabilityView() {
        super(ANALYSIS);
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
        return new ReliabilityTask(settings.runSettings(), engine, listed, Preferences::newCounter, sampling);
    }

    /** Shows the errors of a self-check that failed later in place of a run's figures. */
    static void withdraw(Run<ReliabilityResult> run, List<Problem> errors) {
        Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Stream.of(window.getPages()))
                .findFirst()
                .flatMap(page -> Playcount.showView(page, ID))
                .map(ReliabilityView.class::cast)
                .ifPresent(view -> view.reveal(new Run<>(
                        run.source(),
                        run.settings(),
                        run.task(),
                        Report.without(run.report().program(), errors))));
    }

    /** Shows the plays behind one of a run's figures, or all its plays. */
    public void reveal(Run<ReliabilityResult> run, Optional<Selected> selected) {
        reveal(run);
        requireNonNull(pane).plays().narrow(selected);
        pane.showPlays();
    }

    @Override
    protected ResultPane<ReliabilityResult> createResultPane(Composite parent, PlayHighlight highlight) {
        ReliabilityPane created = new ReliabilityPane(parent, highlight, this);
        pane = created;
        actions = new ReliabilityActions(this, created);
        return created;
    }

    @Override
    protected void addColumns(SortableTable<Run<ReliabilityResult>> files) {
        for (Outcome outcome : List.of(Outcome.SAFE, Outcome.UNSAFE, Outcome.GREY)) {
            Function<Run<ReliabilityResult>, Optional<Rational>> total = run -> run.result()
                    .map(result -> result.reliability().headline().totals().of(outcome));
            files.column(
                    outcome.totalName(),
                    20,
                    run -> run.result()
                            .map(result -> Numbers.probability(
                                    result.reliability().headline().totals().enclosing(outcome)))
                            .orElse(outcome == Outcome.SAFE ? "error" : ""),
                    Comparator.comparing(run -> total.apply(run).orElse(Rational.ONE.negate())));
        }
        files.column(
                "Given",
                24,
                run -> run.result()
                        .map(result -> result.reliability().headline().conditional() ? "not rejected" : "")
                        .orElse(""));
    }

    @Override
    protected void updateActions() {
        requireNonNull(actions).update();
    }

    @Override
    protected void computed(Run<ReliabilityResult> run) {
        EditorFigures.show(run, Preferences.timeLimit());
    }
}
