package org.playcount.convert.prism;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.base.numbers.Rational;
import org.playcount.convert.Lines;
import org.playcount.convert.Place;

/** Writes the effect of a move as a command. PRISM's updates all read the old state, so overwritten values are saved first. */
final class MoveWriter {
    private static final Rational TOLERANCE = Rational.of(1, 100_000);
    private static final int LONGEST_INLINE = 90;

    private final Model model;
    private final Typing types;
    private final ConstantValues values;
    private final Spelling spelling;
    private final Exclusion exclusion;
    private final Set<String> remarks;

    MoveWriter(
            Model model,
            Typing types,
            ConstantValues values,
            Spelling spelling,
            Exclusion exclusion,
            Set<String> remarks) {
        this.model = model;
        this.types = types;
        this.values = values;
        this.spelling = spelling;
        this.exclusion = exclusion;
        this.remarks = remarks;
    }

    /** The statements in brackets, unless one simple statement is all. */
    static String block(List<String> statements) {
        String line = String.join("; ", statements);
        if (statements.isEmpty()) {
            return "skip";
        }
        if (line.length() > LONGEST_INLINE || line.contains("\n")) {
            return "{\n" + Lines.indented(String.join(";\n", statements)) + "\n}";
        }
        return statements.size() == 1 && !line.matches("(if|new) .*") ? line : "{ " + line + " }";
    }

