package org.playcount.ui.runs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IActionBars;
import org.playcount.render.chart.Chart;
import org.playcount.render.graph.Labels;
import org.playcount.render.sheet.ReportFormat;
import org.playcount.render.sheet.Sheet;
import org.playcount.ui.Playcount;
import org.playcount.ui.SaveAs;
import org.playcount.ui.history.History;
import org.playcount.ui.history.PastRun;
import org.playcount.ui.widgets.ChartExports;
import org.playcount.ui.widgets.Clipboards;
import org.playcount.ui.widgets.DropDown;
import org.playcount.ui.workspace.Source;

/** The tool bar and the menu of the Results view: those of the pane, and then those that every analysis has. */
final class ResultsActions {
    private static final int LONGEST_SETTINGS = 50;

    private static final String PANE = "pane";
    private static final String FRAME = "frame";

    private final ResultsView view;
    private final DropDown analyses = new DropDown("&Analysis", "reliability", this::analyses);
    private final DropDown history = new DropDown("&History", "history", this::history);
    private final DropDown compare = new DropDown("Compare &With", "compare", this::comparisons);
    private final DropDown export = new DropDown("&Export", "export", this::exports);
    private final Map<DropDown, MenuManager> submenus = new LinkedHashMap<>();
    private final List<Runnable> removals = new ArrayList<>();
    private List<Action> paneTools = List.of();

    /** Each button is in the view's menu too, which the keyboard reaches more easily. */
    ResultsActions(ResultsView view) {
        this.view = view;
        IActionBars bars = view.getViewSite().getActionBars();
        for (IContributionManager manager : List.of(bars.getToolBarManager(), bars.getMenuManager())) {
            manager.add(new GroupMarker(PANE));
            manager.add(new Separator(FRAME));
        }
        for (DropDown tool : List.of(analyses, history, compare, export)) {
            submenus.put(tool, tool.submenu());
            bars.getToolBarManager().add(tool);
            bars.getMenuManager().add(submenus.get(tool));
        }
    }

    void update() {
        Optional<Shown<?>> shown = view.shown();
        analyses.setEnabled(shown.isPresent());
        history.setEnabled(
                shown.filter(any -> !History.of(any.source()).isEmpty()).isPresent());
        compare.setEnabled(
                shown.filter(any -> any.past().isPresent() && !any.others().isEmpty())
                        .isPresent());
        export.setEnabled(
                shown.filter(Shown::hasResult).isPresent() || !view.runs().isEmpty());
        submenus.forEach((tool, submenu) -> submenu.setVisible(tool.isEnabled()));
        IActionBars bars = view.getViewSite().getActionBars();
        List<Action> tools = view.pane().map(ResultPane::tools).orElse(List.of());
        if (!tools.equals(paneTools)) {
            paneTools = tools;
            removals.forEach(Runnable::run);
            removals.clear();
            for (Action tool : tools) {
                addTo(bars.getToolBarManager(), new ActionContributionItem(tool));
                addTo(
                        bars.getMenuManager(),
                        tool instanceof DropDown list ? list.submenu() : new ActionContributionItem(tool));
            }
        }
        bars.getMenuManager().markDirty();
        bars.updateActionBars();
    }

    private void addTo(IContributionManager manager, IContributionItem item) {
        manager.appendToGroup(PANE, item);
        removals.add(() -> {
            manager.remove(item);
            item.dispose();
        });
    }

    private static Action choice(String text, boolean chosen, Runnable work) {
        // A menu would take what follows an @ for a key.
        Action action =
                Playcount.toggle(text.replace("&", "&&") + (text.contains("@") ? "@" : ""), "", checked -> work.run());
        action.setChecked(chosen);
        return action;
    }

    /** Each shows its newest run of the file, or else its settings. */
    private List<Action> analyses() {
        Shown<?> shown = view.shown().orElseThrow();
        return Analysis.all().stream()
                .map(analysis -> choice(
                        analysis.title(),
                        analysis.id().equals(shown.analysis().id()),
                        () -> History.of(shown.source()).stream()
                                .filter(past -> past.analysis().equals(analysis.id()))
                                .findFirst()
                                .ifPresentOrElse(
                                        past -> view.show(shown.source(), past),
                                        () -> view.prepare(Request.of(analysis, shown.source())))))
                .toList();
    }

