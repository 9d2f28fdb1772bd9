package org.playcount.analysis.tests.properties;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Ways to write a model as a program. All have the same totals. */
enum Wording {
    PLAIN,
    SWAPPED_BRANCHES,
    SHIFTED_DOMAINS,
    NEGATED_ASSERTIONS,
    DEAD_CODE,
    LESS_OR_GREATER;

    private static final long SHIFT = 1_000_003;
    private static final Map<String, String> OPPOSITES = Map.of("=", "!=", "!=", "=", "<", ">=", ">=", "<");

    /** Each assertion has a line of its own, which ends in its number. */
    String of(Model model) {
        return model.inputs().entrySet().stream()
                        .map(input -> input.getKey() + " : " + type(input.getValue()))
                        .collect(Collectors.joining(", "))
                + "\n|- new int x in new int y in new int k in\n"
                + statement(model.body())
                + model.result()
                        .map(result -> ";\n" + form(result) + " : exp int")
                        .orElse("");
    }

    private String type(Model.Domain domain) {
        long first = domain.first() + (this == SHIFTED_DOMAINS ? SHIFT : 0);
        long last = first + domain.size() - 1;
        long rest = first + domain.favoured();
        return "exp int[" + first + ".." + last + "]"
                + (domain.favoured() == 0
                        ? ""
                        : " ~ {" + first + ".." + (rest - 1) + ": " + domain.favoured() * domain.favour() + ", " + rest
                                + ".." + last + ": " + (last - rest + 1) + "}");
    }

    private String statement(Model.Statement statement) {
        if (statement instanceof Model.Assign assign) {
            String operand = form(assign.operand());
            return assign.local() + " := "
                    + (operand.equals("1")
                            ? form(assign.value())
                            : "(" + form(assign.value()) + ") " + assign.operator() + " (" + operand + ")");
        } else if (statement instanceof Model.Assert assertion) {
            return "assert "
                    + (this == NEGATED_ASSERTIONS
                            ? "not " + negated(assertion.condition())
                            : condition(assertion.condition()))
                    + " // " + assertion.number() + "\n";
        } else if (statement instanceof Model.Assume assumption) {
            return "assume " + condition(assumption.condition());
        } else if (statement instanceof Model.If choice) {
            return this == SWAPPED_BRANCHES
                    ? "if " + negated(choice.condition()) + " then " + block(choice.whenFalse()) + " else "
                            + block(choice.whenTrue())
                    : "if " + condition(choice.condition()) + " then " + block(choice.whenTrue()) + " else "
                            + block(choice.whenFalse());
        } else if (statement instanceof Model.While loop) {
            return "while " + condition(loop.condition()) + " do " + block(loop.body());
        } else if (statement instanceof Model.Repeat loop) {
            return "{ new int i in while i < " + loop.times() + " do { " + statement(loop.body()) + "; i := i + 1 } }";
        }
        List<Model.Statement> statements = ((Model.Sequence) statement).statements();
        return statements.isEmpty()
                ? "skip"
                : statements.stream()
                        .map(this::statement)
                        .collect(Collectors.joining(
                                this == DEAD_CODE
                                        ? ";\n{ new int d := a in if d < x then { if x < d then abort } };\n"
                                        : ";\n"));
    }

    private String block(Model.Statement statement) {
        return "{ " + statement(statement) + " }";
    }

    private String condition(Model.Condition condition) {
        if (condition instanceof Model.Compare compare) {
            return this == LESS_OR_GREATER && compare.sign().equals("!=")
                    ? "(new int l := " + form(compare.left()) + " in new int r := " + form(compare.right())
                            + " in l < r or l > r)"
                    : "(" + form(compare.left()) + " " + compare.sign() + " " + form(compare.right()) + ")";
        } else if (condition instanceof Model.Join join) {
            return "(" + condition(join.left()) + " " + join.connective() + " " + condition(join.right()) + ")";
        }
        Model.Coin coin = (Model.Coin) condition;
        return "coin(" + coin.heads() + "/" + coin.sides() + ")";
    }

    private String negated(Model.Condition condition) {
        if (condition instanceof Model.Compare compare) {
            return condition(new Model.Compare(compare.left(), OPPOSITES.get(compare.sign()), compare.right()));
        } else if (condition instanceof Model.Join join) {
            return "(" + negated(join.left()) + (join.isConjunction() ? " or " : " and ") + negated(join.right()) + ")";
        }
        Model.Coin coin = (Model.Coin) condition;
        return condition(new Model.Coin(coin.sides() - coin.heads(), coin.sides()));
    }

    private String form(Model.Form form) {
        return Stream.concat(
                        form.products().stream()
                                .map(product ->
                                        (product.factor() == 1 ? "" : product.factor() + " * ") + name(product.name())),
                        form.constant() == 0 && !form.products().isEmpty()
                                ? Stream.empty()
                                : Stream.of(Long.toString(form.constant())))
                .collect(Collectors.joining(" + "));
    }

    private String name(String name) {
        return this == SHIFTED_DOMAINS && !Model.LOCALS.contains(name) ? "(" + name + " - " + SHIFT + ")" : name;
    }
}
