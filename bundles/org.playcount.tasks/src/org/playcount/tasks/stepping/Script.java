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
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.SourceRange;

/**
 * The answers of a run. Those that were planned hold while it asks the same questions in the same order; from then on
 * they are random. An answer that has been given stays, so going back and forth shows the same run.
 */
final class Script {
    private record Planned(SourceRange range, boolean turn, BigInteger value, Answer.Origin origin) {}

    private static final long SEED = 1;

    private final List<Planned> plan = new ArrayList<>();
    private final List<Answer> given = new ArrayList<>();
    private final Map<Variable, Value> lengths = new HashMap<>();
    private final Random random = new Random(SEED);
    private boolean changed;

    Script(Play play, Automaton automaton) {
        Iterator<BigInteger> witness = play.witness().values().stream()
                .map(text -> new BigInteger(text.replace("true", "1").replace("false", "0")))
                .iterator();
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
                plan.add(new Planned(move.range(), true, Question.turnOf(step, move), Answer.Origin.WITNESS));
            }
            if (move.data() instanceof Move.Drawn) {
                plan.add(new Planned(move.range(), false, witness.next(), Answer.Origin.WITNESS));
            }
        }
    }

    /** The values of the unknown array lengths. */
    Map<Variable, Value> lengths() {
        return lengths;
    }

    List<Answer> given() {
        return given;
    }

    /** Whether the run may no longer be the play that it started as. */
    boolean isChanged() {
        return changed;
    }

    /** The question is asked for only if it has no answer yet. */
    Answer answer(int index, long moment, Supplier<Question> asked) {
        if (index == given.size()) {
            Question question = asked.get();
            boolean turn = question.kind() == Question.Kind.TURN;
            Planned planned = index < plan.size() ? plan.get(index) : null;
            if (planned == null
                    || !planned.range.equals(question.range())
                    || planned.turn != turn
                    || !question.admits(planned.value)) {
                SelfCheck.require(planned == null || changed, "the witness does not lead along its play");
                plan.subList(index, plan.size()).clear();
                planned = new Planned(question.range(), turn, question.sample(random), Answer.Origin.RANDOM);
                plan.add(planned);
            }
            given.add(new Answer(question, planned.value, planned.origin, moment));
        }
        return given.get(index);
    }

    void pick(int index, BigInteger value) {
        Answer old = given.get(index);
        if (!old.question().admits(value)) {
            throw new IllegalArgumentException(old.question().subject() + " cannot be " + value);
        }
        Planned planned = plan.get(index);
        plan.set(index, new Planned(planned.range, planned.turn, value, Answer.Origin.PICKED));
        given.subList(index, given.size()).clear();
        given.add(new Answer(old.question(), value, Answer.Origin.PICKED, old.moment()));
        changed = true;
    }
}
