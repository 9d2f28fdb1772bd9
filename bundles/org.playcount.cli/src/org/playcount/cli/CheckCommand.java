package org.playcount.cli;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import org.playcount.base.Budget;
import org.playcount.ia.source.Program;
import org.playcount.ia.validation.CheckedProgram;
import org.playcount.tasks.Report;
import org.playcount.tasks.Tasks;
import picocli.CommandLine.Command;

@Command(name = "check", description = "Prints the problems of each file.")
final class CheckCommand extends FileCommand<CheckedProgram> {
    @Override
    Report<CheckedProgram> run(Program program, Budget budget) {
        return Tasks.check(program, constants);
    }

    @Override
    JsonObject toJson(CheckedProgram result) {
        return new JsonObject();
    }

    @Override
    void print(String file, CheckedProgram result, PrintWriter out) {
        // The problems are all there is to say.
    }

    @Override
    PrintWriter problemStream() {
        return spec.commandLine().getOut();
    }
}
