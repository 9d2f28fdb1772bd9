package org.playcount.convert.prism;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.base.numbers.Rational;
import org.playcount.convert.Conversion;
import org.playcount.convert.Lines;
import org.playcount.convert.Place;
import org.playcount.convert.Source;
import org.playcount.convert.prism.Expr.Operator;

/** Writes a model as a loop that makes one move in each round, until the property is decided. */
final class ProgramWriter {
    private final Model model;
    private final Property property;
    private final Typing types;
    private final ConstantValues values;
    private final Arithmetic arithmetic;
    private final Spelling spelling;
    private final Exclusion exclusion;
    private final Set<String> remarks = new LinkedHashSet<>();
    private final List<String> inputs = new ArrayList<>();
    private final List<String> bookkeeping = new ArrayList<>();

    ProgramWriter(Model model, Property property, Typing types, ConstantValues values, Arithmetic arithmetic) {
        this.model = model;
        this.property = property;
        this.types = types;
        this.values = values;
        this.arithmetic = arithmetic;
        this.spelling = new Spelling(model, types, values, arithmetic);
        this.exclusion = new Exclusion(model, types);
    }

    Conversion write(Source source) {
        Lines variables = new Lines();
        declare("global variables", model.globals, variables);
        model.modules.forEach(module -> declare("module " + module.name(), module.variables(), variables));
        String loop = loop();
        remarkOnRewards();
        arithmetic.split.stream()
                .sorted()
                .forEach(name -> remarks.add("the real constant " + name
                        + " is used outside a chance, so it is written as a quotient of integers"));
        Lines text =
                new Lines().comment("Converted from " + source.fileName() + ", with the property " + property.text());
        text.comment("Its value is this program's " + property.figure().replace('.', ' ') + ": playcount "
                + (model.hasChoices ? "extremes --goal " + property.figure() : "reliability")
                + ". The ranges of the variables are not checked.");
        remarks.forEach(remark -> text.comment("Note: " + remark + "."));
        property.claim()
                .ifPresent(claim -> text.comment("expect " + property.figure() + " " + claim.relation() + " "
                        + values.required(types.checked(claim.bound(), Expr.Type.REAL))
                                .spelt()));
        Stream.of(spelling.constants, inputs, List.of("|-"), spelling.derived)
                .flatMap(List::stream)
                .forEach(text::add);
        Lines rest = new Lines();
        Stream.of(spelling.formulas, bookkeeping, List.of(loop))
                .flatMap(List::stream)
                .forEach(rest::add);
        return new Conversion(text + variables.toString() + rest, List.copyOf(remarks));
    }

    private String own(String name) {
        return spelling.identifiers.of(" " + name, name);
    }

    private void declare(String heading, List<Model.Variable> variables, Lines text) {
        if (!variables.isEmpty()) {
            text.comment(heading);
        }
        for (Model.Variable variable : variables) {
            List<Rational> range = variable.range().stream()
                    .map(end -> values.required(types.checked(end, Expr.Type.INT)))
                    .toList();
            Rational initial = values.required(types.checked(variable.initial(), variable.type()));
            if (!range.isEmpty() && (initial.compareTo(range.get(0)) < 0 || initial.compareTo(range.get(1)) > 0)) {
                throw variable.name().place().refusal(variable.name().text() + " starts outside its range");
            }
            text.add((variable.type() == Expr.Type.BOOL ? "new bool " : "new int ")
                    + spelling.rewritten(variable.name()) + " := " + spelling.of(variable.initial(), variable.type())
                    + " in" + (range.isEmpty() ? "" : "  // " + range.get(0) + ".." + range.get(1)));
        }
    }

    private String loop() {
        Place place = model.modules.get(0).commands().stream()
                .findFirst()
                .map(command -> command.guard().place())
                .orElse(Place.allOf(""));
        Expr.Name counter = new Expr.Name(" step", place);
        model.declarations.putIfAbsent(counter.text(), new Model.Variable(counter, Expr.Type.INT, List.of(), counter));
        String step = own("step");
        List<String> round = new ArrayList<>();
        property.meanwhile()
                .filter(condition -> !condition.is(Rational.ONE))
                .ifPresent(condition -> round.add("assert " + spelling.of(condition, Expr.Type.BOOL)));
        Optional<Expr> latest = property.latest().map(this::stepBound).map(bound -> Operator.LESS.of(counter, bound));
        Optional<Expr> earliest =
                property.earliest().map(this::stepBound).map(bound -> Operator.AT_LEAST.of(counter, bound));
        if (latest.isPresent()
                && earliest.isPresent()
                && values.required(property.earliest().orElseThrow())
                                .compareTo(values.required(property.latest().orElseThrow()))
                        > 0) {
            throw property.latest().orElseThrow().place().refusal("this bound leaves no step");
        }
        Expr goesOn = property.goal()
                .<Expr>map(goal -> Operator.NOT.of(
                        earliest.<Expr>map(due -> Operator.AND.of(due, goal)).orElse(goal)))
                .or(() -> latest)
                .orElseThrow();
        if (property.goal().isPresent()) {
            latest.ifPresent(early -> round.add("assert " + spelling.of(early, Expr.Type.BOOL)));
        }
        round.addAll(rewardsOf(Optional.empty()));
        // PRISM gives a deadlock a loop to itself. That cannot reach the goal, unless the goal counts only later.
        round.addAll(move(earliest.isPresent() || property.goal().isEmpty() ? "skip" : "abort"));
        if (latest.isPresent() || earliest.isPresent()) {
            bookkeeping.add("new int " + step + " := 0 in");
            round.add(
                    latest.isPresent()
                            ? step + " += 1"
                            : "if "
                                    + spelling.of(
                                            Operator.LESS.of(
                                                    counter, property.earliest().orElseThrow()),
                                            Expr.Type.BOOL)
                                    + " then " + step + " += 1");
        }
        String loop = "while " + spelling.of(goesOn, Expr.Type.BOOL) + " do {\n"
                + Lines.indented(String.join(";\n", round)) + "\n}";
        return property.rewards().isEmpty() ? loop : loop + ";\n!" + own("reward");
    }

