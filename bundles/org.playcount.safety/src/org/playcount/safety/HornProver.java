package org.playcount.safety;

import static java.util.Objects.requireNonNull;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.Model;
import com.microsoft.z3.Params;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import com.microsoft.z3.Z3Exception;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.playcount.analysis.results.Safety;
import org.playcount.base.Budget;
import org.playcount.games.automaton.Input;
import org.playcount.games.automaton.Transition;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Variable;

/** Gives the automaton to Z3's Horn-clause engine, and checks the invariants that it finds with the ordinary solver. */
final class HornProver {
    /** {@code from(…) ∧ condition → to(arguments)}, where a missing end is true on the left and false on the right. */
    private record Clause(
            OptionalInt from, BoolExpr condition, OptionalInt to, List<Expr<?>> arguments, List<Expr<?>> constants) {}

    // Each is better than the others at some programs: plain, with generalisation across lemmas, and with quantifiers.
    private static final List<Map<String, Boolean>> STRATEGIES = List.of(
            Map.of(),
            // Z3 4.14 can apply its concretize rule to a model that is missing, and then crashes the process.
            Map.of("spacer.global", true, "spacer.gg.concretize", false),
            Map.of("spacer.q3.use_qgen", true, "spacer.ground_pobs", false, "spacer.mbqi", false));

    // These would merge states away, and their invariants with them.
    private static final List<String> TRANSFORMATIONS = List.of(
            "xform.slice",
            "xform.inline_linear",
            "xform.inline_eager",
            "xform.subsumption_checker",
            "xform.compress_unbound");

    private final Rules rules;

    private final Session session;
    private final Context z3;
    private final Budget budget;
    private final Map<Integer, List<Expr<?>>> parameters = new TreeMap<>();
    private final Map<Expr<?>, Variable> variables = new HashMap<>();
    private final List<Clause> clauses = new ArrayList<>();
    private final List<Map<String, Boolean>> strategies = new ArrayList<>(STRATEGIES);
    private boolean approximated;
    private String obstacle = "Z3 found no invariant";

    HornProver(Rules rules, Session session, Budget budget) {
        this.rules = rules;
        this.session = session;
        this.z3 = session.context();
        this.budget = budget;
        IntStream.range(0, rules.automaton().states().size())
                .filter(rules::isEndangered)
                .forEach(this::declare);
        if (rules.isEndangered(0)) {
            clauses.add(
                    new Clause(OptionalInt.empty(), z3.mkTrue(), OptionalInt.of(0), parametersOf(0), parametersOf(0)));
        }
        rules.dangerous().forEach(rule -> clauses.add(clauseOf(rule)));
    }

    /** Whether more time could still bring a proof. */
    boolean hasHope() {
        return !strategies.isEmpty();
    }

    /** Why it has no hope. */
    String obstacle() {
        return obstacle;
    }

    /** Gives each strategy one turn. */
    Optional<List<Safety.Invariant>> prove(Duration turn) {
        for (Map<String, Boolean> strategy : List.copyOf(strategies)) {
            Solver solver;
            Status status;
            try {
                solver = hornSolver(strategy);
                status = session.check(solver, turn);
            } catch (Z3Exception refused) {
                // Graphics drivers can bring an older Z3 into Eclipse's process, which then takes the place of ours.
                strategies.remove(strategy);
                continue;
            }
            if (status == Status.UNSATISFIABLE) {
                obstacle = approximated
                        ? "no linear invariant rules out a failure"
                        : "Z3 finds that a failure can be reached";
                strategies.clear();
                break;
            } else if (status == Status.UNKNOWN) {
                if (!Session.ranOutOfTime(solver)) {
                    strategies.remove(strategy);
                }
                continue;
            }
            Model model = solver.getModel();
            Map<Integer, BoolExpr> invariants = new TreeMap<>();
            parameters.forEach((state, arguments) ->
                    invariants.put(state, (BoolExpr) model.eval(predicate(state, arguments), false)));
            Status broken = findBrokenClause(invariants, turn);
            if (broken == Status.UNSATISFIABLE) {
                return Optional.of(new InvariantText(variables).translate(invariants, rules.automaton()));
            } else if (broken == Status.SATISFIABLE) {
                strategies.remove(strategy);
            }
        }
        return Optional.empty();
    }

