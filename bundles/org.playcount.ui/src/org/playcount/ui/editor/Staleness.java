package org.playcount.ui.editor;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.playcount.ui.Playcount;
import org.playcount.ui.workspace.Source;

/** Tells a view when files or their libraries may have changed, in an editor or on disk. */
public final class Staleness {
    private final Consumer<Predicate<Source>> listener;

    /** The listener is called on the UI thread, with a test for the files in question. */
    public Staleness(Consumer<Predicate<Source>> listener) {
        this.listener = listener;
    }

    /** Until the widget is disposed. */
    public void watchWhile(Widget widget) {
        Consumer<Source> edits = source -> tell(source::equals);
        IResourceChangeListener files = event -> {
            IResourceDelta delta = event.getDelta();
            Playcount.later(
                    widget,
                    () -> tell(source -> source.file()
                            .map(file -> delta.findMember(file.getFullPath()))
                            .isPresent()));
        };
        IaEditor.editListeners().add(edits);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(files, IResourceChangeEvent.POST_CHANGE);
        widget.addListener(SWT.Dispose, event -> {
            IaEditor.editListeners().remove(edits);
            ResourcesPlugin.getWorkspace().removeResourceChangeListener(files);
        });
    }

    private void tell(Predicate<Source> changed) {
        listener.accept(source -> source.dependsOn(changed));
    }
}
