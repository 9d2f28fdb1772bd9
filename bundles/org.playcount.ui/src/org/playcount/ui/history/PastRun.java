package org.playcount.ui.history;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.playcount.render.sheet.Sheet;

/**
 * A run as the history keeps it.
 *
 * @param time when it ended, in milliseconds; no two runs share one
 * @param analysis the id of its analysis
 * @param configuration the name of the launch configuration that started it; empty if none did
 * @param constants the values that were set, as typed
 * @param options the other settings, by key
 */
public record PastRun(
        long time,
        String analysis,
        String configuration,
        Map<String, String> constants,
        Map<String, String> options,
        Sheet sheet) {
    private static final AtomicLong LAST_TIME = new AtomicLong();

    public static long now() {
        return LAST_TIME.updateAndGet(last -> Math.max(last + 1, System.currentTimeMillis()));
    }

    /** The time of day, with the date unless that is today's. */
    public String when() {
        ZonedDateTime moment = Instant.ofEpochMilli(time).atZone(ZoneId.systemDefault());
        return moment.format(DateTimeFormatter.ofPattern(
                moment.toLocalDate().equals(LocalDate.now(moment.getZone())) ? "HH:mm:ss" : "yyyy-MM-dd HH:mm",
                Locale.ROOT));
    }
}
