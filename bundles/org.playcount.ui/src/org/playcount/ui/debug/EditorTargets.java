package org.playcount.ui.debug;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.debug.core.model.ISuspendResume;
import org.eclipse.debug.ui.actions.IRunToLineTarget;
import org.eclipse.debug.ui.actions.IToggleBreakpointsTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IWorkbenchPart;
import org.jspecify.annotations.Nullable;
import org.playcount.ui.editor.IaEditor;

/** Gives the editor Eclipse's commands Toggle Breakpoint and Run to Line. */
public final class EditorTargets implements IAdapterFactory, IToggleBreakpointsTarget, IRunToLineTarget {
    @Override
    public <T> @Nullable T getAdapter(Object editor, Class<T> type) {
        return type.isInstance(this) ? type.cast(this) : null;
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {IToggleBreakpointsTarget.class, IRunToLineTarget.class};
    }

    /** A file outside the workspace cannot have markers. */
    @Override
    public boolean canToggleLineBreakpoints(IWorkbenchPart part, ISelection selection) {
        return part instanceof IaEditor editor
                && editor.source().file().isPresent()
                && selection instanceof ITextSelection;
    }

    @Override
    public void toggleLineBreakpoints(IWorkbenchPart part, ISelection selection) throws CoreException {
        if (canToggleLineBreakpoints(part, selection)) {
            PlayBreakpoint.toggle(((IaEditor) part).source().file().orElseThrow(), lineOf(selection));
        }
    }

    @Override
    public boolean canRunToLine(IWorkbenchPart part, ISelection selection, ISuspendResume target) {
        return part instanceof IaEditor editor
                && selection instanceof ITextSelection
                && target instanceof PlayElement element
                && element.canResume()
                && ((PlayTarget) element.getDebugTarget())
                        .found()
                        .nameOf(editor.source())
                        .isPresent();
    }

    @Override
    public void runToLine(IWorkbenchPart part, ISelection selection, ISuspendResume target) {
        if (canRunToLine(part, selection, target)) {
            ((PlayElement) target).thread().runTo(((IaEditor) part).source(), lineOf(selection));
        }
    }

    private static int lineOf(ISelection selection) {
        return ((ITextSelection) selection).getStartLine() + 1;
    }

    @Override
    public boolean canToggleMethodBreakpoints(IWorkbenchPart part, ISelection selection) {
        return false;
    }

    @Override
    public void toggleMethodBreakpoints(IWorkbenchPart part, ISelection selection) {}

    @Override
    public boolean canToggleWatchpoints(IWorkbenchPart part, ISelection selection) {
        return false;
    }

    @Override
    public void toggleWatchpoints(IWorkbenchPart part, ISelection selection) {}
}
