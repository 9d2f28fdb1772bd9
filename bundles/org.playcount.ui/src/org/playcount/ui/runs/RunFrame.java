package org.playcount.ui.runs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IViewPart;
import org.playcount.games.term.SourceRange;
import org.playcount.render.sheet.Comparison;
import org.playcount.tasks.TaskResult;
import org.playcount.ui.SaveAs;
import org.playcount.ui.automaton.Origin;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.history.PastRun;
import org.playcount.ui.widgets.Banner;
import org.playcount.ui.widgets.Pages;

/** One file's run of one analysis: its settings, its notices, how its figures have moved, and its result. */
final class RunFrame<T extends TaskResult> implements PaneSite<T> {
    private static final String CHANGED = " (changed)";

    private final ResultsView view;
    private final Analysis<T> analysis;
    private final Composite control;
    private final SettingsRow row;
    private final Notices notices;
    private final Banner movement;
    private final Pages pages;
    private final PlayHighlight highlight;
    private final ResultPane<T> pane;
    private Shown<T> shown;
    private Optional<SheetPane> restored = Optional.empty();
    private Optional<ComparisonPane> comparison = Optional.empty();
    private boolean setOtherwise;
    // Kept, since finding it out reads the file, and each key in a field renews the heading.
    private boolean stale;

