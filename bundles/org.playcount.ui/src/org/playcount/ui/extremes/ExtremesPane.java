package org.playcount.ui.extremes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Strategy;
import org.playcount.ia.source.Code;
import org.playcount.render.ExtremesText;
import org.playcount.render.Numbers;
import org.playcount.render.ReliabilityText;
import org.playcount.tasks.extremes.ExtremesResult;
import org.playcount.tasks.stepping.Scenario;
import org.playcount.ui.debug.DebugPlayAction;
import org.playcount.ui.runs.PaneSite;
import org.playcount.ui.runs.PlayHighlight;
import org.playcount.ui.runs.ResultPane;
import org.playcount.ui.runs.Run;
import org.playcount.ui.widgets.Clipboards;

/** One file's extremes: the ranges, over a tab for each strategy and one for the worst context's unsafe play. */
final class ExtremesPane implements ResultPane<ExtremesResult> {
    private final Composite control;
    private final PlayHighlight highlight;
    private final Action debug;
    private final Ranges ranges;
    private final CTabFolder tabs;
    private final List<PlaceTable> tables = new ArrayList<>();
    private final RandomContext random = new RandomContext();
    private Optional<Extremes> shown = Optional.empty();

    ExtremesPane(Composite parent, PaneSite<ExtremesResult> site) {
        highlight = site.highlight();
        debug = new DebugPlayAction(
                "Debug the worst context's play",
                site,
                () -> shown.flatMap(Extremes::worstPlay).map(Scenario.Worst::new));
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(control);
        ranges = new Ranges(control);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(ranges.control());
        tabs = new CTabFolder(control, SWT.TOP | SWT.FLAT);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
        control.addDisposeListener(event -> random.abandon());
    }

    @Override
    public Composite control() {
        return control;
    }

    @Override
    public void show(Run<ExtremesResult> run) {
        Extremes result = run.result().orElseThrow().extremes();
        shown = Optional.of(result);
        ranges.show(result);
        debug.setEnabled(result.worstPlay().isPresent());
        int wasOnTop = tabs.getSelectionIndex();
        Stream.of(tabs.getItems()).forEach(CTabItem::dispose);
        tables.forEach(table -> table.control().dispose());
        tables.clear();
        result.allStrategies().forEach(this::addTab);
        result.worstPlay().ifPresent(this::addTab);
        tabs.setSelection(wasOnTop >= 0 && wasOnTop < tables.size() ? wasOnTop : 0);
        tabs.setVisible(!tables.isEmpty());
        // Whoever cancelled wants the work to end.
        if (run.notices().stream().noneMatch(notice -> notice.code() == Code.CANCELLED)) {
            random.find(run, ranges::markRandom);
        }
    }

    private void addTab(Strategy strategy) {
        List<PlaceTable.Row> rows = new ArrayList<>();
        for (Strategy.Choice choice : strategy.choices()) {
            if (choice.rules().isEmpty()) {
                rows.add(new PlaceTable.Row(choice.range(), choice.name(), "", ExtremesText.NO_RULES));
            }
            choice.rules()
                    .forEach(rule -> rows.add(new PlaceTable.Row(
                            choice.range(), choice.name(), rule.pick(), ExtremesText.when(rule, choice))));
        }
        addTab(
                "For " + ExtremesText.goals(strategy),
                "What the context picks. Of the rules for a choice, the first that applies counts.",
                List.of("Choice", "Picks", "When"),
                rows);
    }

    private void addTab(Extremes.UnsafePlay play) {
        List<PlaceTable.Row> rows = new ArrayList<>();
        play.turns()
                .forEach(turn -> rows.add(
                        new PlaceTable.Row(turn.range(), turn.name(), turn.value(), ExtremesText.origin(turn))));
        rows.add(new PlaceTable.Row(
                play.failure().range(), List.of(ReliabilityText.kindOf(play.failure()), "fails", ""), true));
        addTab(
                "Unsafe play, " + Numbers.probability(play.probability()),
                "The " + ExtremesText.heading(play),
                List.of("Turn", "Value", "Chance"),
                rows);
    }

    private void addTab(String title, String help, List<String> columns, List<PlaceTable.Row> rows) {
        PlaceTable table = new PlaceTable(tabs, highlight, columns, rows, debug);
        tables.add(table);
        CTabItem tab = new CTabItem(tabs, SWT.NONE);
        tab.setText(title);
        tab.setToolTipText(title + "\n" + help);
        tab.setControl(table.control());
    }

    private Optional<PlaceTable> onTop() {
        return Optional.of(tabs.getSelectionIndex()).filter(index -> index >= 0).map(tables::get);
    }

    @Override
    public List<Action> tools() {
        return List.of(debug);
    }

    @Override
    public boolean setFocus() {
        return onTop().filter(table -> table.control().setFocus()).isPresent();
    }

    @Override
    public void clear() {
        random.abandon();
        shown = Optional.empty();
    }

    @Override
    public void copy() {
        shown.ifPresent(result -> onTop().filter(PlaceTable::hasSelection)
                .ifPresentOrElse(
                        PlaceTable::copy, () -> Clipboards.copy(control.getDisplay(), ExtremesText.of(result))));
    }
}
