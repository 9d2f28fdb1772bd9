package org.playcount.ui.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IBreakpointManager;
import org.eclipse.debug.core.IDebugEventSetListener;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.playcount.tasks.stepping.RunState;
import org.playcount.ui.Playcount;
import org.playcount.ui.automaton.AutomatonView;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.editor.Marks;
import org.playcount.ui.editor.NameHover;

/** Sets a window up for a play, keeps its graph at the run's place, and puts the window back when the play is over. */
final class PlayStage implements IDebugEventSetListener {
    /** Eclipse would turn these keys on only once the Debug view has selected a frame, and F5 would refresh till then. */
    private static final List<String> KEY_SCOPES =
            List.of("org.eclipse.debug.ui.debugging", Playcount.ID + ".debugScope");

    private final PlayTarget target;
    private final IWorkbenchPage page;
    private final IContextService contexts = PlatformUI.getWorkbench().getService(IContextService.class);
    private final IBreakpointManager breakpoints = DebugPlugin.getDefault().getBreakpointManager();
    private final List<IContextActivation> keys = new ArrayList<>();

    private PlayStage(PlayTarget target, IWorkbenchPage page) {
        this.target = target;
        this.page = page;
    }

    /** For the UI thread. */
    static void enter(PlayTarget target) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IWorkbenchPage page = Playcount.activePage().orElse(null);
        if (page != null && target.canTerminate()) {
            new PlayStage(target, page).connect();
            page.setPerspective(workbench.getPerspectiveRegistry().findPerspectiveWithId(DebugPerspective.ID));
            List.of(IDebugUIConstants.ID_DEBUG_VIEW, IDebugUIConstants.ID_VARIABLE_VIEW, DrawsView.ID)
                    .forEach(id -> Playcount.showView(page, id));
            // The lines of the selected play would hide the mark of the current term.
            IaEditor.open(page, target.source()).ifPresent(Marks::clearPlay);
        }
        target.thread().start();
    }

    private void connect() {
        DebugPlugin.getDefault().addDebugEventListener(this);
        DebugUITools.getDebugContextManager().addDebugContextListener(target.selection());
        NameHover.values().add(target);
        breakpoints.addBreakpointListener(target);
        breakpoints.addBreakpointManagerListener(target);
        KEY_SCOPES.forEach(scope -> keys.add(contexts.activateContext(scope)));
    }

    private void disconnect() {
        DebugPlugin.getDefault().removeDebugEventListener(this);
        DebugUITools.getDebugContextManager().removeDebugContextListener(target.selection());
        NameHover.values().remove(target);
        breakpoints.removeBreakpointListener(target);
        breakpoints.removeBreakpointManagerListener(target);
        contexts.deactivateContexts(keys);
    }

    @Override
    public void handleDebugEvents(DebugEvent[] events) {
        for (DebugEvent event : events) {
            if (event.getSource().equals(target.thread()) && event.getKind() == DebugEvent.SUSPEND) {
                Playcount.later(this::follow);
            } else if (event.getSource().equals(target) && event.getKind() == DebugEvent.TERMINATE) {
                Playcount.later(this::leave);
            }
        }
    }

    private void follow() {
        RunState runState = target.thread().sight().runState();
        if (isOpen()) {
            target.mark().show(PlayFrame.allOf(target).get(0), page, false);
        }
        if (target.canTerminate() && !target.isStale()) {
            graph().ifPresent(view -> runState.transition()
                    .ifPresent(current -> view.showCurrent(target.origin(), runState.path(), current)));
        }
    }

    private void leave() {
        disconnect();
        target.mark().clear();
        if (PlayTarget.running().isPresent() || !isOpen()) {
            return;
        }
        graph().ifPresent(AutomatonView::clearPath);
        // They are in the order of their last use.
        IPerspectiveDescriptor[] used = page.getSortedPerspectives();
        if (used.length > 1 && page.getPerspective().getId().equals(DebugPerspective.ID)) {
            page.setPerspective(used[used.length - 2]);
        }
    }

    private boolean isOpen() {
        return List.of(PlatformUI.getWorkbench().getWorkbenchWindows()).contains(page.getWorkbenchWindow());
    }

    private Optional<AutomatonView> graph() {
        return isOpen() && page.findView(AutomatonView.ID) instanceof AutomatonView view
                ? Optional.of(view)
                : Optional.empty();
    }
}
