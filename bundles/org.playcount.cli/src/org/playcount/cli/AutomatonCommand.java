package org.playcount.cli;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import org.playcount.counting.Progress;
import org.playcount.games.automaton.Automaton;
import org.playcount.ia.tasks.Report;
import org.playcount.ia.tasks.Tasks;
import org.playcount.render.AutomatonJson;
import org.playcount.render.AutomatonText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "automaton", description = "Prints the symbolic automaton of each file.")
final class AutomatonCommand extends FileCommand<Automaton> {
    enum Format {
        TEXT
    }

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default).")
    Format format = Format.TEXT;

    @Override
    Report<Automaton> run(String text, Progress progress) {
        return Tasks.automaton(text, constants, progress);
    }

    @Override
    JsonObject toJson(Automaton automaton) {
        return AutomatonJson.of(automaton);
    }

    @Override
    void print(String file, Automaton automaton, PrintWriter out) {
        out.print(file + ": " + AutomatonText.of(automaton));
    }
}
