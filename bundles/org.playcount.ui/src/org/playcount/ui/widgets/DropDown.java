package org.playcount.ui.widgets;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolItem;
import org.playcount.ui.Playcount;

/** A tool bar button that opens a menu of actions. */
public final class DropDown extends Action {
    private final List<Action> actions;
    private final MenuManager menu = new MenuManager();

    public DropDown(String text, String icon, List<Action> actions) {
        super(text, Playcount.icon(icon));
        this.actions = actions;
        actions.forEach(menu::add);
    }

    public List<Action> actions() {
        return actions;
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
