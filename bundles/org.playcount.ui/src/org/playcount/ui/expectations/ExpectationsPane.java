package org.playcount.ui.expectations;

import java.util.Comparator;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.playcount.analysis.results.Outcome;
import org.playcount.tasks.expectations.ExpectationsResult;
import org.playcount.tasks.expectations.Finding;
import org.playcount.ui.Palette;
import org.playcount.ui.Playcount;
import org.playcount.ui.runs.PaneSite;
import org.playcount.ui.runs.ResultPane;
import org.playcount.ui.runs.Run;
import org.playcount.ui.widgets.Layouts;
import org.playcount.ui.widgets.SortableTable;

/** The findings of one file, a row each. Selecting one shows its line in the editor. */
final class ExpectationsPane implements ResultPane<ExpectationsResult> {
    private final Composite control;
    private final Label summary;
    private final SortableTable<Finding> table;

    ExpectationsPane(Composite parent, PaneSite<ExpectationsResult> site) {
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(control);
        summary = Layouts.remark(control, " ");
        summary.setFont(JFaceResources.getBannerFont());
        table = new SortableTable<>(control);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(table.control());
        table.column("Line", finding -> Integer.toString(finding.line()), Comparator.comparingInt(Finding::line));
        table.column(
                "Verdict",
                finding -> finding.verdict().word(),
                Comparator.comparing(Finding::verdict),
                finding -> Optional.of(colourOf(finding)));
        table.column("Expectation", finding -> finding.expectation().text());
        table.column("Found", Finding::found);
        table.addMenu(Playcount.action("&Copy", "", this::copy));
        table.onSelection(finding -> finding.ifPresent(
                row -> site.highlight().reveal(row.expectation().range())));
    }

    private static Palette colourOf(Finding finding) {
        return Palette.of(
                switch (finding.verdict()) {
                    case HOLDS -> Outcome.SAFE;
                    case FAILS -> Outcome.UNSAFE;
                    case OPEN -> Outcome.GREY;
                });
    }

    @Override
    public Control control() {
        return control;
    }

    @Override
    public void show(Run<ExpectationsResult> run) {
        ExpectationsResult result = run.result().orElseThrow();
        summary.setText(
                result.findings().isEmpty()
                        ? "No expectations. Write one as a comment: // expect failure <= 0.01"
                        : result.summary());
        table.setRows(result.findings());
        control.layout();
    }

    @Override
    public void copy() {
        table.copy();
    }
}
