package org.playcount.games.construction;

import org.playcount.games.automaton.Move;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.term.Sort;

/** What is asked of a term. */
sealed interface Demand {
    Demand RUN = new Run();
    Demand VALUE = new Evaluate();

    /** What {@link #RUN} and {@link Write} give back; no one looks at it. */
    Move.Given NOTHING = new Move.Given(Sum.ZERO, Sort.INT);

    record Run() implements Demand {}

    /** Evaluate an expression, or read a variable. */
    record Evaluate() implements Demand {}

    /** The value's registers do not change during the write. */
    record Write(Move.Given value) implements Demand {}
}
