package org.playcount.analysis.tests.properties;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Input;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.Transition;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;

/** Walks an automaton on concrete inputs, to tell which transitions each run takes. It uses no pass and no engine. */
final class Walker {
    /** One run. It is cut if the depth ended it, whether or not it had failed by then. */
    record Walk(Rational probability, List<Integer> taken, boolean failed, boolean cut) {}

    private final Automaton automaton;
    private final int depth;
    private final int calls;
    private final Dice dice;
    private final Map<Variable, Value> store = new HashMap<>();
    private final List<Integer> taken = new ArrayList<>();
    // For each loop that the run is in, how often it has begun to test the guard; for each call, the uses to come.
    private final Deque<Integer> tests = new ArrayDeque<>();
    private final Deque<Deque<Integer>> uses = new ArrayDeque<>();
    private boolean failed;
    private boolean cut;

    private Walker(Automaton automaton, int depth, int calls, Dice dice) {
        this.automaton = automaton;
        this.depth = depth;
        this.calls = calls;
        this.dice = dice;
    }

    /** The runs on every input, or nothing if there are more than {@code most}. */
    static Optional<List<Walk>> allWalks(Automaton automaton, int depth, int calls, int most) {
        List<Walk> walks = new ArrayList<>();
        Dice dice = new Dice();
        do {
            walks.add(new Walker(automaton, depth, calls, dice).walk());
        } while (dice.advance() && walks.size() <= most);
        return walks.size() <= most ? Optional.of(walks) : Optional.empty();
    }

    static Rational chance(List<Walk> walks, Predicate<Walk> event) {
        return walks.stream().filter(event).map(Walk::probability).reduce(Rational.ZERO, Rational::plus);
    }

    private Walk walk() {
        int state = 0;
        while (!cut && automaton.states().get(state).kind() == State.Kind.INNER) {
            Transition transition = leave(state);
            Move move = transition.move();
            cut |= move != null && move.usesContext() && isInLastGuard();
            if (!cut) {
                if (move != null && move.data() instanceof Move.Drawn drawn) {
                    store.put(drawn.register(), draw(drawn));
                }
                taken.add(transition.id());
                state = transition.to();
            }
        }
        return new Walk(dice.probability(), taken, failed, cut);
    }

    private Transition leave(int state) {
        List<Transition> possible = automaton.transitions().stream()
                .filter(transition -> transition.from() == state)
                .toList();
        for (int i = 0; !cut && i < possible.get(0).steps().size(); i++) {
            int position = i;
            possible = possible.stream()
                    .filter(transition -> isOpen(transition.steps().get(position)))
                    .toList();
            perform(possible.get(0).steps().get(i));
        }
        return possible.get(0);
    }

    private boolean isOpen(Step step) {
        if (step instanceof Step.Branch branch) {
            return Substitution.of(store).apply(branch.condition()).isTrue();
        } else if (step instanceof Step.UseArgument use) {
            return Objects.equals(uses.element().peek(), use.choice());
        }
        return !(step instanceof Step.Return) || uses.element().isEmpty();
    }

    private void perform(Step step) {
        if (step instanceof Step.Assign assign) {
            store.put(assign.register(), Substitution.of(store).apply(assign.value()));
        } else if (step instanceof Step.Fail) {
            failed = true;
        } else if (step instanceof Step.Call call) {
            cut = isInLastGuard();
            uses.push(sequence(call.choices()));
        } else if (step instanceof Step.UseArgument) {
            uses.element().pop();
        } else if (step instanceof Step.Return) {
            uses.pop();
        } else if (step instanceof Step.Loop loop) {
            switch (loop.event()) {
                case ENTER -> tests.push(0);
                case TEST -> tests.push(tests.pop() + 1);
                case ROUND -> cut = tests.element() > depth + 1;
                case EXIT -> tests.pop();
            }
        }
    }

    private boolean isInLastGuard() {
        return tests.stream().anyMatch(count -> count > depth + 1);
    }

    /** Each sequence of at most so many uses is equally likely. */
    private Deque<Integer> sequence(int choices) {
        int sequences = 1;
        for (int length = 0; length < calls; length++) {
            sequences = 1 + choices * sequences;
        }
        Deque<Integer> sequence = new ArrayDeque<>();
        for (int code = dice.roll(Collections.nCopies(sequences, Rational.of(1, sequences)), false);
                code > 0;
                code = (code - 1) / choices) {
            sequence.add((code - 1) % choices);
        }
        return sequence;
    }

    private Sum draw(Move.Drawn drawn) {
        Input input = drawn.distribution() == null
                ? drawn.input()
                : drawn.distribution()
                        .fix(
                                drawn.input(),
                                drawn.distribution().operands().stream()
                                        .map(operand -> Substitution.of(store)
                                                .apply(operand)
                                                .constant())
                                        .toList());
        return Sum.of(dice.draw(input.bands(), input.total(), false));
    }
}
