package org.playcount.analysis.tests.properties;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes models whose domains are past the sizes that the engine takes value by value. */
final class RandomModels {
    private static final Model.Form ONE = constant(1);

    private final Choices choices;
    private final long size;
    private final boolean twoWideLocals;
    private int assertions;

    private RandomModels(Choices choices, long size, boolean twoWideLocals) {
        this.choices = choices;
        this.size = size;
        this.twoWideLocals = twoWideLocals;
    }

    /** With domains of 65 to 200 values. */
    static Model wide(Choices choices) {
        boolean twoWideLocals = choices.oneIn(3);
        return new RandomModels(choices, 65 + choices.below(twoWideLocals ? 10 : 130), twoWideLocals).model();
    }

    static Model ofWords(Choices choices) {
        return new RandomModels(choices, 1L << 32, choices.oneIn(2)).model();
    }

    private Model model() {
        Map<String, Model.Domain> inputs = new LinkedHashMap<>();
        inputs.put("a", new Model.Domain(0, size, 0, 1));
        inputs.put("b", new Model.Domain(choices.one(1L, -size / 3), size + choices.below(7), 0, 1));
        inputs.put("c", new Model.Domain(0, size, size / choices.one(2, 5), choices.one(3, 0)));
        List<Model.Statement> body = new ArrayList<>(List.of(assign("x", read(input()))));
        if (twoWideLocals) {
            body.add(assign("y", read(input())));
        }
        body.add(twoWideLocals && choices.oneIn(2) ? overlaps() : statement(2));
        body.add(statement(2));
        body.add(statement(choices.below(2)));
        return new Model(inputs, new Model.Sequence(body), choices.oneIn(3) ? Optional.of(form(1)) : Optional.empty());
    }

    /** Branches that cut different boxes out of the locals' values and meet again, before a smaller box makes them equal. */
    private Model.Statement overlaps() {
        return new Model.Sequence(List.of(
                new Model.If(new Model.Coin(1, 2), new Model.Sequence(List.of(assign("k", ONE), cuts(1))), cuts(1)),
                new Model.Repeat(1, new Model.Sequence(List.of())),
                new Model.Assume(box(size / 4)),
                new Model.Assert(assertions++, new Model.Compare(read("x"), sign(), read("y"))),
                new Model.Assume(new Model.Join(new Model.Coin(1, 2), "or", new Model.Compare(read("k"), "=", ONE)))));
    }

    private Model.Statement cuts(int depth) {
        return switch (choices.below(depth > 0 ? 5 : 2)) {
            case 0 -> new Model.Sequence(List.of());
            case 1 -> new Model.Assume(box(size / choices.one(2, 3)));

            default -> new Model.If(new Model.Coin(1, 2), cuts(depth - 1), cuts(depth - 1));
        };
    }

    private Model.Condition box(long side) {
        return new Model.Join(
                new Model.Compare(read("x"), "<", constant(side)),
                "and",
                new Model.Compare(read("y"), "<", constant(side)));
    }

    private Model.Statement statement(int depth) {
        return switch (choices.below(depth > 0 ? 16 : 7)) {
            case 0, 1, 2 -> new Model.Assert(assertions++, condition());
            case 3 -> new Model.Assume(condition());
            case 4 -> assign("k", choices.one(ONE, sum(read("k"), ONE), constant(2)));
            case 5, 6 -> assignment();
            case 7, 8, 9 -> new Model.If(condition(), statement(depth - 1), maybe(depth - 1));
            case 10, 11, 12 -> new Model.Repeat(1 + choices.below(3), statement(depth - 1));
            case 13, 14 -> new Model.While(guard(), maybe(depth - 1));
            default -> new Model.Sequence(List.of(statement(depth - 1), statement(depth - 1)));
        };
    }

    private Model.Statement maybe(int depth) {
        return choices.below(3) == 0 ? new Model.Sequence(List.of()) : statement(depth);
    }

    private Model.Statement assignment() {
        String local = wideLocal();
        return switch (choices.below(9)) {
            case 0, 1 -> assign(local, read(input()));
            case 2 -> assign(local, sum(read(local), constant(choices.one(1, -1, 7))));
            case 3, 4 -> assign(local, form(1));
            case 5 -> new Model.Assign(local, form(1), '%', constant(choices.one(2, 7, 67)));
            case 6 -> new Model.Assign(local, form(0), '/', constant(choices.one(2, 3, -70)));
            case 7 -> new Model.Assign("k", form(1), '%', constant(3));
            default -> new Model.Assign(local, read(local), '*', sum(read("k"), constant(2)));
        };
    }

    private Model.Condition guard() {
        return choices.oneIn(4) ? new Model.Coin(choices.one(1, 2, 3), 3) : condition();
    }

    private Model.Condition condition() {
        return switch (choices.below(12)) {
            case 0 -> new Model.Coin(1, choices.one(2, 3));
            case 1 -> new Model.Compare(read("k"), choices.one("=", "<"), constant(choices.one(1, 2)));
            case 2, 3 -> new Model.Compare(read(wideLocal()), sign(), read(choices.one("y", "a", "c")));
            case 4 -> new Model.Join(comparison(), choices.one("and", "or", "&&", "||"), comparison());
            default -> comparison();
        };
    }

    private Model.Condition comparison() {
        return new Model.Compare(choices.oneIn(4) ? constant(size / 2) : times(input()), sign(), form(1));
    }

    private String sign() {
        return choices.one("!=", "<", "!=", ">=", "=", "!=");
    }

    /** Of a local, and perhaps of another and of so many draws. */
    private Model.Form form(int draws) {
        Model.Form form = times(wideLocal());
        form = choices.oneIn(4) ? sum(form, times(choices.one("k", "y"))) : form;
        form = draws > 0 && choices.below(3) > 0 ? sum(form, times(input())) : form;
        return sum(form, constant(choices.one(0L, 0L, 1L, -size / 2)));
    }

    private Model.Form times(String name) {
        return new Model.Form(
                List.of(new Model.Product(choices.one(1, 1, 1, 1, 1, 2, 2, 2, -1, -1, 3, 3, -2, 5, 67), name)), 0);
    }

    private String wideLocal() {
        return twoWideLocals ? choices.one("x", "y") : "x";
    }

    private String input() {
        return choices.one("a", "a", "b", "c");
    }

    static Model.Statement assign(String local, Model.Form value) {
        return new Model.Assign(local, value, '*', ONE);
    }

    static Model.Form read(String name) {
        return new Model.Form(List.of(new Model.Product(1, name)), 0);
    }

    static Model.Form constant(long value) {
        return new Model.Form(List.of(), value);
    }

    static Model.Form sum(Model.Form left, Model.Form right) {
        return new Model.Form(
                Stream.concat(left.products().stream(), right.products().stream())
                        .toList(),
                left.constant() + right.constant());
    }
}
