package org.playcount.tasks.reliability;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EObject;
import org.playcount.analysis.ReliabilityAnalysis;
import org.playcount.analysis.TransitionChances;
import org.playcount.analysis.conditions.Polytopes;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Play;
import org.playcount.analysis.results.PlayFilter;
import org.playcount.analysis.results.PlayRequest;
import org.playcount.analysis.results.Ranking;
import org.playcount.analysis.results.Reach;
import org.playcount.analysis.results.Reliability;
import org.playcount.base.Budget;
import org.playcount.base.DeepStack;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.ModelCounter;
import org.playcount.counting.latte.LatteInput;
import org.playcount.games.automaton.Step;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.Language;
import org.playcount.ia.model.For;
import org.playcount.ia.model.If;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.While;
import org.playcount.ia.source.Program;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.syntax.Places;
import org.playcount.ia.validation.CheckedProgram;
import org.playcount.tasks.Report;
import org.playcount.tasks.Watchdog;

/** Further questions about a reliability result: the chances of branches and edges, and the plays behind a figure. */
public final class ReliabilityQueries {
    public static final int MOST_POLYTOPES = Polytopes.MOST;

    /** A branch or a loop's body, and the outcome of the guard that leads there. */
    public record Block(Reach.Way way, SourceRange code, boolean isLoop) {}

    /** A block with the chance that a run ever reaches the block. */
    public record Reached(Block block, Reach reach) {}

    private ReliabilityQueries() {}

    /** The chance of reaching each block, in text order. After a limit, the unfinished blocks are left out. */
    public static Report<List<Reached>> reach(ReliabilityResult result, Budget budget) {
        Program program = result.compiled().program();
        return Watchdog.run(program, budget, interim -> {
            Map<Reach.Way, Block> blocks = blocksOf(Language.check(program, Map.of()));
            List<Reached> reached = new ArrayList<>();
            List<Reach.Way> ways = List.copyOf(blocks.keySet());
            TransitionChances.findWays(result.automaton(), result.reliability(), ways, budget, reach -> {
                reached.add(new Reached(requireNonNull(blocks.get(reach.way())), reach));
                reached.sort(Comparator.comparing(figure -> figure.block.code, SourceRange.BY_START));
                List<Reached> known = List.copyOf(reached);
                interim.offer(stop -> Report.of(program, known));
            });
            return Report.of(program, List.copyOf(reached));
        });
    }

    /** Hands over the chance of ever taking one of each set of transitions, until all are known or a limit strikes. */
    public static Report<ReliabilityResult> transitions(
            ReliabilityResult result,
            Collection<Set<Integer>> questions,
            Budget budget,
            BiConsumer<Set<Integer>, Enclosure> receiver) {
        Program program = result.compiled().program();
        return Watchdog.run(program, budget, interim -> {
            TransitionChances.find(result.automaton(), result.reliability().bounds(), questions, budget, receiver);
            return Report.of(program, result);
        });
    }

    /** Likewise for how often a run takes one of each set, on average. */
    public static Report<ReliabilityResult> visits(
            ReliabilityResult result,
            Collection<Set<Integer>> questions,
            Budget budget,
            BiConsumer<Set<Integer>, Mean> receiver) {
        Program program = result.compiled().program();
        return Watchdog.run(program, budget, interim -> {
            TransitionChances.findVisits(
                    result.automaton(), result.reliability().bounds(), questions, budget, receiver);
            return Report.of(program, result);
        });
    }

    /** The most probable of the plays that make up a figure. */
    public static Report<Ranking> playsBehind(
            ReliabilityResult result,
            Optional<PlayFilter> filter,
            PlayRequest listed,
            ModelCounter counter,
            Budget budget) {
        Program program = result.compiled().program();
        return Watchdog.run(
                program,
                budget,
                interim -> Report.of(
                        program,
                        ReliabilityAnalysis.plays(
                                result.automaton(), result.reliability(), counter, listed, filter, budget)));
    }

    /** LattE's input for each polytope of a play's condition; nothing beyond {@link #MOST_POLYTOPES}. */
    public static Optional<List<String>> latteInput(Play play, Budget budget) {
        return DeepStack.call(() -> Polytopes.of(play.condition(), budget))
                .map(polytopes -> polytopes.stream().map(LatteInput::of).toList());
    }

    /** Every place at which the automaton can fail, in text order, also those whose probability is zero. */
    public static List<Reliability.Failure> failures(ReliabilityResult result) {
        Map<Step.Fail, Reliability.Failure> all = new LinkedHashMap<>();
        result.reliability().headline().failures().forEach(failure -> all.put(failure.place(), failure));
        result.automaton().transitions().stream()
                .flatMap(transition -> transition.steps().stream())
                .filter(Step.Fail.class::isInstance)
                .map(Step.Fail.class::cast)
                .forEach(place -> all.putIfAbsent(place, new Reliability.Failure(place, Rational.ZERO)));
        return all.values().stream().sorted(Reliability.Failure.BY_POSITION).toList();
    }

    private static Map<Reach.Way, Block> blocksOf(CheckedProgram checked) {
        Map<Reach.Way, Block> blocks = new LinkedHashMap<>();
        Places places = checked.places();
        for (Phrase phrase : Phrases.all(Phrase.class, checked.program().orElseThrow())) {
            List<Phrase> bodies = Phrases.bodiesOf(phrase);
            for (int i = 0; i < bodies.size(); i++) {
                Reach.Way way = new Reach.Way(places.of(guardOf(phrase)), i == 0);
                blocks.put(way, new Block(way, places.of(bodies.get(i)), !(phrase instanceof If)));
            }
        }
        return blocks;
    }

    /** A for loop's decisions are at its counter. */
    private static EObject guardOf(Phrase construct) {
        return construct instanceof For loop
                ? loop.getCounter()
                : Phrases.withoutReads(
                        construct instanceof If conditional ? conditional.getGuard() : ((While) construct).getGuard());
    }
}
