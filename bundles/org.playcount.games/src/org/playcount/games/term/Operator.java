package org.playcount.games.term;

/** The binary operators. Only {@link #AND_THEN} and {@link #OR_ELSE} may skip their right operand. */
public enum Operator {
    PLUS,
    MINUS,
    TIMES,
    DIVIDE,
    REMAINDER,
    POWER,
    MIN,
    MAX,
    EQUAL,
    UNEQUAL,
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST,
    AND,
    OR,
    AND_THEN,
    OR_ELSE;

    public boolean isArithmetic() {
        return compareTo(MAX) <= 0;
    }

    public boolean isLogical() {
        return compareTo(AND) >= 0;
    }

    public boolean isComparison() {
        return !isArithmetic() && !isLogical();
    }

    public boolean divides() {
        return this == DIVIDE || this == REMAINDER;
    }

    public boolean stopsEarly() {
        return this == AND_THEN || this == OR_ELSE;
    }

    public Sort resultSort() {
        return isArithmetic() ? Sort.INT : Sort.BOOL;
    }
}
