package org.playcount.games.tails;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.games.automaton.Step;
import org.playcount.games.construction.Intervals;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.SourceRange;

/**
 * An exponential tail bound on the rounds of one loop, by a geometric drift condition (Foster and Lyapunov). The certificate
 * is a height for each place of the {@link AbstractProcess}, at least 1 where a round starts, such that
 * height · base^distance · gain^rounds is a supermartingale. By Markov's inequality, n rounds then have a chance of at most
 * height · base^distance / gain^n.
 *
 * @param distance a linear form that is not negative when a round starts; 0 if chance alone ends the loop
 * @param weakness the base is at most 1 + 2^−weakness, and the gain is 1 + 4^−(weakness + 1)
 * @param heightBits the logarithm of the greatest height, rounded up
 */
record RoundBound(Sum distance, int weakness, int heightBits) {
    /** The greatest weakness that is tried. */
    private static final Threshold WEAKEST_RETURN = new Threshold("WEAKEST_RETURN", 2, 9);

    private static final int MOST_DISTANCES = 8;
    private static final int SWEEPS_PER_GAIN = 64;
    private static final int ARCS_PER_UNIT = 64;
    private static final double GREATEST_HEIGHT = 1e250;

    // The first covers the rounding errors of a place's sum. Raising a height by the second lets the iteration end.
    private static final double ABOVE = 1 + 0x1p-40;
    private static final double HEADROOM = 1 + 0x1p-30;

    /** @throws NoBound if no certificate is found */
    static RoundBound of(int number, AbstractProcess process, FlowGraph graph, Budget budget) {
        Search search = new Search(number, process, budget);
        Map<Sum, double[]> changes = new LinkedHashMap<>();
        for (Sum distance : search.distances(graph)) {
            changes.put(distance, search.changesOf(distance));
        }
        for (int weakness = 0; weakness <= budget.thresholds().of(WEAKEST_RETURN); weakness++) {
            for (Map.Entry<Sum, double[]> distance : changes.entrySet()) {
                OptionalInt bits = search.heightBits(distance.getValue(), weakness);
                if (bits.isPresent()) {
                    return new RoundBound(distance.getKey(), weakness, bits.getAsInt());
                }
            }
        }
        throw new NoBound();
    }

    /** The loop takes more rounds with a chance of at most 2^−k. For x from 0 to 1, log₂(1 + x) lies from x to 2x. */
    Growth rounds(Growth distanceOnEntry) {
        Growth bits = new Growth(BigInteger.ONE, 1).plus(Growth.of(BigInteger.valueOf(heightBits)));
        return bits.times(Growth.of(BigInteger.ONE.shiftLeft(2 * weakness + 2)))
                .plus(distanceOnEntry.times(Growth.of(BigInteger.ONE.shiftLeft(weakness + 3))));
    }

    /** The part of the process that lies within the loop. */
    private static final class Search {
        private final int number;
        private final AbstractProcess process;
        private final Budget budget;

        // Those of one place are adjacent, and places that were found later come first.
        private final List<AbstractProcess.Arc> arcs = new ArrayList<>();

        Search(int number, AbstractProcess process, Budget budget) {
            this.number = number;
            this.process = process;
            this.budget = budget;
            BitSet inside = new BitSet();
            Deque<AbstractProcess.Arc> open = new ArrayDeque<>(process.arcs()
                    .filter(arc -> marks(arc, Step.LoopEvent.ENTER))
                    .toList());
            budget.spend(1 + process.size() / 16);
            while (!open.isEmpty()) {
                AbstractProcess.Arc arc = open.pop();
                if (!marks(arc, Step.LoopEvent.EXIT) && !inside.get(arc.to())) {
                    inside.set(arc.to());
                    open.addAll(process.from(arc.to()));
                }
            }
            for (int place = inside.length() - 1; place >= 0; place = inside.previousSetBit(place - 1)) {
                process.from(place).stream()
                        .filter(arc -> !marks(arc, Step.LoopEvent.EXIT))
                        .forEach(arcs::add);
            }
        }

        private boolean marks(AbstractProcess.Arc arc, Step.LoopEvent event) {
            return arc.edge().step instanceof Step.Loop loop && loop.number() == number && loop.event() == event;
        }

        /** The candidates: 0, and the forms of the loop's tests that are proved not to be negative when a round starts. */
        List<Sum> distances(FlowGraph graph) {
            List<Sum> forms = arcs.stream()
                    .flatMap(arc -> testsOn(arc).stream())
                    .filter(test -> test.form().atoms().stream().allMatch(Variable.class::isInstance))
                    .flatMap(test -> Stream.of(test.form().minus(Sum.of(test.bound())))
                            .flatMap(form -> Stream.of(form, form.negate())))
                    .distinct()
                    .toList();
            List<FlowGraph.Node> starts = arcs.stream()
                    .filter(arc -> marks(arc, Step.LoopEvent.ROUND))
                    .map(arc -> arc.edge().from)
                    .distinct()
                    .toList();
            Function<Sum, List<Intervals.Claim>> claims = form -> starts.stream()
                    .map(start -> new Intervals.Claim(start, Comparison.atLeast(form, Sum.ZERO)))
                    .toList();
            Set<Intervals.Claim> proved = Intervals.proved(
                    graph, forms.stream().map(claims).flatMap(List::stream).toList(), SourceRange.NOWHERE, budget);
            return Stream.concat(
                            Stream.of(Sum.ZERO),
                            forms.stream()
                                    .filter(form ->
                                            proved.containsAll(claims.apply(form)) || isTestedBeforeEachRound(form)))
                    .limit(MOST_DISTANCES)
                    .toList();
        }

