package org.playcount.ui.workspace;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.ILock;
import org.eclipse.core.runtime.jobs.Job;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.Language;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.SourceFiles;
import org.playcount.ui.Playcount;

/** The markers of a file. The editor and the builder replace the same ones, so none shows twice. */
public final class ProblemMarkers {
    public static final String TYPE = Playcount.ID + ".problem";
    /** For what only the builder can find. */
    public static final String BUILD_TYPE = Playcount.ID + ".buildProblem";

    /** The attribute that holds a problem's code. */
    public static final String CODE = "code";

    private static final ILock LOCK = Job.getJobManager().newLock();

    private ProblemMarkers() {}

    /** Does nothing if the file's text has changed since it was checked. Problems in libraries are left to their own files. */
    public static void publish(IFile file, String text, List<Problem> problems) {
        replace(
                file,
                TYPE,
                problems.stream().filter(problem -> problem.range().isInMain()).toList(),
                () -> Source.of(file).hasText(text));
    }

    public static void clear(IFile file) {
        replace(file, TYPE, List.of(), () -> true);
    }

    public static void publishBuildProblems(IFile file, List<Problem> problems) {
        replace(file, BUILD_TYPE, problems, () -> true);
    }

    /** Nothing for a marker that is not Playcount's, or is gone. */
    public static Optional<Code> codeOf(IMarker marker) {
        try {
            return List.of(TYPE, BUILD_TYPE).contains(marker.getType())
                    ? Stream.of(Code.values())
                            .filter(code -> code.id().equals(marker.getAttribute(CODE, "")))
                            .findFirst()
                    : Optional.empty();
        } catch (CoreException gone) {
            return Optional.empty();
        }
    }

    /** For when unsaved changes were thrown away. */
    public static void refreshLater(IFile file) {
        Job job = Job.createSystem("Checking " + file.getName(), (ICoreRunnable) monitor -> {
            try {
                String text = Source.of(file).text();
                publish(
                        file,
                        text,
                        Language.check(Source.of(file).programOf(text), Map.of())
                                .problems());
            } catch (SourceFiles.UnreadableException unreadable) {
                clear(file);
            }
        });
        job.schedule();
    }

    private static void replace(IFile file, String type, List<Problem> problems, BooleanSupplier current) {
        try {
            if (!file.isAccessible()
                    || (problems.isEmpty() && file.findMarkers(type, false, IResource.DEPTH_ZERO).length == 0)) {
                return;
            }
            file.getWorkspace()
                    .run(
                            (ICoreRunnable) monitor -> {
                                LOCK.acquire();
                                try {
                                    if (current.getAsBoolean()) {
                                        file.deleteMarkers(type, false, IResource.DEPTH_ZERO);
                                        for (Problem problem : problems) {
                                            file.createMarker(type, attributes(problem));
                                        }
                                    }
                                } finally {
                                    LOCK.release();
                                }
                            },
                            null,
                            IWorkspace.AVOID_UPDATE,
                            null);
        } catch (CoreException failure) {
            if (file.isAccessible()) {
                Playcount.log("The markers of " + file.getFullPath() + " could not be updated", failure);
            }
        }
    }

    private static Map<String, Object> attributes(Problem problem) {
        int severity =
                switch (problem.severity()) {
                    case ERROR -> IMarker.SEVERITY_ERROR;
                    case WARNING -> IMarker.SEVERITY_WARNING;
                    case INFO -> IMarker.SEVERITY_INFO;
                };
        SourceRange range = problem.range();
        return Map.of(
                CODE,
                problem.code().id(),
                IMarker.MESSAGE,
                problem.shortMessage(),
                IMarker.SEVERITY,
                severity,
                IMarker.LINE_NUMBER,
                range.line(),
                IMarker.CHAR_START,
                range.offset(),
                IMarker.CHAR_END,
                range.end());
    }
}
