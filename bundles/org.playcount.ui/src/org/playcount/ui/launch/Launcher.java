package org.playcount.ui.launch;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.ILaunchConfigurationDelegate2;
import org.jspecify.annotations.Nullable;
import org.playcount.ia.source.SourceFiles;
import org.playcount.tasks.TaskResult;
import org.playcount.tasks.stepping.Scenario;
import org.playcount.ui.Playcount;
import org.playcount.ui.debug.FoundPlay;
import org.playcount.ui.debug.PlayLauncher;
import org.playcount.ui.runs.Analysis;
import org.playcount.ui.runs.Request;
import org.playcount.ui.runs.ResultsView;
import org.playcount.ui.workspace.Source;

/** Runs a configuration in the Results view, or starts a play of it in the debugger. */
public final class Launcher implements ILaunchConfigurationDelegate2 {
    @Override
    public void launch(ILaunchConfiguration stored, String mode, ILaunch launch, IProgressMonitor monitor)
            throws CoreException {
        Configuration configuration = Configuration.of(stored);
        Optional<String> fault = configuration.fault();
        if (fault.isPresent()) {
            throw new CoreException(Status.error(fault.get()));
        }
        Source source = configuration.source().orElseThrow();
        Analysis<?> analysis = Analysis.withId(configuration.analysis()).orElseThrow();
        if (mode.equals(ILaunchManager.DEBUG_MODE)) {
            try {
                PlayLauncher.start(
                        new FoundPlay(
                                source,
                                source.programOf(source.text()),
                                analysis.task().apply(source, configuration.settings()),
                                configuration.settings().constants(),
                                new Scenario.Random()),
                        launch,
                        monitor);
            } catch (SourceFiles.UnreadableException unreadable) {
                throw new CoreException(Status.error(unreadable.getMessage()));
            }
        } else {
            Playcount.later(() -> {
                // The launch has no process that could end it.
                DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch);
                show(new Request<>(analysis, source, configuration.settings(), stored.getName()));
            });
        }
    }

    private static <T extends TaskResult> void show(Request<T> request) {
        Playcount.activePage().flatMap(ResultsView::open).ifPresent(view -> view.compute(List.of(request)));
    }

    @Override
    public @Nullable ILaunch getLaunch(ILaunchConfiguration stored, String mode) {
        return null;
    }

    /** An analysis reads the text in the editor, so nothing has to be saved or built. */
    @Override
    public boolean buildForLaunch(ILaunchConfiguration stored, String mode, IProgressMonitor monitor) {
        return false;
    }

    @Override
    public boolean preLaunchCheck(ILaunchConfiguration stored, String mode, IProgressMonitor monitor) {
        return true;
    }

    @Override
    public boolean finalLaunchCheck(ILaunchConfiguration stored, String mode, IProgressMonitor monitor) {
        return true;
    }
}
