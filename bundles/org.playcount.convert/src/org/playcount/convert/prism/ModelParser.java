package org.playcount.convert.prism;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.playcount.base.numbers.Rational;
import org.playcount.convert.Place;
import org.playcount.convert.Source;

/** Reads a model's declarations, and writes its renamed modules out. */
final class ModelParser {
    private static final Set<String> OTHER_TYPES = Set.of(
            "ctmc", "stochastic", "ctmdp", "pta", "pomdp", "popta", "lts", "smg", "csg", "idtmc", "imdp", "ipomdp");

    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final Model model;
    private final List<Model.Renamed> copies = new ArrayList<>();
    private final List<String> order = new ArrayList<>();

    ModelParser(Tokens tokens, Model model) {
        this.tokens = tokens;
        this.expressions = new ExpressionParser(tokens);
        this.model = model;
    }

    static Model read(Source source) {
        Model model = new Model();
        ModelParser parser = new ModelParser(Tokens.of(source), model);
        while (!parser.tokens.atEnd()) {
            parser.part();
        }
        model.checkForCycles();
        model.modules.addAll(parser.copies.stream().map(parser::copy).toList());
        model.modules.sort(Comparator.comparing(module -> parser.order.indexOf(module.name())));
        model.modules.forEach(module -> module.variables().forEach(model::declare));
        if (model.modules.isEmpty()) {
            throw Place.allOf(source.name()).refusal("the model has no module");
        }
        return model;
    }

    private void part() {
        Tokens.Token word = tokens.peek();
        if (tokens.skip("dtmc") || tokens.skip("probabilistic")) {
            model.hasChoices = false;
        } else if (tokens.skip("mdp") || tokens.skip("nondeterministic")) {
            model.hasChoices = true;
        } else if (OTHER_TYPES.contains(word.text())) {
            throw word.place().unsupported("a model of the type " + word.text());
        } else if (Set.of("init", "system", "observables", "observable", "player")
                .contains(word.text())) {
            throw word.place().unsupported("the construct " + word.text());
        } else if (tokens.skip("global")) {
            Model.Variable variable = variable();
            model.globals.add(variable);
            model.declare(variable);
        } else if (tokens.skip("module")) {
            module();
        } else if (tokens.skip("rewards")) {
            rewards();
        } else if (!definition()) {
            throw tokens.unexpected("a declaration");
        }
    }

    /** Reads a constant, a formula or a label, if one is next. */
    boolean definition() {
        Tokens.Token word = tokens.peek();
        if (tokens.skip("const") || word.is("rate") || word.is("prob")) {
            Expr.Type type = tokens.skip("double") || tokens.skip("rate") || tokens.skip("prob")
                    ? Expr.Type.REAL
                    : tokens.skip("bool") ? Expr.Type.BOOL : Expr.Type.INT;
            tokens.skip("int");
            model.declare(new Model.Constant(
                    name(), type, tokens.skip("=") ? Optional.of(expressions.expression()) : Optional.empty()));
        } else if (tokens.skip("formula") || tokens.skip("label")) {
            Expr.Name name = word.is("label") ? nameOf(tokens.expect(Tokens.Kind.STRING, "a name in quotes")) : name();
            tokens.expect("=");
            model.declare(new Model.Formula(name, expressions.expression()));
        } else {
            return false;
        }
        tokens.expect(";");
        return true;
    }

    private Expr.Name name() {
        return nameOf(tokens.expect(Tokens.Kind.NAME, "a name"));
    }

    private static Expr.Name nameOf(Tokens.Token token) {
        return new Expr.Name(token.text(), token.place());
    }

    private Model.Variable variable() {
        Expr.Name name = name();
        tokens.expect(":");
        Expr.Type type = tokens.skip("bool") ? Expr.Type.BOOL : Expr.Type.INT;
        List<Expr> range = List.of();
        if (tokens.peek().is("clock")) {
            throw tokens.peek().place().unsupported("a clock");
        } else if (type == Expr.Type.INT && !tokens.skip("int")) {
            tokens.expect("[");
            Expr low = expressions.expression();
            tokens.expect("..");
            range = List.of(low, expressions.expression());
            tokens.expect("]");
        }
        Expr initial = tokens.skip("init")
                ? expressions.expression()
                : range.isEmpty() ? new Expr.Literal(type, Rational.ZERO, name.place()) : range.get(0);
        tokens.expect(";");
        return new Model.Variable(name, type, range, initial);
    }