        private static List<Comparison> testsOn(AbstractProcess.Arc arc) {
            return arc.edge().step instanceof Step.Branch branch
                    ? branch.condition().conjuncts().stream()
                            .filter(Comparison.class::isInstance)
                            .map(Comparison.class::cast)
                            .toList()
                    : List.of();
        }

        /** Whether a test that the form is not negative lies on each way from the loop's head, or from a change of the form, to a round. */
        private boolean isTestedBeforeEachRound(Sum form) {
            Formula wanted = Comparison.atLeast(form, Sum.ZERO);
            BitSet untested = new BitSet();
            Deque<AbstractProcess.Arc> open = new ArrayDeque<>(arcs.stream()
                    .filter(arc -> marks(arc, Step.LoopEvent.TEST)
                            || arc.edge()
                                    .written()
                                    .filter(form.variables()::contains)
                                    .isPresent())
                    .toList());
            budget.spend(1 + arcs.size() / 4);
            while (!open.isEmpty()) {
                AbstractProcess.Arc arc = open.pop();
                if (marks(arc, Step.LoopEvent.ROUND)) {
                    return false;
                } else if (!marks(arc, Step.LoopEvent.EXIT)
                        && testsOn(arc).stream().noneMatch(wanted::equals)
                        && !untested.get(arc.to())) {
                    untested.set(arc.to());
                    open.addAll(process.from(arc.to()));
                }
            }
            return true;
        }

        /** For each arc, the most that it adds to the distance. */
        double[] changesOf(Sum distance) {
            budget.spend(1 + arcs.size() / 2);
            return arcs.stream().mapToDouble(arc -> changeOf(distance, arc)).toArray();
        }

        private double changeOf(Sum distance, AbstractProcess.Arc arc) {
            if (arc.edge().written().filter(distance.variables()::contains).isEmpty()) {
                return 0;
            }
            BigInteger most = arc.edge().step instanceof Step.Assign assign
                    ? Substitution.of(process.place(arc.from()).known())
                            .deferring()
                            .apply(Substitution.of(Map.of(assign.register(), assign.value()))
                                    .deferring()
                                    .apply(distance)
                                    .minus(distance))
                            .range()
                            .greatest()
                    : null;
            return most == null || most.abs().bitLength() > Integer.SIZE
                    ? Double.POSITIVE_INFINITY
                    : most.doubleValue();
        }

        /** Value iteration from 0, rounded up. If a sweep raises no height, the heights are a certificate. */
        OptionalInt heightBits(double[] changes, int weakness) {
            double longest = DoubleStream.of(changes)
                    .filter(Double::isFinite)
                    .map(Math::abs)
                    .reduce(1, Math::max);
            double base = 1 + Math.scalb(1.0, -weakness - Math.getExponent(longest));
            double[] factors = DoubleStream.of(changes)
                    .map(change -> change == 0 ? 1 : StrictMath.pow(base, change) * ABOVE)
                    .toArray();
            boolean[] starts = new boolean[arcs.size()];
            for (int i = 0; i < starts.length; i++) {
                starts[i] = marks(arcs.get(i), Step.LoopEvent.ROUND);
                factors[i] = starts[i] ? (1 + Math.scalb(1.0, -2 * weakness - 2)) * ABOVE : factors[i];
            }
            double[] heights = new double[process.size()];
            for (long sweeps = (long) SWEEPS_PER_GAIN << (2 * weakness + 2); sweeps > 0; sweeps--) {
                budget.spend(1 + arcs.size() / ARCS_PER_UNIT);
                double raised = sweep(heights, factors, starts);
                if (raised > GREATEST_HEIGHT) {
                    break;
                } else if (raised == 0) {
                    return OptionalInt.of(
                            Math.getExponent(DoubleStream.of(heights).reduce(1, Math::max)) + 1);
                }
            }
            return OptionalInt.empty();
        }

        /** Gives the greatest height that was raised, or 0. */
        private double sweep(double[] heights, double[] factors, boolean[] starts) {
            double raised = 0;
            for (int i = 0; i < factors.length; ) {
                int place = arcs.get(i).from();
                double mean = 0;
                double greatest = 0;
                for (; i < factors.length && arcs.get(i).from() == place; i++) {
                    AbstractProcess.Arc arc = arcs.get(i);
                    double next = starts[i] ? Math.max(1, heights[arc.to()]) : heights[arc.to()];
                    double value = next == 0 ? 0 : next * factors[i] + (factors[i] == 1 ? 0 : Double.MIN_NORMAL);
                    greatest = Math.max(greatest, value);
                    mean += arc.chance().isPresent() ? arc.chance().getAsDouble() * value : Double.POSITIVE_INFINITY;
                }
                mean = mean * ABOVE + Double.MIN_NORMAL;
                if (Math.min(mean, greatest) > heights[place]) {
                    heights[place] = Math.min(mean * HEADROOM, greatest);
                    raised = Math.max(raised, heights[place]);
                }
            }
            return raised;
        }
    }
}
