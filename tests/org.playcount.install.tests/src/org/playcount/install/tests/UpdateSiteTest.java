package org.playcount.install.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;

/** Installs the update site's features into a plain Eclipse with the p2 director, and uses them there. */
public class UpdateSiteTest {
    @Rule
    public final Machine machine = new Machine();

    private Path eclipse;
    private Path launcher;

    @Test
    public void theFeaturesWorkInABareEclipse() throws Exception {
        String other = System.getenv("PLAYCOUNT_ECLIPSE");
        eclipse = machine.copy(
                other != null
                        ? Path.of(other)
                        : Machine.find(
                                        Machine.CHECKOUT.resolve("tests/org.playcount.bare/target/products"),
                                        8,
                                        "plugins")
                                .getParent(),
                "eclipse");
        launcher = Machine.find(eclipse.resolve("plugins"), 1, "org\\.eclipse\\.equinox\\.launcher_.*");

        install("org.playcount.feature");
        assertShows(
                "success 72.9 % (729/1000)",
                "computeReliability", "x : exp int[10] |- if x = 0 or x = 0 or x = 0 then abort");
        assertShows("needs the feature Playcount Safety", "checkSafety", "n : exp int |- assert n > 0");
        assertShows("Stepping through a play", "openManual", "|- skip");
        assertShutdownLeavesNothing();

        install("org.playcount.safety.feature");
        assertShows("unsafe: it can fail at the assert in line 1", "checkSafety", "n : exp int |- assert n > 0");
    }

    /** Closes Eclipse while it waits for a LattE that hangs. */
    private void assertShutdownLeavesNothing() throws Exception {
        Path started = machine.resolve("started");
        Path count =
                Files.writeString(machine.resolve("count"), "#!/bin/sh\necho $$ > '" + started + "'\nexec sleep 600\n");
        assertTrue(count.toFile().setExecutable(true));
        Path settings = machine.resolve(
                "workspace/.metadata/.plugins/org.eclipse.core.runtime/.settings/org.playcount.ui.prefs");
        Files.writeString(settings, "eclipse.preferences.version=1\ncounter=latte\nlattePath=" + count + "\n");
        assertShows("Computing reliability of", "computeReliability", "|- skip", "-Dprobe.awaitFile=" + started);
        Files.delete(settings);

        assertEquals(
                Optional.empty(),
                ProcessHandle.of(Long.parseLong(Files.readString(started).strip()))
                        .flatMap(process -> process.info().command()));
        try (Stream<Path> left = Files.list(machine.resolve("tmp"))) {
            assertEquals(
                    List.of(),
                    left.filter(path -> path.getFileName().toString().startsWith("playcount"))
                            .toList());
        }
    }

    private void install(String feature) throws Exception {
        Path site = Machine.find(Machine.CHECKOUT.resolve("releng/org.playcount.site/target"), 1, ".*\\.zip");
        Machine.Finished director = machine.run(
                Machine.JAVA,
                "-jar",
                launcher,
                "-data",
                "@none",
                "-application",
                "org.eclipse.equinox.p2.director",
                "-repository",
                "jar:" + site.toUri() + "!/",
                "-installIU",
                feature + ".feature.group");
        assertEquals(director.output(), 0, director.status());
    }

    private void assertShows(String expected, String command, String program, String... options) throws Exception {
        Path file = Files.writeString(machine.resolve("program.ia"), program);
        Machine.Finished ide = machine.run(Stream.of(
                        Stream.of(Machine.JAVA),
                        Stream.of(options),
                        Stream.of(
                                "-Djava.io.tmpdir=" + Files.createDirectories(machine.resolve("tmp")),
                                "-Dprobe.file=" + file,
                                "-Dprobe.command=org.playcount.ui." + command,
                                "-Dprobe.await=" + expected,
                                "-jar",
                                launcher.toString(),
                                "-data",
                                machine.resolve("workspace").toString()))
                .flatMap(words -> words)
                .toArray());
        assertTrue(ide.output(), ide.status() == 0 && ide.output().contains(expected));
        Path log = machine.resolve("workspace/.metadata/.log");
        String logged = Files.exists(log) ? Files.readString(log) : "";
        assertFalse(
                logged, logged.lines().anyMatch(line -> line.matches("!ENTRY \\S+ 4 .*|\\s+at org\\.playcount\\..*")));
    }
}
