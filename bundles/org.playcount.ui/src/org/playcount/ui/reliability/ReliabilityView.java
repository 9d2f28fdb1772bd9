package org.playcount.ui.reliability;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.progress.IWorkbenchSiteProgressService;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.Outcome;
import org.playcount.counting.Rational;
import org.playcount.ia.tasks.RunSettings;
import org.playcount.render.Numbers;
import org.playcount.ui.Playcount;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.preferences.Preferences;
import org.playcount.ui.widgets.Pages;
import org.playcount.ui.widgets.SortableTable;
import org.playcount.ui.workspace.Source;

/** Runs analyses and shows their results: one file's, or a row for each of several. */
public final class ReliabilityView extends ViewPart {
    public static final String ID = Playcount.ID + ".reliability";

    private final List<Run> runs = new ArrayList<>();
    private final Consumer<Source> editListener = this::edited;
    private final IResourceChangeListener fileListener = event -> Playcount.later(this::updateStaleness);
    private Optional<Run> current = Optional.empty();
    private Optional<Job> job = Optional.empty();
    private @Nullable Widgets widgets;

    private record Widgets(
            Pages all,
            SashForm sash,
            SortableTable<Run> files,
            Composite details,
            SettingsRow settings,
            Pages result,
            ResultPane pane,
            ReliabilityActions actions) {}

