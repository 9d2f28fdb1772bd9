package org.playcount.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs Eclipse in a Java of its own, and starts it again when it asks for that, as its native launcher would. */
final class Ide {
    /** The exit statuses by which Eclipse asks to be started again. */
    private static final Set<Integer> RESTARTS = Set.of(23, 24);

    private static final String WORKSPACE_OPTION = "-data";
    /** A browser that Eclipse has started can keep Eclipse's output open. */
    private static final long OUTPUT_PATIENCE_MILLIS = 2000;

    private final Path home;
    private final Path launcher;
    private volatile String workspace = "";
    private volatile @Nullable Process running;

    private Ide(Path home, Path launcher) {
        this.home = home;
        this.launcher = launcher;
    }

    static Optional<Ide> installed() throws IOException {
        String home = System.getProperty("playcount.ide");
        if (home == null || !Files.isDirectory(Path.of(home, "plugins"))) {
            return Optional.empty();
        }
        try (Stream<Path> jars = Files.list(Path.of(home, "plugins"))) {
            return jars.filter(jar -> jar.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
                    .findFirst()
                    .map(launcher -> new Ide(Path.of(home), launcher));
        }
    }

    /**
     * Gives the status with which Eclipse ends for good.
     *
     * @param addresses the URIs of the files to open
     */
    int run(Path firstWorkspace, List<String> addresses, PrintWriter out) throws IOException, InterruptedException {
        workspace = firstWorkspace.toAbsolutePath().toString();
        Runtime.getRuntime()
                .addShutdownHook(new Thread(() -> Optional.ofNullable(running).ifPresent(Process::destroy)));
        int status = runOnce(List.of("-Dplaycount.open=" + String.join(" ", addresses)), out);
        while (RESTARTS.contains(status)) {
            status = runOnce(List.of("-Dplaycount.open=", "-Dplaycount.restarted=true"), out);
        }
        return status;
    }

    private int runOnce(List<String> properties, PrintWriter out) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(command(properties)).inheritIO().redirectOutput(ProcessBuilder.Redirect.PIPE);
        // GTK would load Mesa, and with it the system's Z3, whose functions would take the place of ours.
        builder.environment().putIfAbsent("GDK_GL", "disable");
        Process eclipse = builder.start();
        running = eclipse;
        Thread reader = new Thread(() -> relay(eclipse, out), "Output of the IDE");
        reader.setDaemon(true);
        reader.start();
        int status = eclipse.waitFor();
        reader.join(OUTPUT_PATIENCE_MILLIS);
        return status;
    }

    private List<String> command(List<String> properties) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + home.resolve("java.options"),
                // Lets the IDE make the manual its help system.
                "-Declipse.registry.nulltoken=true",
                // The first name is that of Java 17 and 18.
                "-Dsun.stdout.encoding=UTF-8",
                "-Dstdout.encoding=UTF-8"));
        command.addAll(properties);
        if (System.getProperty("os.name").startsWith("Mac")) {
            // What Eclipse's own launcher passes there.
            command.addAll(List.of(
                    "-XstartOnFirstThread", "-Xdock:name=Playcount", "-Dorg.eclipse.swt.internal.carbon.smallFonts"));
        }
        command.addAll(List.of("-jar", launcher.toString(), WORKSPACE_OPTION, workspace));
        return command;
    }

    /** With no native launcher, Eclipse ends by printing the arguments for its next start, one in a line. */
    private void relay(Process eclipse, PrintWriter out) {
        try (BufferedReader lines = eclipse.inputReader(UTF_8)) {
            boolean namesWorkspace = false;
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (namesWorkspace) {
                    workspace = line;
                } else if (!line.equals(WORKSPACE_OPTION) && !line.isEmpty()) {
                    out.println(line);
                    out.flush();
                }
                namesWorkspace = line.equals(WORKSPACE_OPTION);
            }
        } catch (IOException closed) {
            // Eclipse has been ended.
        }
    }
}
