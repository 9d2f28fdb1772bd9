package org.playcount.ui.runs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.playcount.tasks.TaskResult;
import org.playcount.ui.Playcount;
import org.playcount.ui.SaveAs;
import org.playcount.ui.SingleJob;
import org.playcount.ui.automaton.Origin;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.preferences.NumberStyle;
import org.playcount.ui.preferences.Preferences;
import org.playcount.ui.widgets.Clipboards;
import org.playcount.ui.widgets.Pages;
import org.playcount.ui.widgets.SortableTable;
import org.playcount.ui.workspace.Source;

/** Runs an analysis and shows its results: one file's, or a row for each of several. */
public abstract class RunsView<T extends TaskResult> extends ViewPart {

    private static final int WIDE_TABLE_PERCENT = 45;

    private final Analysis<T> analysis;
    private final SingleJob job = new SingleJob(this);
    private final List<Run<T>> runs = new ArrayList<>();
    private final Staleness staleness = new Staleness(this::updateStaleness);
    private final Consumer<Source> settingsListener = this::followSettings;
    // The files whose next run would set other constants than the run that is listed did.
    private final Set<Source> setOtherwise = new HashSet<>();
    private Optional<Run<T>> current = Optional.empty();
    private boolean showsSettings;
    private @Nullable Widgets<T> widgets;

    private record Widgets<T extends TaskResult>(
            Pages all,
            SashForm sash,
            SortableTable<Run<T>> files,
            Composite details,
            SettingsRow settings,
            Pages result,
            PlayHighlight highlight,
            ResultPane<T> pane) {}

    protected RunsView(Analysis<T> analysis) {
        this.analysis = analysis;
    }

    final Analysis<T> analysis() {
        return analysis;
    }

    protected abstract ResultPane<T> createResultPane(Composite parent, PlayHighlight highlight);

    /** Adds the columns after the file's name to the table that has a row for each file. */
    protected abstract void addColumns(SortableTable<Run<T>> files);

    /** Called when the runs, or the one that is shown, may have changed. */
    protected abstract void updateActions();

    /** Called with each new run. */
    protected void computed(Run<T> run) {}

