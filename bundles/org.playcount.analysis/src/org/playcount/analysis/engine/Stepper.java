package org.playcount.analysis.engine;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.playcount.analysis.Bounds;
import org.playcount.analysis.Outcome;
import org.playcount.analysis.Reach;
import org.playcount.analysis.walk.Control;
import org.playcount.analysis.walk.Point;
import org.playcount.counting.Checksum;
import org.playcount.counting.Mass;
import org.playcount.counting.Progress;
import org.playcount.counting.Range;
import org.playcount.counting.Rational;
import org.playcount.counting.SelfCheck;
import org.playcount.counting.Threshold;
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
     * @param absorbing a way at which runs end as if they had succeeded, so that its count is the chance of ever taking it
     */
    record Watch(boolean results, boolean ways, Optional<Reach.Way> absorbing) {}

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
            Shapes.Multiple sum = shapes.combine(multiples);
            Walk walk = new Walk(
                    flow,
                    sum.mass(),
                    sum.shape().nextVariable() + progress.thresholds().of(Threshold.NEW_SYMBOLS));
            walk.leave(
                    schedule.graph().at(state),
                    Strand.of(configuration, automaton.states().get(state).live(), sum.shape(), Mass.ONE));
            SelfCheck.require(walk.delivered.matches(sum.shapeTotal()), "a step lost or gained probability");
        });
    }

    /** The masses of its strands are relative to the configuration's, which keeps them short and cheap to check. */
    private final class Walk {
        private final Flow flow;
        private final Mass scale;
        private final long mostSymbols;
        private Checksum delivered = Checksum.ZERO;

        Walk(Flow flow, Mass scale, long mostSymbols) {
            this.flow = flow;
            this.scale = scale;
            this.mostSymbols = mostSymbols;
        }

        void leave(Point point, Strand strand) {
            progress.spend(scale.cost());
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
                flow.ledger().credit(Outcome.GREY, deliver(strand));
            } else if (step == null) {
                complete(requireNonNull(arc.completed()), arc.next(), strand);
            } else if (step instanceof Step.Fail failure) {
                flow.ledger().credit(failure, deliver(strand));
            } else if (step instanceof Step.Assign assign) {
                splitter.linearise(
                        strand.evaluation().apply(assign.value()),
                        strand,
                        (value, part) -> leave(arc.next(), part.with(assign.register(), value)));
            } else if (step instanceof Step.Branch branch) {
                Optional<Reach.Way> way = Reach.Way.of(branch);
                boolean absorbed = way.isPresent() && watch.absorbing.equals(way);
                if (absorbed || (way.isPresent() && watch.ways)) {
                    flow.count(way.get(), massOf(strand, shapes.total(strand.shape())));
                }
                if (absorbed) {
                    flow.ledger().credit(Outcome.SAFE, deliver(strand));
                } else {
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
                flow.ledger().credit(end.get(), deliver(strand));
                if (watch.results && move != null && move.data() instanceof Move.Given answer) {
                    settler.settle(
                            answerState(transition),
                            List.copyOf(answer.value().variables()),
                            strand,
                            massOf(strand, Rational.ONE),
                            flow);
                }
                return;
            }
            Move.Drawn drawn = move != null && move.data() instanceof Move.Drawn data ? data : null;
            Strand arrived = drawn == null ? strand : draw(drawn, strand);
            if (schedule.isMeetingPlace(transition.to())
                    || (drawn == null && strand.shape().nextVariable() > mostSymbols)) {
                Checksum total = settler.settle(
                        transition.to(),
                        automaton.states().get(transition.to()).live(),
                        arrived,
                        massOf(arrived, Rational.ONE),
                        flow);
                delivered = delivered.plus(total.times(Checksum.of(arrived.mass())));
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

        /** The probability of a strand that ends here. */
        private Mass deliver(Strand strand) {
            Rational total = shapes.total(strand.shape());
            delivered = delivered.plus(Checksum.of(total).times(Checksum.of(strand.mass())));
            return massOf(strand, total);
        }

        private Mass massOf(Strand strand, Rational factor) {
            return factor.signum() == 0 ? Mass.ZERO : scale.times(strand.mass().times(factor));
        }
    }
}
