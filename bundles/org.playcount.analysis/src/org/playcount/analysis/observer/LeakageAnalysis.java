package org.playcount.analysis.observer;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.playcount.analysis.decisions.Objective;
import org.playcount.analysis.decisions.Optima;
import org.playcount.analysis.decisions.Optimum;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Interim;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.Leakage;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.SeenMoves;
import org.playcount.base.Budget;
import org.playcount.base.SelfCheck;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Input;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Transition;
import org.playcount.games.passes.Passes;

/** Measures what the dialogue tells of a term's result. Observations with proportional beliefs count as one. */
public final class LeakageAnalysis {
    /** The question has no answer for this term. */
    public static final class Undefined extends RuntimeException {
        private static final long serialVersionUID = 1;

        Undefined(String reason) {
            super(reason);
        }
    }

    // Grey below this share of the mutual information leaves nine of its digits.
    private static final double SHARP = 1e-11;

    private final Automaton automaton;
    private final Bounds bounds;
    private final Budget budget;
    private final boolean isAttacked;
    private Leakage known;

    /** The automaton must be as it was built. */
    public LeakageAnalysis(Automaton automaton, Bounds bounds, Budget budget) {
        this.automaton = automaton;
        this.bounds = bounds;
        this.budget = budget;
        this.isAttacked =
                automaton.inputs().stream().anyMatch(input -> input.profile().chosen());
        this.known = resultOf(Leakage.Verdict.UNKNOWN, 0);
    }

    /** The inputs that have more values than can be tried. The context sees each value, so none can stand for others. */
    public static List<Input> tooWideIn(Automaton automaton, Thresholds thresholds) {
        return Dialogue.tooWideIn(automaton, thresholds);
    }

    private Leakage resultOf(Leakage.Verdict verdict, int beliefs) {
        return new Leakage(
                verdict,
                Optional.empty(),
                Optional.empty(),
                isAttacked ? Optional.of(List.of()) : Optional.empty(),
                beliefs,
                bounds,
                Optional.empty());
    }

    /** A limit or a cancel leaves true bounds, or no figures. Throws {@link Undefined}. */
    public Leakage run(Interim<Leakage> interim) {
        Optional<Interruption> stop = Interruption.during(
                budget,
                () -> budget.runWithSnapshots(this::search, () -> {
                    Leakage now = known;
                    interim.offer(cause -> now.interruptedBy(Optional.of(cause)));
                }));
        return known.interruptedBy(stop);
    }

    private void search() {
        // Slicing drops the choices that can move neither the outcome nor the secret.
        boolean isFixed = !isAttacked
                || Passes.simplify(automaton, bounds.depth().isPresent(), budget).transitions().stream()
                        .map(Transition::move)
                        .noneMatch(move -> move != null
                                && move.data() instanceof Move.Drawn drawn
                                && drawn.input().profile().chosen());
        BeliefSpace space = new BeliefSpace(automaton, Optional.empty(), bounds, false, budget);
        space.solveBy(() -> (isFixed || (space.isComplete() && provesFixed(space))) && solve(space));
    }

    private BeliefProcess processOf(BeliefSpace space, Function<Map<Integer, Rational>, Rational> share) {
        return new BeliefProcess(
                space, belief -> share.apply(space.belief(belief).chances()), Outcome.REJECTED, budget);
    }

    private boolean provesFixed(BeliefSpace space) {
        if (!isSameForAll(processOf(space, secrets -> Rational.ONE))) {
            throw new Undefined(
                    "the attacker's choices can change the chance of success, so there is no one distribution of the secret given success");
        }
        IntStream.range(0, space.size())
                .filter(space::isFinal)
                .boxed()
                .flatMap(belief -> space.belief(belief).chances().keySet().stream())
                .distinct()
                .forEach(secret -> {
                    if (!isSameForAll(processOf(space, secrets -> secrets.getOrDefault(secret, Rational.ZERO)))) {
                        throw new Undefined(
                                "the attacker's choices can change the distribution of the result, so the result is no secret");
                    }
                });
        return !space.hasCutOff();
    }

    /** False only if the least and the greatest success are known to differ. */
    private boolean isSameForAll(BeliefProcess beliefs) {
        Optima optima = new Optima(beliefs.process, budget);
        List<Extremes.Figure> both = Goal.bothOf(Goal.Measure.SUCCESS).stream()
                .map(Objective::of)
                .map(optima::exactFigure)
                .toList();
        return both.get(0).high().compareTo(both.get(1).low()) >= 0;
    }

