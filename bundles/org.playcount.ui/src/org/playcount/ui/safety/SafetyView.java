package org.playcount.ui.safety;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Composite;
import org.playcount.tasks.safety.SafetyResult;
import org.playcount.tasks.safety.SafetyTask;
import org.playcount.ui.Playcount;
import org.playcount.ui.runs.Analysis;
import org.playcount.ui.runs.PlayHighlight;
import org.playcount.ui.runs.ResultPane;
import org.playcount.ui.runs.Run;
import org.playcount.ui.runs.RunsView;
import org.playcount.ui.runs.SavedSettings;
import org.playcount.ui.runs.SettingField;
import org.playcount.ui.widgets.SortableTable;

/** Checks whether programs can fail at all, and shows the play or the proof. */
public final class SafetyView extends RunsView<SafetyResult> {
    public static final String ID = Playcount.ID + ".safety";

    private static final SettingField CALLS = SettingField.calls("any number of times");

    private static final Analysis<SafetyResult> ANALYSIS = new Analysis<>(
            ID,
            "docs/safety.md",
            "Check safety",
            'Y',
            "Checking safety",
            new SavedSettings("safetySettings", "safety"),
            List.of(CALLS, SettingField.CONSTANTS),
            settings -> new SafetyTask(settings.constants(), settings.number(CALLS.key())));

    private final Action json = Playcount.action("Export as &JSON...", "export", this::exportJson);

    public SafetyView() {
        super(ANALYSIS);
    }

    @Override
    protected ResultPane<SafetyResult> createResultPane(Composite parent, PlayHighlight highlight) {
        SafetyPane pane = new SafetyPane(parent, highlight, this);
        getViewSite().getActionBars().getToolBarManager().add(json);
        return pane;
    }

    @Override
    protected void addColumns(SortableTable<Run<SafetyResult>> files) {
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
