package org.playcount.analysis.decisions;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.base.IntList;
import org.playcount.base.numbers.Rational;

/** The policy that iteration improves: an edge for each choice. Prob0 and Prob1 settle the nodes worth 0 or 1 first. */
final class Policy {
    final DecisionProcess process;
    final MarkovChain chain;
    final Objective objective;
    /** The target that each choice picks. */
    final int[] picks;

    private final MecQuotient quotient;
    private final BitSet zero = new BitSet();
    private final BitSet one = new BitSet();
    // For the part that is being solved: each draw's position in the part, and for each choice
    // the node at which its picks first leave the part's choices.
    private final int[] positions;
    private final int[] landings;
    private final BitSet leaving = new BitSet();

    Policy(MecQuotient quotient, Objective objective) {
        this.quotient = quotient;
        this.process = quotient.process;
        this.chain = process.chain;
        this.objective = objective;
        // A bit beyond all nodes keeps the set from shrinking and growing again.
        leaving.set(process.size());
        if (process.hasRewards()) {
            picks = process.attractorOf(outcome -> true, true);
        } else {
            int[] toGain =
                    process.attractorOf(outcome -> objective.reward(outcome).signum() > 0, objective.greatest());
            int[] toLoss = process.attractorOf(
                    outcome -> !objective.reward(outcome).equals(Rational.ONE), !objective.greatest());
            // A first policy that heads for its goal from everywhere needs few rounds of improvement.
            picks = objective.greatest() ? toGain : toLoss;
            for (int node = 0; node < process.size(); node++) {
                zero.set(node, toGain[node] < 0);
                one.set(node, toLoss[node] < 0);
            }
        }
        positions = new int[process.size()];
        Arrays.fill(positions, -1);
        landings = IntStream.range(0, process.size()).toArray();
    }

    /** The value of a sink, or of a node that Prob0 or Prob1 has settled. */
    Optional<Rational> settledValue(int node) {
        return node >= process.states()
                ? Optional.of(objective.rewards().get(node - process.states()))
                : zero.get(node)
                        ? Optional.of(Rational.ZERO)
                        : one.get(node) ? Optional.of(Rational.ONE) : Optional.empty();
    }

    /** Gives each part without its settled nodes, in reverse topological order. */
    void forEachPart(Consumer<MecQuotient.Part> solver) {
        for (MecQuotient.Part whole : quotient.parts) {
            MecQuotient.Part part = new MecQuotient.Part(open(whole.draws()), open(whole.choices()));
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
    void follow(MecQuotient.Part part) {
        for (int choice : part.choices()) {
            landings[choice] = landings[picks[choice]];
        }
    }

    /** Whether every run leaves the part under the picks that have been followed. Only with rewards can it be otherwise. */
    boolean leaves(MecQuotient.Part part) {
        if (!process.hasRewards()) {
            return true;
        }
        IntList open = new IntList();
        IntConsumer add = node -> {
            if (!leaving.get(node)) {
                leaving.set(node);
                open.add(node);
            }
        };
        for (int draw : part.draws()) {
            for (int edge = chain.firstEdge(draw); edge < chain.firstEdge(draw + 1); edge++) {
                if (positionOf(landing(edge)) < 0) {
                    add.accept(draw);
                }
            }
        }
        for (int i = 0; i < open.size(); i++) {
            int node = open.get(i);
            // Only the choices of the present part land elsewhere.
            process.forEachSource(node, source -> {
                if (positionOf(source) >= 0 || (landings[source] != source && picks[source] == node)) {
                    add.accept(source);
                }
            });
        }
        boolean allLeave = IntStream.of(part.draws()).allMatch(leaving::get);
        IntStream.range(0, open.size()).forEach(i -> leaving.clear(open.get(i)));
        return allLeave;
    }

    /** Goes back to picks under which every run ends. */
    void restart(MecQuotient.Part part) {
        int[] ending = process.attractorOf(outcome -> true, true);
        IntStream.of(part.choices()).forEach(choice -> picks[choice] = ending[choice]);
    }

    /** Where an edge leads, once the choices of the present part have been made. */
    int landing(int edge) {
        return landings[chain.target(edge)];
    }

    /** The position of a draw in the present part; negative for any other node. */
    int positionOf(int node) {
        return positions[node];
    }

    /** Whether the part is one draw that does not lead to itself. */
    boolean isLoneDraw(MecQuotient.Part part) {
        return part.draws().length == 1 && part.choices().length == 0 && !chain.hasSelfLoop(part.draws()[0]);
    }
}
