package org.playcount.ui.parameters;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.codemining.AbstractCodeMining;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineContentCodeMining;
import org.eclipse.jface.text.codemining.LineEndCodeMining;
import org.playcount.analysis.results.Sensitivity;
import org.playcount.games.term.SourceRange;
import org.playcount.render.Overrides;
import org.playcount.render.SensitivityText;
import org.playcount.tasks.parameters.SensitivityResult;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.runs.Run;
import org.playcount.ui.runs.RunMinings;

/** Shows beside each coin of the editor's file how the figure of the latest sensitivity run depends on it. */
public final class CoinMinings extends RunMinings<Map<SourceRange, String>> {
    private static final int DIGITS = 3;
    private static final Latest<Map<SourceRange, String>> LATEST = new Latest<>();

    public CoinMinings() {
        super(LATEST);
    }

    static void show(Run<SensitivityResult> run) {
        LATEST.take(
                run,
                result -> result.sensitivity().coins().stream()
                        .filter(coin -> coin.range().isInMain())
                        .collect(Collectors.toMap(
                                Sensitivity.Influence::range,
                                coin -> labelOf(coin, result),
                                (first, second) -> first)));
    }

    /** Names the figure and the constants that were set, since the editor shows neither. */
    private static String labelOf(Sensitivity.Influence coin, SensitivityResult result) {
        Sensitivity sensitivity = result.sensitivity();
        return " ∂ " + SensitivityText.subject(sensitivity) + ": "
                + coin.derivative()
                        .map(slope -> SensitivityText.number(slope, DIGITS))
                        .orElse("none") + (sensitivity.grey().high().signum() > 0 ? ", within the depth" : "")
                + (result.overrides().isEmpty() ? "" : ", with " + Overrides.spell(result.overrides())) + " ";
    }

    public static void clear() {
        LATEST.drop(any -> true);
    }

    @Override
    protected List<ICodeMining> minings(IaEditor editor, Optional<Map<SourceRange, String>> labels) {
        List<ICodeMining> minings = new ArrayList<>();
        labels.map(TreeMap::new).orElseGet(TreeMap::new).forEach((coin, label) -> {
            AbstractCodeMining mining = after(coin, editor.document());
            mining.setLabel(label);
            minings.add(mining);
        });
        return minings;
    }

    /** A mining within a line is drawn before a character, and the last coin may have none after it. */
    private AbstractCodeMining after(SourceRange coin, IDocument document) {
        try {
            return coin.end() < document.getLength()
                    ? new LineContentCodeMining(new Position(coin.end(), 1), false, this) {}
                    : new LineEndCodeMining(document, document.getNumberOfLines() - 1, this) {};
        } catch (BadLocationException impossible) {
            throw new IllegalStateException("a document has a last line", impossible);
        }
    }
}