    /** The first of the cases whose condition holds; the last needs none. */
    static String firstOf(List<String> conditions, List<String> cases) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < cases.size() - 1; i++) {
            text.append("if ")
                    .append(conditions.get(i))
                    .append(" then ")
                    .append(cases.get(i))
                    .append("\nelse ");
        }
        return text.append(cases.get(cases.size() - 1)).toString();
    }

    List<String> statementsOf(Composition.Move move) {
        Set<String> written = new HashSet<>();
        Set<String> saved = new LinkedHashSet<>();
        for (Composition.Share share : move.shares()) {
            Stream<Expr> read = share.commands().stream()
                    .flatMap(command -> Stream.concat(
                            Stream.of(command.guard())
                                    .filter(any -> share.commands().size() > 1),
                            command.updates().stream()
                                    .flatMap(update -> Stream.concat(
                                            Stream.of(update.chance()),
                                            update.assignments().stream().map(Model.Assignment::value)))));
            read.flatMap(expression -> model.namesIn(expression).stream())
                    .filter(written::contains)
                    .forEach(saved::add);
            share.commands().stream()
                    .flatMap(command -> command.updates().stream())
                    .flatMap(update -> update.assignments().stream())
                    .forEach(assignment -> {
                        checkOwner(assignment.variable(), share.module(), move.action());
                        written.add(assignment.variable().text());
                    });
        }
        return saving(
                saved,
                old -> move.shares().stream()
                        .flatMap(share -> statementsOf(share, old).stream())
                        .toList());
    }

    private void checkOwner(Expr.Name name, Model.Module module, String action) {
        Model.Declaration variable = model.resolve(name);
        if (!module.variables().contains(variable) && !(action.isEmpty() && model.globals.contains(variable))) {
            throw name.place().refusal("this command of " + module.name() + " may not update " + name.text());
        }
    }

    /** Declares a copy of each variable, for statements that are given the copies' names. */
    private List<String> saving(Set<String> variables, Function<Map<String, String>, List<String>> statements) {
        Map<String, String> copies = new HashMap<>();
        StringBuilder declarations = new StringBuilder();
        for (String name : variables) {
            Model.Variable variable = (Model.Variable) requireNonNull(model.declarations.get(name));
            Expr.Name copy = new Expr.Name("old " + name, variable.name().place());
            model.declarations.putIfAbsent(
                    copy.text(), new Model.Variable(copy, variable.type(), variable.range(), variable.initial()));
            copies.put(name, copy.text());
            declarations
                    .append(variable.type() == Expr.Type.BOOL ? "new bool " : "new int ")
                    .append(spelling.rewritten(copy))
                    .append(" := ")
                    .append(spelling.rewritten(variable.name()))
                    .append(" in ");
        }
        List<String> inner = statements.apply(copies);
        return variables.isEmpty() || inner.isEmpty() ? inner : List.of(declarations + block(inner));
    }

    private List<String> statementsOf(Composition.Share share, Map<String, String> old) {
        List<List<String>> cases = share.commands().stream()
                .map(command -> statementsOf(command, old))
                .toList();
        if (cases.stream().distinct().count() == 1) {
            return cases.get(0);
        }
        return List.of(firstOf(
                share.commands().stream()
                        .limit(cases.size() - 1L)
                        .map(command -> spelling.of(model.renamed(command.guard(), old), Expr.Type.BOOL))
                        .toList(),
                cases.stream().map(MoveWriter::block).toList()));
    }

    private List<String> statementsOf(Model.Command command, Map<String, String> old) {
        List<Expr> chances = command.updates().stream()
                .map(update -> types.checked(model.renamed(update.chance(), old), Expr.Type.REAL))
                .toList();
        List<List<String>> updates = command.updates().stream()
                .map(update -> statementsOf(update, old))
                .toList();
        checkSum(chances);
        if (updates.stream().distinct().count() == 1) {
            return updates.get(0);
        }
        List<String> cases = updates.stream().map(MoveWriter::block).toList();
        if (chances.size() == 2 && exclusion.addUpToOne(chances)) {
            return List.of(firstOf(List.of("coin(" + spelling.chance(chances.get(0)) + ")"), cases));
        }
        String branch = spelling.identifiers.of(" branch", "branch");
        String draw = chances.stream().map(Expr::key).distinct().count() == 1
                ? "uniform(1, " + chances.size() + ")"
                : IntStream.range(0, chances.size())
                        .mapToObj(i -> (i + 1) + ": " + spelling.chance(chances.get(i)))
                        .collect(Collectors.joining(", ", "draw {", "}"));
        return List.of("new int " + branch + " := " + draw + " in\n"
                + firstOf(
                        IntStream.range(1, cases.size())
                                .mapToObj(i -> branch + " = " + i)
                                .toList(),
                        cases));
    }

    private void checkSum(List<Expr> chances) {
        List<Rational> known =
                chances.stream().flatMap(chance -> values.of(chance).stream()).toList();
        Rational excess = known.stream().reduce(Rational.ONE.negate(), Rational::plus);
        Place place = chances.get(0).place();
        if (known.size() == chances.size() && excess.signum() != 0) {
            boolean isClose =
                    excess.compareTo(TOLERANCE) <= 0 && excess.negate().compareTo(TOLERANCE) <= 0;
            remarks.add("the probabilities in line " + place.line() + " add up to "
                    + excess.plus(Rational.ONE).spelt() + ", and each is divided by that sum here; PRISM "
                    + (isClose ? "takes them as they are" : "refuses the model if that command is ever enabled"));
        }
    }

    /** Orders the assignments so that each value is read before it is overwritten, as far as that can be done. */
    private List<String> statementsOf(Model.Update update, Map<String, String> old) {
        List<Model.Assignment> open = new ArrayList<>();
        Set<String> assigned = new HashSet<>();
        for (Model.Assignment assignment : update.assignments()) {
            Expr.Name variable = assignment.variable();
            if (!assigned.add(variable.text())) {
                throw variable.place().refusal(variable.text() + " is updated twice");
            }
            if (!assignment.value().key().equals(variable.text())) {
                open.add(new Model.Assignment(variable, model.renamed(assignment.value(), old)));
            }
        }
        List<Model.Assignment> ordered = new ArrayList<>();
        Set<String> saved = new LinkedHashSet<>();
        while (!open.isEmpty()) {
            Optional<Model.Assignment> free = open.stream()
                    .filter(candidate -> open.stream()
                            .noneMatch(other -> !other.equals(candidate)
                                    && model.namesIn(other.value())
                                            .contains(candidate.variable().text())))
                    .findFirst();
            Model.Assignment next = free.orElse(open.get(0));
            if (free.isEmpty()) {
                saved.add(next.variable().text());
            }
            open.remove(next);
            ordered.add(next);
        }
        return saving(
                saved,
                copies -> ordered.stream()
                        .map(assignment -> spelling.rewritten(assignment.variable()) + " := "
                                + spelling.of(
                                        model.renamed(assignment.value(), copies), types.of(assignment.variable())))
                        .toList());
    }
}
