package org.playcount.tasks.compare;

import org.playcount.analysis.results.Equivalence;
import org.playcount.tasks.CompiledProgram;
import org.playcount.tasks.TaskResult;

/** Whether a program, the left one, is equivalent to another. */
public record CompareResult(CompiledProgram compiled, CompiledProgram right, Equivalence equivalence)
        implements TaskResult {}