    private Expr stepBound(Expr bound) {
        if (values.required(types.checked(bound, Expr.Type.INT)).signum() < 0) {
            throw bound.place().refusal("this bound leaves no step");
        }
        return bound;
    }

    /** The statements of one move. Of several that are enabled, the scheduler picks one, or else each is equally likely. */
    private List<String> move(String onDeadlock) {
        List<Composition.Move> moves = Composition.of(model, exclusion);
        MoveWriter writer = new MoveWriter(model, types, values, spelling, exclusion, remarks);
        List<String> guards = moves.stream()
                .map(move -> spelling.of(move.guard(), Expr.Type.BOOL))
                .toList();
        List<String> effects = moves.stream()
                .map(move -> MoveWriter.block(Stream.concat(
                                rewardsOf(Optional.of(move.action())).stream(), writer.statementsOf(move).stream())
                        .toList()))
                .toList();
        List<String> headings = moves.stream()
                .map(move -> "// " + (move.action().isEmpty() ? "" : "[" + move.action() + "] ")
                        + move.shares().stream()
                                .map(share -> share.module().name())
                                .collect(Collectors.joining(", ")) + "\n")
                .toList();
        IntFunction<String> heading = i -> i > 0 && headings.get(i).equals(headings.get(i - 1)) ? "" : headings.get(i);
        property.rewards().ifPresent(rewards -> bookkeeping.add("new int " + own("reward") + " := 0 in"));
        int mostEnabled = Exclusion.groups(moves, Composition.Move::excludes).size();
        if (mostEnabled <= 1) {
            return List.of(IntStream.range(0, moves.size())
                            .mapToObj(i -> heading.apply(i) + (i > 0 ? "else if " : "if ") + guards.get(i) + " then "
                                    + effects.get(i) + "\n")
                            .collect(Collectors.joining())
                    + (moves.isEmpty() ? "" : "else ")
                    + onDeadlock);
        }
        String enabled = own("enabled");
        String turn = own("turn");
        String command = own("command");
        String offer = own("offer");
        bookkeeping.add(
                "// %4$s(n) runs the nth enabled command, and %4$s(-1) only counts the enabled ones.\nnew int %1$s in\nlet %4$s(%2$s : int) = {\n  let %3$s(%5$s : exp bool, %6$s : com) =\n    if %1$s != %2$s && %5$s then { %1$s += 1; if %1$s = %2$s then %6$s } in\n  %1$s := 0;"
                        .formatted(enabled, turn, command, offer, own("guard"), own("update")));
        bookkeeping.add(Lines.indented(IntStream.range(0, moves.size())
                        .mapToObj(i -> heading.apply(i) + command + "(" + guards.get(i) + ", " + effects.get(i) + ")")
                        .collect(Collectors.joining(";\n")))
                + "\n} in");
        if (model.hasChoices) {
            inputs.add(own("scheduler") + " : exp int[1.." + mostEnabled + "] ~ any");
        }
        String pick =
                model.hasChoices ? "min(" + own("scheduler") + ", " + enabled + ")" : "uniform(1, " + enabled + ")";
        String take = offer + "(if " + enabled + " = 1 then 1 else " + pick + ")";
        return List.of(
                offer + "(-1)",
                onDeadlock.equals("skip")
                        ? "if " + enabled + " > 0 then " + take
                        : "assert " + enabled + " > 0;\n" + take);
    }

    /** The statements that collect the rewards of an action, or else of the state. */
    private List<String> rewardsOf(Optional<String> action) {
        return property.rewards().stream()
                .flatMap(rewards -> rewards.items().stream())
                .filter(item -> item.action().equals(action))
                .flatMap(item -> item.guard().is(Rational.ONE)
                        ? collecting(item.amount()).stream()
                        : Stream.of("if " + spelling.of(item.guard(), Expr.Type.BOOL) + " then "
                                + MoveWriter.block(collecting(item.amount()))))
                .toList();
    }

    /** A result is an integer, so a fraction is rounded at random in the way that keeps its mean. */
    private List<String> collecting(Expr amount) {
        Arithmetic.Fraction value = arithmetic.fraction(types.checked(amount, Expr.Type.REAL));
        List<String> statements =
                new ArrayList<>(List.of(own("reward") + " += " + spelling.rewritten(arithmetic.floor(value))));
        if (!value.denominator().is(Rational.ONE)) {
            remarks.add(
                    "a reward that is no integer is rounded up or down at random, which keeps the mean but not the variance");
            statements.add("if coin("
                    + spelling.rewrittenChance(Operator.DIVIDE.of(
                            arithmetic.modulo(value.numerator(), value.denominator()), value.denominator()))
                    + ") then " + own("reward") + " += 1");
        }
        return statements;
    }

    private void remarkOnRewards() {
        if (property.rewards().isPresent() && property.goal().isPresent()) {
            remarks.add(
                    switch (property.end()) {
                        case "max" ->
                            "PRISM's reward is infinite if some scheduler can miss the goal, while the greatest mean leaves such schedulers out; the two agree if the least success is 1";
                        case "min" ->
                            "PRISM's reward is infinite if no scheduler reaches the goal for sure, and then there is no least mean";
                        default ->
                            "PRISM's reward is infinite if the goal can be missed, while the mean is given success; the two agree if success is 1";
                    });
        }
    }
}
