package org.playcount.convert.prism;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A model as it is read: its declarations in their order. The declarations of a properties file are added to it. */
final class Model {
    sealed interface Declaration {
        Expr.Name name();
    }

    record Constant(Expr.Name name, Expr.Type type, Optional<Expr> value) implements Declaration {}

    /** A formula, or a label. */
    record Formula(Expr.Name name, Expr value) implements Declaration {}

    /** A variable. Its range is the two ends, or empty for a boolean and an unbounded integer. */
    record Variable(Expr.Name name, Expr.Type type, List<Expr> range, Expr initial) implements Declaration {}

    record Assignment(Expr.Name variable, Expr value) {}

    record Update(Expr chance, List<Assignment> assignments) {}

    /** A guarded command. Its action is empty if it has none. */
    record Command(String action, Expr guard, List<Update> updates) {}

    record Module(String name, List<Variable> variables, List<Command> commands) {}

    /** A module that is another with names replaced. */
    record Renamed(String name, Expr.Name original, Map<String, String> names) {}

    /** A reward of the commands with an action, or else of states. */
    record Reward(Optional<String> action, Expr guard, Expr amount) {}

    record Rewards(String name, List<Reward> items) {}

    final Map<String, Declaration> declarations = new LinkedHashMap<>();
    final List<Variable> globals = new ArrayList<>();
    final List<Module> modules = new ArrayList<>();
    final List<Rewards> rewards = new ArrayList<>();
    /** A model without a type is a Markov decision process. */
    boolean hasChoices = true;

    void declare(Declaration declaration) {
        Expr.Name name = declaration.name();
        if (declarations.putIfAbsent(name.text(), declaration) != null) {
            throw name.place().refusal(name.text() + " is declared twice");
        }
    }

    Declaration resolve(Expr.Name name) {
        Declaration found = declarations.get(name.text());
        if (found == null) {
            throw Set.of("\"init\"", "\"deadlock\"").contains(name.text())
                    ? name.place().unsupported("the built-in label " + name.text())
                    : name.place().refusal(name.text() + " is not declared");
        }
        return found;
    }

    /** What a constant, a formula or a label stands for. */
    Optional<Expr> definitionOf(Expr.Name name) {
        Declaration declaration = resolve(name);
        return declaration instanceof Formula formula
                ? Optional.of(formula.value)
                : declaration instanceof Constant constant ? constant.value : Optional.empty();
    }

    /** The expression with names replaced. A formula is written out where it has one of those names in it. */
    Expr renamed(Expr expression, Map<String, String> names) {
        if (expression instanceof Expr.Operation operation) {
            return operation.map(operand -> renamed(operand, names));
        }
        if (!(expression instanceof Expr.Name name)) {
            return expression;
        }
        if (declarations.get(name.text()) instanceof Formula formula) {
            return Collections.disjoint(namesIn(name), names.keySet()) ? name : renamed(formula.value, names);
        }
        return new Expr.Name(names.getOrDefault(name.text(), name.text()), name.place());
    }

    /** The names that the expression reads, also through formulas. */
    Set<String> namesIn(Expr expression) {
        Set<String> names = new LinkedHashSet<>();
        collect(expression, names);
        return names;
    }

    private void collect(Expr expression, Set<String> names) {
        if (expression instanceof Expr.Operation operation) {
            operation.operands().forEach(operand -> collect(operand, names));
        } else if (expression instanceof Expr.Name name
                && names.add(name.text())
                && declarations.get(name.text()) instanceof Formula formula) {
            collect(formula.value, names);
        }
    }

    /** Refuses a constant or a formula that is defined by itself. */
    void checkForCycles() {
        Map<String, Boolean> finished = new HashMap<>();
        declarations.values().forEach(declaration -> visit(declaration.name(), finished));
    }

    private void visit(Expr expression, Map<String, Boolean> finished) {
        if (expression instanceof Expr.Operation operation) {
            operation.operands().forEach(operand -> visit(operand, finished));
        } else if (expression instanceof Expr.Name name && declarations.containsKey(name.text())) {
            Boolean known = finished.putIfAbsent(name.text(), false);
            if (known == null) {
                definitionOf(name).ifPresent(definition -> visit(definition, finished));
                finished.put(name.text(), true);
            } else if (!known) {
                throw name.place().refusal(name.text() + " is defined by itself");
            }
        }
    }
}