    @Override
    public void createPartControl(Composite parent) {
        Pages all = new Pages(parent);
        SashForm sash = new SashForm(all.control(), SWT.HORIZONTAL);
        SortableTable<Run> files = filesTable(sash);
        Composite details = new Composite(sash, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(details);
        SettingsRow settings = new SettingsRow(details, this::rerunOrCancel);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(settings.control());
        Pages result = new Pages(details);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(result.control());
        ResultPane pane = new ResultPane(result.control(), getSite().getPage());
        sash.setWeights(30, 70);
        widgets = new Widgets(
                all, sash, files, details, settings, result, pane, new ReliabilityActions(this, pane.plays()));
        all.say("Right-click an .ia file, a folder or the editor, and choose Compute reliability ("
                + (Util.isMac() ? "⌘⌥R" : "Ctrl+Alt+R") + ").");
        IaEditor.editListeners().add(editListener);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(fileListener, IResourceChangeEvent.POST_CHANGE);
    }

    private SortableTable<Run> filesTable(Composite parent) {
        SortableTable<Run> files = new SortableTable<>(parent, Run.class);
        files.column("File", 40, run -> run.source().name() + (run.isStale() ? " (stale)" : ""));
        for (Outcome outcome : List.of(Outcome.SAFE, Outcome.UNSAFE, Outcome.GREY)) {
            Function<Run, Optional<Rational>> total =
                    run -> run.reliability().map(result -> result.totals().of(outcome));
            files.column(
                    outcome.totalName(),
                    20,
                    run -> total.apply(run).map(Numbers::percent).orElse(outcome == Outcome.SAFE ? "error" : ""),
                    Comparator.comparing(run -> total.apply(run).orElse(Rational.ONE.negate())));
        }
        files.onSelection(
                selected -> selected.filter(run -> !current.equals(selected)).ifPresent(this::show));
        files.viewer()
                .addOpenListener(event ->
                        files.selection().forEach(run -> IaEditor.open(getSite().getPage(), run.source())));
        return files;
    }

    public List<Run> runs() {
        return List.copyOf(runs);
    }

    Optional<Run> current() {
        return current;
    }

    /** Replaces what is shown, and whatever is still being computed. */
    public void compute(List<Source> sources) {
        runs.clear();
        current = Optional.empty();
        widgets().pane.clear();
        widgets().sash.setMaximizedControl(sources.size() > 1 ? null : widgets().details);
        Map<Source, RunSettings> requests = new LinkedHashMap<>();
        sources.forEach(source -> requests.put(source, SavedSettings.of(source)));
        start(requests);
        widgets()
                .all
                .say(
                        sources.isEmpty()
                                ? "The selection holds no .ia file."
                                : "Computing the reliability of "
                                        + Pages.plain(sources.get(0).name()) + "...  <a>Cancel</a>",
                        link -> job.ifPresent(Job::cancel));
    }

    void loadMore() {
        current.ifPresent(run -> start(Map.of(
                run.source(),
                run.settings()
                        .withPlays(Math.max(
                                RunSettings.DEFAULT_PLAYS, 2 * run.settings().plays())))));
    }

    private void rerunOrCancel() {
        if (job.isPresent()) {
            job.get().cancel();
            return;
        }
        current.ifPresent(run -> widgets()
                .settings
                .settings(run.settings().plays())
                .ifPresent(settings -> {
                    SavedSettings.save(run.source(), settings);
                    start(Map.of(run.source(), settings));
                }));
    }

    private void start(Map<Source, RunSettings> requests) {
        job.ifPresent(Job::cancel);
        AtomicReference<Job> self = new AtomicReference<>();
        // What a replaced job still delivers is dropped.
        Consumer<Runnable> ifCurrent = work -> Playcount.later(
                widgets().sash,
                () -> job.filter(running -> running.equals(self.get())).ifPresent(running -> work.run()));
        Job started =
                new ReliabilityJob(requests, Preferences.timeLimit(), run -> ifCurrent.accept(() -> receive(run)));
        self.set(started);
        started.addJobChangeListener(
                IJobChangeListener.onDone(event -> ifCurrent.accept(() -> finish(requests.isEmpty()))));
        job = Optional.of(started);
        widgets().settings.setBusy(true);
        widgets().actions.update();
        getSite().getService(IWorkbenchSiteProgressService.class).schedule(started);
    }

    private void finish(boolean hadNoWork) {
        job = Optional.empty();
        widgets().settings.setBusy(false);
        if (runs.isEmpty() && !hadNoWork) {
            widgets().all.say("The computation ended before it had a result.");
        }
    }

    private void receive(Run run) {
        int position = runs.stream().map(Run::source).toList().indexOf(run.source());
        if (position < 0) {
            runs.add(run);
        } else {
            runs.set(position, run);
        }
        widgets().files.setRows(runs());
        if (current.map(shown -> shown.source().equals(run.source())).orElse(true)) {
            show(run);
            widgets().files.select(run);
        }
    }

    private void show(Run run) {
        current = Optional.of(run);
        widgets().all.show(widgets().sash);
        widgets().settings.show(run);
        widgets().pane.clear();
        if (run.reliability().isPresent()) {
            widgets().pane.show(run);
            widgets().result.show(widgets().pane.control());
        } else {
            widgets()
                    .result
                    .sayProblems(
                            "No reliability could be computed.",
                            run.notices(),
                            getSite().getPage(),
                            run.source());
        }
        widgets().actions.update();
    }

    private void edited(Source source) {
        if (runs.stream().anyMatch(run -> run.source().equals(source))) {
            updateStaleness();
        }
    }

    private void updateStaleness() {
        if (widgets != null && !widgets.sash.isDisposed() && current.isPresent()) {
            boolean stale = current.get().isStale();
            widgets.settings.setStale(stale);
            widgets.files.viewer().refresh();
            if (stale) {
                widgets.pane.highlight().clear();
            }
        }
    }

    private Widgets widgets() {
        return requireNonNull(widgets);
    }

    @Override
    public void setFocus() {
        if (!widgets().pane.plays().table().viewer().getControl().setFocus()) {
            widgets().all.control().setFocus();
        }
    }

    @Override
    public void dispose() {
        job.ifPresent(Job::cancel);
        IaEditor.editListeners().remove(editListener);
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(fileListener);
        if (widgets != null) {
            widgets.pane.highlight().clear();
        }
        super.dispose();
    }
}
