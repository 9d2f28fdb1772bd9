package org.playcount.ui.start;

import java.util.List;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.playcount.ui.Playcount;
import org.playcount.ui.automaton.AutomatonView;
import org.playcount.ui.manual.ManualView;
import org.playcount.ui.runs.ResultsView;

/** The editor with the automaton beside it and the results below. */
public final class Perspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        IFolderLayout side = layout.createFolder("side", IPageLayout.RIGHT, 0.67f, editors);
        side.addView(AutomatonView.ID);
        side.addPlaceholder(ManualView.ID);
        IFolderLayout results = layout.createFolder("results", IPageLayout.BOTTOM, 0.58f, editors);
        results.addView(ResultsView.ID);
        results.addView(IPageLayout.ID_PROBLEM_VIEW);
        results.addPlaceholder(Playcount.ID + ".*");
        layout.addView(IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.LEFT, 0.21f, editors);
        layout.addView(IPageLayout.ID_OUTLINE, IPageLayout.BOTTOM, 0.5f, IPageLayout.ID_PROJECT_EXPLORER);
        layout.addActionSet(IDebugUIConstants.LAUNCH_ACTION_SET);
        List.of(
                        ResultsView.ID,
                        AutomatonView.ID,
                        ManualView.ID,
                        IPageLayout.ID_OUTLINE,
                        IPageLayout.ID_PROBLEM_VIEW,
                        IPageLayout.ID_PROJECT_EXPLORER)
                .forEach(layout::addShowViewShortcut);
        List.of("newProject", "newFile", "examples")
                .forEach(wizard -> layout.addNewWizardShortcut(Playcount.ID + "." + wizard));
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    }
}
