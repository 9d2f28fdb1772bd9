package org.playcount.analysis.tests.properties;

import static org.playcount.analysis.tests.properties.RandomModels.assign;
import static org.playcount.analysis.tests.properties.RandomModels.constant;
import static org.playcount.analysis.tests.properties.RandomModels.read;
import static org.playcount.analysis.tests.properties.RandomModels.sum;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.playcount.base.Thresholds;

/** Makes models with counters: x and y are mostly added to, and k is a small state. */
final class RandomCounters {
    private final Choices choices;
    private int assertions;

    private RandomCounters(Choices choices) {
        this.choices = choices;
    }

    static Model of(Choices choices) {
        return new RandomCounters(choices).model();
    }

    private Model model() {
        Map<String, Model.Domain> inputs = new LinkedHashMap<>();
        inputs.put("a", new Model.Domain(0, 3, 0, 1));
        inputs.put("b", new Model.Domain(-1, 3, 1, 2));
        inputs.put("c", new Model.Domain(0, 20, 5, 3));
        List<Model.Statement> body = new ArrayList<>(List.of(loop()));
        if (choices.oneIn(4)) {
            body.add(loop());
        }
        body.add(
                switch (choices.below(8)) {
                    case 0, 1, 2, 3 -> all();
                    case 4 -> new Model.Assign("x", read("x"), '*', read(choices.one("x", "y", "k")));
                    case 5 -> new Model.If(condition(), assign("x", times(-2, "x")), all());
                    default -> new Model.Assert(assertions++, compared(choices.one("x", "y")));
                });
        Model.Form result = choices.one(
                read("x"), read("x"), sum(times(3, "x"), read("y")), sum(times(-1, "x"), constant(7)), read("k"));
        return new Model(inputs, new Model.Sequence(body), choices.oneIn(5) ? Optional.empty() : Optional.of(result));
    }

    private Model.Statement loop() {
        return switch (choices.below(11)) {
            case 0, 1, 2 -> new Model.While(guard(), round(2));
            case 3, 9 -> new Model.Repeat(3 + choices.below(60), round(1));
            case 4 -> new Model.Repeat(2 + choices.below(5), loop());
            case 5, 10 ->
                new Model.While(
                        new Model.Join(
                                new Model.Compare(read("y"), "<", constant(5 + choices.below(40))),
                                "&&",
                                choices.oneIn(2)
                                        ? new Model.Compare(read("k"), "<", constant(2))
                                        : new Model.Coin(1, 1)),
                        all(
                                choices.oneIn(2) ? step(1) : all(),
                                new Model.If(
                                        new Model.Coin(choices.one(3, 2), 3),
                                        add("y", constant(choices.one(1, 2, 3))),
                                        step(0))));
            case 6 ->
                all(
                        assign("y", constant(1 + choices.below(3))),
                        new Model.While(
                                new Model.Compare(constant(0), "<", read("y")),
                                new Model.If(
                                        choices.oneIn(3) ? condition() : new Model.Coin(choices.one(1, 2, 3), 4),
                                        add("y", constant(choices.one(1, 2))),
                                        all(add("y", constant(-1)), choices.oneIn(3) ? step(0) : all()))));
            default ->
                all(
                        assign("y", read(choices.one("c", "b"))),
                        new Model.While(
                                new Model.Compare(
                                        read("y"), choices.one("<", ">=", "!="), constant(choices.one(0, 12))),
                                all(
                                        choices.oneIn(4)
                                                ? assign("k", read("y"))
                                                : add("x", choices.one(constant(2), read("y"), read("k"))),
                                        add("y", constant(choices.one(1, -1, 3, -2))))));
        };
    }

    private Model.Statement round(int depth) {
        return choices.oneIn(3)
                ? all(step(depth), step(depth - 1), add("x", amount()))
                : all(add("x", amount()), step(depth));
    }

    private Model.Statement step(int depth) {
        return switch (choices.below(depth > 0 ? 14 : 9)) {
            case 0, 1, 2 -> new Model.Assign("k", sum(read("k"), read("a")), '%', constant(3));
            case 3 -> add("x", amount());
            case 4 -> new Model.Assert(assertions++, new Model.Compare(read("c"), "!=", constant(9)));
            case 5 -> new Model.Assume(new Model.Coin(4, 5));
            case 6 -> assign("k", constant(choices.below(3)));
            case 7 -> choices.oneIn(3) ? assign("x", times(choices.one(0, 2, -1), "x")) : all();
            case 8 -> all();
            case 9, 10, 11 -> new Model.If(condition(), step(depth - 1), step(depth - 1));
            case 12 -> add("y", constant(1));
            default ->
                all(
                        assign("y", constant(0)),
                        new Model.While(new Model.Coin(1, 4), add("y", constant(1))),
                        add("x", read("y")));
        };
    }

    private Model.Form amount() {
        return choices.one(
                constant(1), constant(1), constant(3), read("a"), read("k"), constant(-2), read("b"), read("y"));
    }

    private Model.Condition guard() {
        return switch (choices.below(4)) {
            case 0 -> new Model.Coin(1, 3);
            case 1 -> new Model.Compare(read("c"), "<", constant(2));
            case 2 -> new Model.Compare(read("a"), "=", read("k"));
            default -> new Model.Compare(read("k"), "<", constant(choices.one(1, 2)));
        };
    }

    private Model.Condition condition() {
        return choices.oneIn(4) ? compared(choices.one("x", "y")) : guard();
    }

    private Model.Condition compared(String counter) {
        return new Model.Compare(read(counter), choices.one("<", "=", ">=", "!="), constant(choices.one(2, 5, -3, 17)));
    }

    private static Model.Statement add(String local, Model.Form amount) {
        return assign(local, sum(read(local), amount));
    }

    private static Model.Form times(long factor, String name) {
        return new Model.Form(List.of(new Model.Product(factor, name)), 0);
    }

    private static Model.Statement all(Model.Statement... statements) {
        return new Model.Sequence(List.of(statements));
    }

    /** Thresholds at which the short loops of these models are skipped as long ones are, and nothing is given up. */
    static Thresholds eager(Thresholds thresholds, int firstShortcut) {
        return Tuning.usualFor(
                        thresholds,
                        "LEVEL_EXITS",
                        "MOMENTS_TRACKED",
                        "VARIANCE_WORK",
                        "TRUNCATION_WORK",
                        "FINITE_TABLE_WORK",
                        "STATES_PER_ROUND",
                        "ACCELERATION_WORK")
                .with("FIRST_ACCELERATION", firstShortcut)
                .with("ROUNDS_STEPPED", 0);
    }
}
