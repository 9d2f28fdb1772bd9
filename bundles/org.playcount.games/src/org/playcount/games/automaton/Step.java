package org.playcount.games.automaton;

import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.SourceRange;

/** One silent action within a transition. Analyses need their order: a bound can cut a run between two. */
public sealed interface Step {
    SourceRange range();

    /** One way out of a decision. The other way has the opposite condition. */
    record Branch(Formula condition, Decision decision, boolean taken, SourceRange range) implements Step {}

    enum Decision {
        IF,
        WHILE,
        /** The left operand of {@code &&} or {@code ||}. */
        SHORT_CIRCUIT,
        /** A test for a failure; it is taken if there is none. */
        CHECK,
        ASSUME
    }

    record Assign(Variable register, Value value, SourceRange range) implements Step {}

    /** Marks the rounds of a loop, so that they can be counted. Loops nest properly, and each has its number. */
    record Loop(int number, LoopEvent event, SourceRange range) implements Step {}

    enum LoopEvent {
        ENTER,
        /** The evaluation of the guard begins. */
        TEST,
        /** The guard was true. */
        ROUND,
        EXIT
    }

    /** An undefined function is called, and can use its arguments in so many ways. Calls nest properly. */
    record Call(int choices, SourceRange range) implements Step {}

    /** The innermost undefined function uses an argument in one of its ways. */
    record UseArgument(int choice, SourceRange range) implements Step {}

    /** The innermost undefined function returns. */
    record Return(SourceRange range) implements Step {}

    /** The run reaches {@code diverge}. */
    record Diverge(SourceRange range) implements Step {}

    /** An {@code assume} is false. */
    record Reject(SourceRange range) implements Step {}

    /** The run fails here; the move {@code run^abort} follows. */
    record Fail(Failure failure, SourceRange range) implements Step {}

    enum Failure {
        ABORT,
        ASSERT,
        INDEX,
        DIVISION
    }
}
