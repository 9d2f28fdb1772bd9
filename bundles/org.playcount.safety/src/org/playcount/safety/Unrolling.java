package org.playcount.safety;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.IntNum;
import com.microsoft.z3.Model;
import com.microsoft.z3.Solver;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.playcount.analysis.plays.Replay;
import org.playcount.base.Budget;
import org.playcount.games.automaton.Input;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Transition;
import org.playcount.games.symbolic.Cells;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;

/**
 * All paths of one length at a time, as a formula. Paths that meet in a state share a node, so the formula grows with
 * the length and not with the number of paths.
 */
final class Unrolling {
    /** A way into a node; its literal implies the conditions of some path that ends so. */
    record Arrival(Node from, Rule rule, Optional<Variable> draw, BoolExpr taken) {}

    /** Its literal implies that of one of its arrivals. */
    record Node(int state, boolean failed, List<Arrival> arrivals, BoolExpr reached) {}

    private record Place(int state, boolean failed) {}

    private record Tip(Node node, List<Value> values) {}

    private record Advance(Node from, Rule rule, Optional<Variable> draw, Formula guard, List<Value> values) {}

    private static final int LARGEST_KEPT = 200;

    private final Rules rules;
    private final Context z3;
    private final Solver solver;
    private final Encoder encoder;
    private final Budget budget;
    private List<Tip> tips;
    private int length;
    private long nodes;
    private int fresh = Rules.FIRST_FRESH;

    Unrolling(Rules rules, Context z3, Solver solver, Budget budget) {
        this.rules = rules;
        this.z3 = z3;
        this.solver = solver;
        this.encoder = new Encoder(z3, true);
        this.budget = budget;
        this.tips = List.of(new Tip(
                new Node(0, false, List.of(), z3.mkTrue()),
                rules.registers(0).stream().map(rules::contents).toList()));
        rules.lengths().forEach(encoder::atom);
        require(z3.mkTrue());
    }

    int length() {
        return length;
    }

    long nodes() {
        return nodes;
    }

    /** The ends of the paths that have failed or still may. */
    List<Node> frontier() {
        return tips.stream().map(Tip::node).toList();
    }

    void drop(Predicate<Node> unwanted) {
        tips = tips.stream().filter(tip -> !unwanted.test(tip.node)).toList();
    }

    void extend() {
        // A path takes one transition at each length, so those of one length can share their draws.
        Map<Input, Variable> draws = new HashMap<>();
        Function<Input, Variable> drawer = input -> draws.computeIfAbsent(input, this::draw);
        Map<Place, List<Advance>> advances = new LinkedHashMap<>();
        for (Tip tip : tips) {
            Substitution before = substitution(tip);
            for (Rule rule : rules.leaving(tip.node.state)) {
                budget.check();
                Place place = new Place(rule.transition().to(), tip.node.failed || rule.fails());
                Formula guard = place.failed || rules.isEndangered(place.state)
                        ? before.apply(rule.condition(drawer))
                        : Formula.of(false);
                if (!guard.isFalse()) {
                    advances.computeIfAbsent(place, absent -> new ArrayList<>())
                            .add(new Advance(
                                    tip.node,
                                    rule,
                                    rule.drawn().map(Move.Drawn::input).map(drawer),
                                    guard,
                                    rule.after(rules.registers(place.state), before, rules::contents, drawer)));
                }
            }
        }
        tips = advances.entrySet().stream()
                .map(entry -> merge(entry.getKey(), entry.getValue()))
                .toList();
        nodes += tips.size();
        length++;
    }

    /** The path to a node that is reached in the model, with the model's values. */
    Replay.Claim pathTo(Node end, Model model) {
        Deque<Transition> path = new ArrayDeque<>();
        Deque<BigInteger> draws = new ArrayDeque<>();
        Function<Variable, BigInteger> value =
                variable -> ((IntNum) model.eval(encoder.atom(variable), true)).getBigInteger();
        for (Node node = end; !node.arrivals.isEmpty(); ) {
            budget.check();
            Arrival arrival = node.arrivals.size() == 1
                    ? node.arrivals.get(0)
                    : node.arrivals.stream()
                            .filter(way -> model.eval(way.taken, true).isTrue())
                            .findFirst()
                            .orElseThrow();
            path.addFirst(arrival.rule.transition());
            arrival.draw.map(value).ifPresent(draws::addFirst);
            node = arrival.from;
        }
        return new Replay.Claim(
                List.copyOf(path),
                List.copyOf(draws),
                rules.lengths().stream().map(value).toList());
    }

    /** A literal that implies that one of the nodes is reached. */
    BoolExpr anyOf(List<Node> ends) {
        return implying(z3.mkOr(ends.stream().map(Node::reached).toArray(BoolExpr[]::new)));
    }

    private Substitution substitution(Tip tip) {
        Map<Variable, Value> values = new HashMap<>();
        List<Variable> registers = rules.registers(tip.node.state);
        for (int i = 0; i < registers.size(); i++) {
            values.put(registers.get(i), tip.values.get(i));
        }
        return Substitution.of(values).deferring();
    }

    private Tip merge(Place place, List<Advance> advances) {
        List<Variable> registers = rules.registers(place.state);
        List<Value> values = IntStream.range(0, registers.size())
                .mapToObj(i -> shared(
                        registers.get(i),
                        advances.stream()
                                .map(advance -> advance.values.get(i))
                                .distinct()
                                .toList()))
                .toList();
        List<Arrival> arrivals = new ArrayList<>();
        for (Advance advance : advances) {
            List<BoolExpr> conditions = new ArrayList<>(List.of(advance.from.reached));
            advance.guard.conjuncts().forEach(conjunct -> conditions.add(encoder.formula(conjunct)));
            IntStream.range(0, values.size())
                    .filter(i -> !values.get(i).equals(advance.values.get(i)))
                    .forEach(i -> conditions.add(encoder.equal(values.get(i), advance.values.get(i))));
            arrivals.add(new Arrival(
                    advance.from,
                    advance.rule,
                    advance.draw,
                    conditions.size() == 1
                            ? advance.from.reached
                            : implying(z3.mkAnd(conditions.toArray(BoolExpr[]::new)))));
        }
        BoolExpr reached = arrivals.size() == 1
                ? arrivals.get(0).taken
                : implying(z3.mkOr(arrivals.stream().map(Arrival::taken).toArray(BoolExpr[]::new)));
        return new Tip(new Node(place.state, place.failed, List.copyOf(arrivals), reached), values);
    }

    /** The register's one value, or a new variable if it has several or one that has grown large. */
    private Value shared(Variable register, List<Value> values) {
        if (values.size() == 1 && values.get(0).size() <= LARGEST_KEPT) {
            return values.get(0);
        }
        Variable named = new Variable(fresh++, register.name(), register.sort(), register.range());
        return values.get(0) instanceof Cells ? Cells.in(named) : Sum.of(named);
    }

    private Variable draw(Input input) {
        Variable symbol = input.draw(fresh++);
        encoder.atom(symbol);
        require(z3.mkTrue());
        return symbol;
    }

    private BoolExpr implying(BoolExpr consequence) {
        BoolExpr literal = z3.mkBoolConst("p" + fresh++);
        require(z3.mkImplies(literal, consequence));
        return literal;
    }

    private void require(BoolExpr fact) {
        solver.add(new BoolExpr[] {encoder.takeFacts(), fact});
    }
}
