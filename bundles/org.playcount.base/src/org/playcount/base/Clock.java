package org.playcount.base;

import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;

/** The time, as limits see it. Any thread may read a clock. */
public interface Clock {
    Clock SYSTEM = new Clock() {
        @Override
        public long nanos() {
            return System.nanoTime();
        }

        @Override
        public long collectingNanos() {
            return TimeUnit.MILLISECONDS.toNanos(ManagementFactory.getGarbageCollectorMXBeans().stream()
                    .mapToLong(collector -> Math.max(0, collector.getCollectionTime()))
                    .sum());
        }
    };

    /** Since some fixed moment. */
    long nanos();

    /** How much of the time so far the garbage collector has taken. */
    long collectingNanos();
}
