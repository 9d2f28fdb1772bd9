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
import org.playcount.analysis.results.Outcome;
import org.playcount.base.numbers.Rational;
import org.playcount.ia.source.Problem;
import org.playcount.render.Numbers;
import org.playcount.tasks.Analysed;
import org.playcount.tasks.Report;
import org.playcount.ui.Playcount;
import org.playcount.ui.figures.EditorFigures;
import org.playcount.ui.preferences.Preferences;
import org.playcount.ui.runs.Analysis;
import org.playcount.ui.runs.PlayHighlight;
import org.playcount.ui.runs.ResultPane;
import org.playcount.ui.runs.Run;
import org.playcount.ui.runs.RunsView;
import org.playcount.ui.widgets.SortableTable;

/** Computes reliability, and shows it. */
public final class ReliabilityView extends RunsView<Analysed> {
    public static final String ID = Playcount.ID + ".reliability";

    private @Nullable ReliabilityPane pane;
    private @Nullable ReliabilityActions actions;

    public ReliabilityView() {
        super(Analysis.RELIABILITY);
    }

    /** Shows the errors of a self-check that failed later in place of a run's figures. */
    static void withdraw(Run<Analysed> run, List<Problem> errors) {
        Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Stream.of(window.getPages()))
                .findFirst()
                .flatMap(page -> Playcount.showView(page, ID))
                .map(ReliabilityView.class::cast)
                .ifPresent(view -> view.reveal(new Run<>(
                        run.source(), run.settings(), new Report<>(run.report().source(), errors, Optional.empty()))));
    }

    /** Shows the plays behind one of a run's figures, or all its plays. */
    public void reveal(Run<Analysed> run, Optional<Selected> selected) {
        reveal(run);
        requireNonNull(pane).plays().narrow(selected);
        pane.showPlays();
    }

    @Override
    protected ResultPane<Analysed> createResultPane(Composite parent, PlayHighlight highlight) {
        ReliabilityPane created = new ReliabilityPane(parent, highlight, this);
        pane = created;
        actions = new ReliabilityActions(this, created);
        return created;
    }

    @Override
    protected void addColumns(SortableTable<Run<Analysed>> files) {
        for (Outcome outcome : List.of(Outcome.SAFE, Outcome.UNSAFE, Outcome.GREY)) {
            Function<Run<Analysed>, Optional<Rational>> total = run ->
                    run.result().map(result -> result.reliability().totals().of(outcome));
            files.column(
                    outcome.totalName(),
                    20,
                    run -> run.result()
                            .map(result -> Numbers.percent(
                                    result.reliability().totals().enclosing(outcome)))
                            .orElse(outcome == Outcome.SAFE ? "error" : ""),
                    Comparator.comparing(run -> total.apply(run).orElse(Rational.ONE.negate())));
        }
    }

    @Override
    protected void updateActions() {
        requireNonNull(actions).update();
    }

    @Override
    protected void computed(Run<Analysed> run) {
        EditorFigures.show(run, Preferences.timeLimit());
    }
}
