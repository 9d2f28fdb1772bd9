package org.playcount.base;

/** Watches the heap, so that work stops before it takes the whole process down. */
final class Heap {
    private static final double SUSPICIOUS_SHARE = 0.85;
    private static final double FULL_SHARE = 0.7;

    private Heap() {}

    static boolean isNearlyFull() {
        if (usedShare() < SUSPICIOUS_SHARE) {
            return false;
        }
        // Most of it may be garbage, and only a collection can tell.
        System.gc();
        return usedShare() > FULL_SHARE;
    }

    private static double usedShare() {
        Runtime runtime = Runtime.getRuntime();
        return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
    }
}
