package org.playcount.render;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.analysis.results.Play;
import org.playcount.games.automaton.Step;

/** Tells how a play differs from another: where it first decides otherwise, and what it has instead. */
public final class PlayDifference {
    private record Round(Step.Loop loop, int number) {}

    private PlayDifference() {}

    /** As {@code adds lost (line 9, round 3 of the loop in line 7)}. Empty for equal plays. */
    public static String of(Play play, Play other) {
        return Stream.of(
                        change(FoldedPlay.unfolded(play), FoldedPlay.unfolded(other))
                                .map(change -> FoldedPlay.isOnlyWitness(play) && FoldedPlay.isOnlyWitness(other)
                                        ? change
                                        : "its witness " + change),
                        parting(steps(play), steps(other)))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" "));
    }

    private static List<Step> steps(Play play) {
        return play.path().stream()
                .flatMap(transition -> transition.steps().stream())
                .toList();
    }

    private static Optional<String> change(List<FoldedPlay.Part> own, List<FoldedPlay.Part> others) {
        int shorter = Math.min(own.size(), others.size());
        int start = 0;
        while (start < shorter && own.get(start).text().equals(others.get(start).text())) {
            start++;
        }
        int tail = 0;
        while (start + tail < shorter
                && own.get(own.size() - 1 - tail)
                        .text()
                        .equals(others.get(others.size() - 1 - tail).text())) {
            tail++;
        }
        String added = FoldedPlay.text(FoldedPlay.folded(own.subList(start, own.size() - tail)));
        String dropped = FoldedPlay.text(FoldedPlay.folded(others.subList(start, others.size() - tail)));
        if (dropped.isEmpty()) {
            return added.isEmpty() ? Optional.empty() : Optional.of("adds " + added);
        }
        return Optional.of(added.isEmpty() ? "leaves out " + dropped : "has " + added + " in place of " + dropped);
    }

    private static Optional<String> parting(List<Step> own, List<Step> others) {
        Deque<Round> rounds = new ArrayDeque<>();
        for (int i = 0; i < Math.min(own.size(), others.size()); i++) {
            Step step = own.get(i);
            if (!step.equals(others.get(i))) {
                return Optional.of("(" + step.range().lineInWords() + during(rounds) + ")");
            } else if (step instanceof Step.Loop loop) {
                switch (loop.event()) {
                    case ENTER -> rounds.addLast(new Round(loop, 0));
                    case TEST -> rounds.addLast(new Round(loop, rounds.removeLast().number + 1));
                    case EXIT -> rounds.removeLast();
                    case ROUND -> {}
                }
            }
        }
        return Optional.empty();
    }

    /** An inner loop's first round goes without saying. */
    private static String during(Deque<Round> rounds) {
        return rounds.stream()
                .filter(round -> round.number > 1 || round.equals(rounds.getFirst()))
                .map(round -> ", round " + round.number + " of the loop in "
                        + round.loop.range().lineInWords())
                .collect(Collectors.joining());
    }
}
