package org.playcount.tasks.reliability;

import org.playcount.analysis.results.Reliability;
import org.playcount.tasks.CompiledProgram;
import org.playcount.tasks.TaskResult;

/** The totals, failures and plays of a program in a random context. */
public record ReliabilityResult(CompiledProgram compiled, Reliability reliability) implements TaskResult {}
