package org.playcount.ui.reliability;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IToolBarManager;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Play;
import org.playcount.render.Csv;
import org.playcount.ui.Playcount;
import org.playcount.ui.SaveAs;
import org.playcount.ui.debug.DebugPlayAction;
import org.playcount.ui.widgets.DropDown;

/** The Reliability view's tool bar and menus. */
final class ReliabilityActions {
    private final ReliabilityView view;
    private final PlaysTab plays;
    private final Map<Optional<Outcome>, Action> filters = new LinkedHashMap<>();
    private final Action more;
    private final Action csv;
    private final Action spreadsheet;
    private final Action json;

    ReliabilityActions(ReliabilityView view, ReliabilityPane pane) {
        this.view = view;
        plays = pane.plays();
        more = Playcount.action("Load &More Plays", "more", () -> plays.loadMore(view));
        csv = Playcount.action("Export as C&SV...", "", () -> view.export("csv", ResultExports::csv));
        spreadsheet = Playcount.action(
                "Export as CSV for a Sprea&dsheet...",
                "",
                () -> view.export("csv", runs -> Csv.forSpreadsheet(ResultExports.csv(runs))));
        json = Playcount.action("Export as &JSON...", "", view::exportJson);
        Action latte = Playcount.action("Save Condition as &LattE Input...", "", this::saveForLatte);
        IToolBarManager tools = view.getViewSite().getActionBars().getToolBarManager();
        Action debug = new DebugPlayAction(view, plays.pane().table());
        tools.add(debug);
        Stream.concat(
                        Stream.of(Optional.<Outcome>empty()),
                        Stream.of(Outcome.values()).map(Optional::of))
                .forEach(only -> filters.put(only, filter(only)));
        tools.add(new DropDown("Filter by Outcome", "filter", List.copyOf(filters.values())));
        // The keyboard reaches the view's menu more easily than its tool bar.
        filters.values().forEach(view.getViewSite().getActionBars().getMenuManager()::add);
        tools.add(more);
        tools.add(new DropDown("Export", "export", List.of(csv, spreadsheet, json)));
        plays.pane()
                .table()
                .addMenu(debug, Playcount.action("&Copy", "", pane::copy), latte, more, csv, spreadsheet, json)
                .addMenuListener(shown ->
                        latte.setEnabled(plays.pane().table().selection().size() == 1));
    }

    void update() {
        filters.forEach((only, action) -> action.setChecked(only.equals(plays.outcome())));
        more.setEnabled(plays.mayHaveMore());
        csv.setEnabled(!view.runs().isEmpty());
        spreadsheet.setEnabled(csv.isEnabled());
        json.setEnabled(csv.isEnabled());
    }

    private Action filter(Optional<Outcome> only) {
        return Playcount.toggle(
                only.map(outcome -> "Only &" + outcome.playName() + " plays").orElse("&All plays"),
                "",
                checked -> plays.showOnly(only));
    }

    private void saveForLatte() {
        Play play = plays.pane().table().selection().get(0);
        SaveAs.ask(view.getSite().getShell(), "condition.latte").ifPresent(target -> ResultExports.latte(play, target));
    }
}
