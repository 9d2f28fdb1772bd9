package org.playcount.analysis.decisions;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.base.numbers.Rational;

/** An edge for each choice of a quotient, to be improved. The nodes that are worth 0 or 1 follow from the graph alone. */
final class Policy {
    final DecisionProcess process;
    final MarkovChain chain;
    final Objective objective;
    /** By their targets. */
    final int[] picks;

    private final Quotient quotient;
    private final BitSet zero = new BitSet();
    private final BitSet one = new BitSet();
    // For the part that is being solved: each draw's position in it, and the first node after each choice that is none
    // of its choices.
    private final int[] positions;
    private final int[] landings;

    Policy(Quotient quotient, Objective objective) {
        this.quotient = quotient;
        this.process = quotient.process;
        this.chain = process.chain;
        this.objective = objective;
        int[] toGain = process.waysTo(outcome -> objective.payoff(outcome).signum() > 0, objective.greatest());
        int[] toLoss =
                process.waysTo(outcome -> !objective.payoff(outcome).equals(Rational.ONE), !objective.greatest());
        // A first policy that heads for its goal from everywhere needs few rounds of improvement.
        picks = objective.greatest() ? toGain : toLoss;
        for (int node = 0; node < process.size(); node++) {
            zero.set(node, toGain[node] < 0);
            one.set(node, toLoss[node] < 0);
        }
        positions = new int[process.size()];
        Arrays.fill(positions, -1);
        landings = IntStream.range(0, process.size()).toArray();
    }

    /** For a sink, or a node that is worth 0 or 1. */
    Optional<Rational> plainValue(int node) {
        return node >= process.states()
                ? Optional.of(objective.payoffs().get(node - process.states()))
                : zero.get(node)
                        ? Optional.of(Rational.ZERO)
                        : one.get(node) ? Optional.of(Rational.ONE) : Optional.empty();
    }

    /** Gives each part, without its nodes of plain value, after those that it leads to. */
    void forEachPart(Consumer<Quotient.Part> solver) {
        for (Quotient.Part whole : quotient.parts) {
            Quotient.Part part = new Quotient.Part(open(whole.draws()), open(whole.choices()));
            for (int i = 0; i < part.draws().length; i++) {
                positions[part.draws()[i]] = i;
            }
            solver.accept(part);
            for (int draw : part.draws()) {
                positions[draw] = -1;
            }
            for (int choice : part.choices()) {
                landings[choice] = choice;
            }
        }
    }

    private int[] open(int[] nodes) {
        int[] open = new int[nodes.length];
        int count = 0;
        for (int node : nodes) {
            if (!zero.get(node) && !one.get(node)) {
                open[count++] = node;
            }
        }
        return count == nodes.length ? nodes : Arrays.copyOf(open, count);
    }

    /** Takes note of the present picks, for {@link #landing}. */
    void follow(Quotient.Part part) {
        for (int choice : part.choices()) {
            landings[choice] = landings[picks[choice]];
        }
    }

    /** Where an edge leads, once the choices of the present part have been made. */
    int landing(int edge) {
        return landings[chain.target(edge)];
    }

    /** Negative unless the node is a draw of the present part. */
    int positionOf(int node) {
        return positions[node];
    }

    /** Whether the part is one draw that does not lead to itself. */
    boolean isLoneDraw(Quotient.Part part) {
        if (part.draws().length != 1 || part.choices().length > 0) {
            return false;
        }
        int draw = part.draws()[0];
        for (int edge = chain.firstEdge(draw); edge < chain.firstEdge(draw + 1); edge++) {
            if (chain.target(edge) == draw) {
                return false;
            }
        }
        return true;
    }
}
