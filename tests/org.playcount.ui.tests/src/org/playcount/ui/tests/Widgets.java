package org.playcount.ui.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.actions.ActionFactory;
import org.playcount.ui.widgets.DropDown;

/** Finds, reads and works the controls of views and dialogs. */
final class Widgets {
    private Widgets() {}

    static void press(Control control, char character, int keyCode) {
        Event event = new Event();
        event.character = character == '\n' ? SWT.CR : character;
        event.keyCode = keyCode;
        control.notifyListeners(SWT.KeyDown, event);
    }

    static <T extends Widget> List<T> all(Class<T> type, Control root) {
        List<T> found = new ArrayList<>(type.isInstance(root) ? List.of(type.cast(root)) : List.of());
        if (root instanceof Composite parent) {
            Stream.of(parent.getChildren())
                    .filter(Control::getVisible)
                    .forEach(child -> found.addAll(all(type, child)));
        }
        return found;
    }

    static Composite controlOf(IWorkbenchPart part) {
        return (Composite) part.getSite().getService(MPart.class).getWidget();
    }

    /** What the visible labels and links say. */
    static String texts(Control root) {
        return Stream.concat(
                        all(Label.class, root).stream().map(Label::getText),
                        all(Link.class, root).stream().map(Link::getText))
                .collect(Collectors.joining("\n"));
    }

    static void click(Control root, String text) {
        all(Button.class, root).stream()
                .filter(button -> button.getText().replace("&", "").equals(text))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
    }

    static Table table(Control root, String firstColumn) {
        return all(Table.class, root).stream()
                .filter(table -> table.getColumn(0).getText().equals(firstColumn))
                .findFirst()
                .orElseThrow();
    }

    static void selectTab(Control root, String title) {
        CTabFolder tabs = all(CTabFolder.class, root).get(0);
        tabs.setSelection(Stream.of(tabs.getItems())
                .filter(tab -> tab.getText().equals(title))
                .findFirst()
                .orElseThrow());
        tabs.notifyListeners(SWT.Selection, new Event());
    }

    static List<String> column(Table table, int column) {
        return Stream.of(table.getItems()).map(item -> item.getText(column)).toList();
    }

    static void selectRow(Table table, int row) {
        table.setSelection(row);
        Event event = new Event();
        event.item = table.getItem(row);
        table.notifyListeners(SWT.Selection, event);
    }

    /** The field after a label. */
    static Text field(Control root, String label) {
        return all(Label.class, root).stream()
                .filter(name -> name.getText().equals(label + ":"))
                .flatMap(name -> all(Text.class, name.getParent()).stream())
                .findFirst()
                .orElseThrow();
    }

    /** What the view's Copy puts on the clipboard. */
    static String copied(IViewPart view) {
        view.getViewSite()
                .getActionBars()
                .getGlobalActionHandler(ActionFactory.COPY.getId())
                .run();
        Clipboard clipboard = new Clipboard(controlOf(view).getDisplay());
        try {
            return (String) clipboard.getContents(TextTransfer.getInstance());
        } finally {
            clipboard.dispose();
        }
    }

    static IAction tool(IViewPart view, String text) {
        return Stream.of(view.getViewSite().getActionBars().getToolBarManager().getItems())
                .filter(ActionContributionItem.class::isInstance)
                .map(item -> ((ActionContributionItem) item).getAction())
                .filter(action -> action.getText().replace("&", "").startsWith(text))
                .findFirst()
                .orElseThrow();
    }

    /** The entries of the menu that a button of the view's tool bar opens. */
    static List<String> entries(IViewPart view, String tool) {
        return ((DropDown) tool(view, tool))
                .actions().stream()
                        .map(action -> action.getText().replace("&", ""))
                        .toList();
    }

    /** Chooses the first entry of that menu that has the text. */
    static void choose(IViewPart view, String tool, String text) {
        ((DropDown) tool(view, tool))
                .actions().stream()
                        .filter(action -> action.getText().replace("&", "").contains(text))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError(entries(view, tool)))
                        .run();
        Waiting.settle();
    }

    /** Follows the link with that text. */
    static void follow(Control root, String text, String target) {
        Event event = new Event();
        event.text = target;
        all(Link.class, root).stream()
                .filter(link -> link.getText().contains(">" + text + "</a>"))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, event);
    }

    static String tabOnTop(Control root) {
        return all(CTabFolder.class, root).get(0).getSelection().getText();
    }

    /** Each row's cells, with a bar between them. */
    static List<String> rows(Table table) {
        return Stream.of(table.getItems())
                .map(item -> IntStream.range(0, table.getColumnCount())
                        .mapToObj(column -> item.getText(column).strip())
                        .collect(Collectors.joining("|")))
                .toList();
    }
}