    RunFrame(Composite parent, ResultsView view, Shown<T> first) {
        this.view = view;
        analysis = first.analysis();
        shown = first;
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(control);
        row = new SettingsRow(control, analysis.fields(), this::showHeading, this::runAsSet);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row.control());
        notices = new Notices(control);
        movement = new Banner(control);
        pages = new Pages(control);
        GridDataFactory.fillDefaults().grab(true, true).indent(0, 2).applyTo(pages.control());
        highlight = new PlayHighlight(view.getSite().getPage());
        pane = analysis.pane().apply(pages.control(), this);
        control.addDisposeListener(event -> highlight.clear());
    }

    Composite control() {
        return control;
    }

    Shown<T> shown() {
        return shown;
    }

    /** The analysis's pane, while that has a result. */
    Optional<ResultPane<T>> livePane() {
        return current().flatMap(Run::result).map(any -> pane);
    }

    /** Tells whether the run is of this frame's analysis, and so is now shown, with its settings in the fields. */
    @SuppressWarnings("unchecked") // An analysis has one type of result.
    boolean show(Shown<?> next) {
        if (!next.analysis().id().equals(analysis.id())) {
            return false;
        }
        row.form().show(Optional.of(next.source()), next.request().settings());
        present((Shown<T>) next);
        return true;
    }

    /** Likewise for a run of this file that has come or grown, but what the user has typed meanwhile stays. */
    boolean receive(Run<?> run) {
        Optional<Run<T>> own = run.of(analysis).filter(any -> run.source().equals(shown.source()));
        own.ifPresent(next -> {
            boolean growing = next.request().equals(shown.request())
                    && shown.past().isEmpty()
                    && livePane().isPresent();
            // Filling a list again would close it.
            if (!growing) {
                row.form().follow(next.request().settings());
            }
            present(Shown.of(next));
        });
        return own.isPresent();
    }

    /** Draws all but the fields again. */
    void refresh() {
        present(shown);
    }

    private void present(Shown<T> next) {
        shown = next;
        row.setHasRun(shown.past().isPresent() || shown.run().isPresent());
        Map<String, String> own = new LinkedHashMap<>(
                current().flatMap(Run::result).map(TaskResult::constants).orElse(Map.of()));
        // The hint is for an empty field, with which the values that this run set would not hold.
        own.keySet().removeAll(shown.request().settings().constants().keySet());
        row.form().hintAt(own);
        followSettings();
        showResult();
    }

    private void showResult() {
        comparison.ifPresent(old -> old.control().dispose());
        restored.ifPresent(old -> old.control().dispose());
        comparison = Optional.empty();
        restored = shown.past()
                .filter(any -> current().isEmpty())
                .map(past -> new SheetPane(pages.control(), past.sheet()));
        pane.clear();
        notices.clear();
        highlight.setOrigin(current()
                .flatMap(run -> run.result()
                        .map(result -> new Origin(
                                run.source(), run.report().program(), result.automaton(), result.overrides()))));
        if (livePane().isPresent()) {
            notices.show(current().orElseThrow().report().problems(), this::open);
            pages.show(pane.control());
            pane.show(current().orElseThrow());
        } else if (restored.isPresent()) {
            notices.show(shown.past().orElseThrow().sheet());
            pages.show(restored.get().control());
        } else if (current().isPresent()) {
            pages.sayProblems("There is no result.", current().get().notices(), this::open);
        } else {
            invite();
        }
        showMovement();
    }

    private void open(SourceRange place) {
        IaEditor.openAt(view.getSite().getPage(), shown.source(), place);
    }

    private void invite() {
        pages.say(
                view.isComputing(shown.source())
                        ? ""
                        : "Choose Run, or another analysis: "
                                + Analysis.all().stream()
                                        .filter(other -> !other.id().equals(analysis.id()))
                                        .map(other -> "<a href=\"" + other.id() + "\">" + other.title() + "</a>")
                                        .collect(Collectors.joining(", "))
                                + ".",
                id -> view.prepare(Request.of(Analysis.withId(id).orElseThrow(), shown.source())));
    }

    /** Against the run before, if the source or the settings differ from its. */
    private void showMovement() {
        movement.clear();
        shown.past()
                .ifPresent(later -> shown.others().stream()
                        .filter(other -> other.time() < later.time())
                        .findFirst()
                        .ifPresent(earlier -> {
                            boolean edited = !earlier.sheet()
                                    .source()
                                    .equals(later.sheet().source());
                            boolean setAnew = !earlier.constants().equals(later.constants())
                                    || !earlier.sheet()
                                            .method()
                                            .equals(later.sheet().method());
                            if (edited || setAnew) {
                                String summary = Comparison.of(earlier.sheet(), later.sheet())
                                        .summary();
                                movement.say(
                                        (edited ? "Edited" : "Other settings") + " since the run of " + earlier.when()
                                                + (summary.isEmpty() ? "" : ": " + Pages.plain(summary))
                                                + ".  <a>Compare</a>",
                                        link -> compareWith(earlier));
                            }
                        }));
    }

    /** For a run that the history has. */
    void compareWith(PastRun other) {
        PastRun own = shown.past().orElseThrow();
        PastRun earlier = other.time() < own.time() ? other : own;
        PastRun later = other.time() < own.time() ? own : other;
        comparison.ifPresent(old -> old.control().dispose());
        comparison = Optional.of(new ComparisonPane(pages.control(), earlier, later));
        pages.show(comparison.get().control());
        String summary = Comparison.of(earlier.sheet(), later.sheet()).summary();
        movement.say(
                "From the run of " + earlier.when() + " to that of " + later.when()
                        + (summary.isEmpty() ? "" : ": " + Pages.plain(summary)) + ".  <a>Back to the result</a>",
                link -> showResult());
    }

    /** Takes up the constants that are set for the file now. A name that was mistyped stays, to be corrected. */
    void followSettings() {
        setOtherwise = false;
        if (shown.followsSavedSettings()) {
            Map<String, String> used = shown.request().settings().constants();
            Map<String, String> next = analysis.saved().of(shown.source()).constants();
            Map<String, String> remembered =
                    analysis.saved().remembered(shown.source()).constants();
            boolean refused =
                    current().isPresent() && !shown.hasResult() && !shown.isStale() && remembered.equals(used);
            row.form().follow(refused ? remembered : next);
            setOtherwise = shown.hasResult() && !next.equals(used);
        }
        followSource();
    }

    /** Takes up the file's present name and text. */
    void followSource() {
        stale = shown.isStale();
        showHeading();
        if (stale) {
            highlight.clear();
        }
    }

    private void showHeading() {
        String method = current()
                .map(Run::method)
                .or(() -> shown.past().map(past -> past.sheet().method()))
                .orElse(analysis.title().toLowerCase(Locale.ROOT));
        String configuration = shown.request().configuration();
        row.say(caveat()
                + shown.source().name()
                + (method.isEmpty() ? "" : " — " + method)
                + (configuration.isEmpty() ? "" : "; configuration " + configuration)
                + shown.past()
                        .filter(past -> current().isEmpty()
                                || shown.others().stream().anyMatch(other -> other.time() > past.time()))
                        .map(past -> "; run of " + past.when())
                        .orElse(""));
    }

    /** Why the figures may not be those that the editor or the fields suggest. */
    private String caveat() {
        if (stale) {
            return "⚠ Stale: the file has changed since. ";
        } else if (setOtherwise) {
            return "⚠ Stale: the constants that are set have changed since. ";
        }
        return shown.hasResult() && row.form().isChanged() ? "⚠ Not yet run with these fields. " : "";
    }

    private void runAsSet() {
        // A closed file may have lost a constant meanwhile.
        followSettings();
        row.form().read(reason -> row.say("⚠ " + reason)).ifPresent(typed -> {
            Request<T> last = shown.request();
            FieldValues settings = last.settings().withOptions(typed.options()).withConstants(typed.constants());
            // A configuration's settings never become the file's own.
            if (last.configuration().isEmpty()) {
                analysis.saved().save(last.source(), typed);
            }
            boolean changed = !last.configuration().isEmpty()
                    && !last.configuration().endsWith(CHANGED)
                    && !settings.isLike(last.settings());
            view.start(List.of(
                    new Request<>(analysis, last.source(), settings, last.configuration() + (changed ? CHANGED : ""))));
            if (shown.past().isEmpty() && current().isEmpty()) {
                invite();
            }
        });
    }

    void copy() {
        comparison.ifPresentOrElse(
                ComparisonPane::copy,
                () -> restored.ifPresentOrElse(SheetPane::copy, () -> livePane().ifPresent(ResultPane::copy)));
    }

    void setFocus() {
        if (livePane()
                .filter(any -> comparison.isEmpty())
                .filter(ResultPane::setFocus)
                .isEmpty()) {
            control.setFocus();
        }
    }

    @Override
    public IViewPart view() {
        return view;
    }

    @Override
    public PlayHighlight highlight() {
        return highlight;
    }

    @Override
    public Optional<Run<T>> current() {
        return shown.run();
    }

    @Override
    public void rerun(UnaryOperator<FieldValues> change) {
        Request<T> last = shown.request();
        FieldValues settings = shown.followsSavedSettings()
                ? last.settings()
                        .withConstants(analysis.saved().of(last.source()).constants())
                : last.settings();
        view.start(List.of(new Request<>(analysis, last.source(), change.apply(settings), last.configuration())));
    }

    @Override
    public void export(String extension, Function<List<Run<T>>, String> format) {
        List<Run<T>> runs = view.runs(analysis);
        view.ask(extension)
                .ifPresent(
                        file -> SaveAs.write(file, budget -> format.apply(runs).getBytes(UTF_8)));
    }
}
