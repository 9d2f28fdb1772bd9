package org.playcount.install.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.rules.TemporaryFolder;

/** A rule that gives a test a folder outside the checkout, with a space in its name, to unpack and run things in. */
final class Machine extends TemporaryFolder {
    /** Tests run in their own project's folder. */
    static final Path CHECKOUT = Path.of("../..").toAbsolutePath().normalize();

    static final String JAVA = System.getenv()
            .getOrDefault(
                    "PLAYCOUNT_JAVA",
                    Path.of(System.getProperty("java.home"), "bin", "java").toString());

    record Finished(int status, String output) {}

    Path resolve(String name) throws IOException {
        return Files.createDirectories(getRoot().toPath().resolve("my folder")).resolve(name);
    }

    /** The one file or folder under the given one whose name matches. */
    static Path find(Path folder, int depth, String pattern) throws IOException {
        try (Stream<Path> found = Files.find(
                folder,
                depth,
                (path, attributes) -> path.getFileName().toString().matches(pattern))) {
            List<Path> all = found.toList();
            assertEquals(pattern + " in " + folder + ": " + all, 1, all.size());
            return all.get(0);
        }
    }

    Path copy(Path folder, String name) throws IOException {
        Path copy = resolve(name);
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(folder.relativize(file).toString()));
            }
        }
        return copy;
    }

    /** Unpacks an archive of the product, keeping the modes of its files, and returns the folder that it held. */
    Path unpack(String pattern) throws IOException {
        Path archive = find(CHECKOUT.resolve("releng/org.playcount.product/target"), 1, pattern);
        try (FileSystem zip = FileSystems.newFileSystem(archive, Map.of("enablePosixFileAttributes", true));
                Stream<Path> files = Files.walk(zip.getPath("playcount"))) {
            for (Path file : files.toList()) {
                Files.setPosixFilePermissions(
                        Files.copy(file, resolve(file.toString())), Files.getPosixFilePermissions(file));
            }
        }
        return resolve("playcount");
    }

    ProcessBuilder command(Object... words) throws IOException {
        ProcessBuilder command = new ProcessBuilder(
                        Stream.of(words).map(Object::toString).toList())
                .directory(resolve("").toFile())
                .redirectErrorStream(true)
                .redirectOutput(resolve("output.txt").toFile());
        command.environment()
                .put("JAVA_HOME", Path.of(JAVA).getParent().getParent().toString());

        return command;
    }

    Finished run(Object... words) throws IOException, InterruptedException {
        return finish(command(words).start());
    }

    Finished finish(Process process) throws IOException, InterruptedException {
        try {
            assertTrue("it did not end", process.waitFor(5, TimeUnit.MINUTES));
            return new Finished(process.exitValue(), new String(Files.readAllBytes(resolve("output.txt")), UTF_8));
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }
}
