package org.playcount.ui.start;

import java.util.Map;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.playcount.ui.history.History;
import org.playcount.ui.launch.Configuration;
import org.playcount.ui.preferences.NumberStyle;
import org.playcount.ui.preferences.Preferences;
import org.playcount.ui.workspace.Moves;

/** Starts what must be under way before any figure is shown or any file is moved. */
public final class Activator implements BundleActivator {
    private final IPropertyChangeListener preferences = event -> NumberStyle.apply();
    private final IResourceChangeListener files = event -> {
        Map<String, String> moves = Moves.in(event.getDelta());
        if (!moves.isEmpty()) {
            History.follow(moves);
            Configuration.follow(moves);
        }
    };

    @Override
    public void start(BundleContext context) {
        NumberStyle.apply();
        Preferences.store().addPropertyChangeListener(preferences);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(files, IResourceChangeEvent.POST_CHANGE);
    }

    @Override
    public void stop(BundleContext context) {
        Preferences.store().removePropertyChangeListener(preferences);
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(files);
    }
}
