package org.playcount.ui.debug;

import java.util.OptionalInt;
import org.eclipse.debug.ui.contexts.DebugContextEvent;
import org.eclipse.debug.ui.contexts.IDebugContextListener;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.jspecify.annotations.Nullable;

/**
 * The frame that the user has selected in the Debug view. After a step the view needs a while to select the top frame,
 * and until then its selection is left over from an earlier halt. For the UI thread.
 */
final class FrameSelection implements IDebugContextListener {
    private final PlayTarget target;
    private @Nullable Object selected;
    /** The last sight whose top frame the view has had selected. */
    private @Nullable Sight reached;

    FrameSelection(PlayTarget target) {
        this.target = target;
    }

    @Override
    public void debugContextChanged(DebugContextEvent event) {
        Object next = event.getContext() instanceof IStructuredSelection rows ? rows.getFirstElement() : null;
        Sight sight = target.thread().sight();
        PlayFrame top = PlayFrame.allOf(target).get(0);
        if (top.equals(selected) || top.equals(next)) {
            reached = sight;
        }
        selected = next;
    }

    /** Nothing if a step is to start from the top frame. */
    @SuppressWarnings("ReferenceEquality") // Each stop has a sight of its own.
    OptionalInt depth() {
        return reached == target.thread().sight()
                        && selected instanceof PlayFrame frame
                        && frame.target().equals(target)
                ? OptionalInt.of(frame.depth())
                : OptionalInt.empty();
    }
}
