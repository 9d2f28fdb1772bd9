package org.playcount.cli;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import org.playcount.base.Progress;
import org.playcount.ia.validation.CheckedProgram;
import org.playcount.tasks.Report;
import org.playcount.tasks.Tasks;
import picocli.CommandLine.Command;

@Command(name = "check", description = "Prints the problems of each file.")
final class CheckCommand extends FileCommand<CheckedProgram> {
    @Override
    Report<CheckedProgram> run(String text, Progress progress) {
        return Tasks.check(text, constants);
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
