package org.playcount.games.term;

/** Why a run fails. */
public enum Failure {
    ABORT,
    ASSERT,
    INDEX,
    DIVISION,
    /** A draw from an empty range. */
    RANGE,
    /** A chance outside 0 to 1. */
    CHANCE,
    /** A negative exponent. */
    EXPONENT,
    /** A shift by a negative number of bits. */
    SHIFT,
    /** A negative weight, or weights that are all zero. */
    WEIGHT,
    /** A negative number of coins. */
    COUNT
}
