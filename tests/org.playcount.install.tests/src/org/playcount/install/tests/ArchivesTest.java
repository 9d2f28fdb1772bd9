package org.playcount.install.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import org.junit.Rule;
import org.junit.Test;

/** Unpacks the two archives elsewhere, and runs their start script. */
public class ArchivesTest {
    @Rule
    public final Machine machine = new Machine();

    @Test
    public void theCommandLineArchiveComputesAndChecksSafety() throws Exception {
        Path link = Files.createSymbolicLink(
                machine.resolve("link"),
                machine.unpack("playcount-cli-.*\\.zip").resolve("playcount"));
        Files.writeString(machine.resolve("a b.ia"), "n : exp int[10] |- assert n > 2");
        // The first run fills the class cache, and the second uses it.
        for (int run = 0; run < 2; run++) {
            Machine.Finished reliability = machine.run(link, "reliability", "--json", "a b.ia");
            assertTrue(
                    reliability.output(),
                    reliability.output().matches("\\{\"file\":\"a b.ia\".*\"success\":\"7/10\".*}\n"));
        }
        assertEquals(1, machine.run(link, "safety", "a b.ia").status());
        assertTrue(machine.run(link, "automaton", "--format", "svg", "a b.ia")
                .output()
                .startsWith("<svg"));
        assertEquals(
                new Machine.Finished(2, "playcount: this copy has no IDE; that is in the archive playcount-ide\n"),
                machine.run(link, "ide"));
    }

    @Test
    public void theIdeArchiveStartsAndBuildsTheExamples() throws Exception {
        Path home = machine.unpack("playcount-ide-.*\\.zip");
        Path built = machine.resolve("workspace/Examples/ia-gen/paper/linear-search.json");
        Process ide = machine.command(home.resolve("playcount"), "ide", "--workspace", "workspace")
                .start();
        for (int waited = 0; waited < 1200 && ide.isAlive() && !Files.exists(built); waited++) {
            Thread.sleep(100);
        }
        List<String> libraries = new ArrayList<>();
        for (ProcessHandle child : ide.children().toList()) {
            Path maps = Path.of("/proc", Long.toString(child.pid()), "maps");
            libraries.addAll(Files.exists(maps) ? Files.readAllLines(maps) : List.of());
        }
        ide.destroy();
        assertTrue("the system's Z3 was loaded", libraries.stream().noneMatch(line -> line.contains("/libz3.so.")));
        assertTrue(machine.finish(ide).output(), Files.exists(built));
        String bundles =
                Files.readString(home.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"));
        for (String platform : List.of(
                "swt.gtk.linux.x86_64",
                "swt.win32.win32.x86_64",
                "swt.cocoa.macosx.aarch64",
                "swt.cocoa.macosx.x86_64",
                "e4.ui.swt.gtk",
                "e4.ui.swt.win32",
                "e4.ui.workbench.renderers.swt.cocoa")) {
            List<String> entries = bundles.lines()
                    .filter(line -> line.startsWith("org.eclipse." + platform + ","))
                    .toList();
            assertEquals(platform, 1, entries.size());
            try (JarFile fragment =
                    new JarFile(home.resolve(entries.get(0).split(",", -1)[2]).toFile())) {
                assertEquals(
                        entries.get(0).split(",", -1)[1],
                        fragment.getManifest().getMainAttributes().getValue("Bundle-Version"));
            }
        }
    }
}
