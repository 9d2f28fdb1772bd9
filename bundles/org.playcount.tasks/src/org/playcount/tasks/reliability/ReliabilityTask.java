package org.playcount.tasks.reliability;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.playcount.analysis.ReliabilityAnalysis;
import org.playcount.analysis.engine.Distributions;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Interim;
import org.playcount.analysis.results.PlayRequest;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Sampling;
import org.playcount.base.Budget;
import org.playcount.base.Thresholds;
import org.playcount.counting.ModelCounter;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.render.ReliabilityJson;
import org.playcount.render.ReliabilityText;
import org.playcount.render.StatusText;
import org.playcount.render.sheet.ReliabilitySections;
import org.playcount.render.sheet.Section;
import org.playcount.tasks.CompiledProgram;
import org.playcount.tasks.Interruptions;
import org.playcount.tasks.Preconditions;
import org.playcount.tasks.Report;
import org.playcount.tasks.RunSettings;
import org.playcount.tasks.Task;

/**
 * Finds a program's totals, failures and most probable plays in a random context.
 *
 * @param counters gives a fresh model counter for each run
 * @param rows how many results are listed before buckets or a tail begin; at least 2
 */
public record ReliabilityTask(
        RunSettings settings,
        EngineChoice engine,
        PlayRequest listed,
        Supplier<ModelCounter> counters,
        Sampling sampling,
        int rows)
        implements Task<ReliabilityResult> {
    public static final int DEFAULT_PLAYS = 20;
    public static final int DEFAULT_ROWS = Math.toIntExact(Distributions.RESULTS_LISTED.usual());

    public ReliabilityTask(
            RunSettings settings, EngineChoice engine, PlayRequest listed, Supplier<ModelCounter> counters) {
        this(settings, engine, listed, counters, Sampling.USUAL, DEFAULT_ROWS);
    }

    @Override
    public Thresholds thresholds() {
        return Thresholds.USUAL.with(Distributions.RESULTS_LISTED.name(), rows);
    }

    @Override
    public Report<ReliabilityResult> analyse(
            CompiledProgram compiled, Budget budget, Interim<Report<ReliabilityResult>> interim) {
        Function<Reliability, Report<ReliabilityResult>> report = found -> reportOf(compiled, found);
        return Preconditions.check(compiled, bounds(compiled.automaton()))
                .map(bounds -> new Query(compiled.automaton(), bounds, sampling))
                .map(query -> ReliabilityAnalysis.analyse(
                        query, engine, counters.get(), listed, budget, interim.through(report)))
                .then(report);
    }

    private static Report<ReliabilityResult> reportOf(CompiledProgram compiled, Reliability reliability) {
        List<Problem> problems = new ArrayList<>();
        reliability.interruption().map(Interruptions::grey).ifPresent(problems::add);
        problems.addAll(Preconditions.drawnChoices(compiled));
        if (reliability.assumes() && reliability.conditional().isEmpty()) {
            String message = "every run is rejected by an assume, so there is no result given not rejected";
            problems.add(Problem.warning(Code.ALL_REJECTED, message, SourceRange.NOWHERE));
        }
        return new Report<>(compiled.program(), problems, Optional.of(new ReliabilityResult(compiled, reliability)));
    }

    @Override
    public String text(ReliabilityResult result) {
        return ReliabilityText.of(result.reliability());
    }

    @Override
    public JsonObject ownJson(ReliabilityResult result) {
        return ReliabilityJson.of(result.reliability(), result.compiled().program()::columnOf);
    }

    @Override
    public String method(ReliabilityResult result) {
        return ReliabilityText.settings(result.reliability());
    }

    @Override
    public String brief(ReliabilityResult result) {
        return StatusText.of(result.reliability());
    }

    @Override
    public String title() {
        return "Reliability";
    }

    @Override
    public List<Section> sections(ReliabilityResult result) {
        return ReliabilitySections.of(result.reliability(), ReliabilityQueries.failures(result), result::codeAt);
    }
}
