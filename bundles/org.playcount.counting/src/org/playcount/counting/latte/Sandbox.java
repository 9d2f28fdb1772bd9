package org.playcount.counting.latte;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Budget;
import org.playcount.base.Stopped;
import org.playcount.counting.CounterException;

/**
 * A new working folder for one process. LattE drops files where it runs, and would read an earlier run's. Closing ends
 * the process with its children and removes the folder; so does the end of the virtual machine.
 */
final class Sandbox implements AutoCloseable {
    private static final int POLL_MILLIS = 20;
    private static final int KEPT_OUTPUT = 8192;
    private static final int EXIT_WAIT_SECONDS = 5;

    private final Thread shutdownHook = new Thread(this::cleanUp, "LattE clean-up");
    private final Set<ProcessHandle> family = ConcurrentHashMap.newKeySet();
    private final StringBuilder output = new StringBuilder();
    private @Nullable Path folder;
    private boolean closed;

    Sandbox() {
        try {
            Runtime.getRuntime().addShutdownHook(shutdownHook);
        } catch (IllegalStateException shuttingDown) {
            throw new Stopped(Stopped.Reason.CANCELLED);
        }
    }

    Path file(String name) throws IOException {
        return folder().resolve(name);
    }

    synchronized void write(String name, String text) throws IOException {
        Files.writeString(file(name), text);
    }

    /** Nothing is made before the clean-up is sure to run, or once it has. */
    private synchronized Path folder() throws IOException {
        if (closed) {
            throw new Stopped(Stopped.Reason.CANCELLED);
        }
        if (folder == null) {
            folder = Files.createTempDirectory("playcount-latte-");
        }
        return folder;
    }

    /** The end of what the process printed, on both streams. */
    String output() {
        return output.toString();
    }

    /** Runs a command without a shell, and returns its exit status. */
    int run(List<String> command, Budget budget) throws IOException {
        Process process = start(command);
        try (InputStream printed = process.getInputStream()) {
            process.getOutputStream().close();
            long nextCensus = 0;
            for (boolean ended = false; !ended; ) {
                ended = !drain(printed) && process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
                // Children are noted while their parent lives, since they cannot be found once it has crashed.
                if (!ended && System.currentTimeMillis() >= nextCensus) {
                    process.descendants().forEach(family::add);
                    nextCensus = System.currentTimeMillis() + POLL_MILLIS;
                }
                budget.check();
            }
            drain(printed);
            return process.exitValue();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new Stopped(Stopped.Reason.CANCELLED);
        }
    }

    private synchronized Process start(List<String> command) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder().toFile()).redirectErrorStream(true);
        if (File.pathSeparatorChar == ':') {
            // LattE calls rm.
            builder.environment().merge("PATH", "/usr/bin:/bin", (inherited, standard) -> inherited + ":" + standard);
        }
        Process process = builder.start();
        family.add(process.toHandle());
        return process;
    }

    /** Reads what is waiting, so that a full pipe cannot block the process, and tells whether there was any. */
    private boolean drain(InputStream printed) throws IOException {
        byte[] waiting = printed.readNBytes(printed.available());
        output.append(new String(waiting, UTF_8));
        output.delete(0, Math.max(0, output.length() - KEPT_OUTPUT));
        return waiting.length > 0;
    }

    @Override
    public void close() {
        cleanUp();
        try {
            Runtime.getRuntime().removeShutdownHook(shutdownHook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and finds nothing left to do.
        }
    }

    private synchronized void cleanUp() {
        if (closed) {
            return;
        }
        closed = true;
        if (folder == null) {
            return;
        }
        List<ProcessHandle> alive = family.stream()
                .filter(ProcessHandle::isAlive)
                .flatMap(member -> Stream.concat(Stream.of(member), member.descendants()))
                .toList();
        alive.forEach(ProcessHandle::destroyForcibly);
        // An orphan is reaped by the system, in its own time; only our own child must be gone before its folder goes.
        alive.stream()
                .filter(member -> member.parent().equals(Optional.of(ProcessHandle.current())))
                .forEach(child -> child.onExit()
                        .completeOnTimeout(child, EXIT_WAIT_SECONDS, TimeUnit.SECONDS)
                        .join());
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        } catch (IOException | UncheckedIOException failure) {
            throw new CounterException("LattE's working folder " + folder + " could not be removed", failure);
        }
    }
}
