package org.playcount.tasks.parameters;

import org.playcount.analysis.results.Formulas;
import org.playcount.tasks.CompiledProgram;
import org.playcount.tasks.TaskResult;

/** The figures of a program as functions of some constants. */
public record FormulaResult(CompiledProgram compiled, Formulas formulas) implements TaskResult {}
