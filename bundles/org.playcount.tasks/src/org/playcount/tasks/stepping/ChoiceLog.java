package org.playcount.tasks.stepping;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.playcount.analysis.results.Play;
import org.playcount.base.SelfCheck;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.Transition;
import org.playcount.games.construction.Activation;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.SourceRange;

/**
 * Records a run's choices, so that a replay shows the same run. Choices follow the play's witness while the run meets
 * the same choice points in the same order, and are random from then on.
 */
final class ChoiceLog {
    private record Planned(SourceRange range, boolean turn, BigInteger value, Choice.Origin origin) {}

    private static final long SEED = 1;

    private final List<Planned> plan = new ArrayList<>();
    private final List<Choice> given = new ArrayList<>();
    private final Map<Variable, Value> lengths = new HashMap<>();
    private final Random random = new Random(SEED);
    private final TurnAlignment alignment;
    private boolean changed;

    /** Its choices are those of the alignment, and otherwise random. */
    ChoiceLog(TurnAlignment alignment) {
        this.alignment = alignment;
    }

    ChoiceLog(Play play, Automaton automaton) {
        this(new TurnAlignment(List.of()));
        Iterator<BigInteger> witness = play.witnessValues().iterator();
        automaton.unknowns().forEach(unknown -> lengths.put(unknown.symbol(), Sum.of(witness.next())));
        for (Transition transition : play.path()) {
            Move move = transition.move();
            if (move == null) {
                continue;
            }
            Step step = transition.steps().isEmpty()
                    ? null
                    : transition.steps().get(transition.steps().size() - 1);
            boolean opensVariable =
                    transition.from() == 0 && automaton.type().result().kind() == BaseType.Kind.VAR;
            if (step instanceof Step.UseArgument || step instanceof Step.Return || opensVariable) {
                plan.add(new Planned(move.range(), true, ChoicePoint.turnOf(step, move), Choice.Origin.WITNESS));
            }
            if (move.data() instanceof Move.Drawn) {
                plan.add(new Planned(move.range(), false, witness.next(), Choice.Origin.WITNESS));
            }
        }
    }

    /** The values of the unknown array lengths. */
    Map<Variable, Value> lengths() {
        return lengths;
    }

    List<Choice> given() {
        return given;
    }

    /** Whether the user has changed a choice, so that the run may differ from the play. */
    boolean isChanged() {
        return changed;
    }

    /** The choice with that index. The choice point is computed only if the choice is new. */
    Choice choice(int index, long stopNumber, Activation activation, Supplier<ChoicePoint> asked) {
        if (index == given.size()) {
            ChoicePoint choicePoint = asked.get();
            boolean turn = choicePoint.kind() == ChoicePoint.Kind.TURN;
            Planned planned = index < plan.size() ? plan.get(index) : null;
            if (planned == null
                    || !planned.range.equals(choicePoint.range())
                    || planned.turn != turn
                    || !choicePoint.admits(planned.value)) {
                SelfCheck.require(planned == null || changed, "the witness does not lead along its play");
                plan.subList(index, plan.size()).clear();
                planned = alignment
                        .valueAt(choicePoint, activation)
                        .map(value -> new Planned(choicePoint.range(), turn, value, Choice.Origin.WITNESS))
                        .orElseGet(() -> new Planned(
                                choicePoint.range(), turn, choicePoint.sample(random), Choice.Origin.RANDOM));
                plan.add(planned);
            }
            given.add(new Choice(choicePoint, planned.value, planned.origin, stopNumber));
        }
        return given.get(index);
    }

    void pick(int index, BigInteger value) {
        Choice old = given.get(index);
        if (!old.choicePoint().admits(value)) {
            throw new IllegalArgumentException(old.choicePoint().subject() + " cannot be " + value);
        }
        Planned planned = plan.get(index);
        plan.set(index, new Planned(planned.range, planned.turn, value, Choice.Origin.PICKED));
        given.subList(index, given.size()).clear();
        given.add(new Choice(old.choicePoint(), value, Choice.Origin.PICKED, old.stopNumber()));
        changed = true;
    }
}
