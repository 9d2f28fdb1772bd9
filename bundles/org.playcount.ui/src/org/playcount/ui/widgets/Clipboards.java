package org.playcount.ui.widgets;

import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.HTMLTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.playcount.ui.Playcount;

/** Copies text. */
public final class Clipboards {
    private Clipboards() {}

    public static void copy(Display display, String text) {
        if (!text.isEmpty()) {
            Clipboard clipboard = new Clipboard(display);
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }

    /** The selection, or else all of the text. */
    public static void copy(StyledText text) {
        copy(text.getDisplay(), text.getSelectionCount() > 0 ? text.getSelectionText() : text.getText());
    }

    /** A word processor pastes the one, and a text editor the other. */
    public static void copy(Display display, String html, String text) {
        Clipboard clipboard = new Clipboard(display);
        clipboard.setContents(
                new Object[] {html, text}, new Transfer[] {HTMLTransfer.getInstance(), TextTransfer.getInstance()});
        clipboard.dispose();
    }

    /** Lets the user copy in full a number that the control shows shortened. */
    public static void offerFraction(Control control, Supplier<String> value) {
        MenuManager menu = new MenuManager();
        menu.add(Playcount.action("&Copy Exact Fraction", "", () -> copy(control.getDisplay(), value.get())));
        control.setMenu(menu.createContextMenu(control));
        control.setToolTipText("Right-click to copy the exact fraction");
    }

    /** A view's Copy, which leaves a text field that has the focus to copy its own. */
    public static Action fieldOr(Display display, Runnable copy) {
        return Playcount.action("&Copy", "", () -> {
            if (display.getFocusControl() instanceof Text field) {
                field.copy();
            } else {
                copy.run();
            }
        });
    }
}
