package org.playcount.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A whole command that has run. */
record Timing(double seconds, String output) {
    /** Nothing if it fails, or takes longer. */
    static Optional<Timing> of(List<String> command, double mostSeconds) throws IOException, InterruptedException {
        Path output = Files.createTempFile("output", ".txt");
        try {
            long start = System.nanoTime();
            Process process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile())
                    .start();
            if (!process.waitFor((long) (1000 * mostSeconds), TimeUnit.MILLISECONDS)) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly().waitFor();
                return Optional.empty();
            }
            return process.exitValue() == 0
                    ? Optional.of(new Timing((System.nanoTime() - start) / 1e9, Files.readString(output)))
                    : Optional.empty();
        } finally {
            Files.delete(output);
        }
    }

    static String playcount() {
        return System.getenv("PLAYCOUNT_COMMAND");
    }

    /** A temporary file with the program that {@code convert} has printed, after its remarks. */
    Path asProgram() throws IOException {
        Path file = Files.writeString(
                Files.createTempFile("converted", ".ia"),
                output.lines().filter(line -> !line.contains(": info: ")).collect(Collectors.joining("\n")));
        file.toFile().deleteOnExit();
        return file;
    }

    /** The first group of the pattern's first match in the output. */
    Optional<String> find(String pattern) {
        return Pattern.compile(pattern).matcher(output).results().findFirst().map(match -> match.group(1));
    }

    static double median(List<Timing> timings) {
        return timings.stream().mapToDouble(Timing::seconds).sorted().toArray()[timings.size() / 2];
    }
}
