package org.playcount.ui.reliability;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Play;
import org.playcount.analysis.results.Totals;
import org.playcount.render.Csv;
import org.playcount.render.Overrides;
import org.playcount.render.PlayTable;
import org.playcount.tasks.reliability.ReliabilityQueries;
import org.playcount.tasks.reliability.ReliabilityResult;
import org.playcount.ui.SaveAs;
import org.playcount.ui.runs.Run;

/** Writes results to files. */
public final class ResultExports {
    private ResultExports() {}

    /** For one run its plays, and for several a row each. */
    public static String csv(List<Run<ReliabilityResult>> runs) {
        if (runs.size() == 1) {
            return runs.get(0)
                    .result()
                    .map(result -> PlayTable.csv(result.reliability(), result.overrides()))
                    .orElse(Csv.row(PlayTable.HEADER));
        }
        List<Outcome> conditional =
                runs.stream().anyMatch(run -> conditionalOf(run).isPresent())
                        ? List.of(Outcome.SAFE, Outcome.UNSAFE, Outcome.GREY, Outcome.DIVERGENT)
                        : List.of();
        StringBuilder csv = new StringBuilder(Csv.row(Stream.of(
                        Stream.of("file"),
                        Stream.of(Outcome.values()).map(Outcome::totalName),
                        Stream.of("constants", "depth", "calls", "digits"),
                        conditional.stream().map(outcome -> "conditional " + outcome.totalName()))
                .flatMap(Function.identity())
                .toList()));
        for (Run<ReliabilityResult> run : runs) {
            csv.append(Csv.row(Stream.of(
                            Stream.of(run.source().path()),
                            Stream.of(Outcome.values())
                                    .map(outcome -> run.result()
                                            .map(result -> result.reliability()
                                                    .totals()
                                                    .of(outcome)
                                                    .toString())
                                            .orElse("")),
                            settingsOf(run),
                            conditional.stream()
                                    .map(outcome -> conditionalOf(run)
                                            .map(given -> given.of(outcome).toString())
                                            .orElse("")))
                    .flatMap(Function.identity())
                    .toList()));
        }
        return csv.toString();
    }

    private static Optional<Totals> conditionalOf(Run<ReliabilityResult> run) {
        return run.result().flatMap(result -> result.reliability().conditional());
    }

    /** The constants that were set, and the bounds that were used. */
    private static Stream<String> settingsOf(Run<ReliabilityResult> run) {
        Optional<Bounds> bounds =
                run.result().map(result -> result.reliability().bounds());
        return Stream.concat(
                Stream.of(Overrides.spell(run.overrides())),
                Stream.of(
                                bounds.map(Bounds::depth),
                                bounds.map(used -> OptionalInt.of(used.calls())),
                                bounds.map(Bounds::digits))
                        .map(bound -> bound.filter(OptionalInt::isPresent)
                                .map(present -> Integer.toString(present.getAsInt()))
                                .orElse("")));
    }

    /** LattE reads one polytope from a file. A condition that is several gets a new folder, of the given name, with a file for each. */
    public static Job latte(Play play, Path target) {
        return SaveAs.inBackground("Saving LattE input", budget -> {
            List<String> polytopes = ReliabilityQueries.latteInput(play, budget)
                    .orElseThrow(() -> new IOException(
                            "the condition takes more than " + ReliabilityQueries.MOST_POLYTOPES + " polytopes"));
            if (polytopes.size() == 1) {
                Files.writeString(target, polytopes.get(0));
                return;
            }
            if (Files.exists(target)) {
                throw new IOException("the condition takes " + polytopes.size() + " polytopes, so " + target
                        + " must become a new folder, but it exists");
            }
            Files.createDirectory(target);
            for (int i = 0; i < polytopes.size(); i++) {
                Files.writeString(target.resolve("polytope-" + (i + 1) + ".latte"), polytopes.get(i));
            }
        });
    }
}