    private void module() {
        Expr.Name name = name();
        if (order.contains(name.text())) {
            throw name.place().refusal("the module " + name.text() + " is declared twice");
        }
        order.add(name.text());
        if (tokens.skip("=")) {
            Expr.Name original = name();
            Map<String, String> names = new HashMap<>();
            tokens.expect("[");
            do {
                Expr.Name old = name();
                tokens.expect("=");
                if (names.put(old.text(), name().text()) != null) {
                    throw old.place().refusal(old.text() + " is renamed twice");
                }
            } while (tokens.skip(","));
            tokens.expect("]");
            copies.add(new Model.Renamed(name.text(), original, names));
        } else {
            List<Model.Variable> variables = new ArrayList<>();
            List<Model.Command> commands = new ArrayList<>();
            while (tokens.peek(1).is(":")) {
                variables.add(variable());
            }
            while (tokens.peek().is("[")) {
                commands.add(command());
            }
            model.modules.add(new Model.Module(name.text(), variables, commands));
        }
        tokens.expect("endmodule");
    }

    private String action() {
        tokens.expect("[");
        String action = tokens.peek().is("]") ? "" : name().text();
        tokens.expect("]");
        return action;
    }

    private Model.Command command() {
        String action = action();
        Expr guard = expressions.expression();
        tokens.expect("->");
        List<Model.Update> updates = new ArrayList<>();
        if (tokens.peek().is("true") || (tokens.peek().is("(") && tokens.peek(2).is("'"))) {
            updates.add(new Model.Update(Expr.Literal.of(1, guard.place()), assignments()));
        } else {
            do {
                if (tokens.peek().is("[")) {
                    throw tokens.peek().place().unsupported("an interval of probabilities");
                }
                Expr chance = expressions.expression();
                tokens.expect(":");
                updates.add(new Model.Update(chance, assignments()));
            } while (tokens.skip("+"));
        }
        tokens.expect(";");
        return new Model.Command(action, guard, updates);
    }

    private List<Model.Assignment> assignments() {
        List<Model.Assignment> assignments = new ArrayList<>();
        if (!tokens.skip("true")) {
            do {
                tokens.expect("(");
                Expr.Name variable = name();
                tokens.expect("'");
                tokens.expect("=");
                assignments.add(new Model.Assignment(variable, expressions.expression()));
                tokens.expect(")");
            } while (tokens.skip("&"));
        }
        return assignments;
    }

    private void rewards() {
        String name = tokens.peek().kind() == Tokens.Kind.STRING ? tokens.next().text() : "";
        List<Model.Reward> items = new ArrayList<>();
        while (!tokens.skip("endrewards")) {
            Optional<String> action = tokens.peek().is("[") ? Optional.of(action()) : Optional.empty();
            Expr guard = expressions.expression();
            tokens.expect(":");
            items.add(new Model.Reward(action, guard, expressions.expression()));
            tokens.expect(";");
        }
        model.rewards.add(new Model.Rewards(name, items));
    }

    private Model.Module copy(Model.Renamed copy) {
        Model.Module original = model.modules.stream()
                .filter(module -> module.name().equals(copy.original().text()))
                .findFirst()
                .orElseThrow(() -> copy.original()
                        .place()
                        .refusal("there is no module " + copy.original().text() + " with commands of its own"));
        UnaryOperator<Expr> rename = expression -> model.renamed(expression, copy.names());
        UnaryOperator<String> word = old -> copy.names().getOrDefault(old, old);
        return new Model.Module(
                copy.name(),
                original.variables().stream()
                        .map(variable -> new Model.Variable(
                                new Expr.Name(
                                        word.apply(variable.name().text()),
                                        copy.original().place()),
                                variable.type(),
                                variable.range().stream().map(rename).toList(),
                                rename.apply(variable.initial())))
                        .toList(),
                original.commands().stream()
                        .map(command -> new Model.Command(
                                word.apply(command.action()),
                                rename.apply(command.guard()),
                                command.updates().stream()
                                        .map(update -> copy(update, rename, word))
                                        .toList()))
                        .toList());
    }

    private static Model.Update copy(Model.Update update, UnaryOperator<Expr> rename, UnaryOperator<String> word) {
        return new Model.Update(
                rename.apply(update.chance()),
                update.assignments().stream()
                        .map(assignment -> new Model.Assignment(
                                new Expr.Name(
                                        word.apply(assignment.variable().text()),
                                        assignment.variable().place()),
                                rename.apply(assignment.value())))
                        .toList());
    }
}
