package org.playcount.ui.debug;

import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugModelPresentation;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.debug.ui.IValueDetailListener;
import org.eclipse.jface.viewers.IColorProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.IEditorInput;
import org.jspecify.annotations.Nullable;
import org.playcount.ui.Palette;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.workspace.Source;

/** Tells Eclipse's views what to call things, and which editor shows them. Where it gives null, theirs is the default. */
public final class PlayPresentation extends LabelProvider implements IDebugModelPresentation, IColorProvider {
    @Override
    public @Nullable String getText(Object element) {
        return element instanceof PlayBreakpoint breakpoint
                ? breakpoint.getMarker().getResource().getName() + ", line " + breakpoint.savedLine()
                : null;
    }

    @Override
    public void computeDetail(IValue value, IValueDetailListener listener) {
        listener.detailComputed(value, value instanceof PlayValue known ? known.getValueString() : "");
    }

    @Override
    public @Nullable IEditorInput getEditorInput(Object element) {
        return element instanceof PlayBreakpoint breakpoint
                ? Source.of((IFile) breakpoint.getMarker().getResource()).input()
                : null;
    }

    @Override
    public String getEditorId(IEditorInput input, Object element) {
        return IaEditor.ID;
    }

    @Override
    public void setAttribute(String attribute, Object value) {}

    /** The dark theme's own grey cannot be read on its colour for a change. */
    @Override
    public @Nullable Color getForeground(Object element) {
        return element instanceof PlayVariable variable && variable.hasValueChanged()
                ? Palette.TEXT.on(DebugUITools.getPreferenceColor(IDebugUIConstants.PREF_CHANGED_VALUE_BACKGROUND))
                : null;
    }

    @Override
    public @Nullable Color getBackground(Object element) {
        return null;
    }
}
