package org.playcount.analysis.engine;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.playcount.analysis.Bounds;
import org.playcount.analysis.Outcome;
import org.playcount.analysis.Reach;
import org.playcount.analysis.walk.Control;
import org.playcount.analysis.walk.Point;
import org.playcount.counting.Mass;
import org.playcount.counting.Progress;
import org.playcount.counting.Range;
import org.playcount.counting.Rational;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.Transition;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.term.Profile;

/** Pushes the probability of one configuration along the automaton, up to the next states at which runs meet. */
final class Stepper {
    /**
     * What to record beside the outcomes.
     *
     * @param results whether to keep what the term answers
     * @param ways whether to count how often each way out of a decision is taken
     * @param absorbing a way at which runs end, so that its count is the chance of ever taking it
     */
    record Watch(boolean results, boolean ways, Optional<Reach.Way> absorbing) {}

    // Runs that never meet others still have their dead symbols summed out, once so many have been drawn.
    private static final int MOST_NEW_SYMBOLS = 3;

    private final Automaton automaton;
    private final Schedule schedule;
    private final Bounds bounds;
    private final Watch watch;
    private final Shapes shapes;
    private final Splitter splitter;
    private final Settler settler;
    private final Progress progress;

    Stepper(Schedule schedule, Bounds bounds, Watch watch, Shapes shapes, Progress progress) {
        this.automaton = schedule.automaton();
        this.schedule = schedule;
        this.bounds = bounds;
        this.watch = watch;
        this.shapes = shapes;
        this.splitter = new Splitter(shapes, progress);
        this.settler = new Settler(shapes);
        this.progress = progress;
    }

    /** Answers wait at a negative state, which names their transition. */
    static int answerState(Transition answering) {
        return -1 - answering.id();
    }

    /** Advances all that waits at a state. */
    void advanceAll(int state, Flow flow) {
        flow.take(state).forEach((configuration, multiples) -> {
            Map.Entry<Shape, Mass> weight = shapes.combine(multiples);
            advance(configuration, weight.getKey(), weight.getValue(), flow);
        });
    }

    void advance(Configuration configuration, Shape shape, Mass mass, Flow flow) {
        Strand strand = Strand.of(
                configuration, automaton.states().get(configuration.state()).live(), shape, mass);
        new Walk(flow, shape.nextVariable() + MOST_NEW_SYMBOLS)
                .leave(schedule.graph().at(configuration.state()), strand);
    }

    private final class Walk {
        private final Flow flow;
        private final int mostSymbols;

        Walk(Flow flow, int mostSymbols) {
            this.flow = flow;
            this.mostSymbols = mostSymbols;
        }

        void leave(Point point, Strand strand) {
            progress.spend(strand.mass().cost());
            List<Point.Arc> arcs = point.arcs();
            if (arcs.size() > 1 && arcs.get(0).step() instanceof Step.Branch first) {
                splitter.decide(
                        strand.evaluation().apply(first.condition()),
                        strand,
                        (truth, part) -> take(arcs.get(truth ? 0 : 1), part));
                return;
            }
            for (Point.Arc arc : arcs) {
                if (strand.control().allows(arc)) {
                    take(arc, strand);
                }
            }
        }

        private void take(Point.Arc arc, Strand strand) {
            Step step = arc.step();
            if (strand.control().cutsOff(arc)) {
                return;
            } else if (step == null) {
                complete(requireNonNull(arc.completed()), arc.next(), strand);
            } else if (step instanceof Step.Fail) {
                credit(step, strand);
            } else if (step instanceof Step.Assign assign) {
                splitter.linearise(
                        strand.evaluation().apply(assign.value()),
                        strand,
                        (value, part) -> leave(arc.next(), part.with(assign.register(), value)));
            } else if (step instanceof Step.Branch branch) {
                Optional<Reach.Way> way = Reach.Way.of(branch);
                boolean absorbed = way.isPresent() && watch.absorbing.equals(way);
                if (absorbed || (way.isPresent() && watch.ways)) {
                    credit(way.get(), strand);
                }
                if (!absorbed) {
                    leave(arc.next(), strand);
                }
            } else {
                Control control = strand.control().after(step, bounds);
                boolean chosen = step instanceof Step.UseArgument || step instanceof Step.Return;
                leave(
                        arc.next(),
                        strand.with(
                                control,
                                chosen
                                        ? Rational.of(
                                                control.sequences(),
                                                strand.control().sequences())
                                        : Rational.ONE));
            }
        }

        private void complete(Transition transition, Point target, Strand strand) {
            Move move = transition.move();
            Optional<Outcome> end = target.end();
            if (end.isPresent()) {
                credit(end.get(), strand);
                if (watch.results && move != null && move.data() instanceof Move.Given answer) {
                    settler.settle(
                            answerState(transition), List.copyOf(answer.value().variables()), strand, flow);
                }
                return;
            }
            Move.Drawn drawn = move != null && move.data() instanceof Move.Drawn data ? data : null;
            Strand arrived = drawn == null ? strand : draw(drawn, strand);
            if (schedule.isMeetingPlace(transition.to())
                    || (drawn == null && strand.shape().nextVariable() > mostSymbols)) {
                settler.settle(
                        transition.to(), automaton.states().get(transition.to()).live(), arrived, flow);
            } else {
                leave(target, arrived);
            }
        }

        private Strand draw(Move.Drawn drawn, Strand strand) {
            Range domain = requireNonNull(drawn.input().domain());
            Profile profile = drawn.input().profile();
            return strand.with(
                            drawn.register(),
                            Sum.of(Strand.symbol(strand.shape().nextVariable())))
                    .with(shapes.extend(strand.shape(), profile.bandsOver(domain)))
                    .with(strand.control(), Rational.of(BigInteger.ONE, profile.totalOver(domain)));
        }

        private void credit(Object entry, Strand strand) {
            Rational total = shapes.total(strand.shape());
            if (total.signum() > 0) {
                flow.credit(entry, strand.mass().times(total));
            }
        }
    }
}
