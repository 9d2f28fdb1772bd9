package org.playcount.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.playcount.ia.source.SourceFiles;
import org.playcount.ia.syntax.Scanner;
import org.playcount.tasks.Report;
import org.playcount.tasks.expectations.ExpectationsResult;
import org.playcount.tasks.expectations.ExpectationsTask;
import org.playcount.tasks.expectations.Finding;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "test", description = "Checks the // expect comments of each file, or of all .ia files in a folder.")
final class TestCommand extends TaskCommand<ExpectationsResult> {
    @Option(
            names = "--junit",
            paramLabel = "FILE.xml",
            description = "Also writes the findings as JUnit's XML, for a build server.")
    @Nullable
    Path junitFile;

    private final JunitXml xml = new JunitXml();
    private final List<Finding> findings = new ArrayList<>();

    @Override
    public Integer call() {
        Path target = junitFile;
        if (target != null && !target.toString().endsWith(".xml")) {
            throw new CommandLine.ParameterException(spec.commandLine(), "--junit takes a name that ends in .xml.");
        }
        files = files.stream().flatMap(name -> programsAt(name).stream()).toList();
        int status = super.call();
        if (!json) {
            spec.commandLine().getOut().println(ExpectationsResult.summary(findings));
        }
        return target == null || write(target, "test report", xml.text()) ? status : ExitStatus.STOPPED;
    }

    private List<String> programsAt(String name) {
        if (!new File(name).isDirectory()) {
            return List.of(name);
        }
        try (Stream<Path> all = Files.walk(Path.of(name))) {
            List<String> programs = all.filter(Files::isRegularFile)
                    .map(Path::toString)
                    .filter(file -> file.endsWith(".ia") && !isLibrary(file))
                    .sorted()
                    .toList();
            if (programs.isEmpty()) {
                throw new CommandLine.ParameterException(
                        spec.commandLine(), "The folder " + name + " holds no .ia program.");
            }
            return programs;
        } catch (IOException | UncheckedIOException failure) {
            throw new CommandLine.ParameterException(
                    spec.commandLine(), "The folder " + name + " cannot be read.", failure);
        }
    }

    private static boolean isLibrary(String file) {
        try {
            return Scanner.scan(SourceFiles.read(file)).isLibrary();
        } catch (SourceFiles.UnreadableException reportedLater) {
            return false;
        }
    }

    @Override
    ExpectationsTask task() {
        return new ExpectationsTask(constants, neighbours());
    }

    @Override
    int statusOf(ExpectationsResult result) {
        return result.findings().stream()
                .mapToInt(finding -> switch (finding.verdict()) {
                    case HOLDS -> ExitStatus.DONE;
                    case FAILS -> ExitStatus.NOT_MET;
                    case OPEN -> ExitStatus.STOPPED;
                })
                .max()
                .orElse(ExitStatus.DONE);
    }

    @Override
    void reported(String file, Report<ExpectationsResult> report) {
        super.reported(file, report);
        List<Finding> own = report.result().map(ExpectationsResult::findings).orElse(List.of());
        findings.addAll(own);
        xml.add(file, own, report.problems());
    }
}
