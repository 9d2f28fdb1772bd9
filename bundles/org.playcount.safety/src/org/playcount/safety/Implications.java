package org.playcount.safety;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntNum;
import com.microsoft.z3.Model;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import java.math.BigInteger;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.playcount.games.automaton.Input;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;

/** Asks Z3, in exact arithmetic, what follows when a rule is taken. */
final class Implications {
    sealed interface Answer {}

    record Follows() implements Answer {}

    /** Values for {@link Rules#numbers} after the rule, and the conclusions that do not hold for them. */
    record Refuted(List<BigInteger> point, List<Formula> broken) implements Answer {}

    record Undecided() implements Answer {}

    private record Question(int transition, List<Formula> premises, List<Formula> conclusions) {}

    private final Rules rules;
    private final Session session;
    private final Set<Question> proved = new HashSet<>();

    Implications(Rules rules, Session session) {
        this.rules = rules;
        this.session = session;
    }

    /** The premises are about the values before the rule, and the conclusions about those after it. */
    Answer ask(Rule rule, List<Formula> premises, List<Formula> conclusions, Duration patience) {
        Question question = new Question(rule.transition().id(), premises, conclusions);
        if (conclusions.isEmpty() || proved.contains(question)) {
            return new Follows();
        }
        Context z3 = session.context();
        Encoder encoder = new Encoder(z3, true);
        Function<Input, Variable> draw = input -> input.draw(Rules.FIRST_FRESH);
        List<Variable> numbers =
                rule.fails() ? List.of() : rules.numbers(rule.transition().to());
        List<Value> after = rule.after(numbers, Substitution.of(Map.of()).deferring(), rules::contents, draw);
        Map<Variable, Value> updates = new HashMap<>();
        IntStream.range(0, numbers.size()).forEach(i -> updates.put(numbers.get(i), after.get(i)));
        List<BoolExpr> goals = conclusions.stream()
                .map(Substitution.of(updates).deferring()::apply)
                .map(encoder::formula)
                .toList();
        List<Expr<?>> values = after.stream().<Expr<?>>map(encoder::value).toList();

        Solver solver = z3.mkSimpleSolver();
        solver.add(premises.stream().map(encoder::formula).toArray(BoolExpr[]::new));
        solver.add(new BoolExpr[] {
            encoder.formula(rule.condition(draw)),
            z3.mkNot(z3.mkAnd(goals.toArray(BoolExpr[]::new))),
            encoder.takeFacts()
        });
        Status status = session.check(solver, patience);
        if (status == Status.UNSATISFIABLE) {
            proved.add(question);
            return new Follows();
        } else if (status == Status.UNKNOWN) {
            return new Undecided();
        }
        Model model = solver.getModel();
        List<Formula> broken = IntStream.range(0, goals.size())
                .filter(i -> !model.eval(goals.get(i), true).isTrue())
                .mapToObj(conclusions::get)
                .toList();
        return broken.isEmpty()
                ? new Undecided()
                : new Refuted(
                        values.stream()
                                .map(value -> ((IntNum) model.eval(value, true)).getBigInteger())
                                .toList(),
                        broken);
    }
}
