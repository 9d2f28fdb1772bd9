package org.playcount.tasks.extremes;

import org.playcount.analysis.results.Extremes;
import org.playcount.tasks.CompiledProgram;
import org.playcount.tasks.TaskResult;

/** The least and the greatest of each of a program's totals over all contexts. */
public record ExtremesResult(CompiledProgram compiled, Extremes extremes) implements TaskResult {}
