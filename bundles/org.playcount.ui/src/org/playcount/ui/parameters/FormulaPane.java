package org.playcount.ui.parameters;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.playcount.analysis.results.Formulas;
import org.playcount.analysis.results.RationalFunction;
import org.playcount.render.FormulaText;
import org.playcount.tasks.parameters.FormulaResult;
import org.playcount.ui.Playcount;
import org.playcount.ui.runs.ResultPane;
import org.playcount.ui.runs.Run;
import org.playcount.ui.widgets.Clipboards;
import org.playcount.ui.widgets.Layouts;
import org.playcount.ui.widgets.Pages;
import org.playcount.ui.widgets.SortableTable;

/** The formulas in a table, and the selected one in full beside it, ready to copy. */
final class FormulaPane implements ResultPane<FormulaResult> {
    private record Line(String name, RationalFunction formula) {}

    private final Composite control;
    private final Label notes;
    private final SortableTable<Line> table;
    private final StyledText whole;
    private final Action latex = Playcount.toggle("Show as &LaTeX", "formula", checked -> showSelected());

    FormulaPane(Composite parent) {
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(control);
        notes = Layouts.remark(control, " ");
        SashForm sash = new SashForm(control, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        table = new SortableTable<>(sash);
        table.column("Figure", Line::name);
        table.column("Formula", line -> FormulaText.Style.PLAIN.write(line.formula));
        table.keepOrder();
        whole = new StyledText(sash, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        whole.setFont(JFaceResources.getTextFont());
        whole.setMargins(6, 4, 6, 4);
        table.addMenu(
                Playcount.action("&Copy Formula", "", () -> copy(FormulaText.Style.PLAIN)),
                Playcount.action("Copy as &LaTeX", "", () -> copy(FormulaText.Style.LATEX)));
        table.onSelection(line -> showSelected());
    }

    @Override
    public Control control() {
        return control;
    }

    @Override
    public void show(Run<FormulaResult> run) {
        Formulas result = run.result().orElseThrow().formulas();
        notes.setText(Pages.sentences(FormulaText.notes(result).stream()));
        List<Line> lines = result.byKey().entrySet().stream()
                .map(formula -> new Line(FormulaText.nameOf(formula.getKey(), result), formula.getValue()))
                .toList();
        table.setRows(lines);
        table.select(lines.get(0));
        control.layout();
    }

    private String selected(FormulaText.Style style) {
        return table.selection().stream()
                .map(line -> style.write(line.formula))
                .collect(Collectors.joining(System.lineSeparator()));
    }

    private void showSelected() {
        whole.setText(selected(latex.isChecked() ? FormulaText.Style.LATEX : FormulaText.Style.PLAIN));
    }

    private void copy(FormulaText.Style style) {
        Clipboards.copy(control.getDisplay(), selected(style));
    }

    @Override
    public List<Action> tools() {
        return List.of(latex);
    }

    @Override
    public void copy() {
        Clipboards.copy(whole);
    }
}
