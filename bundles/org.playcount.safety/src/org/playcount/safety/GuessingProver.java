package org.playcount.safety;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.results.Safety;
import org.playcount.base.Budget;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Junction;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;

/**
 * Guesses invariants that need not be linear from sample runs, and weakens them until Z3 shows that every transition
 * keeps them. The proof rests on those checks alone; a bad guess can only cost time.
 */
final class GuessingProver {
    private static final int LEAST_DEGREE = 2;
    private static final int MOST_DEGREE = 6;
    private static final Duration TIDYING = Duration.ofSeconds(2);
    private static final List<Formula> IMPOSSIBLE = List.of(Formula.of(false));

    private final Rules rules;
    private final Implications implications;
    private final Budget budget;
    private final List<Rule> steps;
    private final Set<Sum> compared = new LinkedHashSet<>();
    private final NavigableSet<BigInteger> landmarks = new TreeSet<>();
    private final Map<Integer, Guesses> guesses = new TreeMap<>();
    private @Nullable SampleRuns samples;
    private List<Rule> failures;
    private int degree = LEAST_DEGREE;
    private int next;
    /** How many rules in a row have kept the guesses as they are. */
    private int kept;

    private boolean lackedTime;
    private boolean hasHope;

    GuessingProver(Rules rules, Session session, Budget budget) {
        this.rules = rules;
        this.implications = new Implications(rules, session);
        this.budget = budget;
        this.failures = rules.failures();
        this.steps = rules.dangerous().stream().filter(rule -> !rule.fails()).toList();
        // Without a loop, the search for a play decides all that Z3 can.
        this.hasHope = !UnsettledLoops.before(failures, rules).isEmpty();
    }

    boolean hasHope() {
        return hasHope;
    }

    /** The rules that fail, less those that it has shown cannot be taken. */
    List<Rule> openFailures() {
        return failures;
    }

    /** Goes on where the last turn ended. */
    Optional<List<Safety.Invariant>> prove(Duration turn) {
        Duration patience = turn.dividedBy(2);
        long end = System.nanoTime() + turn.toNanos();
        while (hasHope && System.nanoTime() < end) {
            if (guesses.isEmpty()) {
                guess();
            } else if (kept < steps.size()) {
                if (weaken(steps.get(next), patience)) {
                    kept = 0;
                } else {
                    kept++;
                    next = (next + 1) % steps.size();
                }
            } else {
                List<Rule> open = rules.failures().stream()
                        .filter(rule -> !rulesOut(rule, patience))
                        .toList();
                if (open.isEmpty()) {
                    return Optional.of(InvariantText.describe(needed(), rules.automaton()));
                }
                failures = failures.stream().filter(open::contains).toList();
                startAgain();
            }
        }
        return Optional.empty();
    }

    private void guess() {
        if (samples == null) {
            rules.dangerous().forEach(rule -> noteComparisons(rule.guard()));
            noteLandmark(BigInteger.ZERO);
            samples = new SampleRuns(rules, landmarks, budget);
        }
        hasHope = !samples.hasFailed();
        for (Rule rule : rules.dangerous()) {
            int state = rule.transition().from();
            // Nothing is guessed of the first state, so that the guesses hold when a run starts.
            if (state != 0 && !guesses.containsKey(state)) {
                Guesses first = new Guesses(rules.numbers(state), compared, landmarks, degree, budget);
                samples.at(state).forEach(first::admit);
                guesses.put(state, first);
            }
        }
        hasHope &= !guesses.isEmpty();
        kept = 0;
        next = 0;
    }

    private void noteComparisons(Formula guard) {
        if (guard instanceof Comparison comparison) {
            compared.add(comparison.form());
            noteLandmark(comparison.bound());
        } else {
            ((Junction) guard).operands().forEach(this::noteComparisons);
        }
    }

    private void noteLandmark(BigInteger number) {
        landmarks.addAll(List.of(number.subtract(BigInteger.ONE), number, number.add(BigInteger.ONE)));
    }

