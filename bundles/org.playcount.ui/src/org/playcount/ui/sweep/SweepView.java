package org.playcount.ui.sweep;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.results.Series;
import org.playcount.ia.source.Problem;
import org.playcount.render.ReliabilityText;
import org.playcount.tasks.Report;
import org.playcount.tasks.reliability.ReliabilityTask;
import org.playcount.tasks.sweep.Sweep;
import org.playcount.tasks.sweep.SweepParameters;
import org.playcount.ui.Playcount;
import org.playcount.ui.SingleJob;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.preferences.Preferences;
import org.playcount.ui.reliability.ReliabilityView;
import org.playcount.ui.runs.ConfidenceMonitor;
import org.playcount.ui.runs.Staleness;
import org.playcount.ui.widgets.Pages;
import org.playcount.ui.workspace.Source;

/** Charts a file's totals against a constant, depth or calls. */
public final class SweepView extends ViewPart {
    public static final String ID = Playcount.ID + ".sweep";

    /** What a sweep starts with. */
    public enum Preset {
        DEPTH,
        CONSTANT,
        /** Nothing runs until the user has chosen. */
        ASK
    }

    private final SingleJob job = new SingleJob(this);
    private Optional<Source> source = Optional.empty();
    private Optional<String> sweptText = Optional.empty();
    private @Nullable Widgets widgets;

    private record Widgets(Pages all, Composite details, VariationRow row, Pages result, SweepPane pane) {}

    @Override
    public void createPartControl(Composite parent) {
        Pages all = new Pages(parent);
        Composite details = new Composite(all.control(), SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(details);
        VariationRow row = new VariationRow(details, this::runOrCancel);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row.control());
        Pages result = new Pages(details);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(result.control());
        widgets = new Widgets(all, details, row, result, new SweepPane(result.control(), getViewSite()));
        all.say("Right-click an .ia file or the editor, and choose a series from the Sweep menu.");
        new Staleness(changed -> source.filter(changed).ifPresent(edited -> updateStaleness())).watchWhile(parent);
    }

    public SweepPane pane() {
        return widgets().pane;
    }

    void open(List<Source> sources, Preset preset) {
        job.abandon();
        sweptText = Optional.empty();
        pane().clear();
        pane().plotByDefault(preset == Preset.CONSTANT);
        if (sources.size() != 1) {
            widgets().all.say("A sweep takes one .ia file, but the selection holds " + sources.size() + ".");
            return;
        }
        Source chosen = sources.get(0);
        source = Optional.of(chosen);
        widgets().all.say("Reading " + Pages.plain(chosen.name()) + "...");
        job.start(
                "Reading " + chosen.name(),
                (monitor, ui) -> {
                    Report<SweepParameters> constants = chosen.report(SweepParameters::of);
                    ui.execute(() -> offer(chosen, constants, preset));
                },
                () -> {});
    }

    private void offer(Source chosen, Report<SweepParameters> report, Preset preset) {
        if (report.result().isEmpty()) {
            widgets()
                    .all
                    .sayProblems(
                            chosen.name() + " cannot be swept.",
                            report.problems().stream().filter(Problem::isError).toList(),
                            range -> IaEditor.openAt(getSite().getPage(), chosen, range));
            return;
        }
        List<String> constants = List.copyOf(report.result().get().offers().keySet());
        // The paper calls the length of its arrays k.
        String name = preset == Preset.DEPTH || constants.isEmpty()
                ? report.result().get().nameOf(SweepParameters.DEPTH)
                : constants.contains("k") ? "k" : constants.get(0);
        widgets().row.offer(report.result().get(), name);
        widgets().row.setHeading(chosen);
        widgets().row.setBusy(false);
        widgets().all.show(widgets().details);
        if (preset == Preset.CONSTANT && constants.isEmpty()) {
            widgets()
                    .result
                    .say(Pages.plain(chosen.name())
                            + " has no constant to vary. Declare one, as in const k = 3, or vary depth or calls.");
        } else if (preset == Preset.ASK) {
            widgets()
                    .result
                    .say(
                            "Choose what to vary, and over which values. The rest is as last set in the Reliability view.");
        } else {
            widgets().row.grid().ifPresent(this::start);
        }
    }

    private void runOrCancel() {
        if (job.isBusy()) {
            job.cancel();
        } else {
            widgets().row.grid().ifPresent(this::start);
        }
    }

    private void start(Sweep.Grid grid) {
        Source swept = source.orElseThrow();
        ReliabilityTask task =
                ReliabilityView.taskOf(ReliabilityView.ANALYSIS.saved().of(swept));
        Duration timeLimit = Preferences.timeLimit();
        sweptText = Optional.empty();
        widgets().row.setHeading(swept);
        pane().start(swept::stem, grid);
        widgets().result.show(pane().control());
        job.start(
                "Sweeping " + swept.name(),
                (monitor, ui) -> {
                    SubMonitor all = SubMonitor.convert(monitor, grid.size());
                    AtomicReference<Series> unseen = new AtomicReference<>();
                    Report<Series> report = swept.report(program -> Sweep.run(
                            program,
                            grid,
                            task,
                            () -> ConfidenceMonitor.start(swept.name(), timeLimit, all.newChild(1)),
                            series -> {
                                // Points can come faster than they are drawn.
                                if (unseen.getAndSet(series) == null) {
                                    ui.execute(() -> pane().show(requireNonNull(unseen.getAndSet(null))));
                                }
                            }));
                    ui.execute(() -> finish(swept, report));
                },
                () -> widgets().row.setBusy(false));
        widgets().row.setBusy(true);
    }

    private void finish(Source swept, Report<Series> report) {
        if (report.result().isEmpty()) {
            pane().clear();
            widgets()
                    .result
                    .sayProblems(
                            "There is no result.",
                            report.problems(),
                            range -> IaEditor.openAt(getSite().getPage(), swept, range));
            return;
        }
        Series series = report.result().get();
        sweptText = Optional.of(report.program().main().text());
        widgets()
                .row
                .setHeading(
                        swept,
                        (series.assumes() ? "totals " + ReliabilityText.GIVEN + ", unless said otherwise; " : "")
                                + Sweep.fixedSettings(series),
                        report.problems());
        updateStaleness();
    }

    private void updateStaleness() {
        widgets()
                .row
                .setStale(sweptText
                        .filter(text -> !source.orElseThrow().hasText(text))
                        .isPresent());
    }

    private Widgets widgets() {
        return requireNonNull(widgets);
    }

    @Override
    public void setFocus() {
        widgets().all.control().setFocus();
    }

    @Override
    public void dispose() {
        job.abandon();
        super.dispose();
    }
}
