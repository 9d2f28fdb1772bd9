package org.playcount.analysis.symbolic;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Reach;
import org.playcount.analysis.walk.Point;
import org.playcount.base.Progress;
import org.playcount.base.SelfCheck;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Checksum;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.Transition;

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
    private final Densities densities;
    private final Splitter splitter;
    private final Marginaliser marginaliser;
    private final Progress progress;

    Stepper(Schedule schedule, Bounds bounds, Watch watch, Densities densities, Progress progress) {
        this.automaton = schedule.automaton();
        this.schedule = schedule;
        this.bounds = bounds;
        this.watch = watch;
        this.densities = densities;
        this.splitter = new Splitter(densities, progress);
        this.marginaliser = new Marginaliser(densities);
        this.progress = progress;
    }

    /** Answers wait at a negative state, which names their transition. */
    static int answerState(Transition answering) {
        return -1 - answering.id();
    }

    /** Advances all that waits at a state. */
    void advanceAll(int state, Frontier frontier) {
        frontier.take(state).forEach((configuration, multiples) -> {
            Densities.Multiple sum = densities.combine(multiples);
            Walk walk = new Walk(
                    frontier,
                    sum.weight(),
                    sum.density().nextVariable() + progress.thresholds().of(Threshold.NEW_SYMBOLS));
            walk.leave(
                    schedule.graph().at(state),
                    SymbolicRun.of(configuration, automaton.states().get(state).live(), sum.density(), Weight.ONE));
            SelfCheck.require(walk.delivered.matches(sum.densityTotal()), "a step lost or gained probability");
        });
    }

    /** The weights of its runs are relative to the configuration's, which keeps them short and cheap to check. */
    private final class Walk {
        private final Frontier frontier;
        private final Weight scale;
        private final long mostSymbols;
        private Checksum delivered = Checksum.ZERO;

        Walk(Frontier frontier, Weight scale, long mostSymbols) {
            this.frontier = frontier;
            this.scale = scale;
            this.mostSymbols = mostSymbols;
        }

        void leave(Point point, SymbolicRun run) {
            progress.spend(scale.cost());
            List<Point.Arc> arcs = point.arcs();
            if (arcs.size() > 1 && arcs.get(0).step() instanceof Step.Branch first) {
                splitter.decide(
                        run.evaluation().apply(first.condition()),
                        run,
                        (truth, part) -> take(arcs.get(truth ? 0 : 1), part));
                return;
            }
            for (Point.Arc arc : arcs) {
                if (run.control().allows(arc)) {
                    take(arc, run);
                }
            }
        }

        private void take(Point.Arc arc, SymbolicRun run) {
            Step step = arc.step();
            if (run.control().cutsOff(arc)) {
                frontier.ledger().credit(Outcome.GREY, deliver(run));
            } else if (step == null) {
                complete(requireNonNull(arc.completed()), arc.next(), run);
            } else {
                step.perform(new Taking(arc.next(), run));
            }
        }

        private final class Taking implements Step.Meaning {
            private final Point next;
            private final SymbolicRun run;

            Taking(Point next, SymbolicRun run) {
                this.next = next;
                this.run = run;
            }

            /** Its condition has been decided. */
            @Override
            public void branch(Step.Branch branch) {
                Optional<Reach.Way> way = Reach.Way.of(branch);
                boolean absorbed = way.isPresent() && watch.absorbing.equals(way);
                if (absorbed || (way.isPresent() && watch.ways)) {
                    frontier.count(way.get(), weightOf(run, densities.total(run.density())));
                }
                if (absorbed) {
                    frontier.ledger().credit(Outcome.SAFE, deliver(run));
                } else {
                    leave(next, run);
                }
            }

            @Override
            public void assign(Step.Assign assign) {
                splitter.linearise(
                        run.evaluation().apply(assign.value()),
                        run,
                        (value, part) -> leave(next, part.with(assign.register(), value)));
            }

            @Override
            public void fail(Step.Fail fail) {
                frontier.ledger().credit(fail, deliver(run));
            }

            @Override
            public void nest(Step.Nesting nesting) {
                leave(
                        next,
                        run.with(
                                run.control().after(nesting, bounds),
                                run.control().chanceOf(nesting, bounds)));
            }

            @Override
            public void mark() {
                leave(next, run);
            }
        }

        private void complete(Transition transition, Point target, SymbolicRun run) {
            Move move = transition.move();
            Optional<Outcome> end = target.end();
            if (end.isPresent()) {
                frontier.ledger().credit(end.get(), deliver(run));
                if (watch.results && move != null && move.data() instanceof Move.Given answer) {
                    marginaliser.marginalise(
                            answerState(transition),
                            List.copyOf(answer.value().variables()),
                            run,
                            weightOf(run, Rational.ONE),
                            frontier);
                }
                return;
            }
            if (move != null && move.data() instanceof Move.Drawn drawn) {
                new Draws(densities, splitter).take(drawn, run, arrived -> arrive(transition, target, arrived, false));
            } else {
                arrive(transition, target, run, run.density().nextVariable() > mostSymbols);
            }
        }

        private void arrive(Transition transition, Point target, SymbolicRun arrived, boolean crowded) {
            if (schedule.isMeetingPlace(transition.to()) || crowded) {
                Checksum total = marginaliser.marginalise(
                        transition.to(),
                        automaton.states().get(transition.to()).live(),
                        arrived,
                        weightOf(arrived, Rational.ONE),
                        frontier);
                delivered = delivered.plus(total.times(Checksum.of(arrived.weight())));
            } else {
                leave(target, arrived);
            }
        }

        /** The probability of a run that ends here. */
        private Weight deliver(SymbolicRun run) {
            Rational total = densities.total(run.density());
            delivered = delivered.plus(Checksum.of(total).times(Checksum.of(run.weight())));
            return weightOf(run, total);
        }

        private Weight weightOf(SymbolicRun run, Rational factor) {
            return factor.signum() == 0 ? Weight.ZERO : scale.times(run.weight().times(factor));
        }
    }
}
