package org.playcount.ui.automaton;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.playcount.games.automaton.Automaton;
import org.playcount.render.AutomatonFormat;
import org.playcount.render.graph.Drawing;
import org.playcount.render.graph.LabelStyle;
import org.playcount.ui.Playcount;
import org.playcount.ui.SaveAs;
import org.playcount.ui.widgets.DropDown;

/** The Automaton view's tool bar and menu. */
final class AutomatonActions {
    private final AutomatonView view;
    private final GraphPane pane;
    private final Action shortLabels = Playcount.toggle("Export with S&hort Labels, as Drawn", "", checked -> {});
    private final List<Action> needDrawing = new ArrayList<>();

    AutomatonActions(AutomatonView view, GraphPane pane) {
        this.view = view;
        this.pane = pane;
        GraphCanvas canvas = pane.canvas();
        Action find = Playcount.action("&Find", "find", () -> pane.findBar().setVisible(true));
        List<Action> tools = List.of(
                find,
                Playcount.action("Zoom &In (+)", "zoom-in", () -> canvas.zoomBy(GraphGestures.ZOOM_STEP)),
                Playcount.action("Zoom &Out (-)", "zoom-out", () -> canvas.zoomBy(1 / GraphGestures.ZOOM_STEP)),
                Playcount.action("Fi&t (0)", "fit", canvas::fit),
                Playcount.action("Fold &All (/)", "fold", pane::foldAll),
                Playcount.action("U&nfold All (*)", "unfold", pane::unfoldAll),
                Playcount.toggle("&Widths Show How Often an Edge Is Taken", "visits", pane::setCountsVisits));
        Action png = Playcount.action(
                "Export as &PNG...",
                "",
                () -> ask("png")
                        .ifPresent(file -> GraphExports.png(
                                canvas.drawing().orElseThrow(),
                                canvas.look().orElseThrow(),
                                canvas.getDisplay(),
                                file)));
        List<Action> exports = List.of(
                export("&SVG", AutomatonFormat.SVG),
                png,
                export("Ti&kZ", AutomatonFormat.TIKZ),
                export("&DOT", AutomatonFormat.DOT),
                shortLabels);
        needDrawing.addAll(tools);
        needDrawing.addAll(exports);
        IActionBars bars = view.getViewSite().getActionBars();
        bars.setGlobalActionHandler(ActionFactory.FIND.getId(), find);
        tools.forEach(bars.getToolBarManager()::add);
        bars.getToolBarManager().add(new DropDown("Export", "export", exports));
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> {
            pane.foldToOpen()
                    .ifPresent(fold ->
                            menu.add(Playcount.action("&Unfold " + fold.name() + " (Enter)", "", pane::unfold)));
            pane.foldToClose()
                    .ifPresent(fold ->
                            menu.add(Playcount.action("Fo&ld " + fold.name() + " (Backspace)", "", pane::fold)));
            for (List<Action> group : List.of(tools, exports)) {
                menu.add(new Separator());
                group.forEach(menu::add);
            }
        });
        canvas.setMenu(menu.createContextMenu(canvas));
    }

    private Action export(String name, AutomatonFormat format) {
        return Playcount.action("Export as " + name + "...", "", () -> export(format));
    }

    void update() {
        needDrawing.forEach(action -> action.setEnabled(pane.origin().isPresent()));
    }

    /** What is too large to be laid out in full is exported as it is drawn. */
    private void export(AutomatonFormat format) {
        Automaton automaton = pane.origin().orElseThrow().automaton();
        Drawing drawing = pane.canvas().drawing().orElseThrow();
        boolean inFull = !shortLabels.isChecked()
                && format.refusal(automaton, LabelStyle.FULL).isEmpty();
        ask(format.extension()).ifPresent(file -> {
            if (inFull) {
                GraphExports.inFull(automaton, format, file);
            } else {
                GraphExports.asDrawn(drawing, format, file);
            }
        });
    }

    private Optional<Path> ask(String extension) {
        return view.shown()
                .flatMap(origin ->
                        SaveAs.ask(view.getSite().getShell(), origin.source().stem() + "." + extension));
    }
}
