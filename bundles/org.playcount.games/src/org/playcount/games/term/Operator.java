package org.playcount.games.term;

/** The binary operators. Only {@link #AND_THEN}, {@link #OR_ELSE} and {@link #IMPLIES} may skip their right operand. */
public enum Operator {
    PLUS,
    MINUS,
    TIMES,
    DIVIDE,
    REMAINDER,
    POWER,
    MIN,
    MAX,
    BIT_AND,
    BIT_OR,
    BIT_XOR,
    SHIFT_LEFT,
    SHIFT_RIGHT,
    EQUAL,
    UNEQUAL,
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST,
    AND,
    OR,
    AND_THEN,
    OR_ELSE,
    IMPLIES;

    private enum Family {
        ARITHMETIC,
        COMPARISON,
        LOGICAL
    }

    private Family family() {
        return switch (this) {
            case PLUS, MINUS, TIMES, DIVIDE, REMAINDER, POWER, MIN, MAX -> Family.ARITHMETIC;
            case BIT_AND, BIT_OR, BIT_XOR, SHIFT_LEFT, SHIFT_RIGHT -> Family.ARITHMETIC;
            case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> Family.COMPARISON;
            case AND, OR, AND_THEN, OR_ELSE, IMPLIES -> Family.LOGICAL;
        };
    }

    public boolean isArithmetic() {
        return family() == Family.ARITHMETIC;
    }

    public boolean isLogical() {
        return family() == Family.LOGICAL;
    }

    public boolean isComparison() {
        return family() == Family.COMPARISON;
    }

    public boolean divides() {
        return this == DIVIDE || this == REMAINDER;
    }

    public boolean stopsEarly() {
        return this == AND_THEN || this == OR_ELSE || this == IMPLIES;
    }

    public boolean shifts() {
        return this == SHIFT_LEFT || this == SHIFT_RIGHT;
    }

    public Sort resultSort() {
        return isArithmetic() ? Sort.INT : Sort.BOOL;
    }
}
