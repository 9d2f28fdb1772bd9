package org.playcount.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.playcount.base.Budget;
import org.playcount.base.Thresholds;
import org.playcount.convert.Conversion;
import org.playcount.convert.Refusal;
import org.playcount.convert.Source;
import org.playcount.ia.source.Program;
import org.playcount.ia.syntax.Imports;
import org.playcount.tasks.Report;
import org.playcount.tasks.conversion.Conversions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "convert",
        description = "Prints a program for a PRISM model or an Open-PSA fault tree, or a PRISM model for a program.")
final class ConvertCommand implements Callable<Integer> {
    enum Target {
        IA,
        PRISM
    }

    @Spec
    @SuppressWarnings("NullAway.Init")
    CommandSpec spec;

    @Parameters(
            arity = "1..2",
            paramLabel = "FILE",
            description = "The model, the tree or the program; after a model, its properties file.")
    List<String> files = new ArrayList<>();

    @Option(
            names = "--property",
            paramLabel = "NAME|TEXT",
            description = "For a model: a property of the file by its name or number, or its text.")
    String property = "";

    @Option(
            names = "--top",
            paramLabel = "GATE",
            description = "For a tree: the top event (default: the gate that no other uses).")
    String top = "";

    @Option(names = "--to", paramLabel = "ia|prism", description = "The language to write (default: ia).")
    Target target = Target.IA;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Gives a constant a value. May be repeated.")
    Map<String, String> constants = new LinkedHashMap<>();

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            converter = Converters.Seconds.class,
            description = "For a program: the time limit (default: 60).")
    Duration timeout = Duration.ofSeconds(60);

    @Override
    public Integer call() {
        try {
            Source source = Conversions.read(files.get(0));
            boolean isTree = target == Target.IA && Conversions.isFaultTree(source);
            require(target == Target.PRISM || !source.name().endsWith(".ia"), "for a program, say --to prism");
            require(isTree || top.isEmpty(), "--top is only for a fault tree");
            require(
                    (!isTree && target == Target.IA) || (property.isEmpty() && files.size() == 1),
                    "properties are only for a PRISM model");
            if (target == Target.PRISM) {
                return export(source);
            }
            print(Conversions.toProgram(
                    source,
                    files.stream().skip(1).findFirst().map(Conversions::read),
                    isTree ? top : property,
                    constants));
            return ExitStatus.DONE;
        } catch (Refusal refusal) {
            spec.commandLine().getErr().println(refusal.text());
            return ExitStatus.BAD_INPUT;
        }
    }

    private void require(boolean holds, String complaint) {
        if (!holds) {
            throw new CommandLine.ParameterException(spec.commandLine(), complaint);
        }
    }

    private int export(Source source) {
        Program program = Imports.load(source.text(), Path.of(source.name()), Imports.Reader.DISK);
        Report<Conversion> report = Conversions.toPrism(
                source.name(), program, constants, new Budget(timeout, () -> false, status -> {}, Thresholds.USUAL));
        report.problems()
                .forEach(problem -> spec.commandLine().getErr().print(ProblemText.of(source.name(), problem, program)));
        report.result().ifPresent(this::print);
        return ExitStatus.of(report);
    }

    private void print(Conversion conversion) {
        conversion.remarks().forEach(remark -> spec.commandLine().getErr().println(files.get(0) + ": info: " + remark));
        spec.commandLine().getOut().print(conversion.text());
    }
}
