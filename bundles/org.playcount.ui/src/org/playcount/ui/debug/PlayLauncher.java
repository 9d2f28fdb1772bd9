package org.playcount.ui.debug;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.ILaunchConfigurationDelegate;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.playcount.base.Budget;
import org.playcount.ia.source.Problem;
import org.playcount.tasks.Report;
import org.playcount.tasks.stepping.Playback;
import org.playcount.ui.Playcount;
import org.playcount.ui.preferences.Preferences;

/** Starts a play in the debugger, in place of any that is being debugged. */
public final class PlayLauncher implements ILaunchConfigurationDelegate {
    private static final String TYPE = Playcount.ID + ".playLaunch";

    // A play cannot be written into attributes. Its configuration is never saved, and serves only Relaunch.
    private static final Map<ILaunchConfiguration, FoundPlay> PLAYS = Collections.synchronizedMap(new WeakHashMap<>());

    public static void debug(FoundPlay found) {
        Job.create("Starting a play of " + found.source().name(), (ICoreRunnable) monitor -> {
                    ILaunchManager launches = DebugPlugin.getDefault().getLaunchManager();
                    ILaunchConfigurationWorkingCopy configuration = launches.getLaunchConfigurationType(TYPE)
                            .newInstance(
                                    null,
                                    launches.generateLaunchConfigurationName(
                                            found.source().stem()));
                    configuration.setAttribute(IDebugUIConstants.ATTR_PRIVATE, true);
                    PLAYS.put(configuration, found);
                    configuration.launch(ILaunchManager.DEBUG_MODE, monitor);
                })
                .schedule();
    }

    @Override
    public void launch(ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
            throws CoreException {
        FoundPlay found = PLAYS.get(configuration);
        if (found == null) {
            throw new CoreException(
                    Status.error("The play is no longer known. Select it again, and choose Debug this play."));
        }
        start(found, launch, monitor);
    }

    /** Gives the launch its target. */
    public static void start(FoundPlay found, ILaunch launch, IProgressMonitor monitor) throws CoreException {
        Budget budget = new Budget(Preferences.timeLimit(), monitor::isCanceled, status -> {});
        Report<Playback> report = Playback.start(found.program(), found.task(), found.scenario(), budget);
        if (monitor.isCanceled()) {
            return;
        }
        Playback playback = report.result()
                .orElseThrow(() -> new CoreException(Status.error(report.problems().stream()
                        .filter(problem -> !Report.isAdvice(problem))
                        .map(Problem::message)
                        .collect(Collectors.joining("; ")))));
        Optional<PlayTarget> replaced = PlayTarget.running();
        PlayTarget target = new PlayTarget(launch, found, playback);
        launch.addDebugTarget(target);
        replaced.ifPresent(old -> {
            old.terminate();
            DebugPlugin.getDefault().getLaunchManager().removeLaunch(old.getLaunch());
        });
        Playcount.later(() -> PlayStage.enter(target));
    }
}
