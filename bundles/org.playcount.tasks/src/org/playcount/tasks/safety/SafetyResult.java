package org.playcount.tasks.safety;

import org.playcount.analysis.results.Safety;
import org.playcount.tasks.CompiledProgram;
import org.playcount.tasks.TaskResult;

/** The verdict on whether a program can fail at all. */
public record SafetyResult(CompiledProgram compiled, Safety safety) implements TaskResult {}