    /** With a higher degree; or after the highest, with the patience of later turns. */
    private void startAgain() {
        guesses.clear();
        if (++degree > MOST_DEGREE) {
            hasHope = lackedTime;
            lackedTime = false;
            degree = LEAST_DEGREE;
        }
    }

    private List<Formula> at(int state) {
        return state == 0 ? List.of() : requireNonNull(guesses.get(state)).all();
    }

    /** Tells whether a guess after the rule had to go. If none had, the rule keeps them all. */
    private boolean weaken(Rule rule, Duration patience) {
        Guesses target = guesses.get(rule.transition().to());
        if (target == null) {
            return false;
        }
        List<Formula> premises = at(rule.transition().from());
        // Most bounds follow from the linear premises, and that is quickly seen.
        List<Formula> linear =
                premises.stream().filter(GuessingProver::isLinear).toList();
        List<Formula> bounds =
                target.bounds().stream().filter(GuessingProver::isLinear).toList();
        if (!(implications.ask(rule, linear, bounds, patience) instanceof Implications.Follows)
                && weaken(rule, premises, bounds, patience)) {
            return true;
        }
        return target.all().stream()
                .filter(guess -> !bounds.contains(guess))
                .anyMatch(guess -> weaken(rule, premises, List.of(guess), patience));
    }

    private boolean weaken(Rule rule, List<Formula> premises, List<Formula> conclusions, Duration patience) {
        Guesses target = requireNonNull(guesses.get(rule.transition().to()));
        Implications.Answer answer = ask(rule, premises, conclusions, patience);
        if (answer instanceof Implications.Refuted refuted) {
            target.admit(refuted.point());
            refuted.broken().forEach(target::drop);
        } else if (answer instanceof Implications.Undecided) {
            conclusions.forEach(target::drop);
        }
        return !(answer instanceof Implications.Follows);
    }

    private boolean rulesOut(Rule failure, Duration patience) {
        return ask(failure, at(failure.transition().from()), IMPOSSIBLE, patience) instanceof Implications.Follows;
    }

    private Implications.Answer ask(Rule rule, List<Formula> premises, List<Formula> conclusions, Duration patience) {
        Implications.Answer answer = implications.ask(rule, premises, conclusions, patience);
        lackedTime |= answer instanceof Implications.Undecided;
        return answer;
    }

    private static boolean isLinear(Formula guess) {
        return !(guess instanceof Comparison comparison)
                || comparison.form().atoms().stream().allMatch(Variable.class::isInstance);
    }

    /** Those guesses that the proof uses, found backwards from the failures, as far as a little time allows. */
    private Map<Integer, Formula> needed() {
        long end = System.nanoTime()
                + Collections.min(List.of(TIDYING, budget.timeLeft().dividedBy(2)))
                        .toNanos();
        Map<Integer, List<Formula>> needed = new TreeMap<>();
        Set<Rule> open = new LinkedHashSet<>(rules.failures());
        while (!open.isEmpty()) {
            Rule rule = open.iterator().next();
            open.remove(rule);
            int state = rule.transition().from();
            List<Formula> conclusions = rule.fails()
                    ? IMPOSSIBLE
                    : requireNonNull(needed.get(rule.transition().to()));
            List<Formula> before = needed.getOrDefault(state, List.of());
            List<Formula> premises = at(state);
            for (Formula guess : at(state).stream()
                    .sorted(Comparator.comparingInt(Formula::size).reversed())
                    .toList()) {
                List<Formula> fewer =
                        premises.stream().filter(other -> !other.equals(guess)).toList();
                if (!before.contains(guess)
                        && System.nanoTime() < end
                        && implications.ask(rule, fewer, conclusions, TIDYING.dividedBy(40))
                                instanceof Implications.Follows) {
                    premises = fewer;
                }
            }
            if (premises.size() > before.size()) {
                needed.put(state, premises);
                steps.stream().filter(step -> step.transition().to() == state).forEach(open::add);
            }
        }
        Map<Integer, Formula> invariants = new TreeMap<>();
        needed.forEach((state, conjuncts) -> invariants.put(state, Junction.all(conjuncts)));
        return invariants;
    }
}
