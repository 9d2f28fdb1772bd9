package org.playcount.ui.automaton;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.playcount.base.Budget;
import org.playcount.games.automaton.Transition;
import org.playcount.games.term.SourceRange;
import org.playcount.render.graph.Diagram;
import org.playcount.render.graph.Drawing;
import org.playcount.render.graph.Fold;
import org.playcount.render.graph.Folds;
import org.playcount.render.graph.GraphLayout;
import org.playcount.render.graph.Part;
import org.playcount.tasks.Report;
import org.playcount.tasks.Tasks;
import org.playcount.ui.SingleJob;

/** One automaton's graph, with its folds and weights, above the details of what is selected. */
final class GraphPane {
    private static final String HINT =
            "Select an edge for its guard, updates and source. A double click folds and unfolds.";
    private static final int MOST_LISTED = 100;
    private static final int DETAIL_LINES = 4;

    /** An automaton with some of its folds open, laid out. */
    record Picture(Origin origin, Folds folds, Set<Fold> open, List<Drawing> drawings) {
        static Picture of(Origin origin, Folds folds, Set<Fold> open, Budget budget) {
            return new Picture(
                    origin,
                    folds,
                    Set.copyOf(open),
                    GraphLayout.alternatives(Diagram.merged(origin.automaton(), folds.nodes(open)), budget));
        }

        Diagram diagram() {
            return drawings.get(0).diagram();
        }
    }

    private final Composite control;
    private final GraphCanvas canvas;
    private final StyledText details;
    private final FindBar findBar;
    private final EdgeWeights weights = new EdgeWeights(this::showWeights);
    private final SingleJob layout = new SingleJob();
    private final Consumer<SourceRange> onChoice;
    private final Runnable onStatus;
    private Optional<Picture> picture = Optional.empty();
    // The folds that the user has opened. Others are open only while the marked transition is in them.
    private Set<Fold> chosen = Set.of();
    private Optional<Transition> marked = Optional.empty();
    private Set<Fold> underWay = Set.of();
    private String trouble = "";

