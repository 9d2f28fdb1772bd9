package org.playcount.ui.widgets;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolItem;
import org.playcount.ui.Playcount;

/** A tool bar button that opens a menu of actions, or a submenu in a menu. */
public final class DropDown extends Action {
    private final Supplier<List<Action>> actions;
    private final MenuManager menu;

    public DropDown(String text, String icon, List<Action> actions) {
        this(text, icon, () -> actions);
    }

    /** The actions are asked for each time that the menu opens. */
    public DropDown(String text, String icon, Supplier<List<Action>> actions) {
        super(text, Playcount.icon(icon));
        setToolTipText(text.replace("&", ""));
        this.actions = actions;
        menu = submenu();
    }

    public List<Action> actions() {
        return actions.get();
    }

    /** The same actions, for a menu. */
    public MenuManager submenu() {
        MenuManager fresh = new MenuManager(getText(), getImageDescriptor(), null);
        fresh.setRemoveAllWhenShown(true);
        fresh.addMenuListener(shown -> actions().forEach(shown::add));
        return fresh;
    }

    @Override
    public void runWithEvent(Event event) {
        if (event.widget instanceof ToolItem item) {
            Menu shown = menu.createContextMenu(item.getParent());
            Rectangle bounds = item.getBounds();
            shown.setLocation(item.getParent().toDisplay(bounds.x, bounds.y + bounds.height));
            shown.setVisible(true);
        }
    }
}
