package org.playcount.counting.latte;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.playcount.base.Budget;
import org.playcount.base.Stopped;
import org.playcount.counting.CounterException;

/** One call of LattE, and the reading of what it left behind. */
final class LatteRun {
    private static final String INPUT = "polytope";
    private static final String ANSWER = "numOfLatticePoints";
    private static final int LONGEST_ANSWER = 1 << 20;
    private static final int FIRST_SIGNAL_STATUS = 129;
    // A call that the time limit cuts off sooner than this was unlucky rather than stuck.
    private static final Duration STUCK_AFTER = Duration.ofMillis(500);

    private LatteRun() {}

    static BigInteger count(Path program, String input, Budget budget) {
        long started = System.nanoTime();
        try (Sandbox sandbox = new Sandbox()) {
            sandbox.write(INPUT, input);
            // Without "./", LattE takes some file names for options.
            int status = sandbox.run(List.of(program.toString(), "--triangulation=cddlib", "./" + INPUT), budget);
            return answer(status, sandbox);
        } catch (IOException failure) {
            throw new CounterException("LattE could not be run: " + failure.getMessage(), failure);
        } catch (Stopped stopped) {
            Duration waited = Duration.ofNanos(System.nanoTime() - started);
            if (stopped.reason() == Stopped.Reason.TIME_LIMIT && waited.compareTo(STUCK_AFTER) > 0) {
                throw new CounterException(
                        String.format(
                                Locale.ROOT,
                                "LattE had not answered after %.1f s, when the time limit came, and was stopped",
                                waited.toMillis() / 1000.0),
                        stopped);
            }
            throw stopped;
        }
    }

    // Standard output is no use: it lacks the count when there is a single point.
    private static BigInteger answer(int status, Sandbox sandbox) throws IOException {
        String answer = read(sandbox.file(ANSWER));
        String output = sandbox.output();
        if (status == 1 && answer.equals("0") && output.contains("Empty polytope")) {
            return BigInteger.ZERO;
        }
        String lastWords = output.lines()
                .filter(line -> !line.isBlank())
                .reduce((earlier, later) -> later)
                .map(line -> "; it said: " + excerpt(line))
                .orElse("");
        if (status != 0) {
            throw new CounterException("LattE " + (status >= FIRST_SIGNAL_STATUS ? "crashed" : "failed")
                    + " with exit status " + status + lastWords);
        } else if (answer.isEmpty()) {
            throw new CounterException("LattE wrote no count to its file " + ANSWER + lastWords);
        } else if (!answer.matches("[0-9]+")) {
            throw new CounterException("LattE's answer is not a count: " + excerpt(answer));
        }
        return new BigInteger(answer);
    }

    private static String read(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        return Files.size(file) > LONGEST_ANSWER
                ? "(over a megabyte)"
                : new String(Files.readAllBytes(file), UTF_8).strip();
    }

    private static String excerpt(String text) {
        String printable = text.strip().replaceAll("\\p{Cntrl}", " ");
        return printable.length() > 120 ? printable.substring(0, 120) + "…" : printable;
    }
}
