package org.playcount.ui.expectations;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineEndCodeMining;
import org.playcount.render.Overrides;
import org.playcount.tasks.expectations.ExpectationsResult;
import org.playcount.tasks.expectations.Finding;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.editor.Marks;
import org.playcount.ui.runs.Run;
import org.playcount.ui.runs.RunMinings;

/** Marks each expectation in the editor green, red or grey, with the value found. */
public final class FindingMinings extends RunMinings<FindingMinings.Checked> {
    record Checked(List<Finding> findings, String overrides) {}

    private static final Latest<Checked> LATEST = new Latest<>();

    public FindingMinings() {
        super(LATEST);
    }

    static void show(Run<ExpectationsResult> run) {
        LATEST.take(
                run,
                result -> new Checked(
                        result.findings(),
                        result.overrides().isEmpty() ? "" : ", with " + Overrides.spell(result.overrides())));
    }

    @Override
    protected List<ICodeMining> minings(IaEditor editor, Optional<Checked> checked) {
        List<ICodeMining> minings = new ArrayList<>();
        List<Marks.Remark> remarks = new ArrayList<>();
        for (Finding finding : checked.map(Checked::findings).orElse(List.of())) {
            String remark = finding.remark() + checked.orElseThrow().overrides;
            remarks.add(new Marks.Remark(
                    Marks.EXPECTATION + "." + finding.verdict().word(),
                    finding.expectation().range(),
                    remark));
            minings.add(atEndOf(editor, finding.line(), "  " + remark));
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
