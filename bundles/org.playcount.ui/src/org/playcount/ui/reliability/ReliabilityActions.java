package org.playcount.ui.reliability;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.playcount.analysis.Outcome;
import org.playcount.analysis.Play;
import org.playcount.ui.Playcount;
import org.playcount.ui.SaveAs;
import org.playcount.ui.widgets.DropDown;

/** The Reliability view's tool bar and menus. */
final class ReliabilityActions {
    private final ReliabilityView view;
    private final PlaysPane plays;
    private final Action more;
    private final Action csv;
    private final Action json;

    ReliabilityActions(ReliabilityView view, PlaysPane plays) {
        this.view = view;
        this.plays = plays;
        more = Playcount.action("Load &More Plays", "more", view::loadMore);
        csv = Playcount.action("Export as C&SV...", "", () -> export("csv", ResultExports::csv));
        json = Playcount.action("Export as &JSON...", "", () -> export("json", ResultExports::json));
        Action copy = Playcount.action("&Copy", "", this::copy);
        Action latte = Playcount.action("Save Condition as &LattE Input...", "", this::saveForLatte);
        IActionBars bars = view.getViewSite().getActionBars();
        bars.setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
        bars.getToolBarManager()
                .add(new DropDown(
                        "Filter by Outcome",
                        "filter",
                        Stream.of(Outcome.values()).map(this::filter).toList()));
        bars.getToolBarManager().add(more);
        bars.getToolBarManager().add(new DropDown("Export", "export", List.of(csv, json)));
        MenuManager menu = new MenuManager();
        List.of(copy, latte, more, csv, json).forEach(menu::add);
        menu.addMenuListener(shown -> latte.setEnabled(plays.table().selection().size() == 1));
        Control table = plays.table().viewer().getControl();
        table.setMenu(menu.createContextMenu(table));
        update();
    }

    void update() {
        more.setEnabled(view.current()
                .filter(run -> run.reliability()
                        .filter(result ->
                                result.plays().size() >= run.settings().plays()
                                        && result.unlisted().signum() > 0)
                        .isPresent())
                .isPresent());
        csv.setEnabled(!view.runs().isEmpty());
        json.setEnabled(csv.isEnabled());
    }

    private Action filter(Outcome outcome) {
        Action action = new Action("Show " + outcome.playName() + " plays", IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                plays.setVisible(outcome, isChecked());
            }
        };
        action.setChecked(true);
        return action;
    }

    private void copy() {
        if (plays.control().getDisplay().getFocusControl() instanceof Text field) {
            field.copy();
        } else {
            plays.copy();
        }
    }

    private void export(String extension, Function<List<Run>, byte[]> format) {
        List<Run> runs = view.runs();
        SaveAs.ask(
                        view.getSite().getShell(),
                        (runs.size() == 1 ? runs.get(0).source().stem() : "reliability") + "." + extension)
                .ifPresent(file -> SaveAs.write(file, progress -> format.apply(runs)));
    }

    private void saveForLatte() {
        Play play = plays.table().selection().get(0);
        SaveAs.ask(view.getSite().getShell(), "condition.latte").ifPresent(target -> ResultExports.latte(play, target));
    }
}
