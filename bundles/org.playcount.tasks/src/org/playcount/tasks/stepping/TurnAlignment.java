package org.playcount.tasks.stepping;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.analysis.results.Extremes;
import org.playcount.games.construction.Activation;
import org.playcount.games.term.SourceRange;

/**
 * One guess at where a source run takes the turns of the worst context's play. That play leaves out the draws that
 * cannot matter, and those may stand at the same place in the text as one that does. So a draw at the next turn's place
 * is a candidate for that turn, and takes it unless the guess passes over the draw.
 */
final class TurnAlignment {
    /** One copy of a place in the text. */
    private record Site(Activation activation, SourceRange range) {}

    private final List<Extremes.Turn> turns;
    // The numbers of the candidates from which on their site is passed over, or is taken again.
    private final NavigableSet<Integer> switches;
    private final Set<Site> passedOver = new HashSet<>();
    private int taken;
    private int candidates;

    TurnAlignment(List<Extremes.Turn> turns) {
        this(turns, new TreeSet<>());
    }

    private TurnAlignment(List<Extremes.Turn> turns, NavigableSet<Integer> switches) {
        this.turns = turns;
        this.switches = switches;
    }

    /** To be asked once for each choice point of the run, in order. */
    Optional<BigInteger> valueAt(ChoicePoint choicePoint, Activation activation) {
        Extremes.Turn next = isComplete() ? null : turns.get(taken);
        if (next == null
                || !next.range().equals(choicePoint.range())
                || next.isCall() != (choicePoint.kind() == ChoicePoint.Kind.TURN)
                || !choicePoint.admits(next.number())) {
            return Optional.empty();
        }
        Site site = new Site(activation, choicePoint.range());
        if (switches.contains(candidates++) && !passedOver.remove(site)) {
            passedOver.add(site);
        }
        if (passedOver.contains(site)) {
            return Optional.empty();
        }
        taken++;
        return Optional.of(next.number());
    }

    boolean isComplete() {
        return taken == turns.size();
    }

    int turnsTaken() {
        return taken;
    }

    /** After a run that has missed the play: the guesses with one more switch, for a limited discrepancy search. */
    Stream<TurnAlignment> variations() {
        return IntStream.range(switches.isEmpty() ? 0 : switches.last() + 1, candidates)
                .mapToObj(candidate -> {
                    NavigableSet<Integer> more = new TreeSet<>(switches);
                    more.add(candidate);
                    return new TurnAlignment(turns, more);
                });
    }
}
