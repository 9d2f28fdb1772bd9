package org.playcount.tasks.parameters;

import org.playcount.analysis.results.Sensitivity;
import org.playcount.tasks.CompiledProgram;
import org.playcount.tasks.TaskResult;

/** The derivatives of one figure of a program. */
public record SensitivityResult(CompiledProgram compiled, Sensitivity sensitivity) implements TaskResult {}
