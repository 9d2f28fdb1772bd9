package org.playcount.analysis.tests.properties;

import static org.playcount.analysis.tests.properties.Claims.claim;
import static org.playcount.analysis.tests.properties.Claims.claimEqual;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.playcount.analysis.ReliabilityAnalysis;
import org.playcount.analysis.TransitionChances;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.tests.Programs;
import org.playcount.base.Budget;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.passes.ReachMonitor;
import org.playcount.ia.source.Program;
import org.playcount.tasks.Tasks;

/** Holds the chances of edges against the walks that take them. */
final class EdgeChecks {
    private static final int MOST_WALKS = 800;
    private static final int QUESTIONS = 4;
    private static final long WORK = 120_000;

    private EdgeChecks() {}

    static Trial trial(Choices choices) {
        int depth = choices.below(3);
        int calls = 1 + choices.below(2);
        boolean bounded = !choices.oneIn(3);
        EngineChoice engine =
                choices.one(EngineChoice.SYMBOLIC, EngineChoice.TABLES, EngineChoice.FACTORS, EngineChoice.FACTORS);
        int seed = choices.below(1000);
        String text = new RandomPrograms(choices).next(RandomPrograms.NARROW);
        Bounds bounds = new Bounds(bounded ? OptionalInt.of(depth) : OptionalInt.empty(), calls);
        return new Trial("// the edges with " + bounds.describe() + ", also by " + engine + "\n" + text, thresholds -> {
            Automaton automaton = Programs.unlessFaulty(
                            Tasks.automaton(Program.of(text), Map.of(), Budget.unlimited(thresholds)))
                    .orElseThrow();
            List<Walker.Walk> walks =
                    Walker.allWalks(automaton, depth, calls, MOST_WALKS).orElse(null);
            if (walks == null) {
                return false;
            }
            Interpreter.allRuns(Programs.judgement(text), depth, calls, MOST_WALKS)
                    .ifPresent(runs -> checkWalker(walks, runs));
            List<Walker.Walk> deeper =
                    Walker.allWalks(automaton, depth + 2, calls, MOST_WALKS).orElse(walks);
            Set<Set<Integer>> questions = questions(automaton, new SplittableRandom(seed));
            Map<Set<Integer>, Enclosure> last = new HashMap<>();
            Budget budget = Budget.unlimited(thresholds);
            budget.runWithin(
                    WORK,
                    () -> TransitionChances.find(automaton, bounds, questions, budget, (question, figure) -> {
                        checkSound(question, figure, deeper);
                        last.put(question, figure);
                    }));
            questions.forEach(question ->
                    checkSound(question, byEngine(automaton, question, bounds, engine, thresholds), deeper));
            checkVisits(automaton, bounds, questions, thresholds, bounded ? walks : deeper);
            boolean finished = budget.spent() < WORK;
            if (finished) {
                claimEqual(questions, last.keySet());
                last.forEach((question, figure) -> checkTight(question, figure, walks, bounded));
            }
            return finished;
        });
    }

    /** Any engine may get the rewritten automaton, though on small ones the choice rarely falls on some. */
    private static Enclosure byEngine(
            Automaton automaton, Set<Integer> question, Bounds bounds, EngineChoice engine, Thresholds thresholds) {
        Automaton monitored = ReachMonitor.on(automaton, question, Budget.unlimited(thresholds));
        return Programs.within(
                        WORK / QUESTIONS,
                        Budget.unlimited(thresholds),
                        budget -> ReliabilityAnalysis.totals(new Query(monitored, bounds), engine, budget))
                .totals()
                .enclosing(Outcome.UNSAFE);
    }

    /** The judge is itself held against the language's definition. */
    private static void checkWalker(List<Walker.Walk> walks, List<Interpreter.Run> runs) {
        Function<Outcome, Rational> total = outcome -> runs.stream()
                .filter(run -> run.outcome() == outcome)
                .map(Interpreter.Run::probability)
                .reduce(Rational.ZERO, Rational::plus);
        claimEqual(total.apply(Outcome.UNSAFE), Walker.chance(walks, Walker.Walk::failed));
        claimEqual(total.apply(Outcome.GREY), Walker.chance(walks, walk -> walk.cut() && !walk.failed()));
    }

    private static Set<Set<Integer>> questions(Automaton automaton, SplittableRandom random) {
        Set<Set<Integer>> questions = new LinkedHashSet<>();
        for (int i = 0; i < QUESTIONS; i++) {
            questions.add(random.ints(1 + i / 3 * 2, 0, automaton.transitions().size())
                    .boxed()
                    .collect(Collectors.toSet()));
        }
        return questions;
    }

    /** Whatever the walks that were cut would have done. */
    private static void checkSound(Set<Integer> question, Enclosure figure, List<Walker.Walk> walks) {
        Rational least = Walker.chance(walks, takes(question));
        Rational most = Walker.chance(walks, takes(question).or(Walker.Walk::cut));
        claim(
                question + " is " + least + " to " + most + ", not " + figure,
                !figure.high().isBelow(least) && figure.low().reduced().compareTo(most) <= 0);
    }

    private static void checkTight(Set<Integer> question, Enclosure figure, List<Walker.Walk> walks, boolean bounded) {
        Rational least = Walker.chance(walks, takes(question));
        Rational most = Walker.chance(walks, takes(question).or(Walker.Walk::cut));
        Rational room = Rational.of(1, 10_000);
        claim(
                question + " is " + least + " to " + most + ", which is closer than " + figure,
                !figure.low().isBelow(least.minus(room))
                        && figure.high().isBelow(most.plus(room))
                        && (!bounded || figure.low().reduced().compareTo(least) <= 0));
    }

    private static Predicate<Walker.Walk> takes(Set<Integer> question) {
        return walk -> !Collections.disjoint(walk.taken(), question);
    }

    /** A walk that was cut may go on to take an edge any number of times. */
    private static void checkVisits(
            Automaton automaton,
            Bounds bounds,
            Set<Set<Integer>> questions,
            Thresholds thresholds,
            List<Walker.Walk> walks) {
        boolean whole = walks.stream().noneMatch(Walker.Walk::cut);
        Function<Set<Integer>, Rational> least = question -> walks.stream()
                .map(walk -> walk.probability()
                        .times(Rational.of(
                                walk.taken().stream().filter(question::contains).count(), 1)))
                .reduce(Rational.ZERO, Rational::plus);
        Map<Set<Integer>, Mean> last = new HashMap<>();
        Budget budget = Budget.unlimited(thresholds);
        budget.runWithin(
                WORK / 2,
                () -> TransitionChances.findVisits(automaton, bounds, questions, budget, (question, visits) -> {
                    Rational known = least.apply(question);
                    claim(
                            question + " is taken " + known + " times, not " + visits,
                            whole
                                    ? visits.contains(known)
                                    : visits.high().orElse(known).compareTo(known) >= 0);
                    last.put(question, visits);
                }));
        if (whole && budget.spent() < WORK / 2) {
            questions.forEach(question -> claim(
                    "the visits of " + question + " are only " + last.get(question),
                    last.get(question)
                                    .low()
                                    .orElseThrow()
                                    .compareTo(least.apply(question).times(Rational.of(9999, 10_000)))
                            >= 0));
        }
    }
}
