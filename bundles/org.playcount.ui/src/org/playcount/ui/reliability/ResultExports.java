package org.playcount.ui.reliability;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Play;
import org.playcount.render.Csv;
import org.playcount.render.PlayTable;
import org.playcount.tasks.Analysed;
import org.playcount.tasks.Tasks;
import org.playcount.ui.SaveAs;
import org.playcount.ui.runs.Run;

/** Writes results to files. */
public final class ResultExports {
    private ResultExports() {}

    /** For one run its plays, and for several a row each. */
    public static String csv(List<Run<Analysed>> runs) {
        if (runs.size() == 1) {
            return PlayTable.csv(runs.get(0)
                    .result()
                    .map(result -> result.reliability().plays())
                    .orElse(List.of()));
        }
        StringBuilder csv = new StringBuilder(Csv.row(
                Stream.concat(Stream.of("file"), Stream.of(Outcome.values()).map(Outcome::totalName))
                        .toList()));
        for (Run<Analysed> run : runs) {
            csv.append(Csv.row(Stream.concat(
                            Stream.of(run.source().path()),
                            Stream.of(Outcome.values())
                                    .map(outcome -> run.result()
                                            .map(result -> result.reliability()
                                                    .totals()
                                                    .of(outcome)
                                                    .toString())
                                            .orElse("")))
                    .toList()));
        }
        return csv.toString();
    }

    /** LattE reads one polytope from a file. A condition that is several gets a new folder, of the given name, with a file for each. */
    public static Job latte(Play play, Path target) {
        return SaveAs.inBackground("Saving LattE input", progress -> {
            List<String> polytopes = Tasks.latteInput(play, progress)
                    .orElseThrow(() ->
                            new IOException("the condition takes more than " + Tasks.MOST_POLYTOPES + " polytopes"));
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