    private List<Action> history() {
        Shown<?> shown = view.shown().orElseThrow();
        return Stream.concat(
                        History.of(shown.source()).stream()
                                .map(past -> choice(
                                        describe(past, shown.source()),
                                        shown.is(past),
                                        () -> view.show(shown.source(), past))),
                        Stream.of(Playcount.action(
                                "&Clear the History of This File", "", () -> view.clearHistory(shown.source()))))
                .toList();
    }

    private List<Action> comparisons() {
        RunFrame<?> frame = view.frame().orElseThrow();
        return frame.shown().others().stream()
                .map(past -> choice(describe(past, frame.shown().source()), false, () -> frame.compareWith(past)))
                .toList();
    }

    /** As {@code 14:02:11  Reliability with cap = 14: failure 30 %}. */
    private static String describe(PastRun past, Source source) {
        String settings = Analysis.withId(past.analysis())
                .map(analysis -> Shown.of(analysis, source, past).request().chosenSettings(past.constants()))
                .orElse("");
        return past.when() + "  " + past.sheet().analysis()
                + (settings.isEmpty() ? "" : " with " + Labels.clip(settings, LONGEST_SETTINGS, LONGEST_SETTINGS))
                + (past.sheet().summary().isEmpty() ? "" : ": " + past.sheet().summary())
                + (source.hasText(past.sheet().source()) ? "" : "  (source changed since)");
    }

    private List<Action> exports() {
        List<Action> actions = new ArrayList<>(List.of(
                Playcount.action("&Copy Report", "", this::copyReport),
                report("&HTML", ReportFormat.HTML),
                report("&Markdown", ReportFormat.MARKDOWN)));
        chart().ifPresent(chart -> actions.addAll(List.of(
                Playcount.action(
                        "Export Chart as &PNG...",
                        "",
                        () -> view.ask("png")
                                .ifPresent(file -> ChartExports.png(
                                        chart, view.getSite().getShell().getDisplay(), file))),
                Playcount.action(
                        "Export Chart as S&VG...",
                        "",
                        () -> view.ask("svg").ifPresent(file -> ChartExports.svg(chart, file))))));
        view.pane().ifPresent(pane -> actions.addAll(pane.exports()));
        List<Run<?>> runs = view.runs();
        if (!runs.isEmpty()) {
            actions.add(Playcount.action(
                    "Export as &JSON...",
                    "",
                    () -> view.ask("json")
                            .ifPresent(file -> SaveAs.write(
                                    file,
                                    budget -> runs.stream()
                                            .map(Run::toJsonLine)
                                            .collect(Collectors.joining())
                                            .getBytes(UTF_8)))));
        }
        return actions;
    }

    private Optional<Chart> chart() {
        return view.pane()
                .flatMap(ResultPane::chart)
                .or(() -> view.shown()
                        .flatMap(Shown::past)
                        .flatMap(past -> past.sheet().chart()));
    }

    private Action report(String name, ReportFormat format) {
        return Playcount.action("Export Report as " + name + "...", "", () -> {
            Supplier<List<Sheet>> sheets = sheets();
            view.ask(format.extension())
                    .ifPresent(file -> SaveAs.write(
                            file, budget -> format.write(sheets.get()).getBytes(UTF_8)));
        });
    }

    private void copyReport() {
        List<Sheet> sheets = sheets().get();
        Clipboards.copy(
                view.getSite().getShell().getDisplay(),
                ReportFormat.HTML.write(sheets),
                ReportFormat.MARKDOWN.write(sheets));
    }

    /** Of all files that are listed, or else of the one that is shown. Any thread may ask for them. */
    private Supplier<List<Sheet>> sheets() {
        List<Run<?>> runs = view.runs();
        Shown<?> shown = view.shown().orElseThrow();
        Optional<Chart> chart = view.pane().flatMap(ResultPane::chart);
        return () -> runs.size() > 1
                ? runs.stream().map(Run::sheet).toList()
                : List.of(chart.map(own -> shown.sheet().withChart(own)).orElseGet(shown::sheet));
    }
}
