package org.playcount.ui.debug;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.MessageDialog;
import org.playcount.analysis.results.Play;
import org.playcount.tasks.stepping.Scenario;
import org.playcount.ui.Playcount;
import org.playcount.ui.runs.PaneSite;
import org.playcount.ui.widgets.SortableTable;

/** Starts a play of the run that a pane shows. */
public final class DebugPlayAction extends Action {
    private final PaneSite<?> site;
    private final Supplier<Optional<Scenario>> chosen;

    /** It starts disabled. */
    public DebugPlayAction(String text, PaneSite<?> site, Supplier<Optional<Scenario>> chosen) {
        super("&" + text, Playcount.icon("debug"));
        this.site = site;
        this.chosen = chosen;
        setToolTipText(text);
        setEnabled(false);
    }

    /** For the play that is selected. A double click or Enter in the table runs it too. */
    public static Action of(PaneSite<?> site, SortableTable<Play> plays) {
        Action action = new DebugPlayAction(
                "Debug this play",
                site,
                () -> plays.selection().stream().findFirst().map(Scenario.Listed::new));
        plays.onSelection(selected -> action.setEnabled(selected.isPresent()));
        plays.viewer().addOpenListener(event -> action.run());
        return action;
    }

    @Override
    public void run() {
        site.current()
                .ifPresent(run -> chosen.get().ifPresent(scenario -> {
                    if (run.isStale()) {
                        MessageDialog.openInformation(
                                site.view().getSite().getShell(),
                                getToolTipText(),
                                run.source().name() + " has changed since this play was found. Run it again first.");
                    } else {
                        PlayLauncher.debug(new FoundPlay(
                                run.source(), run.report().program(), run.task(), run.overrides(), scenario));
                    }
                }));
    }
}
