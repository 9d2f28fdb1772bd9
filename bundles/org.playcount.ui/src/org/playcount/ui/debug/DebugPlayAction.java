package org.playcount.ui.debug;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.MessageDialog;
import org.playcount.analysis.results.Play;
import org.playcount.ui.Playcount;
import org.playcount.ui.runs.RunsView;
import org.playcount.ui.widgets.SortableTable;

/** Starts the play that is selected in a view. */
public final class DebugPlayAction extends Action {
    private final RunsView<?> view;
    private final SortableTable<Play> plays;

    /** A double click or Enter in the table runs it too. */
    public DebugPlayAction(RunsView<?> view, SortableTable<Play> plays) {
        super("&Debug this play", Playcount.icon("debug"));
        this.view = view;
        this.plays = plays;
        setToolTipText("Debug this play");
        setEnabled(false);
        plays.onSelection(selected -> setEnabled(selected.isPresent()));
        plays.viewer().addOpenListener(event -> run());
    }

    @Override
    public void run() {
        view.current()
                .ifPresent(run -> plays.selection().stream().findFirst().ifPresent(play -> {
                    if (run.isStale()) {
                        MessageDialog.openInformation(
                                view.getSite().getShell(),
                                "Debug this play",
                                run.source().name() + " has changed since this play was found. Run it again first.");
                    } else {
                        PlayLauncher.debug(
                                new FoundPlay(run.source(), run.report().program(), run.task(), run.overrides(), play));
                    }
                }));
    }
}
