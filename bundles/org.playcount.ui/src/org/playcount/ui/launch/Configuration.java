package org.playcount.ui.launch;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.playcount.ui.Playcount;
import org.playcount.ui.runs.Analysis;
import org.playcount.ui.runs.FieldValues;
import org.playcount.ui.workspace.Source;

/**
 * What a launch configuration says. Users store and share these attributes, so none may change its meaning.
 *
 * @param file its path in the workspace, from the project on
 * @param analysis the id of an {@link Analysis}
 */
public record Configuration(String file, String analysis, FieldValues settings) {
    private static final String TYPE = Playcount.ID + ".analysisLaunch";
    private static final int PRESENT_VERSION = 1;
    private static final String VERSION = Playcount.ID + ".version";
    private static final String FILE = Playcount.ID + ".file";
    private static final String ANALYSIS = Playcount.ID + ".analysis";
    private static final String CONSTANTS = Playcount.ID + ".constants";
    private static final String OPTIONS = Playcount.ID + ".options";

    public static ILaunchConfigurationType type() {
        return DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurationType(TYPE);
    }

    static List<ILaunchConfiguration> all() throws CoreException {
        return List.of(DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurations(type()));
    }

    /** With the file's remembered settings. For the UI thread. */
    static Configuration of(Source source, Analysis<?> analysis) {
        return new Configuration(source.path(), analysis.id(), analysis.saved().of(source));
    }

    public static Configuration of(ILaunchConfiguration stored) throws CoreException {
        return new Configuration(
                stored.getAttribute(FILE, ""),
                stored.getAttribute(ANALYSIS, Analysis.all().get(0).id()),
                new FieldValues(
                        new TreeMap<>(stored.getAttribute(CONSTANTS, Map.of())),
                        stored.getAttribute(OPTIONS, Map.of())));
    }

    /** Blank options are left out, so that opening a configuration does not change it. */
    public void writeTo(ILaunchConfigurationWorkingCopy stored) {
        Map<String, String> options = new HashMap<>(settings.options());
        options.values().removeIf(String::isEmpty);
        stored.setAttribute(VERSION, PRESENT_VERSION);
        stored.setAttribute(FILE, file);
        stored.setAttribute(ANALYSIS, analysis);
        stored.setAttribute(CONSTANTS, new HashMap<>(settings.constants()));
        stored.setAttribute(OPTIONS, options);
        stored.setMappedResources(location().stream().toArray(IResource[]::new));
    }

    private Optional<IFile> location() {
        IPath path = IPath.fromPortableString(file);
        return path.segmentCount() < 2
                ? Optional.empty()
                : Optional.of(ResourcesPlugin.getWorkspace().getRoot().getFile(path));
    }

    /** Nothing unless the file is there. */
    Optional<Source> source() {
        return location()
                .filter(found -> found.isAccessible() && Source.isProgram(found))
                .map(Source::of);
    }

    /** Why it cannot be launched. */
    Optional<String> fault() {
        if (source().isEmpty()) {
            return Optional.of(file.isEmpty() ? "Choose an .ia file." : "The workspace has no .ia file " + file + ".");
        }
        return Analysis.withId(analysis)
                .map(known -> known.fields().stream()
                        .flatMap(
                                field -> field
                                        .fault(settings.text(field.key()))
                                        .map(reason -> field.label() + ": " + reason)
                                        .stream())
                        .findFirst())
                .orElse(Optional.of("This version of Playcount has no analysis " + analysis + "."));
    }

    /** Takes the new paths of files by the old. */
    public static void follow(Map<String, String> moves) {
        // The workspace is locked while it tells of a move, and a shared configuration is one of its files.
        Job job = Job.createSystem("Updating launch configurations", (ICoreRunnable) monitor -> {
            for (ILaunchConfiguration stored : all()) {
                Configuration old = of(stored);
                String moved = moves.get(old.file);
                if (moved != null) {
                    ILaunchConfigurationWorkingCopy copy = stored.getWorkingCopy();
                    new Configuration(moved, old.analysis, old.settings).writeTo(copy);
                    copy.doSave();
                }
            }
        });
        job.setRule(ResourcesPlugin.getWorkspace().getRoot());
        job.schedule();
    }
}
