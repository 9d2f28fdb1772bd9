package org.playcount.analysis.tables;

/** Takes the edges out of one state. */
interface Successors {
    /** The target is packed. */
    void add(long target, int chanceId);
}