    /** @param onChoice hears of the source of what the user picks */
    GraphPane(Composite parent, Consumer<SourceRange> onChoice, Runnable onStatus) {
        this.onChoice = onChoice;
        this.onStatus = onStatus;
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(control);
        canvas = new GraphCanvas(control, this::showDetails);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        findBar = new FindBar(control, this);
        GridDataFactory.fillDefaults().applyTo(new Label(control, SWT.SEPARATOR | SWT.HORIZONTAL));
        details = new StyledText(control, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        details.setAlwaysShowScrollBars(false);
        details.setMargins(6, 2, 6, 2);
        details.setCaret(null);
        GridDataFactory.fillDefaults()
                .hint(1, DETAIL_LINES * details.getLineHeight())
                .applyTo(details);
        canvas.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event ->
                        event.result = canvas.selected().flatMap(this::hoverOf).orElse("Automaton")));
        GraphGestures.install(this);
        control.addListener(SWT.Dispose, event -> clear());
    }

    Composite control() {
        return control;
    }

    GraphCanvas canvas() {
        return canvas;
    }

    FindBar findBar() {
        return findBar;
    }

    Optional<Origin> origin() {
        return picture.map(Picture::origin);
    }

    /** What is under way or known, in words for the view's heading. */
    String status() {
        return layout.isBusy() ? "laying out; Esc cancels" : trouble.isEmpty() ? weights.status() : trouble;
    }

    void show(Picture next, boolean keepPlace) {
        clear();
        chosen = next.open;
        canvas.setRelated(List.of());
        adopt(next, keepPlace);
    }

    void clear() {
        layout.abandon();
        weights.clear();
        picture = Optional.empty();
        marked = Optional.empty();
    }

    private void adopt(Picture next, boolean keepPlace) {
        picture = Optional.of(next);
        trouble = "";
        canvas.setDrawings(next.drawings, keepPlace);
        followFigures();
    }

    /** Shows the weights of the last run, if that was of this automaton and its file has not changed. */
    void followFigures() {
        picture.ifPresent(shown -> weights.follow(
                LastRuns.of(shown.origin.source(), shown.origin.program())
                        .filter(run -> shown.origin.isDrawnAs(run.origin)),
                shown.diagram()));
    }

    void setCountsVisits(boolean wanted) {
        weights.setCountsVisits(wanted);
    }

    private void showWeights() {
        canvas.setWeights(weights.known());
        showDetails();
        onStatus.run();
    }

    private void showDetails() {
        String text =
                canvas.selected().flatMap(shape -> describe(shape, MOST_LISTED)).orElse(HINT);
        if (!text.equals(details.getText())) {
            details.setText(text);
        }
    }

    Optional<String> hoverOf(Drawing.Shape shape) {
        return describe(shape, Details.FEW);
    }

    private Optional<String> describe(Drawing.Shape shape, int mostTransitions) {
        return origin().map(origin -> new Details(origin, weights.known()).of(shape, mostTransitions));
    }

    /** Selects on the user's behalf. */
    void choose(Optional<Drawing.Shape> shape) {
        marked = Optional.empty();
        canvas.select(shape);
        if (shape.orElse(null) instanceof Drawing.EdgeShape edge) {
            onChoice.accept(SourceLinks.placeOf(edge.edge().transitions().get(0)));
        } else if (shape.orElse(null) instanceof Drawing.NodeShape node && node.part() instanceof Fold fold) {
            onChoice.accept(fold.range());
        }
    }

    /** Selects a transition's edge and brings it into sight. The folds around it open until another is marked. */
    void mark(Optional<Transition> transition) {
        marked = transition;
        selectMarked();
        picture.filter(shown -> transition.isPresent()).ifPresent(shown -> {
            Set<Fold> open = new HashSet<>(chosen);
            open.addAll(shown.folds.around(transition.get().from()));
            open.addAll(shown.folds.around(transition.get().to()));
            if (open.equals(shown.open)) {
                layout.abandon();
                onStatus.run();
            } else if (!layout.isBusy() || !open.equals(underWay)) {
                layOut(open, this::selectMarked);
            }
        });
    }

    /** Once it has its edge. */
    Optional<Transition> marked() {
        return marked.filter(transition -> !layout.isBusy());
    }

    private void selectMarked() {
        canvas.select(marked.flatMap(transition -> canvas.drawing().map(drawing -> drawing.shapeOf(transition))));
        canvas.selected().ifPresent(canvas::reveal);
    }

    /** The selected fold, or one at an end of the selected edge. */
    Optional<Fold> foldToOpen() {
        return selectedNodes()
                .filter(Fold.class::isInstance)
                .map(Fold.class::cast)
                .findFirst();
    }

    /** The innermost open fold around what is selected. */
    Optional<Fold> foldToClose() {
        return picture.flatMap(shown -> selectedNodes()
                .flatMap(node -> shown.folds.around(node.states().get(0)).stream()
                        .takeWhile(fold -> !fold.equals(node))
                        .reduce((outer, inner) -> inner)
                        .stream())
                .findFirst());
    }

    private Stream<Part> selectedNodes() {
        return canvas.selected().stream()
                .flatMap(shape -> shape instanceof Drawing.EdgeShape edge
                        ? Stream.of(edge.edge().to(), edge.edge().from())
                        : Stream.of(((Drawing.NodeShape) shape).part()));
    }

    void unfold() {
        foldToOpen()
                .ifPresent(fold -> refold(
                        shown -> Stream.concat(shown.open.stream(), shown.folds.opening(fold).stream()),
                        Optional.of(fold.states().get(0))));
    }

    void fold() {
        foldToClose()
                .ifPresent(fold -> refold(
                        shown -> shown.open.stream().filter(other -> !other.equals(fold)),
                        Optional.of(fold.states().get(0))));
    }

    void unfoldAll() {
        refold(shown -> shown.folds.all().stream(), Optional.empty());
    }

    void foldAll() {
        refold(shown -> Stream.empty(), Optional.empty());
    }

    /** Afterwards the node with the given state is selected; with none, the whole is fitted, or else its start. */
    private void refold(Function<Picture, Stream<Fold>> change, Optional<Integer> state) {
        picture.map(shown -> change.apply(shown).collect(Collectors.toSet()))
                .ifPresent(open -> layOut(open, () -> {
                    chosen = open;
                    marked = Optional.empty();
                    if (state.isEmpty()) {
                        canvas.fit();
                        canvas.drawing().ifPresent(drawing -> canvas.reveal(drawing.nodeWith(0)));
                    }
                    canvas.select(state.flatMap(id -> canvas.drawing().map(drawing -> drawing.nodeWith(id))));
                    canvas.selected().ifPresent(canvas::reveal);
                }));
    }

    private void layOut(Set<Fold> open, Runnable then) {
        Picture shown = picture.orElseThrow();
        underWay = open;
        layout.start(
                "Laying out " + shown.origin.source().name(),
                (monitor, ui) -> {
                    Budget budget = new Budget(AutomatonView.TIME_LIMIT, monitor::isCanceled, confidence -> {});
                    Report<Picture> report = Tasks.layOut(
                            shown.origin.program(), budget, () -> Picture.of(shown.origin, shown.folds, open, budget));
                    ui.execute(() -> report.result()
                            .ifPresentOrElse(
                                    next -> {
                                        adopt(next, true);
                                        then.run();
                                    },
                                    () -> trouble = report.problems().get(0).message()));
                },
                onStatus);
        onStatus.run();
    }

    /** Cancels a layout, or else drops the selection. */
    void escape() {
        if (layout.isBusy()) {
            layout.abandon();
            onStatus.run();
        } else {
            choose(Optional.empty());
        }
    }
}
