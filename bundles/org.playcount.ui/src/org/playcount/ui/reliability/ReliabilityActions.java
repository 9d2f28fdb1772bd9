package org.playcount.ui.reliability;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Play;
import org.playcount.render.Csv;
import org.playcount.tasks.reliability.ReliabilityResult;
import org.playcount.ui.Playcount;
import org.playcount.ui.SaveAs;
import org.playcount.ui.debug.DebugPlayAction;
import org.playcount.ui.runs.PaneSite;
import org.playcount.ui.widgets.DropDown;

/** The buttons and the menu entries of reliability. */
final class ReliabilityActions {
    private final PaneSite<ReliabilityResult> site;
    private final PlaysTab plays;
    private final Map<Optional<Outcome>, Action> filters = new LinkedHashMap<>();
    private final Action more;
    final List<Action> tools;
    final List<Action> exports;

    ReliabilityActions(PaneSite<ReliabilityResult> site, ReliabilityPane pane) {
        this.site = site;
        plays = pane.plays();
        more = Playcount.action("Load &More Plays", "more", () -> {
            pane.showPlays();
            plays.loadMore();
        });
        Action csv = Playcount.action("Export as C&SV...", "", () -> site.export("csv", ResultExports::csv));
        Action spreadsheet = Playcount.action(
                "Export as CSV for a Sprea&dsheet...",
                "",
                () -> site.export("csv", runs -> Csv.forSpreadsheet(ResultExports.csv(runs))));
        Action latte = Playcount.action("Save Condition as &LattE Input...", "", this::saveForLatte);
        Action debug = DebugPlayAction.of(site, plays.pane().table());
        Stream.concat(
                        Stream.of(Optional.<Outcome>empty()),
                        Stream.of(Outcome.values()).map(Optional::of))
                .forEach(only -> filters.put(only, filter(only, pane)));
        tools = List.of(debug, new DropDown("&Filter by Outcome", "filter", List.copyOf(filters.values())), more);
        exports = List.of(csv, spreadsheet);
        plays.pane()
                .table()
                .addMenu(debug, Playcount.action("&Copy", "", pane::copy), latte, more, csv, spreadsheet)
                .addMenuListener(shown ->
                        latte.setEnabled(plays.pane().table().selection().size() == 1));
    }

    void update() {
        filters.forEach((only, action) -> action.setChecked(only.equals(plays.outcome())));
        more.setEnabled(plays.mayHaveMore());
    }

    private Action filter(Optional<Outcome> only, ReliabilityPane pane) {
        return Playcount.toggle(
                only.map(outcome -> "Only &" + outcome.playName() + " plays").orElse("&All plays"), "", checked -> {
                    pane.showPlays();
                    plays.showOnly(only);
                });
    }

    private void saveForLatte() {
        Play play = plays.pane().table().selection().get(0);
        SaveAs.ask(site.view().getSite().getShell(), "condition.latte")
                .ifPresent(target -> ResultExports.latte(play, target));
    }
}
