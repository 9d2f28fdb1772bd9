package org.playcount.analysis.tests;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.PlayRequest;
import org.playcount.counting.ModelCounter;
import org.playcount.tasks.RunSettings;
import org.playcount.tasks.reliability.ReliabilityTask;

/** The options of the command line in one record, from which a test makes the task that it needs. */
public record Options(
        Map<String, String> constants,
        OptionalInt depth,
        OptionalInt calls,
        PlayRequest listed,
        EngineChoice engine,
        OptionalInt digits) {
    public static final Options DEFAULT =
            new Options(Map.of(), OptionalInt.empty(), OptionalInt.empty(), ReliabilityTask.DEFAULT_PLAYS);

    public Options(Map<String, String> constants, OptionalInt depth, OptionalInt calls, int plays) {
        this(constants, depth, calls, PlayRequest.any(plays), EngineChoice.AUTO, OptionalInt.empty());
    }

    public Options withPlays(int plays) {
        return new Options(constants, depth, calls, new PlayRequest(plays, listed.outcome()), engine, digits);
    }

    public Options withOutcome(Optional<Outcome> only) {
        return new Options(constants, depth, calls, new PlayRequest(listed.count(), only), engine, digits);
    }

    public Options withMethod(EngineChoice chosen, OptionalInt wanted) {
        return new Options(constants, depth, calls, listed, chosen, wanted);
    }

    public Options withConstants(Map<String, String> set) {
        return new Options(set, depth, calls, listed, engine, digits);
    }

    ReliabilityTask reliability(ModelCounter counter) {
        return new ReliabilityTask(settings(), engine, listed, () -> counter);
    }

    public RunSettings settings() {
        return new RunSettings(constants, depth, calls, digits);
    }
}
