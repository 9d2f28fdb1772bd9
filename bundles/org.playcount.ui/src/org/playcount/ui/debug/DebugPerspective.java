package org.playcount.ui.debug;

import java.util.List;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.playcount.ui.Playcount;
import org.playcount.ui.automaton.AutomatonView;
import org.playcount.ui.manual.ManualView;

/** The stack and the variables on the left, the draws below the editor, and the automaton on the right. */
public final class DebugPerspective implements IPerspectiveFactory {
    public static final String ID = Playcount.ID + ".debugPerspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        IFolderLayout side = layout.createFolder("side", IPageLayout.RIGHT, 0.71f, editors);
        side.addView(AutomatonView.ID);
        side.addPlaceholder(ManualView.ID);
        layout.addView(IDebugUIConstants.ID_DEBUG_VIEW, IPageLayout.LEFT, 0.29f, editors);
        IFolderLayout state = layout.createFolder("state", IPageLayout.BOTTOM, 0.3f, IDebugUIConstants.ID_DEBUG_VIEW);
        state.addView(IDebugUIConstants.ID_VARIABLE_VIEW);
        state.addView(IDebugUIConstants.ID_BREAKPOINT_VIEW);
        IFolderLayout results = layout.createFolder("results", IPageLayout.BOTTOM, 0.64f, editors);
        results.addView(DrawsView.ID);
        results.addPlaceholder(Playcount.ID + ".*");
        results.addPlaceholder(IPageLayout.ID_PROBLEM_VIEW);
        List.of(
                        IDebugUIConstants.LAUNCH_ACTION_SET,
                        IDebugUIConstants.DEBUG_ACTION_SET,
                        "org.eclipse.debug.ui.breakpointActionSet")
                .forEach(layout::addActionSet);
        List.of(
                        DrawsView.ID,
                        AutomatonView.ID,
                        IDebugUIConstants.ID_DEBUG_VIEW,
                        IDebugUIConstants.ID_VARIABLE_VIEW,
                        IDebugUIConstants.ID_BREAKPOINT_VIEW)
                .forEach(layout::addShowViewShortcut);
    }
}
