package org.playcount.ui.builder;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.xtext.generator.IFileSystemAccess;
import org.jspecify.annotations.Nullable;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.Program;
import org.playcount.ia.source.SourceFiles;
import org.playcount.tasks.generation.AutomatonGenerator;
import org.playcount.ui.Playcount;
import org.playcount.ui.Precedence;
import org.playcount.ui.workspace.ProblemMarkers;
import org.playcount.ui.workspace.Selections;
import org.playcount.ui.workspace.Source;

/**
 * Checks each program that has changed, or whose libraries have, and runs the language's generator on those without errors. A build locks its project, so
 * it ends early when a save or another change is waiting, and the next build takes up its work.
 */
public final class AutomatonBuilder extends IncrementalProjectBuilder {
    public static final String ID = Playcount.ID + ".builder";

    private static final long RESUME_DELAY_MILLIS = 50;

    // The work of builds that have not come to their end.
    private final Map<IFile, SoftReference<Generation>> generations = new HashMap<>();

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        OutputFolder output = new OutputFolder(getProject());
        IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
        Importers importers = new Importers(getProject());
        Set<IFile> sources = new LinkedHashSet<>(delta == null ? all(output) : affected(delta, output));
        sources.addAll(importers.affectedBy(this::getDelta));
        sources.removeIf(output::contains);
        SubMonitor progress = SubMonitor.convert(monitor, "Building automata", sources.size());
        // What was just saved is not to wait behind other files, least of all a large one at which a build gave way.
        Comparator<IFile> order = Comparator.<IFile, Integer>comparing(
                        file -> begunFor(file).map(Generation::pauses).orElse(0))
                .thenComparing(IFile::getLocalTimeStamp, Comparator.reverseOrder());
        for (IFile source : sources.stream().sorted(order).toList()) {
            progress.subTask(source.getName());
            Optional<Generation.Output> generated = generate(source, monitor);
            if (generated.isEmpty()) {
                leaveUnfinished(delta == null, monitor);
                return importers.otherProjects();
            }
            write(source, generated.get(), output);
            progress.worked(1);
        }
        dropGenerations();
        return importers.otherProjects();
    }

    /** The next build, also after a restart, gets this one's changes again. */
    private void leaveUnfinished(boolean full, IProgressMonitor monitor) {
        if (full) {
            forgetLastBuiltState();
        } else {
            rememberLastBuiltState();
        }
        if (monitor.isCanceled()) {
            dropGenerations();
            throw new OperationCanceledException();
        }
        resumeAfterSave();
    }

    private void resumeAfterSave() {
        IProject project = getProject();
        new Job("Building " + project.getName()) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                try {
                    if (Precedence.isSaving()) {
                        schedule(RESUME_DELAY_MILLIS);
                    } else if (project.getWorkspace().isAutoBuilding()) {
                        // That starts an automatic build, which gives way to any change and not only to a save.
                        project.touch(monitor);
                    } else {
                        project.build(INCREMENTAL_BUILD, monitor);
                    }
                    return Status.OK_STATUS;
                } catch (CoreException failure) {
                    return project.isAccessible() ? failure.getStatus() : Status.CANCEL_STATUS;
                }
            }

            @Override
            public boolean belongsTo(Object family) {
                return ResourcesPlugin.FAMILY_MANUAL_BUILD.equals(family);
            }
        }.schedule();
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        dropGenerations();
        clean(getProject());
    }

    static void clean(IProject project) throws CoreException {
        new OutputFolder(project).deleteAllBut(Set.of());
        project.deleteMarkers(ProblemMarkers.BUILD_TYPE, false, IResource.DEPTH_INFINITE);
        for (IFile source : Selections.programsIn(project)) {
            // An open editor keeps its markers up to date itself.
            if (!Source.of(source).isOpen()) {
                source.deleteMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_ZERO);
            }
        }
    }

    @Override
    public ISchedulingRule getRule(int kind, Map<String, String> arguments) {
        return getProject();
    }

    private List<IFile> all(OutputFolder output) throws CoreException {
        List<IFile> sources = Selections.programsIn(getProject()).stream()
                .filter(source -> !output.contains(source))
                .toList();
        output.deleteAllBut(
                sources.stream().flatMap(source -> outputsOf(source).stream()).collect(Collectors.toSet()));
        return sources;
    }

    /** The sources that were added, changed or removed, and those whose output was. */
    private Set<IFile> affected(IResourceDelta delta, OutputFolder output) throws CoreException {
        Set<IFile> sources = new LinkedHashSet<>();
        delta.accept(change -> {
            IResource resource = change.getResource();
            if (Importers.changesText(change) && resource instanceof IFile file) {
                if (output.contains(file)) {
                    String stem = output.nameOf(file).replaceFirst("\\.(json|dot)$", "");
                    Stream.of(stem + ".ia", stem)
                            .map(getProject()::getFile)
                            .filter(source -> Source.isProgram(source) && source.exists())
                            .forEach(sources::add);
                } else if (Source.isProgram(file)) {
                    sources.add(file);
                }
            }
            return true;
        });
        return sources;
    }

    private static void write(IFile source, Generation.Output generated, OutputFolder output) {
        List<Problem> problems = new ArrayList<>(generated.problems());
        for (String name : outputsOf(source)) {
            CharSequence content = generated.files().get(IFileSystemAccess.DEFAULT_OUTPUT + name);
            try {
                if (content == null) {
                    output.delete(name);
                } else if (!output.write(name, content.toString())) {
                    problems.add(notWritten(
                            name, "a file that Playcount did not write is in its place; move or delete that file"));
                }
            } catch (CoreException failure) {
                problems.add(notWritten(name, failure.getMessage()));
            }
        }
        ProblemMarkers.publishBuildProblems(source, problems);
    }

    /** Nothing if the builder has to stop first. */
    private Optional<Generation.Output> generate(IFile source, IProgressMonitor monitor) {
        if (!source.exists()) {
            return Optional.of(Generation.Output.NONE);
        }
        try {
            Generation generation = generationOf(source, Source.of(source).savedProgram());
            Optional<Generation.Output> output = Optional.empty();
            while (output.isEmpty() && !monitor.isCanceled() && !isInTheWay()) {
                output = generation.poll();
            }
            return output;
        } catch (SourceFiles.UnreadableException unreadable) {
            // Those markers are of a text that the file no longer has.
            ProblemMarkers.clear(source);
            return Optional.of(new Generation.Output(Map.of(), List.of(unreadable.asProblem())));
        }
    }

    /** Eclipse tells only an automatic build that something waits for it. */
    private boolean isInTheWay() {
        Job job = Job.getJobManager().currentJob();
        return Precedence.isSaving()
                || (job != null && job.belongsTo(ResourcesPlugin.FAMILY_AUTO_BUILD) && isInterrupted());
    }

    private Generation generationOf(IFile source, Program program) {
        Optional<Generation> begun = begunFor(source);
        if (begun.isPresent() && begun.get().isOf(program)) {
            return begun.get();
        }
        begun.ifPresent(Generation::cancel);
        Generation fresh = Generation.start(source, program);
        generations.put(source, new SoftReference<>(fresh));
        return fresh;
    }

    private Optional<Generation> begunFor(IFile source) {
        return Optional.ofNullable(generations.get(source)).map(SoftReference::get);
    }

    private void dropGenerations() {
        generations.values().stream()
                .map(SoftReference::get)
                .filter(Objects::nonNull)
                .forEach(Generation::cancel);
        generations.clear();
    }

    private static List<String> outputsOf(IFile source) {
        return AutomatonGenerator.outputsOf(source.getProjectRelativePath().toString());
    }

    private static Problem notWritten(String name, @Nullable String reason) {
        return Problem.warning(
                Code.NOT_WRITTEN, OutputFolder.NAME + "/" + name + " was not updated: " + reason, SourceRange.NOWHERE);
    }
}
