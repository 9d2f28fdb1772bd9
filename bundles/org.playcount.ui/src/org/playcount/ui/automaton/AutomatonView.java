package org.playcount.ui.automaton;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Budget;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Transition;
import org.playcount.ia.source.Program;
import org.playcount.render.Overrides;
import org.playcount.render.graph.Folds;
import org.playcount.tasks.Report;
import org.playcount.tasks.Tasks;
import org.playcount.ui.Playcount;
import org.playcount.ui.SingleJob;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.widgets.Pages;
import org.playcount.ui.workspace.Source;

/** Draws the automaton of the active editor's file, as it was when last activated, saved or run. */
public final class AutomatonView extends ViewPart {
    public static final String ID = Playcount.ID + ".automaton";

    static final Duration TIME_LIMIT = Duration.ofMinutes(2);
    private static final String EMPTY = "Open an .ia file to see its automaton here.";

    private final SingleJob job = new SingleJob();
    private final Consumer<Source> figureListener = this::followFigures;
    // What was last asked for: a text, and the automaton of it if that came with the request.
    private List<Object> requested = List.of();
    private Optional<Origin> given = Optional.empty();
    private List<Transition> path = List.of();
    private Optional<Transition> marked = Optional.empty();
    private @Nullable Widgets widgets;

    private record Widgets(Pages pages, GraphPane pane, AutomatonActions actions, EditorFollower follower) {}

    @Override
    public void createPartControl(Composite parent) {
        Pages pages = new Pages(parent);
        GraphPane pane = new GraphPane(
                pages.control(),
                range -> shown().flatMap(origin -> origin.editorOf(
                                getSite().getPage(), origin.program().fileOf(range)))
                        .ifPresent(linked -> linked.selectAndReveal(range.offset(), range.length())),
                this::describe);
        widgets = new Widgets(
                pages,
                pane,
                new AutomatonActions(this, pane),
                new EditorFollower(getSite().getPage(), this::follow, this::followCaret));
        LastRuns.listeners().add(figureListener);
        widgets.follower.start();
    }

    public Optional<Origin> shown() {
        return widgets == null ? Optional.empty() : widgets.pane.origin();
    }

    /** Shows the automaton that a play ran through, which constants or later edits may have made another. */
    public void showPath(Origin origin, List<Transition> transitions) {
        showAutomaton(origin);
        setMarks(transitions, Optional.empty());
    }

    public void clearPath() {
        if (widgets != null && !widgets.pane.control().isDisposed()) {
            setMarks(List.of(), Optional.empty());
        }
    }

    /** For a transition of the path that is shown. */
    public void select(Transition transition) {
        if (path.contains(transition)) {
            setMarks(path, Optional.of(transition));
        }
    }

    /** Marks where a run is, by the transition that it is taking, and brings that into sight. For the UI thread. */
    public void showCurrent(Origin origin, List<Transition> taken, Transition current) {
        showAutomaton(origin);
        setMarks(taken, Optional.of(current));
    }

    /** The transition that {@link #showCurrent} has marked, once it is drawn. */
    public Optional<Transition> current() {
        return widgets().pane.marked();
    }

    /** They wait for the automaton that is being loaded. */
    private void setMarks(List<Transition> transitions, Optional<Transition> current) {
        path = transitions;
        marked = current;
        widgets().pane.canvas().setPath(job.isBusy() ? List.of() : path);
        widgets().pane.mark(marked.filter(transition -> !job.isBusy()));
    }

    private void showAutomaton(Origin origin) {
        if ((job.isBusy() ? given : shown()).filter(origin::isDrawnAs).isEmpty()) {
            load(origin.source(), origin.overrides(), budget -> Report.of(origin.program(), origin.automaton()));
            requested = List.of();
            given = Optional.of(origin);
        }
    }

    private void follow(Optional<IaEditor> editor) {
        // A library has no automaton, so that of its importer stays, whose edges lead into the library.
        if (editor.filter(active -> active.source().isLibrary()
                        && shown().filter(origin -> origin.source().dependsOn(active.source()::equals))
                                .isPresent())
                .isPresent()) {
            return;
        }
        editor.ifPresentOrElse(this::refresh, () -> {
            requested = List.of();
            job.abandon();
            forget();
            widgets().pages.say(EMPTY);
        });
    }

    private void refresh(IaEditor active) {
        Source source = active.source();
        Program program = source.programOf(active.document().get());
        List<Object> request = List.of(source, source.name(), program);
        if (!request.equals(requested)) {
            lastRun(active)
                    .ifPresentOrElse(
                            this::showAutomaton,
                            () -> load(source, Map.of(), budget -> Tasks.automaton(program, Map.of(), budget)));
            requested = request;
            describe();
        }
    }

