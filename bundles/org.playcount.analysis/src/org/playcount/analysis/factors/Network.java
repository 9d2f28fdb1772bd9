package org.playcount.analysis.factors;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.playcount.analysis.machine.Ending;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Reach;

/**
 * A term as a Bayesian network. Every wire has a value in every run, also where the run does not get to it.
 *
 * @param exits a run ends at the first of them that happens
 * @param visits when each way out of a guard is taken
 * @param result what a run without an exit answers; 0 for a command
 */
record Network(List<Exit> exits, Map<Reach.Way, List<Visit>> visits, Signal result) {
    record Exit(Signal happens, Ending ending) {}

    /** It happens if the condition holds, and none of the first so many exits happens. */
    record Visit(Condition condition, int exitsBefore) {}

    /** The wires that bear on an exit or on the result, by number. */
    List<Wire> wires() {
        List<Wire> observed = new ArrayList<>(result.wires());
        exits.forEach(exit -> observed.addAll(exit.happens.wires()));
        return Wire.ancestry(observed);
    }

    /** The network in which taking a way is the given ending, and nothing matters but that and being cut off. */
    Network endingAt(Reach.Way way, Ending taken) {
        List<Exit> all = new ArrayList<>();
        int copied = 0;
        for (Visit visit : visits.getOrDefault(way, List.of())) {
            copy(copied, visit.exitsBefore, all);
            copied = visit.exitsBefore;
            all.add(new Exit(visit.condition.signal(), taken));
        }
        int end = exits.size();
        while (end > copied && exits.get(end - 1).ending.outcome() != Outcome.GREY) {
            end--;
        }
        copy(copied, end, all);
        return new Network(all, Map.of(), Signal.FALSE);
    }

    private void copy(int from, int to, List<Exit> copies) {
        for (Exit exit : exits.subList(from, to)) {
            copies.add(
                    exit.ending.outcome() == Outcome.GREY
                            ? exit
                            : new Exit(exit.happens, new Ending.Plain(Outcome.REJECTED)));
        }
    }
}
