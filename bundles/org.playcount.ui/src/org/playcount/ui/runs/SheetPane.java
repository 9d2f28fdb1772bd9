package org.playcount.ui.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.playcount.render.sheet.Row;
import org.playcount.render.sheet.Section;
import org.playcount.render.sheet.Sheet;
import org.playcount.ui.Playcount;
import org.playcount.ui.widgets.ChartCanvas;
import org.playcount.ui.widgets.Clipboards;
import org.playcount.ui.widgets.Layouts;
import org.playcount.ui.widgets.SortableTable;

/** A run of which only the history's sheet is left: its chief figures, over a tab for each section. */
final class SheetPane {
    private final Composite control;
    private final CTabFolder tabs;
    private final List<SortableTable<Row>> tables = new ArrayList<>();

    SheetPane(Composite parent, Sheet sheet) {
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(control);
        Layouts.remark(control, sheet.summary()).setFont(JFaceResources.getBannerFont());
        tabs = new CTabFolder(control, SWT.BOTTOM | SWT.FLAT);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
        sheet.sections().forEach(this::addTab);
        StyledText source = new StyledText(tabs, SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
        source.setFont(JFaceResources.getTextFont());
        source.setText(sheet.source());
        addTab("Source", source);
        List<Section> sections = sheet.sections();
        tabs.setSelection(sections.stream()
                .filter(section -> section.chart().isPresent())
                .findFirst()
                .or(() -> sections.stream().filter(Section::compared).findFirst())
                .map(sections::indexOf)
                .orElse(0));
    }

    private void addTab(Section section) {
        Composite page = new Composite(tabs, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(page);
        Layouts.remark(page, section.note());
        SashForm sash = new SashForm(page, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        section.chart().ifPresent(chart -> new ChartCanvas(sash).show((width, height) -> chart));
        SortableTable<Row> table = new SortableTable<>(sash);
        IntStream.range(0, section.columns().size())
                .forEach(column -> table.column(
                        section.columns().get(column), row -> row.cells().get(column)));
        table.keepOrder();
        table.setRows(section.rows());
        table.addMenu(Playcount.action("&Copy", "", table::copy));
        tables.add(table);
        addTab(section.title(), page);
    }

    private void addTab(String title, Control content) {
        CTabItem tab = new CTabItem(tabs, SWT.NONE);
        tab.setText(title);
        tab.setControl(content);
    }

    Composite control() {
        return control;
    }

    void copy() {
        if (tabs.getSelection().getControl() instanceof StyledText source) {
            Clipboards.copy(source);
        } else {
            tables.get(tabs.getSelectionIndex()).copy();
        }
    }
}
