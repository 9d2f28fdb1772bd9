package org.playcount.ui.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.playcount.ui.SingleJob;

/** Keeps the UI thread running while a test waits for something. */
final class Waiting {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private Waiting() {}

    /** One sighting is enough, since another thread may have moved on by the next. */
    static <T> void await(T expected, Callable<T> actual) throws Exception {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        T seen = actual.call();
        while (!expected.equals(seen) && System.nanoTime() < deadline) {
            pump();
            seen = actual.call();
        }
        assertEquals(expected, seen);
    }

    static void awaitText(String expected, Control root) throws Exception {
        await(expected, () -> Widgets.texts(root).contains(expected) ? expected : Widgets.texts(root));
    }

    /**
     * Waits until a thread is in the named class, whose work must not end by itself. A running job is not enough: a
     * cancel could forestall its analysis.
     */
    static void awaitInside(String className) throws Exception {
        await(
                true,
                () -> Thread.getAllStackTraces().values().stream()
                        .flatMap(Stream::of)
                        .anyMatch(frame -> frame.getClassName().endsWith("." + className)));
    }

    /** Waits until no analysis is under way, nor about to start. */
    static void awaitIdle() {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        for (int quiet = 0; quiet < 3; quiet = Job.getJobManager().find(SingleJob.class).length == 0 ? quiet + 1 : 0) {
            assertTrue("an analysis does not end", System.nanoTime() < deadline);
            settle();
        }
    }

    /** Waits for the builder, and lets the UI catch up. */
    static void settle() {
        do {
            Job.getJobManager().wakeUp(ResourcesPlugin.FAMILY_AUTO_BUILD);
            pump();
        } while (Stream.of(ResourcesPlugin.FAMILY_MANUAL_BUILD, ResourcesPlugin.FAMILY_AUTO_BUILD)
                .anyMatch(family -> Job.getJobManager().find(family).length > 0));
    }

    private static void pump() {
        Display display = PlatformUI.getWorkbench().getDisplay();
        boolean[] due = {false};
        // Behind whatever has been queued meanwhile.
        display.timerExec(20, () -> display.asyncExec(() -> due[0] = true));
        while (!due[0]) {
            if (!display.readAndDispatch()) {
                display.sleep();
            }
        }
    }
}