    private static Optional<Origin> lastRun(IaEditor editor) {
        return LastRuns.of(
                        editor.source(),
                        editor.source().programOf(editor.document().get()))
                .map(run -> run.origin);
    }

    /** A run's constants, or edits that are not saved, may have made its automaton another. */
    private void followFigures(Source source) {
        widgets()
                .follower
                .editor()
                .filter(editor -> editor.source().equals(source))
                .flatMap(AutomatonView::lastRun)
                .ifPresent(this::showAutomaton);
        widgets().pane.followFigures();
    }

    private void load(Source source, Map<String, String> overrides, Function<Budget, Report<Automaton>> construction) {
        given = Optional.empty();
        path = List.of();
        marked = Optional.empty();
        boolean sameFile =
                shown().filter(current -> current.source().equals(source)).isPresent();
        if (!sameFile) {
            forget();
            widgets()
                    .pages
                    .say("Laying out the automaton of " + Pages.plain(source.name()) + "... <a>Cancel</a>", link -> {
                        job.abandon();
                        offerAgain(source, overrides, construction);
                    });
        }
        List<Report<GraphPane.Picture>> made = new ArrayList<>();
        job.start(
                "Laying out " + source.name(),
                (monitor, ui) -> {
                    Budget budget = new Budget(TIME_LIMIT, monitor::isCanceled, confidence -> {});
                    Report<Automaton> built = construction.apply(budget);
                    Report<GraphPane.Picture> report =
                            built.then(automaton -> Tasks.layOut(built.program(), budget, () -> {
                                Folds folds = Folds.of(automaton, budget);
                                return GraphPane.Picture.of(
                                        new Origin(source, built.program(), automaton, overrides),
                                        folds,
                                        folds.openAtFirst(),
                                        budget);
                            }));
                    if (!monitor.isCanceled()) {
                        ui.execute(() -> made.add(report));
                    }
                },
                () -> made.stream()
                        .findFirst()
                        .ifPresentOrElse(
                                report -> show(source, report, sameFile),
                                () -> offerAgain(source, overrides, construction)));
    }

    private void offerAgain(
            Source source, Map<String, String> overrides, Function<Budget, Report<Automaton>> construction) {
        forget();
        widgets()
                .pages
                .say(
                        "The layout of " + Pages.plain(source.name()) + " was cancelled. <a>Try again</a>",
                        link -> load(source, overrides, construction));
    }

    private void show(Source source, Report<GraphPane.Picture> report, boolean keepPlace) {
        if (report.result().isEmpty()) {
            forget();
            widgets()
                    .pages
                    .sayProblems(
                            source.name() + " has no automaton.",
                            report.problems().stream()
                                    .filter(problem -> problem.isError() || Report.isInterruption(problem))
                                    .toList(),
                            range -> IaEditor.openAt(getSite().getPage(), source, range));
            return;
        }
        boolean focused = equals(getSite().getPage().getActivePart());
        widgets().pages.show(widgets().pane.control());
        widgets().pane.show(report.result().get(), keepPlace);
        widgets().actions.update();
        setMarks(path, marked);
        if (focused && !keepPlace) {
            setFocus();
        }
    }

    private void describe() {
        String status = widgets().pane.status();
        setContentDescription(
                shown().map(origin -> Overrides.heading(origin.source().name(), origin.overrides()) + ": "
                                + origin.automaton().states().size() + " states, "
                                + origin.automaton().transitions().size() + " transitions"
                                + (status.isEmpty() ? "" : "; " + status))
                        .orElse(""));
    }

    private void forget() {
        widgets().pane.clear();
        describe();
        widgets().actions.update();
    }

    /** The editor, while it has the text that the automaton was made of. */
    private Optional<IaEditor> linkedEditor() {
        return shown().flatMap(origin ->
                origin.editorOf(getSite().getPage(), origin.program().main()));
    }

    private void followCaret() {
        widgets()
                .pane
                .canvas()
                .setRelated(linkedEditor()
                        .filter(widgets().follower::isFollowing)
                        .flatMap(linked ->
                                shown().map(origin -> SourceLinks.transitionsAt(origin.automaton(), linked.caret())))
                        .orElse(List.of()));
    }

    private Widgets widgets() {
        return requireNonNull(widgets);
    }

    @Override
    public void setFocus() {
        if (!widgets().pane.canvas().setFocus()) {
            widgets().pages.control().setFocus();
        }
    }

    @Override
    public void dispose() {
        job.abandon();
        LastRuns.listeners().remove(figureListener);
        if (widgets != null) {
            widgets.follower.stop();
        }
        super.dispose();
    }
}
