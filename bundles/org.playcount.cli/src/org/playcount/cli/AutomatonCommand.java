package org.playcount.cli;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import org.playcount.base.Budget;
import org.playcount.games.automaton.Automaton;
import org.playcount.ia.source.Program;
import org.playcount.render.AutomatonFormat;
import org.playcount.render.AutomatonJson;
import org.playcount.render.graph.LabelStyle;
import org.playcount.tasks.Report;
import org.playcount.tasks.Tasks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "automaton", description = "Prints the symbolic automaton of each file.")
final class AutomatonCommand extends FileCommand<AutomatonCommand.Written> {
    /** An automaton with its text in the chosen format. */
    record Written(Automaton automaton, String text) {}

    @Option(names = "--format", paramLabel = "text|dot|tikz|svg", description = "The format (default: text).")
    AutomatonFormat format = AutomatonFormat.TEXT;

    @Option(
            names = "--labels",
            paramLabel = "full|short",
            description = "For dot, tikz and svg: short labels, on merged edges (default: full).")
    LabelStyle labels = LabelStyle.FULL;

    @Override
    Report<Written> run(Program program, Budget budget) {
        Report<Automaton> built = Tasks.automaton(program, constants, budget);
        return built.then(
                automaton -> (json ? Report.of(program, "") : Tasks.write(program, automaton, format, labels, budget))
                        .map(written -> new Written(automaton, written)));
    }

    @Override
    JsonObject toJson(Written result) {
        return AutomatonJson.of(result.automaton);
    }

    @Override
    void print(String file, Written result, PrintWriter out) {
        out.print((format == AutomatonFormat.TEXT ? file + ": " : "") + result.text);
    }
}
