package org.playcount.ui.builder;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.generator.GeneratorContext;
import org.eclipse.xtext.generator.InMemoryFileSystemAccess;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.Program;
import org.playcount.ia.validation.CheckedProgram;
import org.playcount.tasks.Report;
import org.playcount.tasks.Tasks;
import org.playcount.tasks.generation.AutomatonGenerator;
import org.playcount.ui.workspace.ProblemMarkers;
import org.playcount.ui.workspace.Source;

/**
 * The check of one saved version of a program, and the making of its output. It runs on a thread of its own and locks
 * nothing, so the builder can leave it running and come back for the result.
 */
final class Generation {
    private static final long PAUSE_MILLIS = 20;

    /** @param files by their names in the generator's default output */
    record Output(Map<String, CharSequence> files, List<Problem> problems) {
        static final Output NONE = new Output(Map.of(), List.of());
    }

    private final IFile source;
    private final long stamp;
    private final Program program;
    private final FutureTask<Output> task = new FutureTask<>(this::generate);
    private volatile boolean cancelled;
    private int pauses;

    private Generation(IFile source, Program program) {
        this.source = source;
        this.stamp = source.getModificationStamp();
        this.program = program;
    }

    static Generation start(IFile source, Program program) {
        Generation generation = new Generation(source, program);
        Thread thread = new Thread(generation.task, "Generating the automaton of " + source.getName());
        thread.setDaemon(true);
        thread.start();
        return generation;
    }

    boolean isOf(Program saved) {
        return !isObsolete() && program.equals(saved);
    }

    /** How long the builder has waited for it. */
    int pauses() {
        return pauses;
    }

    void cancel() {
        cancelled = true;
    }

    /** Nothing if it is not done after a short wait. */
    Optional<Output> poll() {
        try {
            return Optional.of(task.get(PAUSE_MILLIS, TimeUnit.MILLISECONDS));
        } catch (TimeoutException notYet) {
            pauses++;
            return Optional.empty();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new OperationCanceledException();
        } catch (ExecutionException failure) {
            throw new IllegalStateException(
                    "the automaton of " + source.getFullPath() + " could not be generated", failure.getCause());
        }
    }

    private boolean isObsolete() {
        // Once obsolete, always: a project may be closed and opened again, with the same stamps.
        if (source.getModificationStamp() != stamp) {
            cancel();
        }
        return cancelled;
    }

    private Output generate() {
        Report<CheckedProgram> checked = Tasks.check(program, Map.of());
        // While a library has unsaved changes, an open editor knows better.
        String text = program.main().text();
        if (!Source.of(source).isOpen() || Source.of(source).programOf(text).equals(program)) {
            ProblemMarkers.publish(source, text, checked.problems());
        }
        if (checked.result().isEmpty()) {
            return Output.NONE;
        }
        Resource resource = checked.result().get().program().orElseThrow().eResource();
        resource.setURI(AutomatonGenerator.uriOf(source.getProjectRelativePath().toString()));
        GeneratorContext context = new GeneratorContext();
        context.setCancelIndicator(this::isObsolete);
        InMemoryFileSystemAccess files = new InMemoryFileSystemAccess();
        try {
            new AutomatonGenerator(same -> program).doGenerate(resource, files, context);
            return new Output(files.getTextFiles(), List.of());
        } catch (AutomatonGenerator.NotGenerated failure) {
            return new Output(Map.of(), failure.problems());
        }
    }
}
