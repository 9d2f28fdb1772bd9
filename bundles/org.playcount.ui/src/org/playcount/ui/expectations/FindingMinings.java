package org.playcount.ui.expectations;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineEndCodeMining;
import org.eclipse.ui.texteditor.ITextEditor;
import org.playcount.render.Overrides;
import org.playcount.tasks.expectations.ExpectationsResult;
import org.playcount.tasks.expectations.Finding;
import org.playcount.ui.Playcount;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.editor.Marks;
import org.playcount.ui.runs.Run;
import org.playcount.ui.workspace.Source;

/** Marks each expectation in the editor green, red or grey, with the value found, until the text is edited. */
public final class FindingMinings extends AbstractCodeMiningProvider {
    private static final int MOST_FILES = 200;

    /** Without the run, whose automaton may be large. */
    private record Checked(String text, List<Finding> findings, String overrides) {}

    // For the UI thread. The oldest comes first.
    private static final Map<Source, Checked> LATEST = new LinkedHashMap<>();

    static {
        IaEditor.editListeners().add(FindingMinings::edited);
    }

    private static void edited(Source source) {
        List<Source> outdated = LATEST.keySet().stream()
                .filter(checked -> checked.dependsOn(source::equals))
                .toList();
        outdated.forEach(LATEST::remove);
        outdated.forEach(checked -> Playcount.later(() -> refresh(checked)));
    }

    private static void refresh(Source source) {
        IaEditor.all(source).forEach(editor -> editor.viewer().updateCodeMinings());
    }

    static void show(Run<ExpectationsResult> run) {
        LATEST.remove(run.source());
        run.result()
                .ifPresent(result -> LATEST.put(
                        run.source(),
                        new Checked(
                                run.report().program().wholeText(),
                                result.findings(),
                                result.overrides().isEmpty() ? "" : ", with " + Overrides.spell(result.overrides()))));
        if (LATEST.size() > MOST_FILES) {
            LATEST.remove(LATEST.keySet().iterator().next());
        }
        refresh(run.source());
    }

    @Override
    public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
            ITextViewer viewer, IProgressMonitor monitor) {
        CompletableFuture<List<? extends ICodeMining>> minings = new CompletableFuture<>();
        Playcount.later(() -> minings.complete(
                getAdapter(ITextEditor.class) instanceof IaEditor editor && editor.viewer() != null
                        ? mark(editor)
                        : List.of()));
        return minings;
    }

    private List<ICodeMining> mark(IaEditor editor) {
        Checked checked = LATEST.get(editor.source());
        List<ICodeMining> minings = new ArrayList<>();
        List<Marks.Remark> remarks = new ArrayList<>();
        if (checked != null && editor.source().hasWholeText(checked.text)) {
            for (Finding finding : checked.findings) {
                String remark = finding.remark() + checked.overrides;
                remarks.add(new Marks.Remark(
                        Marks.EXPECTATION + "." + finding.verdict().word(),
                        finding.expectation().range(),
                        remark));
                minings.add(atEndOf(editor, finding.line(), "  " + remark));
            }
        }
        Marks.showExpectations(editor, remarks);
        return minings;
    }

    private ICodeMining atEndOf(IaEditor editor, int line, String label) {
        try {
            LineEndCodeMining mining = new LineEndCodeMining(editor.document(), line - 1, this) {};
            mining.setLabel(label);
            return mining;
        } catch (BadLocationException impossible) {
            throw new IllegalStateException("the findings are of the present text", impossible);
        }
    }
}
