package org.playcount.ui.runs;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.playcount.tasks.TaskResult;
import org.playcount.ui.Playcount;
import org.playcount.ui.SaveAs;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.editor.Staleness;
import org.playcount.ui.history.History;
import org.playcount.ui.history.PastRun;
import org.playcount.ui.preferences.NumberStyle;
import org.playcount.ui.widgets.Clipboards;
import org.playcount.ui.widgets.Pages;
import org.playcount.ui.widgets.SortableTable;
import org.playcount.ui.workspace.Source;

/** Runs every analysis, and shows its results. It follows the active editor, with the runs of that editor's file. */
public final class ResultsView extends ViewPart {
    /** Workspaces store it, so it keeps the name that it had as the view of one analysis. */
    public static final String ID = Playcount.ID + ".reliability";

    private static final int LEAST_TABLE_PERCENT = 30;
    private static final int MOST_TABLE_PERCENT = 60;

    // By the id of the analysis, so that a quick one leaves a long one of another kind running.
    private final Map<String, AnalysisJob> jobs = new HashMap<>();
    private final RecentRuns recent = new RecentRuns();
    private final Consumer<Source> settingsListener = this::followSettings;
    private final IPartListener2 editors = new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
            follow(part.getPart(false));
        }

        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
            follow(part.getPart(false));
        }
    };
    private Optional<RunFrame<?>> frame = Optional.empty();
    private Optional<FilesTable<?>> files = Optional.empty();

    private @Nullable Source followed;
    private @Nullable Widgets widgets;

    private record Widgets(Pages all, SashForm sash, ResultsActions actions) {}

    /** Brings the view into sight, and leaves the focus where it is. */
    public static Optional<ResultsView> open(IWorkbenchPage page) {
        return Playcount.showView(page, ID)
                .filter(ResultsView.class::isInstance)
                .map(ResultsView.class::cast);
    }

    /** The view in each window that has made it. */
    public static List<ResultsView> all() {
        return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Stream.of(window.getPages()))
                .map(page -> page.findViewReference(ID))
                .filter(Objects::nonNull)
                .map(reference -> reference.getView(false))
                .filter(ResultsView.class::isInstance)
                .map(ResultsView.class::cast)
                .toList();
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(control);
        Pages all = new Pages(control);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(all.control());
        Analysis.all().forEach(analysis -> jobs.put(analysis.id(), new AnalysisJob(control, this)));
        widgets = new Widgets(all, new SashForm(all.control(), SWT.HORIZONTAL), new ResultsActions(this));
        all.say("Right-click an .ia file, a folder or the editor, and choose Compute reliability ("
                + (Util.isMac() ? "⌘⌥" : "Shift+Alt+") + "P, then R).");
        getViewSite()
                .getActionBars()
                .setGlobalActionHandler(
                        ActionFactory.COPY.getId(), Clipboards.fieldOr(parent.getDisplay(), this::copy));
        new Staleness(this::followSources).watchWhile(parent);
        NumberStyle.follow(parent, () -> {
            files.ifPresent(table -> table.table().refresh());
            refresh();
        });
        SavedSettings.listeners().add(settingsListener);
        getSite().getPage().addPartListener(editors);
        widgets.actions.update();
        follow(getSite().getPage().getActiveEditor());
    }

    /** Only another editor counts, so that a click back into the same one leaves a folder's results in sight. */
    private void follow(@Nullable IWorkbenchPart part) {
        if (part instanceof IaEditor editor && !editor.source().equals(followed)) {
            followed = editor.source();
            if (!isAbout(editor.source())) {
                showFile(editor.source());
            }
        }
    }

    private void showFile(Source source) {
        show(files.flatMap(table -> table.runOf(source))
                .<Shown<?>>map(Shown::of)
                .or(() -> underWay(source).map(Shown::before))
                .or(() -> recent.of(source))
                .orElseGet(() -> Shown.before(Request.of(Analysis.all().get(0), source))));
    }

    private Optional<Request<?>> underWay(Source source) {
        return jobs.values().stream()
                .flatMap(AnalysisJob::requests)
                .filter(request -> request.source().equals(source))
                .findFirst();
    }

    private boolean isAbout(Source source) {
        return shown().filter(shown -> shown.source().equals(source)).isPresent();
    }

    boolean isComputing(Source source) {
        return underWay(source).isPresent();
    }

    Optional<RunFrame<?>> frame() {
        return frame;
    }

    Optional<Shown<?>> shown() {
        return frame.map(RunFrame::shown);
    }

    /** The analysis whose run or settings are shown. */
    public Optional<Analysis<?>> analysis() {
        return shown().map(Shown::analysis);
    }

    private Optional<FilesTable<?>> filesInSight() {
        return files.filter(
                table -> shown().filter(shown -> table.covers(shown.request())).isPresent());
    }

    /** The runs of all files that are listed, or else the one that is shown, as far as they are of the analysis. */
    public <T extends TaskResult> List<Run<T>> runs(Analysis<T> analysis) {
        return runs().stream().flatMap(run -> run.of(analysis).stream()).toList();
    }

    public List<Run<?>> runs() {
        return filesInSight()
                .map(table -> List.<Run<?>>copyOf(table.runs()))
                .orElseGet(() ->
                        List.<Run<?>>copyOf(shown().flatMap(Shown::run).stream().toList()));
    }

    /** The analysis's pane, if that shows a result. */
    public Optional<ResultPane<?>> pane() {
        return frame.flatMap(RunFrame::livePane);
    }

    /** Runs each file with its remembered settings, in place of whatever is still being computed. */
    public <T extends TaskResult> void compute(Analysis<T> analysis, List<Source> sources) {
        if (sources.isEmpty()) {
            say("The selection holds no .ia file.");
        } else {
            compute(sources.stream().map(source -> Request.of(analysis, source)).toList());
        }
    }

    /** Likewise, for one or more requests of one analysis. */
    public <T extends TaskResult> void compute(List<Request<T>> requests) {
        files.ifPresent(old -> old.table().control().dispose());
        files = Optional.empty();
        Request<T> first = requests.get(0);
        if (requests.size() > 1) {
            FilesTable<T> table = new FilesTable<>(
                    widgets().sash,
                    first.analysis(),
                    requests.stream().map(Request::source).toList(),
                    getSite().getPage(),
                    run -> show(Shown.of(run)));
            table.table().control().moveAbove(null);
            files = Optional.of(table);
        }
        start(requests);
        prepare(first);
    }

    /** Shows the settings of a run that has not been made. */
    public void prepare(Request<?> request) {
        show(Shown.before(request));
    }

    public void say(String message) {
        frame.ifPresent(old -> old.control().dispose());
        frame = Optional.empty();
        followed = null;
        widgets().all.say(Pages.plain(message));
        widgets().actions.update();
    }

    /** Leaves what is shown until the first result comes. */
    void start(List<? extends Request<?>> requests) {
        requireNonNull(jobs.get(requests.get(0).analysis().id()))
                .start(
                        requests,
                        this::showIfAbout,
                        run -> {
                            offer(run);
                            run.announce();
                        },
                        () -> shown().filter(shown ->
                                        shown.run().isEmpty() && shown.past().isEmpty())
                                .ifPresent(any -> refresh()));
    }

    /** Takes a new run, which may have been made elsewhere, and shows it if the view is about its file and analysis. */
    public void offer(Run<?> run) {
        recent.add(run);
        files.ifPresent(table -> table.receive(run));
        showIfAbout(run);
        widenFiles();
    }

    /** The last columns say what the figures are conditional on, so they must not be out of sight. */
    private void widenFiles() {
        SashForm sash = widgets().sash;
        filesInSight().ifPresent(table -> {
            int[] weights = sash.getWeights();
            int percent =
                    Math.min(MOST_TABLE_PERCENT, 1 + 100 * table.table().leastWidth() / Math.max(1, sash.getSize().x));
            if (percent * (weights[0] + weights[1]) > 100 * weights[0]) {
                sash.setWeights(percent, 100 - percent);
            }
        });
    }

    private void showIfAbout(Run<?> run) {
        if (frame.filter(own -> own.receive(run)).isPresent()) {
            arrange();
        }
    }

    /** Shows a run, whatever the view is about. */
    @SuppressWarnings("ReferenceEquality") // Comparing two results in full would be slow.
    public void reveal(Run<?> run) {
        if (shown().flatMap(Shown::run).filter(own -> own == run).isEmpty()) {
            recent.add(run);
            files.ifPresent(table -> table.receive(run));
            show(Shown.of(run));
        }
    }

    void show(Source source, PastRun past) {
        recent.of(source, past).ifPresent(this::show);
    }

    void clearHistory(Source source) {
        History.clear(source);
        analysis().ifPresent(analysis -> prepare(Request.of(analysis, source)));
    }

    private void show(Shown<?> next) {
        if (frame.filter(old -> old.show(next)).isEmpty()) {
            frame.ifPresent(old -> old.control().dispose());
            RunFrame<?> fresh = new RunFrame<>(widgets().sash, this, next);
            frame = Optional.of(fresh);
            fresh.show(next);
        }
        arrange();
    }

    private void refresh() {
        frame.ifPresent(own -> {
            own.refresh();
            arrange();
        });
    }

    /** Brings the rest of the view in line with the frame. */
    private void arrange() {
        SashForm sash = widgets().sash;
        Shown<?> shown = shown().orElseThrow();
        shown.past().ifPresent(past -> recent.see(shown.source(), past));
        filesInSight().ifPresent(table -> table.select(shown.source()));
        Control alone = filesInSight().isPresent() ? null : frame.orElseThrow().control();
        if (alone == null && sash.getMaximizedControl() != null) {
            sash.setMaximizedControl(null);
            sash.setWeights(LEAST_TABLE_PERCENT, 100 - LEAST_TABLE_PERCENT);
            widenFiles();
        } else if (alone != null) {
            sash.setMaximizedControl(alone);
        }
        sash.layout();
        widgets().all.show(sash);
        widgets().actions.update();
    }

    /** Asks where to export what is shown. */
    Optional<Path> ask(String extension) {
        return shown().flatMap(shown -> SaveAs.ask(
                getSite().getShell(),
                (filesInSight().isPresent() ? "" : shown.source().stem() + "-")
                        + shown.analysis().id() + "." + extension));
    }

    private void followSettings(Source source) {
        files.ifPresent(table -> table.followSettings(source));
        frame.filter(any -> isAbout(source) && !isComputing(source)).ifPresent(RunFrame::followSettings);
    }

    private void followSources(Predicate<Source> changed) {
        files.ifPresent(table -> table.followSources(changed));
        frame.filter(shown -> changed.test(shown.shown().source())).ifPresent(RunFrame::followSource);
    }

    private void copy() {
        filesInSight()
                .map(FilesTable::table)
                .filter(table -> table.viewer().getControl().isFocusControl())
                .ifPresentOrElse(SortableTable::copy, () -> frame.ifPresent(RunFrame::copy));
    }

    private Widgets widgets() {
        return requireNonNull(widgets);
    }

    @Override
    public void setFocus() {
        frame.ifPresentOrElse(RunFrame::setFocus, widgets().all.control()::setFocus);
    }

    @Override
    public void dispose() {
        SavedSettings.listeners().remove(settingsListener);
        getSite().getPage().removePartListener(editors);
        jobs.values().forEach(AnalysisJob::abandon);
        super.dispose();
    }
}
