package org.playcount.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.playcount.ia.source.SourceFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "ide",
        description = "Opens Eclipse with the examples project, and an example or the given files in the editor.")
final class IdeCommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init")
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The .ia files to open.")
    List<String> files = new ArrayList<>();

    @Option(
            names = "--workspace",
            paramLabel = "FOLDER",
            description = "Eclipse's workspace (default: playcount-workspace in the home folder).")
    Path workspace = Path.of(System.getProperty("user.home"), "playcount-workspace");

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<String> addresses = new ArrayList<>();
        for (String file : files) {
            try {
                SourceFiles.read(file);
                addresses.add(Path.of(file).toAbsolutePath().normalize().toUri().toASCIIString());
            } catch (SourceFiles.UnreadableException unreadable) {
                return refuse(file + ": error: " + unreadable.getMessage());
            }
        }
        Optional<Ide> ide = Ide.installed();
        if (ide.isEmpty()) {
            return refuse("playcount: this copy has no IDE; that is in the archive playcount-ide");
        }
        return ide.get().run(workspace, addresses, spec.commandLine().getOut()) == 0
                ? ExitStatus.DONE
                : ExitStatus.BAD_INPUT;
    }

    private int refuse(String message) {
        spec.commandLine().getErr().println(message);
        return ExitStatus.BAD_INPUT;
    }
}
