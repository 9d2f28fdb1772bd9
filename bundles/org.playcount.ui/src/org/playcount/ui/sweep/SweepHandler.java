package org.playcount.ui.sweep;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.playcount.ia.source.Problem;
import org.playcount.tasks.sweep.SweepParameters;
import org.playcount.tasks.sweep.SweepResult;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.runs.Request;
import org.playcount.ui.runs.ResultsView;
import org.playcount.ui.workspace.Selections;
import org.playcount.ui.workspace.Source;

/** The commands that start a sweep. Each names its {@link Preset} in plugin.xml. */
public final class SweepHandler extends AbstractHandler implements IExecutableExtension {
    private enum Preset {
        DEPTH,
        CONSTANT,
        /** Nothing runs until the user has chosen. */
        ASK
    }

    private Preset preset = Preset.ASK;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        preset = Preset.valueOf(data.toString());
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        List<Source> sources = Selections.programs(event);
        ResultsView.open(HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage())
                .ifPresent(view -> {
                    if (sources.size() == 1) {
                        start(view, Request.of(SweepRuns.ANALYSIS, sources.get(0)));
                    } else {
                        view.say("A sweep takes one .ia file, but the selection holds " + sources.size() + ".");
                    }
                });
        return null;
    }

    private void start(ResultsView view, Request<SweepResult> remembered) {
        Source source = remembered.source();
        SweepParameters parameters = SweepRuns.parametersOf(source);
        Set<String> constants = parameters.offers().keySet();
        boolean correct = IaEditor.snapshotOf(source)
                .filter(snapshot -> snapshot.checked().problems().stream().noneMatch(Problem::isError))
                .isPresent();
        if (preset == Preset.ASK) {
            view.prepare(remembered);
        } else if (preset == Preset.CONSTANT && constants.isEmpty() && correct) {
            view.say(source.name()
                    + " has no constant to vary. Declare one, as in const k = 3, or vary depth or calls.");
        } else {
            // The paper calls the length of its arrays k.
            String name = preset == Preset.DEPTH
                    ? parameters.nameOf(SweepParameters.DEPTH)
                    : constants.contains("k") ? "k" : parameters.names().get(0);
            view.compute(List.of(new Request<>(
                    SweepRuns.ANALYSIS,
                    source,
                    remembered
                            .settings()
                            .withOptions(Map.of(
                                    SweepRuns.VARY.key(),
                                    name,
                                    SweepRuns.VALUES.key(),
                                    "",
                                    SweepRuns.SECOND.key(),
                                    "",
                                    SweepRuns.REQUIRE.key(),
                                    "",
                                    SweepRuns.EXTREMES.key(),
                                    "")),
                    "")));
        }
    }
}
