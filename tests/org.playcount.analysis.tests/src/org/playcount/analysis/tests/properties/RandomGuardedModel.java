package org.playcount.analysis.tests.properties;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.playcount.base.numbers.Rational;

/** A small model in PRISM's language, with its meaning by that language's manual. Module i owns the variables 2i and 2i + 1. */
final class RandomGuardedModel {
    /** An expression, with its value in each state; truth is 1. */
    record Expression(String text, ToIntFunction<List<Integer>> value) {
        int in(List<Integer> state) {
            return value.applyAsInt(state);
        }
    }

    /** A way in which a state can move on, with the chance of each next state. */
    record Step(String action, Map<List<Integer>, Rational> next) {}

    private record Update(Rational chance, Map<Integer, Expression> values) {}

    private record Command(int module, String action, Expression guard, List<Update> updates) {}

    // Some are keywords of programs, or names that the converter would like for itself.
    private static final List<String> NAMES = List.of("x", "new", "enabled", "expint", "turn", "coin");
    private static final List<String> ACTIONS = List.of("a", "b");
    private static final int VALUES = 3;

    final boolean hasChoices;
    private final Choices choices;
    private final int modules;
    private final List<Command> commands = new ArrayList<>();

    RandomGuardedModel(Choices choices) {
        this.choices = choices;
        this.hasChoices = choices.oneIn(2);
        this.modules = 1 + choices.below(3);
        for (int module = 0; module < modules; module++) {
            for (int count = 1 + choices.below(5); count > 0; count--) {
                commands.add(command(module));
            }
        }
    }

    List<Integer> start() {
        return Collections.nCopies(2 * modules, 0);
    }

    private Command command(int module) {
        List<Update> updates = new ArrayList<>();
        for (int sixths : choices.one(List.of(6), List.of(3, 3), List.of(1, 5), List.of(2, 2, 2), List.of(1, 2, 3))) {
            Map<Integer, Expression> values = new TreeMap<>();
            for (int count = choices.below(3); count > 0; count--) {
                values.put(2 * module + choices.below(2), number());
            }
            updates.add(new Update(Rational.of(sixths, 6), values));
        }
        return new Command(module, choices.one("", "", "a", "b"), condition(1 + choices.below(2)), updates);
    }

    private Expression variable() {
        int index = choices.below(2 * modules);
        return new Expression(NAMES.get(index), state -> state.get(index));
    }

    /** From 0 to 2. */
    Expression number() {
        int constant = choices.below(VALUES);
        Expression one = variable();
        Expression other = variable();
        return switch (choices.below(7)) {
            case 0 -> new Expression(String.valueOf(constant), state -> constant);
            case 1 -> one;
            case 2 ->
                new Expression(
                        "mod(" + one.text + "-" + other.text + "+1, 3)",
                        state -> Math.floorMod(one.in(state) - other.in(state) + 1, VALUES));
            case 3 -> new Expression("min(" + one.text + "+1, top)", state -> Math.min(one.in(state) + 1, 2));
            case 4 ->
                new Expression(
                        "floor((" + one.text + "-" + other.text + ")*half)+1",
                        state -> Math.floorDiv(one.in(state) - other.in(state), 2) + 1);
            case 5 ->
                new Expression(
                        "ceil(" + one.text + "/(" + other.text + "+1))",
                        state -> (one.in(state) + other.in(state)) / (other.in(state) + 1));
            default ->
                new Expression(
                        "(" + one.text + "=0 ? top : " + other.text + ")",
                        state -> one.in(state) == 0 ? 2 : other.in(state));
        };
    }

    Expression condition(int depth) {
        if (depth > 0 && !choices.oneIn(3)) {
            Expression left = condition(depth - 1);
            Expression right = condition(depth - 1);
            String sign = choices.one("&", "|", "|", "=>", "<=>");
            return new Expression(
                    "(" + left.text + " " + sign + " !" + right.text + ")",
                    state -> holds(sign, left.in(state), 1 - right.in(state)));
        }
        Expression left = variable();
        int constant = choices.below(VALUES);
        Expression right = choices.oneIn(4) ? number() : new Expression(String.valueOf(constant), state -> constant);
        String sign = choices.one("=", "=", "!=", "<", "<=", ">", ">=");
        return new Expression(
                choices.oneIn(5)
                        ? "(" + left.text + "/4" + sign + "(" + right.text + ")*0.25)"
                        : "(" + left.text + sign + right.text + ")",
                state -> holds(sign, left.in(state), right.in(state)));
    }

    private static int holds(String sign, int left, int right) {
        boolean holds =
                switch (sign) {
                    case "&" -> left + right == 2;
                    case "|" -> left + right > 0;
                    case "=", "<=>" -> left == right;
                    case "!=" -> left != right;
                    case "<" -> left < right;
                    case "<=", "=>" -> left <= right;
                    case ">" -> left > right;
                    default -> left >= right;
                };
        return holds ? 1 : 0;
    }

    String text() {
        StringBuilder text =
                new StringBuilder((hasChoices ? "mdp" : "dtmc") + "\nconst int top = 2;\nconst double half = 0.5;\n");
        for (int module = 0; module < modules; module++) {
            text.append("module m%d\n  %s : [0..top]; %s : [0..2];\n"
                    .formatted(module, NAMES.get(2 * module), NAMES.get(2 * module + 1)));
            for (Command command : commands) {
                if (command.module == module) {
                    text.append("  [%s] %s -> %s;\n"
                            .formatted(
                                    command.action,
                                    command.guard.text,
                                    command.updates.stream()
                                            .map(RandomGuardedModel::textOf)
                                            .collect(Collectors.joining(" + "))));
                }
            }
            text.append("endmodule\n");
        }
        return text.toString();
    }

    private static String textOf(Update update) {
        return update.chance + " : "
                + (update.values.isEmpty()
                        ? "true"
                        : update.values.entrySet().stream()
                                .map(value -> "(" + NAMES.get(value.getKey()) + "'=" + value.getValue().text + ")")
                                .collect(Collectors.joining(" & ")));
    }

    /** None in a deadlock. */
    List<Step> stepsFrom(List<Integer> state) {
        List<Step> steps = new ArrayList<>();
        Map<List<Integer>, Rational> unchanged = Map.of(state, Rational.ONE);
        commands.stream()
                .filter(command -> command.action.isEmpty() && command.guard.in(state) > 0)
                .forEach(command -> steps.add(new Step("", after(command, state, unchanged))));
        for (String action : ACTIONS) {
            Collection<List<Command>> byModule = commands.stream()
                    .filter(command -> command.action.equals(action))
                    .collect(Collectors.groupingBy(Command::module))
                    .values();
            List<Map<List<Integer>, Rational>> ways = byModule.isEmpty() ? List.of() : List.of(unchanged);
            for (List<Command> own : byModule) {
                ways = ways.stream()
                        .flatMap(way -> own.stream()
                                .filter(command -> command.guard.in(state) > 0)
                                .map(command -> after(command, state, way)))
                        .toList();
            }
            ways.forEach(way -> steps.add(new Step(action, way)));
        }
        return steps;
    }

    private static Map<List<Integer>, Rational> after(
            Command command, List<Integer> old, Map<List<Integer>, Rational> soFar) {
        Map<List<Integer>, Rational> next = new HashMap<>();
        soFar.forEach((state, chance) -> command.updates.forEach(update -> {
            List<Integer> changed = new ArrayList<>(state);
            update.values.forEach((variable, value) -> changed.set(variable, value.in(old)));
            next.merge(changed, chance.times(update.chance), Rational::plus);
        }));
        return next;
    }
}
