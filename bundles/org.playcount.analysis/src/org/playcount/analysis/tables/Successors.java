package org.playcount.analysis.tables;

/** Receives the edges out of one state. */
interface Successors {
    /** The target is a state or an ending, as {@link Packings} packs them. */
    void add(long target, int chanceId);
}
