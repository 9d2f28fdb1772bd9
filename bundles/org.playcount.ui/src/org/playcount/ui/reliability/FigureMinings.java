package org.playcount.ui.reliability;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineEndCodeMining;
import org.eclipse.jface.text.codemining.LineHeaderCodeMining;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.events.MouseEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.ITextEditor;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.Headline;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.PlayFilter;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Totals;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.source.Program;
import org.playcount.ia.syntax.Imports;
import org.playcount.render.EstimateText;
import org.playcount.render.Numbers;
import org.playcount.render.Overrides;
import org.playcount.render.ReliabilityText;
import org.playcount.tasks.reliability.ReliabilityQueries;
import org.playcount.tasks.reliability.ReliabilityResult;
import org.playcount.ui.Playcount;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.editor.Marks;

/** Shows a run's figures in the editor: the totals above the term, and each place's at the end of its line. */
public final class FigureMinings extends AbstractCodeMiningProvider {
    private static final int LONGEST_EXCERPT = 20;
    private static final int MOST_PARTS = 4;

    // Each editor makes one of these as it opens, so no save is missed.
    static {
        IaEditor.saveListeners().add(EditorFigures::saved);
    }

    @Override
    public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
            ITextViewer viewer, IProgressMonitor monitor) {
        List<ICodeMining> minings = new ArrayList<>();
        if (getAdapter(ITextEditor.class) instanceof IaEditor editor && viewer.getDocument() != null) {
            String text = viewer.getDocument().get();
            Optional<EditorFigures.Known> known = EditorFigures.of(editor.source(), text, ReliabilityRuns::withdraw);
            try {
                if (known.isPresent()) {
                    addMinings(editor, known.get(), viewer.getDocument(), minings);
                }
            } catch (BadLocationException editedMeanwhile) {
                minings.clear();
            }
            Playcount.later(
                    viewer.getTextWidget(),
                    () -> Marks.showUnreached(
                            editor,
                            known.filter(found -> editor.document().get().equals(text)).stream()
                                    .flatMap(found -> found.reached().stream())
                                    .filter(figure -> figure.reach().isNever())
                                    .map(figure -> figure.block().code())
                                    .toList()));
        }
        return CompletableFuture.completedFuture(minings);
    }

    private void addMinings(IaEditor editor, EditorFigures.Known known, IDocument document, List<ICodeMining> minings)
            throws BadLocationException {
        ReliabilityResult result = known.run().result().orElseThrow();
        Function<Optional<Selected>, Consumer<MouseEvent>> click =
                selected -> event -> ReliabilityRuns.reveal(editor.getSite().getPage(), known.run(), selected);
        Headline headline = result.reliability().headline();
        Totals totals = headline.totals();
        int top = document.getLineOfOffset(result.automaton().range().offset());
        if (result.reliability().isSampled()) {
            for (String label :
                    EstimateText.summary(result.reliability().estimate().orElseThrow())) {
                minings.add(header(document, top, label, click.apply(Optional.empty())));
            }
            return;
        }
        List<String> before = new ArrayList<>();
        List<String> after = new ArrayList<>();
        if (headline.conditional()) {
            before.add(ReliabilityText.GIVEN + ":");
        }
        headline.chanceOf(true)
                .ifPresent(chance -> before.add("true " + Numbers.probability(Enclosure.of(chance, totals.grey()))));
        result.reliability().eachPart().stream()
                .limit(MOST_PARTS)
                .forEach(part -> before.add(part.name() + ": " + ReliabilityText.summaryOf(part)));
        result.reliability()
                .mean()
                .ifPresent(
                        mean -> after.add(ReliabilityText.briefly(ReliabilityText.mean(mean, Numbers.USUAL_DIGITS))));
        if (headline.conditional()) {
            after.add("rejected "
                    + Numbers.probability(result.reliability().totals().enclosing(Outcome.REJECTED)) + " "
                    + ReliabilityText.OF_ALL_RUNS);
        }
        after.add(Overrides.before(result.reliability().bounds().describe(), result.overrides()));
        for (String label : before) {
            minings.add(header(document, top, label, click.apply(Optional.empty())));
        }

        for (Outcome outcome : ReliabilityText.shownOutcomes(totals)) {
            if (outcome != Outcome.GREY || totals.grey().signum() > 0) {
                minings.add(header(
                        document,
                        top,
                        outcome.totalName() + " " + Numbers.probability(totals.enclosing(outcome)),
                        click.apply(
                                outcome == Outcome.UNSAFE
                                        ? Optional.of(new Selected(PlayFilter.failing(), "fail"))
                                        : Optional.empty())));
            }
        }
        for (String label : after) {
            minings.add(header(document, top, label, click.apply(Optional.empty())));
        }

        Set<Integer> started = new HashSet<>();
        for (ReliabilityQueries.Reached figure : known.reached()) {
            minings.add(atLineEnd(
                    document,
                    started,
                    figure.block().code(),
                    label(figure, headline),
                    click.apply(Optional.of(Selected.reaching(figure.block())))));
        }
        Program program = result.compiled().program();
        for (Reliability.Failure failure : ReliabilityQueries.failures(result)) {
            SourceRange place = failure.place().range();
            minings.add(atLineEnd(
                    document,
                    started,
                    Imports.shownAt(program, place),
                    "fails at " + program.oneLine(place, LONGEST_EXCERPT)
                            + (place.isInMain() ? "" : " in " + place.lineInWords()) + ": "
                            + Numbers.probability(Enclosure.of(failure.probability(), totals.grey()))
                            + (headline.conditional() ? " " + ReliabilityText.GIVEN : ""),
                    click.apply(Optional.of(Selected.failingAt(failure.place())))));
        }
    }

    private static String label(ReliabilityQueries.Reached figure, Headline headline) {
        ReliabilityQueries.Block block = figure.block();
        return (block.isLoop() ? "body" : block.way().taken() ? "then" : "else") + ": "
                + (figure.reach().isNever()
                        ? "never reached"
                        : Numbers.probability(figure.reach().enclosure())
                                + (headline.conditional() ? " " + ReliabilityText.OF_ALL_RUNS : ""));
    }

    private ICodeMining header(IDocument document, int line, String label, Consumer<MouseEvent> action)
            throws BadLocationException {
        LineHeaderCodeMining mining = new LineHeaderCodeMining(line, document, this, action) {};
        mining.setLabel(label);
        return mining;
    }

    private ICodeMining atLineEnd(
            IDocument document, Set<Integer> startedLines, SourceRange place, String label, Consumer<MouseEvent> action)
            throws BadLocationException {
        LineEndCodeMining mining = new LineEndCodeMining(document, document.getLineOfOffset(place.offset()), this) {
            @Override
            public Consumer<MouseEvent> getAction() {
                return action;
            }

            /** A selection runs on to the edge of the editor, and its colour would drown the figure's grey. */
            @Override
            public Point draw(GC gc, StyledText widget, Color colour, int x, int y) {
                Color before = gc.getBackground();
                gc.setBackground(widget.getBackground());
                gc.fillRoundRectangle(x, y, gc.stringExtent(getLabel() + " ").x, widget.getLineHeight(), 4, 4);
                gc.setBackground(before);
                return super.draw(gc, widget, colour, x, y);
            }
        };
        // Spaces set a line's first figure off from the code.
        mining.setLabel((startedLines.add(place.line()) ? "  " : "") + label);
        return mining;
    }
}
