package org.playcount.analysis.factors;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.playcount.analysis.engine.Solution;
import org.playcount.analysis.machine.Ending;
import org.playcount.base.Progress;
import org.playcount.base.Threshold;

/**
 * Goes through a network in the order of the text, with one factor over the wires that are still to be read. A draw is
 * made when it is first read. This suits rounds that each touch everything, where few combinations of values occur.
 */
final class ForwardPass {
    private static final int MOST_BATCHED = 16;

    private final Progress progress;
    private final Map<Wire, Integer> readers = new HashMap<>();
    private final Set<Wire> drawn = new HashSet<>();
    private final Iterator<Wire> gates;
    private Factor frontier = Factor.one();
    // Small factors are joined with each other first, which saves passes over the frontier.
    private Factor batch = Factor.one();
    private int reached = -1;

    private ForwardPass(Network network, Progress progress) {
        this.progress = progress;
        List<Wire> wires = network.wires();
        wires.forEach(wire -> count(wire.parents, 1));
        network.exits().forEach(exit -> count(exit.happens().wires(), 1));
        count(network.result().wires(), 1);
        this.gates = wires.stream().filter(wire -> !wire.parents.isEmpty()).iterator();
    }

    /** Credits each exit as it gets there, so that what it has credited is sound however it ends. */
    static void solve(Network network, Solution solution, Progress progress) {
        ForwardPass pass = new ForwardPass(network, progress);
        for (Network.Exit exit : network.exits()) {
            pass.reach(exit.happens());
            solution.credit(
                    exit.ending(),
                    pass.flush()
                            .join(Factor.where(exit.happens()), wire -> false, progress)
                            .total());
            pass.read(exit.happens().wires(), Factor.where(exit.happens().not()));
            progress.report(solution.ledger().confidence());
        }
        pass.reach(network.result());
        pass.flush()
                .forEachValue(network.result(), (value, weight) -> solution.credit(new Ending.Answer(value), weight));
    }

    private void reach(Signal signal) {
        for (Wire wanted : signal.wires()) {
            while (!wanted.parents.isEmpty() && reached < wanted.number) {
                Wire gate = gates.next();
                reached = gate.number;
                read(gate.parents, Factor.of(gate));
            }
            if (wanted.parents.isEmpty() && drawn.add(wanted)) {
                read(List.of(), Factor.of(wanted));
            }
        }
    }

    /** With the chances of those wires that have yet to be drawn. A draw that nothing else reads never widens the frontier. */
    private Factor withDraws(Factor table, List<Wire> wires) {
        Factor product = table;
        for (Wire wire : wires) {
            if (wire.parents.isEmpty() && drawn.add(wire)) {
                product = product.join(Factor.of(wire), other -> !other.equals(wire) || isToBeRead(wire), progress);
            }
        }
        return product;
    }

    private void read(List<Wire> wires, Factor factor) {
        if (batch.wires().size() > MOST_BATCHED
                || (long) batch.size() * factor.size() * progress.thresholds().of(Threshold.BATCH_RATIO)
                        > frontier.size()) {
            flush();
        }
        count(wires, -1);
        batch = batch.join(
                withDraws(factor, wires),
                wire -> isToBeRead(wire) || frontier.wires().contains(wire),
                progress);
    }

    private Factor flush() {
        frontier = frontier.join(batch, this::isToBeRead, progress);
        batch = Factor.one();
        return frontier;
    }

    private boolean isToBeRead(Wire wire) {
        return readers.getOrDefault(wire, 0) > 0;
    }

    private void count(List<Wire> wires, int change) {
        wires.forEach(wire -> readers.merge(wire, change, Integer::sum));
    }
}
