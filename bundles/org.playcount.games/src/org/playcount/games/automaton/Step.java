package org.playcount.games.automaton;

import java.util.List;
import java.util.Optional;
import org.playcount.base.SelfCheck;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Failure;
import org.playcount.games.term.SourceRange;

/**
 * One silent action within a transition. The order of steps matters, since a bound can cut a run between two.
 *
 * <p>Code that executes steps implements {@link Visitor}. Data-flow analyses instead test for kinds, and rely on this:
 * only an {@link Assign} writes a register, and only a {@link Branch} has a condition.
 */
public sealed interface Step {
    SourceRange range();

    /** Calls the visitor's method for this kind of step. */
    void accept(Visitor visitor);

    /** The expressions that the step reads. */
    List<Expression> operands();

    /** The step with other expressions. */
    default Step substitute(Substitution substitution) {
        if (this instanceof Branch branch) {
            return new Branch(substitution.apply(branch.condition), branch.decision, branch.taken, branch.range);
        } else if (this instanceof Assign assign) {
            return new Assign(assign.register, substitution.apply(assign.value), assign.range);
        } else if (this instanceof Interchangeable cells) {
            return new Interchangeable(
                    cells.array,
                    substitution.apply(cells.first),
                    substitution.apply(cells.last),
                    cells.pick,
                    cells.range);
        } else if (!operands().isEmpty()) {
            throw SelfCheck.unhandled(this);
        }
        return this;
    }

    /** Executes each kind of step. */
    interface Visitor {
        void branch(Branch branch);

        void assign(Assign assign);

        void fail(Fail fail);

        void nest(Nesting nesting);

        /** For a step that only tells where in the source a run ends; the next state tells the outcome. */
        void mark();

        /** The step changes no probability, so to all but a table it is a mark. */
        default void interchange(Interchangeable cells) {
            mark();
        }
    }

    /** One way out of a decision. The other way has the opposite condition. */
    record Branch(Formula condition, Decision decision, boolean taken, SourceRange range) implements Step {
        @Override
        public void accept(Visitor visitor) {
            visitor.branch(this);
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
        /** A test for a failure; the branch is taken if the run does not fail. */
        CHECK,
        ASSUME
    }

    /** Writes a register. An assignment to an array either fills all cells with one value, or writes one cell. */
    record Assign(Variable register, Value value, SourceRange range) implements Step {
        @Override
        public void accept(Visitor visitor) {
            visitor.assign(this);
        }

        @Override
        public List<Expression> operands() {
            return List.of(value);
        }
    }

    /**
     * A step of a loop or of a call of an undefined function, which the bounds count. Loops and calls nest properly.
     */
    sealed interface Nesting extends Step {
        <R> R apply(Cases<R> cases);

        @Override
        default void accept(Visitor visitor) {
            visitor.nest(this);
        }

        @Override
        default List<Expression> operands() {
            return List.of();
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

    /** An undefined function is called; {@code choices} counts the ways in which it can use its arguments. */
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

    /**
     * States that the order of some cells of an array has no effect on how the run will end, so that they may be sorted.
     *
     * @param first the index of the first of them
     * @param pick the move that follows, if it draws the index of one of them: its least value stands for the first
     */
    record Interchangeable(Variable array, Sum first, Sum last, Optional<Move> pick, SourceRange range)
            implements Step {
        @Override
        public void accept(Visitor visitor) {
            visitor.interchange(this);
        }

        @Override
        public List<Expression> operands() {
            return List.of(first, last);
        }
    }

    /** The run is followed no further, and counts as grey. Only the table engine writes and meets this step. */
    record CutOff(SourceRange range) implements Step {
        @Override
        public void accept(Visitor visitor) {
            visitor.mark();
        }

        @Override
        public List<Expression> operands() {
            return List.of();
        }
    }

    /** The run reaches {@code diverge}. */
    record Diverge(SourceRange range) implements Step {
        @Override
        public void accept(Visitor visitor) {
            visitor.mark();
        }

        @Override
        public List<Expression> operands() {
            return List.of();
        }
    }

    /** An {@code assume} is false. */
    record Reject(SourceRange range) implements Step {
        @Override
        public void accept(Visitor visitor) {
            visitor.mark();
        }

        @Override
        public List<Expression> operands() {
            return List.of();
        }
    }

    /** The run fails here; the move {@code run^abort} follows. */
    record Fail(Failure failure, SourceRange range) implements Step {
        @Override
        public void accept(Visitor visitor) {
            visitor.fail(this);
        }

        @Override
        public List<Expression> operands() {
            return List.of();
        }
    }
}
