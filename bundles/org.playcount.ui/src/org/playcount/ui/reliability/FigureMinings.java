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
import org.eclipse.swt.events.MouseEvent;
import org.eclipse.ui.texteditor.ITextEditor;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.PlayFilter;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Totals;
import org.playcount.games.term.SourceRange;
import org.playcount.render.Numbers;
import org.playcount.render.ReliabilityText;
import org.playcount.tasks.Analysed;
import org.playcount.tasks.Figures;
import org.playcount.tasks.RunSettings;
import org.playcount.ui.Playcount;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.editor.Marks;
import org.playcount.ui.figures.EditorFigures;

/** Shows a run's figures in the editor: the totals above the term, and each place's at the end of its line. */
public final class FigureMinings extends AbstractCodeMiningProvider {
    private static final int LONGEST_EXCERPT = 20;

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
            Optional<EditorFigures.Known> known = EditorFigures.of(editor.source(), text, ReliabilityView::withdraw);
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
        Analysed result = known.run().result().orElseThrow();
        Function<Optional<Selected>, Consumer<MouseEvent>> click = selected -> event -> {
            if (Playcount.showView(editor.getSite().getPage(), ReliabilityView.ID)
                            .orElse(null)
                    instanceof ReliabilityView view) {
                view.reveal(known.run(), selected);
            }
        };
        Totals totals = result.reliability().totals();
        int top = document.getLineOfOffset(result.automaton().range().offset());
        for (Outcome outcome : ReliabilityText.shownOutcomes(totals)) {
            if (outcome != Outcome.GREY || totals.grey().signum() > 0) {
                minings.add(header(
                        document,
                        top,
                        outcome.totalName() + " " + Numbers.percent(totals.enclosing(outcome)),
                        click.apply(
                                outcome == Outcome.UNSAFE
                                        ? Optional.of(new Selected(PlayFilter.failing(), "fail"))
                                        : Optional.empty())));
            }
        }
        for (Mean mean : result.reliability().mean().stream().toList()) {
            minings.add(header(
                    document, top, ReliabilityText.mean(mean, Numbers.USUAL_DIGITS), click.apply(Optional.empty())));
        }
        minings.add(header(
                document,
                top,
                result.reliability().bounds().describe()
                        + (known.run().settings().constants().isEmpty()
                                ? ""
                                : ", "
                                        + RunSettings.spell(
                                                known.run().settings().constants())),
                click.apply(Optional.empty())));
        Set<Integer> started = new HashSet<>();
        for (Figures.Reached figure : known.reached()) {
            minings.add(atLineEnd(
                    document,
                    started,
                    figure.block().code(),
                    label(figure),
                    click.apply(Optional.of(Selected.reaching(figure.block())))));
        }
        for (Reliability.Failure failure : Figures.failures(result)) {
            minings.add(atLineEnd(
                    document,
                    started,
                    failure.place().range(),
                    "fails at " + result.source().oneLine(failure.place().range(), LONGEST_EXCERPT) + ": "
                            + Numbers.percent(Enclosure.of(failure.probability(), totals.grey())),
                    click.apply(Optional.of(Selected.failingAt(failure.place())))));
        }
    }

    private static String label(Figures.Reached figure) {
        Figures.Block block = figure.block();
        return (block.isLoop() ? "body" : block.way().taken() ? "then" : "else") + ": "
                + (figure.reach().isNever()
                        ? "never reached"
                        : Numbers.percent(figure.reach().enclosure()));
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
        };
        // Spaces set a line's first figure off from the code.
        mining.setLabel((startedLines.add(place.line()) ? "  " : "") + label);
        return mining;
    }
}