    @Override
    public void createPartControl(Composite parent) {
        Pages all = new Pages(parent);
        SashForm sash = new SashForm(all.control(), SWT.HORIZONTAL);
        SortableTable<Run<T>> files = filesTable(sash);
        Composite details = new Composite(sash, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(details);
        SettingsRow settings = new SettingsRow(details, analysis.fields(), this::rerunOrCancel);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(settings.control());
        Pages result = new Pages(details);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(result.control());
        PlayHighlight highlight = new PlayHighlight(getSite().getPage());
        widgets = new Widgets<>(
                all, sash, files, details, settings, result, highlight, createResultPane(result.control(), highlight));
        sash.setWeights(30, 70);
        all.say(analysis.invitation());
        getViewSite()
                .getActionBars()
                .setGlobalActionHandler(
                        ActionFactory.COPY.getId(), Clipboards.fieldOr(parent.getDisplay(), this::copy));
        staleness.watchWhile(parent);
        NumberStyle.follow(parent, () -> {
            files.refresh();
            current.ifPresent(this::show);
        });
        SavedSettings.listeners().add(settingsListener);
        updateActions();
    }

    private SortableTable<Run<T>> filesTable(Composite parent) {
        SortableTable<Run<T>> files = new SortableTable<>(parent);
        files.column(
                "File",
                40,
                run -> run.source().name()
                        + (run.hasWarnings() ? " ⚠" : "")
                        + (staleness(run).isPresent() ? " (stale)" : ""));
        addColumns(files);
        files.column("Settings", 30, run -> run.chosenSettings(analysis.fields()));
        files.addMenu(Playcount.action("&Copy", "", files::copy));
        files.onSelection(selected -> selected.filter(run -> !isShown(run)).ifPresent(this::show));
        files.viewer()
                .addOpenListener(event ->
                        files.selection().forEach(run -> IaEditor.open(getSite().getPage(), run.source())));
        return files;
    }

    private void copy() {
        if (widgets().files.viewer().getControl().isFocusControl()) {
            widgets().files.copy();
        } else {
            widgets().pane.copy();
        }
    }

    public List<Run<T>> runs() {
        return List.copyOf(runs);
    }

    public Optional<Run<T>> current() {
        return current;
    }

    /** Replaces what is shown, and whatever is still being computed. */
    public void compute(List<Source> sources) {
        reset(sources.size());
        Map<Source, FieldValues> requests = new LinkedHashMap<>();
        sources.forEach(source -> requests.put(source, analysis.saved().of(source)));
        if (sources.isEmpty()) {
            widgets().all.say("The selection holds no .ia file.");
        } else {
            start(requests);
            widgets()
                    .all
                    .say(
                            analysis.activity() + " of "
                                    + Pages.plain(sources.get(0).name()) + "...  <a>Cancel</a>",
                            link -> job.cancel());
        }
    }

    /** Shows a run that may have been made elsewhere. */
    public void reveal(Run<T> run) {
        if (runs.stream().noneMatch(known -> known.source().equals(run.source()))) {
            reset(1);
        }
        if (!isShown(run)) {
            current = Optional.empty();
            receive(run);
        }
    }

    /** Runs the file that is shown again. */
    public void rerun(UnaryOperator<FieldValues> change) {
        current.ifPresent(run -> start(Map.of(
                run.source(),
                change.apply(run.settings()
                        .withConstants(analysis.saved().of(run.source()).constants())))));
    }

    public void export(String extension, Function<List<Run<T>>, String> format) {
        List<Run<T>> exported = runs();
        SaveAs.ask(
                        getSite().getShell(),
                        (exported.size() == 1
                                        ? exported.get(0).source().stem()
                                        : getPartName().toLowerCase(Locale.ROOT))
                                + "." + extension)
                .ifPresent(file ->
                        SaveAs.write(file, progress -> format.apply(exported).getBytes(UTF_8)));
    }

    public void exportJson() {
        export("json", exported -> exported.stream().map(Run::toJsonLine).collect(Collectors.joining()));
    }

    private void reset(int files) {
        job.abandon();
        runs.clear();
        setOtherwise.clear();
        current = Optional.empty();
        clearResult();
        widgets().settings.setBusy(false);
        widgets().sash.setMaximizedControl(files > 1 ? null : widgets().details);
        updateActions();
    }

    private void rerunOrCancel() {
        if (job.isBusy()) {
            job.cancel();
            return;
        }
        // A closed file may have lost a constant meanwhile.
        current.ifPresent(this::offerConstants);
        current.ifPresent(run -> widgets().settings.settings().ifPresent(settings -> {
            analysis.saved().save(run.source(), settings);
            start(Map.of(
                    run.source(), run.settings().withOptions(settings.options()).withConstants(settings.constants())));
        }));
    }

    private void start(Map<Source, FieldValues> requests) {
        Duration timeLimit = Preferences.timeLimit();
        job.start(
                analysis.activity(),
                (monitor, ui) -> {
                    SubMonitor all = SubMonitor.convert(monitor, requests.size());
                    requests.forEach((source, settings) -> {
                        if (!monitor.isCanceled()) {
                            Run<T> run = analysis.run(
                                    source, settings, timeLimit, all.newChild(1, SubMonitor.SUPPRESS_NONE));
                            ui.execute(() -> {
                                receive(run);
                                computed(run);
                            });
                        }
                    });
                },
                this::finish);
        widgets().settings.setBusy(true);
    }

    private void finish() {
        widgets().settings.setBusy(false);
        if (runs.isEmpty()) {
            widgets().all.say("The computation ended before it had a result.");
        }
    }

    private void receive(Run<T> run) {
        int position = runs.stream().map(Run::source).toList().indexOf(run.source());
        if (position < 0) {
            runs.add(run);
        } else {
            runs.set(position, run);
        }
        compareConstants(run);
        widgets().files.setRows(runs());
        showSettingsIfAny();
        if (current.map(shown -> shown.source().equals(run.source())).orElse(true)) {
            show(run);
            widgets().files.select(run);
        }
    }

    private void showSettingsIfAny() {
        boolean any = runs.stream()
                .anyMatch(run -> !run.chosenSettings(analysis.fields()).isEmpty());
        int[] weights = widgets().sash.getWeights();
        if (any && weights[0] * 100 < WIDE_TABLE_PERCENT * (weights[0] + weights[1]) && !showsSettings) {
            widgets().sash.setWeights(WIDE_TABLE_PERCENT, 100 - WIDE_TABLE_PERCENT);
        }
        showsSettings = any;
        widgets().files.hideEmptyColumns();
    }

    @SuppressWarnings("ReferenceEquality") // Comparing two results in full would be slow.
    private boolean isShown(Run<T> run) {
        return current.filter(shown -> shown == run).isPresent();
    }

    private void show(Run<T> run) {
        current = Optional.of(run);
        widgets().all.show(widgets().sash);
        widgets().settings.show(run);
        widgets().settings.setStale(staleness(run));
        offerConstants(run);
        clearResult();
        run.result()
                .ifPresentOrElse(
                        result -> {
                            widgets()
                                    .highlight
                                    .setOrigin(Optional.of(new Origin(
                                            run.source(),
                                            run.report().program(),
                                            result.automaton(),
                                            result.overrides())));
                            widgets().result.show(widgets().pane.control());
                            widgets().pane.show(run);
                        },
                        () -> widgets()
                                .result
                                .sayProblems(
                                        "There is no result.",
                                        run.notices(),
                                        range -> IaEditor.openAt(getSite().getPage(), run.source(), range)));
        updateActions();
    }

    private void clearResult() {
        widgets().pane.clear();
        widgets().highlight.setOrigin(Optional.empty());
    }

    private Optional<String> staleness(Run<T> run) {
        return run.isStale()
                ? Optional.of(RunRow.FILE_CHANGED)
                : Optional.of("the constants that are set have changed")
                        .filter(reason -> setOtherwise.contains(run.source()));
    }

    private void followSettings(Source source) {
        runs.stream().filter(run -> run.source().equals(source)).forEach(this::compareConstants);
        current.filter(run -> run.source().equals(source) && !job.isBusy()).ifPresent(this::offerConstants);
        updateStaleness(source::equals);
    }

    private void compareConstants(Run<T> run) {
        if (run.result().isEmpty() || run.usedConstantsOf(analysis.saved())) {
            setOtherwise.remove(run.source());
        } else {
            setOtherwise.add(run.source());
        }
    }

    /** A name that was mistyped stays in the field, to be corrected. */
    private void offerConstants(Run<T> run) {
        Map<String, String> remembered =
                analysis.saved().remembered(run.source()).constants();
        boolean refused = run.result().isEmpty()
                && !run.isStale()
                && remembered.equals(run.settings().constants());
        widgets()
                .settings
                .follow(refused ? remembered : analysis.saved().of(run.source()).constants());
    }

    private void updateStaleness(Predicate<Source> changed) {
        if (current.isPresent() && runs.stream().map(Run::source).anyMatch(changed)) {
            widgets().settings.setStale(staleness(current.get()));
            widgets().files.refresh();
            if (current.get().isStale()) {
                widgets().highlight.clear();
            }
        }
    }

    private Widgets<T> widgets() {
        return requireNonNull(widgets);
    }

    @Override
    public void setFocus() {
        if (!widgets().pane.setFocus()) {
            widgets().all.control().setFocus();
        }
    }

    @Override
    public void dispose() {
        SavedSettings.listeners().remove(settingsListener);
        job.abandon();
        if (widgets != null) {
            widgets.highlight.clear();
        }
        super.dispose();
    }
}
