package org.playcount.ui.automaton;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Progress;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Transition;
import org.playcount.render.AutomatonFormat;
import org.playcount.render.AutomatonText;
import org.playcount.render.graph.Drawing;
import org.playcount.render.graph.GraphLayout;
import org.playcount.tasks.Report;
import org.playcount.tasks.Tasks;
import org.playcount.ui.Playcount;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.widgets.Pages;
import org.playcount.ui.workspace.Source;

/** Draws the automaton of the active editor's file, as it was when last activated or saved. */
public final class AutomatonView extends ViewPart {
    public static final String ID = Playcount.ID + ".automaton";

    private static final String EMPTY = "Open an .ia file to see its automaton here.";

    // What was last asked for, and what is shown.
    private List<Object> requested = List.of();
    private Optional<Origin> shown = Optional.empty();
    private List<Transition> path = List.of();
    private Optional<Job> job = Optional.empty();
    private @Nullable Widgets widgets;

    private record Widgets(
            Pages pages, Composite graph, GraphCanvas canvas, AutomatonActions actions, EditorFollower follower) {}

    @Override
    public void createPartControl(Composite parent) {
        Pages pages = new Pages(parent);
        Composite graph = new Composite(pages.control(), SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(graph);
        GraphCanvas canvas = new GraphCanvas(
                graph,
                transition -> linkedEditor()
                        .ifPresent(linked -> linked.selectAndReveal(
                                transition.range().offset(), transition.range().length())));
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        widgets = new Widgets(
                pages,
                graph,
                canvas,
                new AutomatonActions(this, canvas, new FindBar(graph, canvas)),
                new EditorFollower(getSite().getPage(), this::follow, this::followCaret));
        widgets.follower.start();
    }

    public Optional<Origin> shown() {
        return shown;
    }

    /** Shows the automaton that a play ran through, which constants or later edits may have made another. */
    public void showPath(Origin origin, List<Transition> transitions) {
        if (shown.filter(current -> current.source().equals(origin.source())
                                && current.automaton().transitions().size()
                                        == origin.automaton().transitions().size()
                                && current.text().text().equals(origin.text().text())
                                && AutomatonText.of(current.automaton()).equals(AutomatonText.of(origin.automaton())))
                        .isPresent()
                && job.isEmpty()) {
            widgets().canvas.setPath(transitions);
        } else {
            load(
                    origin.source(),
                    List.of(origin),
                    progress -> new Report<>(origin.text(), List.of(), Optional.of(origin.automaton())));
        }
        path = transitions;
    }

    public void clearPath() {
        path = List.of();
        if (widgets != null && !widgets.canvas.isDisposed()) {
            widgets.canvas.setPath(path);
        }
    }

    /** For a transition of the path that is shown. */
    public void select(Transition transition) {
        if (job.isEmpty()
                && path.contains(transition)
                && shown.filter(origin ->
                                GraphLayout.refusal(origin.automaton()).isEmpty())
                        .isPresent()) {
            widgets().canvas.select(Optional.of(transition));
        }
    }

    /** Marks where a run is, by the transition that it is taking, and brings that into sight. For the UI thread. */
    public void showCurrent(Origin origin, List<Transition> taken, Transition current) {
        showPath(origin, taken);
        if (job.isEmpty() && widgets().canvas.drawing().isPresent()) {
            widgets().canvas.select(Optional.of(current));
        }
    }

    /** The transition that {@link #showCurrent} has marked, once it is drawn. */
    public Optional<Transition> current() {
        return widgets().canvas.selected();
    }

    private void follow(Optional<IaEditor> editor) {
        editor.ifPresentOrElse(this::refresh, () -> {
            requested = List.of();
            cancel();
            forget();
            widgets().pages.say(EMPTY);
        });
    }

    private void refresh(IaEditor active) {
        String text = active.document().get();
        load(active.source(), List.of(active.source(), text), progress -> Tasks.automaton(text, Map.of(), progress));
    }

    private void load(Source source, List<Object> request, Function<Progress, Report<Automaton>> construction) {
        if (request.equals(requested)) {
            return;
        }
        requested = request;
        path = List.of();
        cancel();
        if (shown.filter(current -> current.source().equals(source)).isEmpty()) {
            forget();
            widgets().pages.say("Laying out the automaton of " + Pages.plain(source.name()) + "...");
        }
        Job started = Job.createSystem("Laying out " + source.name(), (ICoreRunnable) monitor -> {
            Progress progress = new Progress(Duration.ofMinutes(2), monitor::isCanceled, confidence -> {});
            Report<Automaton> report = construction.apply(progress);
            Optional<Report<Drawing>> drawing =
                    report.result().map(automaton -> Tasks.draw(report.source(), automaton, progress));
            Playcount.later(widgets().canvas, () -> {
                if (request.equals(requested) && !monitor.isCanceled()) {
                    job = Optional.empty();
                    show(source, report, drawing);
                }
            });
        });
        job = Optional.of(started);
        started.schedule();
    }

    private void show(Source source, Report<Automaton> report, Optional<Report<Drawing>> drawing) {
        boolean sameFile = shown.isPresent();
        forget();
        if (drawing.isEmpty()) {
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
        Automaton automaton = report.result().orElseThrow();
        shown = Optional.of(new Origin(source, report.source(), automaton));
        setContentDescription(source.name() + ": " + automaton.states().size() + " states, "
                + automaton.transitions().size() + " transitions");
        drawing.get()
                .result()
                .ifPresentOrElse(
                        laidOut -> {
                            widgets().pages.show(widgets().graph);
                            widgets().canvas.setDrawing(laidOut, sameFile);
                            widgets().canvas.setPath(path);
                        },
                        () -> widgets()
                                .pages
                                .say(
                                        "This cannot be drawn: "
                                                + drawing.get()
                                                        .problems()
                                                        .get(0)
                                                        .message() + ". <a>Export it as DOT</a>",
                                        link -> widgets().actions.export(AutomatonFormat.DOT)));
        widgets().actions.update(true, drawing.get().result().isPresent());
    }

    private void forget() {
        shown = Optional.empty();
        setContentDescription("");
        widgets().actions.update(false, false);
    }

    private void cancel() {
        job.ifPresent(Job::cancel);
        job = Optional.empty();
    }

    /** The editor, while it has the text that the automaton was made of. */
    private Optional<IaEditor> linkedEditor() {
        return shown.flatMap(origin -> IaEditor.showing(
                getSite().getPage(), origin.source(), origin.text().text()));
    }

    private void followCaret() {
        widgets()
                .canvas
                .setRelated(linkedEditor()
                        .filter(widgets().follower::isFollowing)
                        .flatMap(linked ->
                                shown.map(origin -> SourceLinks.transitionsAt(origin.automaton(), linked.caret())))
                        .orElse(List.of()));
    }

    private Widgets widgets() {
        return requireNonNull(widgets);
    }

    @Override
    public void setFocus() {
        if (!widgets().canvas.setFocus()) {
            widgets().pages.control().setFocus();
        }
    }

    @Override
    public void dispose() {
        cancel();
        if (widgets != null) {
            widgets.follower.stop();
        }
        super.dispose();
    }
}
