package org.playcount.ui.builder;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.generator.GeneratorContext;
import org.eclipse.xtext.generator.IFileSystemAccess;
import org.eclipse.xtext.generator.InMemoryFileSystemAccess;
import org.jspecify.annotations.Nullable;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.Language;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.SourceFiles;
import org.playcount.ia.validation.CheckedProgram;
import org.playcount.tasks.generation.AutomatonGenerator;
import org.playcount.ui.Playcount;
import org.playcount.ui.workspace.ProblemMarkers;
import org.playcount.ui.workspace.Selections;
import org.playcount.ui.workspace.Source;

/** Checks each changed program, and runs the language's generator on those without errors. */
public final class AutomatonBuilder extends IncrementalProjectBuilder {
    public static final String ID = Playcount.ID + ".builder";

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        OutputFolder output = new OutputFolder(getProject());
        IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
        Collection<IFile> sources = delta == null ? all(output) : affected(delta, output);
        SubMonitor progress = SubMonitor.convert(monitor, "Building automata", sources.size());
        try {
            for (IFile source : sources) {
                build(source, output, progress.split(1));
            }
        } catch (OperationCanceledException cancelled) {
            forgetLastBuiltState();
            throw cancelled;
        }
        return new IProject[0];
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        clean(getProject());
    }

    static void clean(IProject project) throws CoreException {
        new OutputFolder(project).deleteAllBut(Set.of());
        project.deleteMarkers(ProblemMarkers.BUILD_TYPE, false, IResource.DEPTH_INFINITE);
        for (IFile source : Selections.programsIn(project)) {
            // An open editor keeps its markers up to date itself.
            if (FileBuffers.getTextFileBufferManager().getTextFileBuffer(source.getFullPath(), LocationKind.IFILE)
                    == null) {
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
            boolean changed = change.getKind() != IResourceDelta.CHANGED
                    || (change.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.REPLACED)) != 0;
            if (changed && resource instanceof IFile file) {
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

    private static void build(IFile source, OutputFolder output, IProgressMonitor monitor) {
        List<Problem> problems = new ArrayList<>();
        Map<String, CharSequence> generated = source.exists() ? generate(source, problems, monitor) : Map.of();
        for (String name : outputsOf(source)) {
            CharSequence content = generated.get(IFileSystemAccess.DEFAULT_OUTPUT + name);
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

    private static Map<String, CharSequence> generate(IFile source, List<Problem> problems, IProgressMonitor monitor) {
        InMemoryFileSystemAccess files = new InMemoryFileSystemAccess();
        try {
            String text = Source.of(source).savedText();
            CheckedProgram checked = Language.check(text, Map.of());
            ProblemMarkers.publish(source, text, checked.problems());
            if (checked.problems().stream().noneMatch(Problem::isError)) {
                Resource resource = checked.program().orElseThrow().eResource();
                resource.setURI(
                        AutomatonGenerator.uriOf(source.getProjectRelativePath().toString()));
                GeneratorContext context = new GeneratorContext();
                context.setCancelIndicator(monitor::isCanceled);
                new AutomatonGenerator().doGenerate(resource, files, context);
            }
        } catch (SourceFiles.UnreadableException unreadable) {
            problems.add(unreadable.asProblem());
        } catch (AutomatonGenerator.NotGenerated failure) {
            if (monitor.isCanceled()) {
                throw new OperationCanceledException();
            }
            problems.addAll(failure.problems());
        }
        return files.getTextFiles();
    }

    private static List<String> outputsOf(IFile source) {
        return AutomatonGenerator.outputsOf(source.getProjectRelativePath().toString());
    }

    private static Problem notWritten(String name, @Nullable String reason) {
        return Problem.warning(
                Code.NOT_WRITTEN,
                OutputFolder.NAME + "/" + name + " was not updated: " + reason,
                new SourceRange(0, 0, 1));
    }
}
