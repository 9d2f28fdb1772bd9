package org.playcount.safety;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.Transition;
import org.playcount.games.automaton.UnknownLength;
import org.playcount.games.symbolic.Cells;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Junction;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Sort;

/** An automaton as a transition system. A bound on calls becomes a register for each level of nested calls. */
final class Rules {
    /** Variables that the analysis makes up are numbered from here, above the registers and below the lengths. */
    static final int FIRST_FRESH = 1 << 25;

    private static final int FIRST_COUNTER = 1 << 24;

    private final Automaton automaton;
    private final OptionalInt calls;
    private final List<List<Rule>> leaving = new ArrayList<>();
    private final int[] openCalls;
    private final Set<Variable> arrays = new HashSet<>();
    private final BitSet endangered = new BitSet();

    Rules(Automaton automaton, OptionalInt calls) {
        this.automaton = automaton;
        this.calls = calls;
        this.openCalls = new int[automaton.states().size()];
        automaton.states().forEach(state -> leaving.add(new ArrayList<>()));
        // States are numbered as they are found, so each one's open calls are known before it is left.
        automaton
                .transitions()
                .forEach(transition -> leaving.get(transition.from()).add(ruleOf(transition)));
        markEndangered();
    }

    Automaton automaton() {
        return automaton;
    }

    List<Rule> leaving(int state) {
        return leaving.get(state);
    }

    List<Variable> lengths() {
        return automaton.unknowns().stream().map(UnknownLength::symbol).toList();
    }

    /** The registers that matter at a state. */
    List<Variable> registers(int state) {
        return Stream.concat(
                        automaton.states().get(state).live().stream(),
                        IntStream.range(0, calls.isPresent() ? openCalls[state] : 0)
                                .mapToObj(Rules::counter))
                .toList();
    }

    /** The registers that matter at a state, and the lengths. */
    List<Variable> variables(int state) {
        return Stream.concat(registers(state).stream(), lengths().stream()).toList();
    }

    /** The same without the arrays. */
    List<Variable> numbers(int state) {
        return variables(state).stream()
                .filter(variable -> !arrays.contains(variable))
                .toList();
    }

    /** The rules that fail, or after which one may, by the state that they leave. */
    List<Rule> dangerous() {
        return leaving.stream()
                .flatMap(List::stream)
                .filter(rule -> rule.fails() || isEndangered(rule.transition().to()))
                .toList();
    }

    List<Rule> failures() {
        return dangerous().stream().filter(Rule::fails).toList();
    }

    /** The register as a value: an array or a number. */
    Value contents(Variable register) {
        return arrays.contains(register) ? Cells.in(register) : Sum.of(register);
    }

    /** Whether some path leads from the state to a failure, feasible or not. */
    boolean isEndangered(int state) {
        return endangered.get(state);
    }

    private Rule ruleOf(Transition transition) {
        Counting counting = new Counting(transition);
        transition.steps().forEach(step -> step.accept(counting));
        openCalls[transition.to()] = counting.open;
        Move move = transition.label().move();
        return new Rule(
                transition,
                Junction.all(counting.guard),
                counting.updates,
                move != null && move.data() instanceof Move.Drawn drawn ? Optional.of(drawn) : Optional.empty(),
                transition.fails());
    }

    /** Adds the counting of uses to a transition's label, which has the rest of what its steps do. */
    private final class Counting implements Step.Visitor, Step.Nesting.Cases<Integer> {
        final List<Formula> guard = new ArrayList<>();
        final Map<Variable, Value> updates = new HashMap<>();
        int open;

        Counting(Transition transition) {
            guard.add(transition.label().guard());
            transition.label().updates().forEach(update -> updates.put(update.register(), update.value()));
            open = openCalls[transition.from()];
        }

        @Override
        public void branch(Step.Branch branch) {}

        @Override
        public void assign(Step.Assign assign) {
            if (assign.value() instanceof Cells) {
                arrays.add(assign.register());
            }
        }

        @Override
        public void fail(Step.Fail fail) {}

        @Override
        public void mark() {}

        @Override
        public void nest(Step.Nesting nesting) {
            open = nesting.apply(this);
        }

        @Override
        public Integer loop(Step.Loop loop) {
            return open;
        }

        @Override
        public Integer call(Step.Call call) {
            updates.put(counter(open), Sum.ZERO);
            return open + 1;
        }

        @Override
        public Integer useArgument() {
            calls.ifPresent(most -> {
                Sum uses = Substitution.of(updates)
                        .deferring()
                        .apply(Sum.of(counter(open - 1)))
                        .plus(Sum.ONE);
                guard.add(Comparison.atLeast(Sum.of(BigInteger.valueOf(most)), uses));
                updates.put(counter(open - 1), uses);
            });
            return open;
        }

        @Override
        public Integer returned() {
            return open - 1;
        }
    }

    private static Variable counter(int level) {
        return new Variable(
                FIRST_COUNTER + level,
                "uses" + (level == 0 ? "" : Integer.toString(level + 1)),
                Sort.INT,
                Interval.ALL);
    }

    private void markEndangered() {
        Map<Integer, List<Transition>> arriving =
                automaton.transitions().stream().collect(Collectors.groupingBy(Transition::to));
        Deque<Transition> open = automaton.transitions().stream()
                .filter(Transition::fails)
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!open.isEmpty()) {
            int state = open.pop().from();
            if (!endangered.get(state)) {
                endangered.set(state);
                open.addAll(arriving.getOrDefault(state, List.of()));
            }
        }
    }
}
