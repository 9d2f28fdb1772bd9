package org.playcount.analysis.tests.properties;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A first-order program over the inputs a, b and c and the locals x, y and k, which is kept apart from Playcount's terms.
 *
 * @param result missing for a command
 */
record Model(Map<String, Domain> inputs, Statement body, Optional<Form> result) {
    static final List<String> LOCALS = List.of("x", "y", "k");

    /** The first values are so many times as likely as the others. */
    record Domain(long first, long size, long favoured, int favour) {}

    record Product(long factor, String name) {}

    /** Each mention of an input is a draw of its own. */
    record Form(List<Product> products, long constant) {}

    sealed interface Condition {}

    record Compare(Form left, String sign, Form right) implements Condition {}

    record Coin(int heads, int sides) implements Condition {}

    record Join(Condition left, String connective, Condition right) implements Condition {
        boolean isConjunction() {
            return connective.equals("and") || connective.equals("&&");
        }
    }

    sealed interface Statement {}

    /** @param operator one of {@code * / %} */
    record Assign(String local, Form value, char operator, Form operand) implements Statement {}

    /** Each assertion of a model has its own number. */
    record Assert(int number, Condition condition) implements Statement {}

    record Assume(Condition condition) implements Statement {}

    record If(Condition condition, Statement whenTrue, Statement whenFalse) implements Statement {}

    record While(Condition condition, Statement body) implements Statement {}

    /** A counted loop. */
    record Repeat(int times, Statement body) implements Statement {}

    record Sequence(List<Statement> statements) implements Statement {}
}
