package org.playcount.ui.compare;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.playcount.ui.runs.ResultsView;
import org.playcount.ui.workspace.Selections;
import org.playcount.ui.workspace.Source;

/** Compares two selected files with each other, or one with its last saved version. */
public final class CompareHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        List<Source> sources = Selections.programs(event);
        List<Path> locations =
                sources.stream().flatMap(source -> source.location().stream()).toList();
        if (sources.size() != 1 && (sources.size() != 2 || locations.size() != 2)) {
            MessageDialog.openInformation(
                    HandlerUtil.getActiveShell(event),
                    "Compare behaviour",
                    "Select two .ia files to compare, or one to compare with its last saved version.");
            return null;
        }
        String other = sources.size() == 1
                ? ""
                : locations
                        .get(0)
                        .resolveSibling("")
                        .relativize(locations.get(1))
                        .toString()
                        .replace(File.separatorChar, '/');
        CompareRuns.ANALYSIS.saved().change(sources.get(0), Map.of(CompareRuns.WITH.key(), other));
        ResultsView.open(HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage())
                .ifPresent(view -> view.compute(CompareRuns.ANALYSIS, sources.subList(0, 1)));
        return null;
    }
}
