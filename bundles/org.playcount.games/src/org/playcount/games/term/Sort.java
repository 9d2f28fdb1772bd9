package org.playcount.games.term;

/** The two data types. */
public enum Sort {
    INT,
    BOOL
}