    private void declare(int state) {
        Encoder encoder = new Encoder(z3, false);
        List<Expr<?>> constants = new ArrayList<>();
        for (Variable variable : rules.variables(state)) {
            Expr<?> constant = encoder.value(rules.contents(variable));
            constants.add(constant);
            variables.put(constant, variable);
        }
        parameters.put(state, constants);
    }

    private List<Expr<?>> parametersOf(int state) {
        return requireNonNull(parameters.get(state));
    }

    private Clause clauseOf(Rule rule) {
        budget.check();
        Transition transition = rule.transition();
        Encoder encoder = new Encoder(z3, false);
        rules.variables(transition.from()).forEach(variable -> encoder.value(rules.contents(variable)));
        Function<Input, Variable> draw = input -> input.draw(Rules.FIRST_FRESH);

        BoolExpr guard = encoder.formula(rule.condition(draw));
        List<Expr<?>> arguments = rule.fails()
                ? List.of()
                : rule
                        .after(
                                rules.variables(transition.to()),
                                Substitution.of(Map.of()).deferring(),
                                rules::contents,
                                draw)
                        .stream()
                        .<Expr<?>>map(encoder::value)
                        .toList();
        approximated |= encoder.hasApproximated();
        return new Clause(
                OptionalInt.of(transition.from()),
                z3.mkAnd(guard, encoder.takeFacts()),
                rule.fails() ? OptionalInt.empty() : OptionalInt.of(transition.to()),
                arguments,
                encoder.constants());
    }

    private Solver hornSolver(Map<String, Boolean> strategy) {
        Solver solver = z3.mkSolver("HORN");
        Params options = z3.mkParams();
        options.add("engine", "spacer");
        TRANSFORMATIONS.forEach(name -> options.add(name, false));
        strategy.forEach(options::add);
        solver.setParameters(options);
        for (Clause clause : clauses) {
            budget.check();
            BoolExpr implication = implication(clause, this::predicate);
            solver.add(new BoolExpr[] {
                clause.constants.isEmpty()
                        ? implication
                        : z3.mkForall(array(clause.constants), implication, 1, null, null, null, null)
            });
        }
        return solver;
    }

    private Status findBrokenClause(Map<Integer, BoolExpr> invariants, Duration patience) {
        Solver solver = z3.mkSimpleSolver();
        for (Clause clause : clauses) {
            solver.push();
            solver.add(new BoolExpr[] {
                z3.mkNot(implication(clause, (state, arguments) -> (BoolExpr)
                        requireNonNull(invariants.get(state)).substitute(array(parametersOf(state)), array(arguments))))
            });
            Status status = session.check(solver, patience);
            if (status != Status.UNSATISFIABLE) {
                return status;
            }
            solver.pop();
        }
        return Status.UNSATISFIABLE;
    }

    private BoolExpr implication(Clause clause, BiFunction<Integer, List<Expr<?>>, BoolExpr> holdsAt) {
        return z3.mkImplies(
                clause.from.isEmpty()
                        ? clause.condition
                        : z3.mkAnd(
                                holdsAt.apply(clause.from.getAsInt(), parametersOf(clause.from.getAsInt())),
                                clause.condition),
                clause.to.isEmpty() ? z3.mkFalse() : holdsAt.apply(clause.to.getAsInt(), clause.arguments));
    }

    private BoolExpr predicate(int state, List<Expr<?>> arguments) {
        return (BoolExpr) z3.mkFuncDecl(
                        "state" + state,
                        arguments.stream().map(Expr::getSort).toArray(com.microsoft.z3.Sort[]::new),
                        z3.getBoolSort())
                .apply(array(arguments));
    }

    private static Expr<?>[] array(List<Expr<?>> expressions) {
        return expressions.toArray(Expr<?>[]::new);
    }
}
