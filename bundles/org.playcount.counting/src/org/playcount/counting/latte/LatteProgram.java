package org.playcount.counting.latte;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.playcount.counting.CounterException;

/** Finds LattE's {@code count} program. */
final class LatteProgram {
    private static final List<String> NAMES = List.of("count", "count.exe");

    private LatteProgram() {}

    /** The absolute path, since the program is started in another folder. */
    static Path locate(String setting) {
        try {
            return (setting.isBlank() ? onPath() : at(Path.of(setting))).toAbsolutePath();
        } catch (InvalidPathException invalid) {
            throw new CounterException("LattE's path is not valid: " + invalid.getMessage(), invalid);
        }
    }

    private static Path onPath() {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(requireNonNullElse(System.getenv("PATH"), ""))
                .map(Path::of)
                // A relative entry would let the current folder choose the program.
                .filter(Path::isAbsolute)
                .flatMap(folder -> inFolder(folder).stream())
                .findFirst()
                .orElseThrow(() -> new CounterException(
                        "LattE was not found: no path is set for it, and there is no program named count on PATH"));
    }

    private static Path at(Path path) {
        if (Files.isDirectory(path)) {
            return inFolder(path)
                    .orElseThrow(() -> new CounterException(
                            "LattE was not found: the folder " + path + " has no program named count"));
        } else if (!Files.exists(path)) {
            throw new CounterException("LattE was not found: " + path + " does not exist");
        } else if (!Files.isExecutable(path)) {
            throw new CounterException("LattE cannot be started: " + path + " is not executable");
        }
        return path;
    }

    private static Optional<Path> inFolder(Path folder) {
        return NAMES.stream()
                .map(folder::resolve)
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }
}
