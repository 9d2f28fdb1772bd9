package org.playcount.ui.compare;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.playcount.analysis.results.Equivalence;
import org.playcount.analysis.results.SeenMoves;
import org.playcount.base.numbers.Rational;
import org.playcount.games.symbolic.Printer;
import org.playcount.games.term.SourceRange;
import org.playcount.render.EquivalenceText;
import org.playcount.render.Numbers;
import org.playcount.tasks.CompiledProgram;
import org.playcount.tasks.compare.CompareResult;
import org.playcount.tasks.compare.CompareTask;
import org.playcount.tasks.stepping.Scenario;
import org.playcount.ui.Palette;
import org.playcount.ui.Playcount;
import org.playcount.ui.automaton.Origin;
import org.playcount.ui.debug.FoundPlay;
import org.playcount.ui.debug.PlayLauncher;
import org.playcount.ui.runs.PaneSite;
import org.playcount.ui.runs.PlayHighlight;
import org.playcount.ui.runs.ResultPane;
import org.playcount.ui.runs.Run;
import org.playcount.ui.widgets.SortableTable;
import org.playcount.ui.widgets.Swatch;

/** A comparison's verdict, over the moves of its witness. The witness is marked in the editors of both terms. */
final class ComparePane implements ResultPane<CompareResult> {
    private final PaneSite<CompareResult> site;
    private final Composite control;
    private final Swatch swatch;
    private final Label verdict;
    private final Label chances;
    private final SortableTable<Integer> moves;
    private final List<PlayHighlight> highlights;
    private final List<Action> debugging;
    private Optional<Equivalence.Different> witness = Optional.empty();
    private List<String> phrases = List.of();

    ComparePane(Composite parent, PaneSite<CompareResult> site) {
        this.site = site;
        highlights = List.of(
                site.highlight(), new PlayHighlight(site.view().getSite().getPage()));
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(6, 4).applyTo(control);
        swatch = new Swatch(control);
        GridDataFactory.swtDefaults().indent(6, 0).applyTo(swatch);
        verdict = new Label(control, SWT.WRAP);
        verdict.setFont(JFaceResources.getBannerFont());
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(verdict);
        chances = new Label(control, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .indent(6, 0)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(chances);
        moves = new SortableTable<>(control);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(moves.control());
        moves.column("Move", move -> witness.orElseThrow().moves().get(move).text(Printer.PLAIN));
        moves.column("In words", move -> phrases.get(move));
        moves.column(
                "Left", move -> placeOf(0, move).map(SourceRange::lineInWords).orElse(""));
        moves.column(
                "Right", move -> placeOf(1, move).map(SourceRange::lineInWords).orElse(""));
        moves.keepOrder();
        moves.onSelection(selected -> selected.ifPresent(move ->
                IntStream.range(0, 2).forEach(side -> placeOf(side, move).ifPresent(highlights.get(side)::select))));
        debugging = List.of(
                Playcount.action("Debug the witness in the &left term", "debug", () -> debug(0)),
                Playcount.action("Debug the witness in the &right term", "debug", () -> debug(1)));
        moves.addMenu(debugging.get(0), debugging.get(1), Playcount.action("&Copy", "", this::copy));
        control.addListener(SWT.Dispose, event -> highlights.get(1).clear());
        clear();
    }

    private Equivalence.Side sideOf(int side) {
        return side == 0 ? witness.orElseThrow().left() : witness.orElseThrow().right();
    }

    private Optional<SourceRange> placeOf(int side, int move) {
        return Optional.of(sideOf(side).places())
                .filter(places -> move < places.size())
                .map(places -> places.get(move));
    }

    private static Origin originOf(Run<CompareResult> run, int side) {
        CompiledProgram term = termOf(run, side);
        return new Origin(
                side == 0 ? run.source() : CompareRuns.otherOf(run),
                term.program(),
                term.automaton(),
                term.overrides());
    }

    private static CompiledProgram termOf(Run<CompareResult> run, int side) {
        return side == 0
                ? run.result().orElseThrow().compiled()
                : run.result().orElseThrow().right();
    }

    @Override
    public Control control() {
        return control;
    }

    @Override
    public void show(Run<CompareResult> run) {
        clear();
        Equivalence result = run.result().orElseThrow().equivalence();
        verdict.setText(EquivalenceText.summary(result).replace("&", "&&"));
        swatch.show(
                result.verdict() instanceof Equivalence.Unknown
                        ? Palette.GREY
                        : result.verdict() instanceof Equivalence.Equivalent ? Palette.SUCCESS : Palette.FAILURE);
        if (result.verdict() instanceof Equivalence.Different found) {
            witness = Optional.of(found);
            phrases = SeenMoves.phrases(found.moves());
            chances.setText(("Below is " + EquivalenceText.heading(found)
                            + ". Given the context's moves, its probability is " + chanceOf(0) + " on the left, in "
                            + run.source().name() + ", and " + chanceOf(1) + " on the right.")
                    .replace("&", "&&"));
            moves.setRows(IntStream.range(0, found.moves().size()).boxed().toList());
            highlights.get(1).setOrigin(Optional.of(originOf(run, 1)));
            // Where both terms are in one editor, the left one's marks stay.
            for (int side = 1; side >= 0; side--) {
                // The first move is the context's opening, whose place is the whole term.
                highlights
                        .get(side)
                        .show(
                                List.of(),
                                sideOf(side).places().stream()
                                        .filter(place -> !place.equals(termOf(run, 0)
                                                        .automaton()
                                                        .range())
                                                && !place.equals(termOf(run, 1)
                                                        .automaton()
                                                        .range()))
                                        .toList());
                debugging.get(side).setEnabled(true);
            }
        }
        moves.control().setVisible(witness.isPresent());
        control.layout();
    }

    private String chanceOf(int side) {
        Rational chance = sideOf(side).probability();
        return Numbers.probability(chance) + " (" + Numbers.fraction(chance) + ")";
    }

    private void debug(int side) {
        site.current().filter(run -> witness.isPresent()).ifPresent(run -> {
            Origin origin = originOf(run, side);
            if (origin.source().hasWholeText(origin.program().wholeText())) {
                PlayLauncher.debug(new FoundPlay(
                        origin.source(),
                        origin.program(),
                        ((CompareTask) run.task()).alone(termOf(run, side)),
                        origin.overrides(),
                        new Scenario.Compared(sideOf(side).turns())));
            } else {
                MessageDialog.openInformation(
                        control.getShell(),
                        "Debug the witness",
                        origin.source().name() + " now has another text than the one that was compared.");
            }
        });
    }

    @Override
    public List<Action> tools() {
        return debugging;
    }

    @Override
    public void clear() {
        moves.setRows(List.of());
        witness = Optional.empty();
        chances.setText("");
        highlights.get(1).clear();
        debugging.forEach(action -> action.setEnabled(false));
    }

    @Override
    public void copy() {
        moves.copy();
    }
}
