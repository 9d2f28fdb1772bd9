package org.playcount.cli;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import org.playcount.base.Budget;
import org.playcount.ia.source.Program;
import org.playcount.render.Overrides;
import org.playcount.tasks.Report;
import org.playcount.tasks.Task;
import org.playcount.tasks.TaskResult;

/** A command that runs one {@link Task} on each file, and prints the task's own text or JSON. */
abstract class TaskCommand<T extends TaskResult> extends FileCommand<T> {
    /** With the settings that the options give. */
    abstract Task<T> task();

    /** What is printed below a file's heading. */
    String text(T result) {
        return task().text(result);
    }

    @Override
    Report<T> run(Program program, Budget budget) {
        return task().run(program, budget);
    }

    @Override
    final JsonObject toJson(T result) {
        return task().toJson(result);
    }

    @Override
    final void print(String file, T result, PrintWriter out) {
        out.print(Overrides.heading(file, result.overrides()) + "\n" + text(result) + (files.size() > 1 ? "\n" : ""));
    }
}
