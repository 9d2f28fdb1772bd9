package org.playcount.ui.automaton;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.playcount.render.AutomatonFormat;
import org.playcount.ui.Playcount;
import org.playcount.ui.SaveAs;
import org.playcount.ui.widgets.DropDown;

/** The Automaton view's tool bar and menu. */
final class AutomatonActions {
    private final AutomatonView view;
    private final Action dot;
    private final List<Action> needDrawing = new ArrayList<>();

    AutomatonActions(AutomatonView view, GraphCanvas canvas, FindBar findBar) {
        this.view = view;
        Action find = Playcount.action("&Find", "find", () -> findBar.setVisible(true));
        List<Action> tools = List.of(
                find,
                Playcount.action("Zoom &In (+)", "zoom-in", () -> canvas.zoomBy(GraphGestures.ZOOM_STEP)),
                Playcount.action("Zoom &Out (-)", "zoom-out", () -> canvas.zoomBy(1 / GraphGestures.ZOOM_STEP)),
                Playcount.action("Fi&t (0)", "fit", canvas::fit));
        dot = Playcount.action("Export as &DOT...", "", () -> export(AutomatonFormat.DOT));
        List<Action> exports = List.of(
                Playcount.action("Export as &SVG...", "", () -> export(AutomatonFormat.SVG)),
                Playcount.action(
                        "Export as &PNG...",
                        "",
                        () -> canvas.drawing()
                                .ifPresent(drawing -> ask("png")
                                        .ifPresent(file -> GraphExports.png(drawing, canvas.getDisplay(), file)))),
                Playcount.action("Export as Ti&kZ...", "", () -> export(AutomatonFormat.TIKZ)),
                dot);
        needDrawing.addAll(tools);
        needDrawing.addAll(exports);
        IActionBars bars = view.getViewSite().getActionBars();
        bars.setGlobalActionHandler(ActionFactory.FIND.getId(), find);
        tools.forEach(bars.getToolBarManager()::add);
        bars.getToolBarManager().add(new DropDown("Export", "export", exports));
        MenuManager menu = new MenuManager();
        needDrawing.forEach(menu::add);
        canvas.setMenu(menu.createContextMenu(canvas));
    }

    void update(boolean hasAutomaton, boolean hasDrawing) {
        needDrawing.forEach(action -> action.setEnabled(hasDrawing));
        dot.setEnabled(hasAutomaton);
    }

    void export(AutomatonFormat format) {
        view.shown()
                .ifPresent(origin ->
                        ask(format.extension()).ifPresent(file -> GraphExports.text(origin.automaton(), format, file)));
    }

    private Optional<Path> ask(String extension) {
        return view.shown()
                .flatMap(origin ->
                        SaveAs.ask(view.getSite().getShell(), origin.source().stem() + "." + extension));
    }
}
