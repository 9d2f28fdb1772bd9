package org.playcount.ia.source;

import java.util.Locale;

/** The kinds of problem. Their names in JSON are part of the command line's interface. */
public enum Code {
    UNREADABLE,
    BAD_IMPORT,
    LIBRARY,
    SYNTAX,
    UNSUPPORTED,
    UNDECLARED,
    DECLARED_TWICE,
    RECURSION,
    THIRD_ORDER,
    TYPE_MISMATCH,
    COMPARISON_AS_COMMAND,
    NOT_ASSIGNABLE,
    ARGUMENT_COUNT,
    ARRAY_USE,
    MISPLACED_RETURN,
    MISPLACED_BREAK,
    MISSING_RETURN,
    NOT_CONSTANT,
    BAD_CONSTANT,
    EMPTY_DOMAIN,
    BAD_LENGTH,
    BAD_PROFILE,
    TOO_LARGE,
    UNUSED,
    CONSTANT_GUARD,
    SELF_COMPARISON,
    BANG_READS,
    MISLEADING_INDENTATION,
    EMPTY_BRANCH,
    INTEGER_DIVISION,
    TESTED_THEN_USED,
    WRITTEN_THEN_READ,
    LET_DRAWS_AGAIN,
    COMPARISON_AS_RESULT,
    ARGUMENT_DRAWS_AGAIN,
    CELL_DRAWS_AGAIN,
    SUM_NOT_ONE,
    COMMENT_AS_DIVISION,
    ROUNDED,
    UNBOUNDED_INPUT,
    UNKNOWN_LENGTH,
    NO_RELIABILITY,
    ALL_REJECTED,
    CHOICE_DRAWN,
    WIDE_CHOICE,
    NO_EXTREME,
    NO_SECRET,
    REQUIREMENT_NOT_MET,
    BAD_EXPECTATION,
    NOT_WRITTEN,
    CANCELLED,
    TIME_LIMIT,
    MEMORY_LIMIT,
    COUNTER_FAILED,
    SOLVER_MISSING,
    INTERNAL_ERROR;

    /** As {@code type-mismatch}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
