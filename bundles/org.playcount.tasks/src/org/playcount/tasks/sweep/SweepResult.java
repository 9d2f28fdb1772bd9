package org.playcount.tasks.sweep;

import java.util.Map;
import org.playcount.analysis.results.Series;
import org.playcount.tasks.CompiledProgram;
import org.playcount.tasks.TaskResult;

/** The points of a sweep so far, of which there is at least one. The compiled program is that of the first. */
public record SweepResult(CompiledProgram compiled, Series series) implements TaskResult {
    @Override
    public Map<String, String> overrides() {
        return series.overrides();
    }

    /** Without those that are varied. */
    @Override
    public Map<String, String> constants() {
        Map<String, String> fixed = TaskResult.super.constants();
        fixed.keySet().removeAll(series.names());
        return fixed;
    }
}
