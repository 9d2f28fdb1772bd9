package org.playcount.ui.safety;

import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Composite;
import org.playcount.tasks.Decided;
import org.playcount.ui.Playcount;
import org.playcount.ui.runs.Analysis;
import org.playcount.ui.runs.PlayHighlight;
import org.playcount.ui.runs.ResultPane;
import org.playcount.ui.runs.Run;
import org.playcount.ui.runs.RunsView;
import org.playcount.ui.widgets.SortableTable;

/** Checks whether programs can fail at all, and shows the play or the proof. */
public final class SafetyView extends RunsView<Decided> {
    public static final String ID = Playcount.ID + ".safety";

    private final Action json = Playcount.action("Export as &JSON...", "export", this::exportJson);

    public SafetyView() {
        super(Analysis.SAFETY);
    }

    @Override
    protected ResultPane<Decided> createResultPane(Composite parent, PlayHighlight highlight) {
        SafetyPane pane = new SafetyPane(parent, highlight, this);
        getViewSite().getActionBars().getToolBarManager().add(json);
        return pane;
    }

    @Override
    protected void addColumns(SortableTable<Run<Decided>> files) {
        files.column(
                "Verdict",
                30,
                run -> run.result()
                        .map(result -> result.safety().verdict().name())
                        .orElse("error"));
    }

    @Override
    protected void updateActions() {
        json.setEnabled(!runs().isEmpty());
    }
}
