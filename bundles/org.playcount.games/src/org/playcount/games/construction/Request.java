package org.playcount.games.construction;

import org.playcount.games.automaton.Move;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.Sort;

/** The opening question to a term of base type: run, evaluate or write. */
sealed interface Request {
    Request RUN = new Run();
    Request VALUE = new Evaluate();

    /** The dummy answer to {@link #RUN} and {@link Write}. */
    Move.Given NOTHING = new Move.Given(Sum.ZERO, Sort.INT);

    /** The kind of move that puts this request to a term of the given type. */
    Move.Kind question(BaseType type);

    /** The kind of move that answers this request. */
    Move.Kind answer();

    record Run() implements Request {
        @Override
        public Move.Kind question(BaseType type) {
            return Move.Kind.RUN;
        }

        @Override
        public Move.Kind answer() {
            return Move.Kind.DONE;
        }
    }

    /** Evaluate an expression, or read a variable. */
    record Evaluate() implements Request {
        @Override
        public Move.Kind question(BaseType type) {
            return type.kind() == BaseType.Kind.VAR ? Move.Kind.READ : Move.Kind.QUESTION;
        }

        @Override
        public Move.Kind answer() {
            return Move.Kind.ANSWER;
        }
    }

    /** The value's registers do not change during the write. */
    record Write(Move.Given value) implements Request {
        @Override
        public Move.Kind question(BaseType type) {
            return Move.Kind.WRITE;
        }

        @Override
        public Move.Kind answer() {
            return Move.Kind.OK;
        }
    }
}
