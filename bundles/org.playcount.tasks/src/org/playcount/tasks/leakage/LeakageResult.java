package org.playcount.tasks.leakage;

import org.playcount.analysis.results.Leakage;
import org.playcount.tasks.CompiledProgram;
import org.playcount.tasks.TaskResult;

/** What a program's dialogue gives away of its result. */
public record LeakageResult(CompiledProgram compiled, Leakage leakage) implements TaskResult {}
