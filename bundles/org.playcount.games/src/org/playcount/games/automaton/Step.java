package org.playcount.games.automaton;

import java.util.List;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.SourceRange;

/** One silent action within a transition. Analyses need their order: a bound can cut a run between two. */
public sealed interface Step {
    SourceRange range();

    /** Does what the step means. A new kind of step that is like none of these makes the compiler name each meaning. */
    void perform(Meaning meaning);

    /** The expressions that it reads. */
    default List<Expression> operands() {
        return List.of();
    }

    /** What an analysis does with each kind of step. */
    interface Meaning {
        void branch(Branch branch);

        void assign(Assign assign);

        void fail(Fail fail);

        void nest(Nesting nesting);

        /** For a step that only tells where in the source a run ends; the state after it tells how. */
        void mark();
    }

    /** One way out of a decision. The other way has the opposite condition. */
    record Branch(Formula condition, Decision decision, boolean taken, SourceRange range) implements Step {
        @Override
        public void perform(Meaning meaning) {
            meaning.branch(this);
        }

        @Override
        public List<Expression> operands() {
            return List.of(condition);
        }
    }

    enum Decision {
        IF,
        WHILE,
        /** The left operand of {@code &&} or {@code ||}. */
        SHORT_CIRCUIT,
        /** A test for a failure; it is taken if there is none. */
        CHECK,
        ASSUME
    }

    /** To an array it either gives one value for all cells, or writes one cell. */
    record Assign(Variable register, Value value, SourceRange range) implements Step {
        @Override
        public void perform(Meaning meaning) {
            meaning.assign(this);
        }

        @Override
        public List<Expression> operands() {
            return List.of(value);
        }
    }

    /** A step of a loop or of a call of an undefined function, which the bounds count. They nest properly. */
    sealed interface Nesting extends Step {
        <R> R apply(Cases<R> cases);

        @Override
        default void perform(Meaning meaning) {
            meaning.nest(this);
        }

        interface Cases<R> {
            R loop(Loop loop);

            R call(Call call);

            R useArgument();

            R returned();
        }
    }

    /** Marks the rounds of a loop. Each loop has its number. */
    record Loop(int number, LoopEvent event, SourceRange range) implements Nesting {
        @Override
        public <R> R apply(Cases<R> cases) {
            return cases.loop(this);
        }
    }

    enum LoopEvent {
        ENTER,
        /** The evaluation of the guard begins. */
        TEST,
        /** The guard was true. */
        ROUND,
        EXIT
    }

    /** An undefined function is called, and can use its arguments in so many ways. */
    record Call(int choices, SourceRange range) implements Nesting {
        @Override
        public <R> R apply(Cases<R> cases) {
            return cases.call(this);
        }
    }

    /** The innermost undefined function uses an argument in one of its ways. */
    record UseArgument(int choice, SourceRange range) implements Nesting {
        @Override
        public <R> R apply(Cases<R> cases) {
            return cases.useArgument();
        }
    }

    /** The innermost undefined function returns. */
    record Return(SourceRange range) implements Nesting {
        @Override
        public <R> R apply(Cases<R> cases) {
            return cases.returned();
        }
    }

    /** The run reaches {@code diverge}. */
    record Diverge(SourceRange range) implements Step {
        @Override
        public void perform(Meaning meaning) {
            meaning.mark();
        }
    }

    /** An {@code assume} is false. */
    record Reject(SourceRange range) implements Step {
        @Override
        public void perform(Meaning meaning) {
            meaning.mark();
        }
    }

    /** The run fails here; the move {@code run^abort} follows. */
    record Fail(Failure failure, SourceRange range) implements Step {
        @Override
        public void perform(Meaning meaning) {
            meaning.fail(this);
        }
    }

    enum Failure {
        ABORT,
        ASSERT,
        INDEX,
        DIVISION,
        /** A draw from an empty range. */
        RANGE,
        /** A chance outside 0 to 1. */
        CHANCE,
        /** A negative exponent. */
        EXPONENT
    }
}
