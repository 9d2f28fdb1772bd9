package org.playcount.install.tests;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.Rule;
import org.junit.Test;

/** Runs {@code playcount ide} with a stand-in for Eclipse's launcher. */
public class IdeStartTest {
    /** Says how it was started, and ends as Eclipse does on Restart, on Switch Workspace, and then on Exit. */
    public static final class StandIn {
        private StandIn() {}

        public static void main(String[] arguments) throws IOException {
            List<String> options = ManagementFactory.getRuntimeMXBean().getInputArguments();
            System.out.printf(
                    "%s, files %b, restarted %b, the user's options %b, those for short runs %b%n",
                    Path.of(arguments[1]).getFileName(),
                    !System.getProperty("playcount.open").isEmpty(),
                    Boolean.getBoolean("playcount.restarted"),
                    options.contains("-Xmx300m"),
                    options.contains("-XX:+UseSerialGC"));
            Path starts =
                    Files.writeString(Path.of("starts"), "x", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            if (Files.size(starts) == 1) {
                System.exit(23);
            } else if (Files.size(starts) == 2) {
                System.out.println("-data\nthe café\n");
                System.exit(24);
            }
        }
    }

    @Rule
    public final Machine machine = new Machine();

    private static void packStandIn(Path jar) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, StandIn.class.getName());
        String name = StandIn.class.getName().replace('.', '/') + ".class";
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
                InputStream code = StandIn.class.getResourceAsStream("/" + name)) {
            out.putNextEntry(new JarEntry(name));
            code.transferTo(out);
        }
    }

    @Test
    public void theIdeGetsTheUsersOptionsAndIsStartedAgainWhereItAsks() throws Exception {
        Path home = machine.unpack("playcount-cli-.*\\.zip");
        packStandIn(home.resolve("plugins/org.eclipse.equinox.launcher_0.jar"));
        Files.writeString(home.resolve("java.options"), "-Xmx300m\n", StandardOpenOption.APPEND);
        Files.writeString(machine.resolve("a.ia"), "|- skip");
        assertEquals(
                new Machine.Finished(0, """
                first, files true, restarted false, the user's options true, those for short runs false
                first, files false, restarted true, the user's options true, those for short runs false
                the café, files false, restarted true, the user's options true, those for short runs false
                """),
                machine.run(home.resolve("playcount"), "ide", "--workspace", "first", "a.ia"));
    }
}
