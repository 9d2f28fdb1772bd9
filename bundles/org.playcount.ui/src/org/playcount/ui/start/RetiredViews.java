package org.playcount.ui.start;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.MApplicationElement;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.playcount.ui.Playcount;
import org.playcount.ui.runs.ResultsView;

/**
 * Migrates the window layout of a workspace in which each analysis had a view of its own. Eclipse would keep their tabs,
 * with an error in each. It runs before any window is shown.
 */
public final class RetiredViews {
    private static final Set<String> RETIRED =
            Set.of(Playcount.ID + ".extremes", Playcount.ID + ".safety", Playcount.ID + ".sweep");

    @Execute
    public void migrate(MApplication application) {
        List<MApplicationElement> retired = new ArrayList<>();
        ((EObject) application).eAllContents().forEachRemaining(content -> {
            if (content instanceof MApplicationElement element
                    && element.getElementId() != null
                    && RETIRED.contains(element.getElementId())) {
                retired.add(element);
            } else if (content instanceof MPart part && ResultsView.ID.equals(part.getElementId())) {
                part.setLabel("Results");
            }
        });
        for (MApplicationElement element : retired) {
            if (element instanceof MUIElement tab
                    && tab.getParent() != null
                    && tab.equals(tab.getParent().getSelectedElement())) {
                tab.getParent()
                        .setSelectedElement(tab.getParent().getChildren().stream()
                                .filter(other -> other.isToBeRendered() && !retired.contains(other))
                                .findFirst()
                                .orElse(null));
            }
        }
        retired.forEach(element -> EcoreUtil.remove((EObject) element));
    }
}
