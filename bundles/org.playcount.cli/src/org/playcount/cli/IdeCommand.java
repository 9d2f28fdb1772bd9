package org.playcount.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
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
        Optional<Path> launcher = launcher();
        if (launcher.isEmpty()) {
            return refuse("playcount: this copy has no IDE; that is in the archive playcount-ide");
        }
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dplaycount.open=" + String.join(" ", addresses)));
        if (System.getProperty("os.name").startsWith("Mac")) {
            // What Eclipse's own launcher passes there.
            command.addAll(List.of(
                    "-XstartOnFirstThread", "-Xdock:name=Playcount", "-Dorg.eclipse.swt.internal.carbon.smallFonts"));
        }
        command.addAll(List.of(
                "-jar",
                launcher.get().toString(),
                "-data",
                workspace.toAbsolutePath().toString()));
        ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
        // GTK would load Mesa, and with it the system's Z3, whose functions would take the place of ours.
        builder.environment().putIfAbsent("GDK_GL", "disable");
        Process ide = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(ide::destroy));
        return ide.waitFor() == 0 ? ExitStatus.DONE : ExitStatus.BAD_INPUT;
    }

    private static Optional<Path> launcher() throws IOException {
        Path plugins = Path.of(System.getProperty("playcount.ide", ""), "plugins");
        if (System.getProperty("playcount.ide") == null || !Files.isDirectory(plugins)) {
            return Optional.empty();
        }
        try (Stream<Path> jars = Files.list(plugins)) {
            return jars.filter(jar -> jar.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
                    .findFirst();
        }
    }

    private int refuse(String message) {
        spec.commandLine().getErr().println(message);
        return ExitStatus.BAD_INPUT;
    }
}