    /** Tells whether the figures need no further beliefs. */
    private boolean solve(BeliefSpace space) {
        BlindStrategy attack;
        Optional<Rational> atMost = Optional.empty();
        if (isAttacked) {
            BeliefProcess beliefs = processOf(space, secrets -> Collections.max(secrets.values()));
            Optima optima = new Optima(beliefs.process, budget);
            Objective guessing = Objective.of(new Goal(Outcome.SAFE, true));
            Extremes.Figure best = optima.exactFigure(guessing);
            Optimum.Moves moves = optima.of(guessing).moves();
            attack = new BlindStrategy(space, (belief, option) -> beliefs.allows(moves, belief, option), budget);
            SelfCheck.require(guessed(space, attack).equals(best.low()), "an attack does not get its posterior");
            atMost = Optional.of(best.high());
        } else {
            attack = new BlindStrategy(space, (belief, option) -> true, budget);
        }
        Rational success = attack.chanceOf(Outcome.SAFE);
        Rational grey = attack.chanceOf(Outcome.GREY);
        if (success.signum() == 0 && grey.signum() == 0) {
            throw new Undefined("no run succeeds, so there is no secret");
        }
        long classes =
                IntStream.range(0, space.size()).filter(space::isFinal).limit(2).count();
        Leakage.Verdict verdict = space.hasCutOff()
                ? Leakage.Verdict.UNKNOWN
                : classes > 1
                        ? Leakage.Verdict.LEAKS
                        : space.isComplete() ? Leakage.Verdict.NONE : Leakage.Verdict.UNKNOWN;
        if (success.signum() == 0) {
            known = resultOf(verdict, space.size());
            return false;
        }
        Leakage.Figures figures = figuresOf(space, attack, atMost);
        boolean isEnough =
                figures.posterior().grey().compareTo(bounds.negligible()) < 0 && verdict != Leakage.Verdict.UNKNOWN;
        boolean isShown = isEnough || space.isComplete();
        known = new Leakage(
                figures.posterior().low().compareTo(figures.prior().high()) > 0 ? Leakage.Verdict.LEAKS : verdict,
                Optional.of(figures),
                isShown && verdict == Leakage.Verdict.LEAKS && space.isComplete()
                        ? Optional.of(worstOf(space, attack))
                        : Optional.empty(),
                isAttacked ? Optional.of(isShown ? attack.choices() : List.of()) : Optional.empty(),
                space.size(),
                bounds,
                Optional.empty());
        return isEnough;
    }

    /** The chance that a run succeeds and the best guess is then right. */
    private static Rational guessed(BeliefSpace space, BlindStrategy attack) {
        return attack.finals.entrySet().stream()
                .map(last -> last.getValue()
                        .times(Collections.max(
                                space.belief(last.getKey()).chances().values())))
                .reduce(Rational.ZERO, Rational::plus);
    }

    private Leakage.Figures figuresOf(BeliefSpace space, BlindStrategy attack, Optional<Rational> atMost) {
        Rational success = attack.chanceOf(Outcome.SAFE);
        Rational grey = attack.chanceOf(Outcome.GREY);
        Map<Integer, Rational> prior = new HashMap<>();
        attack.finals.forEach((belief, chance) -> {
            budget.spend(space.belief(belief).size());
            space.belief(belief)
                    .chances()
                    .forEach((secret, share) ->
                            prior.merge(secret, share.times(chance).dividedBy(success), Rational::plus));
        });
        Function<Rational, Extremes.Figure> given = joint -> new Extremes.Figure(
                joint.dividedBy(success.plus(grey)), joint.plus(grey).dividedBy(success.plus(grey)));
        Extremes.Figure before = given.apply(Collections.max(prior.values()).times(success));
        Extremes.Figure reached = given.apply(guessed(space, attack));
        Extremes.Figure after = atMost.map(joint -> new Extremes.Figure(
                        reached.low(), Collections.min(List.of(Rational.ONE, joint.dividedBy(success)))))
                .orElse(reached);
        Mean minEntropy = Bits.between(
                Collections.max(List.of(Rational.ONE, after.low().dividedBy(before.high()))),
                Optional.of(after.high().dividedBy(before.low())));
        if (isAttacked || space.hasCutOff()) {
            return new Leakage.Figures(before, after, minEntropy, OptionalDouble.empty(), Optional.empty());
        }
        double shannon = 0;
        Optional<Rational> ratio = Optional.of(Rational.ONE);
        for (Map.Entry<Integer, Rational> last : attack.finals.entrySet()) {
            budget.spend(prior.size());
            Map<Integer, Rational> posterior = space.belief(last.getKey()).chances();
            shannon += last.getValue().dividedBy(success).approximate()
                    * prior.entrySet().stream()
                            .mapToDouble(secret -> Bits.divergence(
                                    posterior.getOrDefault(secret.getKey(), Rational.ZERO), secret.getValue()))
                            .sum();
            List<Rational> lifts = posterior.entrySet().stream()
                    .map(secret -> secret.getValue().dividedBy(requireNonNull(prior.get(secret.getKey()))))
                    .toList();
            ratio = ratio.filter(any -> posterior.size() == prior.size())
                    .map(most ->
                            Collections.max(List.of(most, Collections.max(lifts).dividedBy(Collections.min(lifts)))));
        }
        boolean isSharp = grey.signum() == 0 || grey.dividedBy(success).approximate() < shannon * SHARP;
        return new Leakage.Figures(
                before,
                after,
                minEntropy,
                isSharp ? OptionalDouble.of(shannon) : OptionalDouble.empty(),
                ratio.isEmpty() || grey.signum() == 0 ? Optional.of(new Leakage.Ratio(ratio)) : Optional.empty());
    }

    private static Leakage.Worst worstOf(BeliefSpace space, BlindStrategy attack) {
        int worst = Collections.max(
                attack.finals.keySet(),
                Comparator.comparing((Integer belief) ->
                                Collections.max(space.belief(belief).chances().values()))
                        .thenComparing(belief -> requireNonNull(attack.finals.get(belief))));
        Map<String, Rational> secrets = new LinkedHashMap<>();
        space.belief(worst).chances().entrySet().stream()
                .sorted(Map.Entry.<Integer, Rational>comparingByValue().reversed())
                .forEach(secret ->
                        secrets.put(SeenMoves.valueOf(space.dialogue.answerOf(secret.getKey())), secret.getValue()));
        return new Leakage.Worst(attack.historyOf(worst), secrets);
    }
}
