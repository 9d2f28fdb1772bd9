package org.playcount.tasks;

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
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.PlayFilter;
import org.playcount.analysis.results.PlayRequest;
import org.playcount.analysis.results.Ranking;
import org.playcount.analysis.results.Reach;
import org.playcount.analysis.results.Reliability;
import org.playcount.base.Progress;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.ModelCounter;
import org.playcount.games.automaton.Step;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.Language;
import org.playcount.ia.model.For;
import org.playcount.ia.model.If;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.While;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.syntax.Places;
import org.playcount.ia.validation.CheckedProgram;

/** The probabilities that belong to places in the text. */
public final class Figures {
    /** A branch or a loop's body, and the way out of its guard that leads to it. */
    public record Block(Reach.Way way, SourceRange code, boolean isLoop) {}

    /** A block with the chance that it is ever reached. */
    public record Reached(Block block, Reach reach) {}

    private Figures() {}

    /** In the order of the text. If a limit strikes, the blocks that are not done are left out. */
    public static Report<List<Reached>> reach(Analysed result, Progress progress) {
        return Supervision.run(result.source().text(), progress, () -> {
            Map<Reach.Way, Block> blocks =
                    blocksOf(Language.check(result.source().text(), Map.of()));
            List<Reached> reached = new ArrayList<>();
            ReliabilityAnalysis.reach(
                    result.automaton(),
                    result.reliability(),
                    List.copyOf(blocks.keySet()),
                    progress,
                    reach -> reached.add(new Reached(requireNonNull(blocks.get(reach.way())), reach)));
            reached.sort(Comparator.comparingInt(figure -> figure.block.code.offset()));
            return new Report<>(result.source(), List.of(), Optional.of(reached));
        });
    }

    /** Hands over the chance of ever taking one of each set of transitions, until all are known or a limit strikes. */
    public static Report<Analysed> transitions(
            Analysed result,
            Collection<Set<Integer>> questions,
            Progress progress,
            BiConsumer<Set<Integer>, Enclosure> receiver) {
        return Supervision.run(result.source().text(), progress, () -> {
            TransitionChances.find(result.automaton(), result.reliability().bounds(), questions, progress, receiver);
            return new Report<>(result.source(), List.of(), Optional.of(result));
        });
    }

    /** The most probable of the plays that make up a figure. */
    public static Report<Ranking> playsBehind(
            Analysed result, Optional<PlayFilter> filter, PlayRequest listed, ModelCounter counter, Progress progress) {
        return Supervision.run(
                result.source().text(),
                progress,
                () -> new Report<>(
                        result.source(),
                        List.of(),
                        Optional.of(ReliabilityAnalysis.plays(
                                result.automaton(), result.reliability(), counter, listed, filter, progress))));
    }

    /** Every place at which the automaton can fail, in the order of the text, also if its share is zero. */
    public static List<Reliability.Failure> failures(Analysed result) {
        Map<Step.Fail, Reliability.Failure> all = new LinkedHashMap<>();
        result.reliability().failures().forEach(failure -> all.put(failure.place(), failure));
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
