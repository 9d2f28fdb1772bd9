package org.playcount.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Goal;
import org.playcount.base.Budget;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.Program;
import org.playcount.render.ExtremesText;
import org.playcount.tasks.Report;
import org.playcount.tasks.extremes.ExtremesResult;
import org.playcount.tasks.extremes.ExtremesTask;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "extremes",
        description =
                "Prints the least and the greatest of each total over all contexts, and what those contexts pick.")
final class ExtremesCommand extends TaskCommand<ExtremesResult> {
    @Mixin
    BoundOptions bounds = new BoundOptions();

    @Option(
            names = "--goal",
            paramLabel = "KEY",
            converter = Converters.GoalKey.class,
            description = "Computes only this figure, such as greatest.success or least.mean. May be repeated.")
    List<Goal> goals = new ArrayList<>();

    @Option(
            names = "--sees",
            paramLabel = "state|moves",
            description =
                    "What the context chooses by: every variable, or only its dialogue with the term (default: state).")
    Extremes.Sight sight = Extremes.Sight.STATE;

    @Override
    ExtremesTask task() {
        return new ExtremesTask(bounds.settings(constants), bounds.bar(), Set.copyOf(goals), sight);
    }

    @Override
    Report<ExtremesResult> run(Program program, Budget budget) {
        return gate(super.run(program, budget), bounds, result -> Stream.of(result.extremes()));
    }

    /** Adds a problem if a worst context does not meet {@code --require}. */
    static <T> Report<T> gate(Report<T> report, BoundOptions bounds, Function<T, Stream<Extremes>> results) {
        return report.with(report.result().stream()
                .flatMap(results)
                .filter(result -> bounds.required != null && !result.meetsBar())
                .limit(1)
                .map(result -> Problem.warning(
                        Code.REQUIREMENT_NOT_MET, ExtremesText.shortfall(result, bounds.bar()), SourceRange.NOWHERE)));
    }
}
