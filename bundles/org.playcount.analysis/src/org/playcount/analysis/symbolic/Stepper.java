package org.playcount.analysis.symbolic;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.walk.ControlStack;
import org.playcount.analysis.walk.ProgramPoint;
import org.playcount.analysis.walk.ProgramPoint.Arc;
import org.playcount.base.Budget;
import org.playcount.base.SelfCheck;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Checksum;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.Transition;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Variable;

/** Executes configurations symbolically, up to the next states at which runs merge.
 *
 * @param halts the draws before which runs wait, and are counted as successes, as if they had answered
 */
record Stepper(
        WeakTopologicalOrder order, Bounds bounds, Densities densities, Predicate<Move.Drawn> halts, Budget budget) {
    /** A run that meets no other has its dead symbols summed out once it has drawn so many new ones. */
    private static final Threshold NEW_SYMBOLS = new Threshold("NEW_SYMBOLS", 0, 3);

    /** An answer waits at a negative state, which names its transition. */
    static int answerState(Transition answering) {
        return -1 - answering.id();
    }

    /** The registers that a run keeps while it waits before a draw. */
    static List<Variable> liveBefore(Move draw, ProgramPoint target) {
        Variable drawn = ((Move.Drawn) requireNonNull(draw.data())).register();
        return Stream.concat(
                        Expression.variablesOf(draw.operands()).stream(),
                        target.live().stream().filter(register -> !register.equals(drawn)))
                .distinct()
                .toList();
    }

    /** Advances all that waits at a state. */
    void advanceAll(int state, Frontier frontier) {
        Map<Configuration, Map<Density, Weight>> waiting = frontier.take(state);
        densities.noteCrowd(order.live(state), waiting.keySet());
        waiting.forEach((configuration, multiples) -> {
            Densities.Multiple sum = densities.combine(multiples);
            Walk walk = new Walk(
                    frontier,
                    sum.weight(),
                    sum.density().nextVariable() + budget.thresholds().of(NEW_SYMBOLS));
            walk.leave(
                    order.graph().at(state),
                    SymbolicRun.of(configuration, order.live(state), sum.density(), Weight.ONE));
            SelfCheck.require(walk.delivered.matches(sum.densityTotal()), "a step lost or gained probability");
        });
    }

    /** The runs from one configuration. Their weights are relative to its weight, and so short and cheap to check. */
    private final class Walk {
        private final Frontier frontier;
        private final Weight scale;
        private final long mostSymbols;
        private final CaseSplitter splitter;
        private Checksum delivered = Checksum.ZERO;

        Walk(Frontier frontier, Weight scale, long mostSymbols) {
            this.frontier = frontier;
            this.scale = scale;
            this.mostSymbols = mostSymbols;
            this.splitter = new CaseSplitter(densities, run -> frontier.ledger().creditTooLong(deliver(run)));
        }

        void leave(ProgramPoint point, SymbolicRun run) {
            budget.spend(scale.cost());
            List<Arc> arcs = point.arcs();
            if (arcs.size() > 1 && arcs.get(0).step() instanceof Step.Branch first) {
                splitter.decide(
                        run.evaluation().apply(first.condition()),
                        run,
                        (truth, part) -> take(arcs.get(truth ? 0 : 1), part));
                return;
            }
            for (Arc arc : arcs) {
                if (run.control().allows(arc)) {
                    take(arc, run);
                }
            }
        }

        private void take(Arc arc, SymbolicRun run) {
            Step step = arc.step();
            if (run.control().cutsOff(arc)) {
                frontier.ledger().credit(Outcome.GREY, deliver(run));
            } else if (step == null) {
                complete(requireNonNull(arc.completed()), arc.next(), run);
            } else {
                step.accept(taking(arc.next(), run));
            }
        }

        private Step.Visitor taking(ProgramPoint next, SymbolicRun run) {
            return new Step.Visitor() {
                /** The condition has been decided. */
                @Override
                public void branch(Step.Branch branch) {
                    leave(next, run);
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
                    ControlStack control = run.control();
                    leave(next, run.with(control.after(nesting, bounds), control.chanceOf(nesting, bounds)));
                }

                @Override
                public void mark() {
                    leave(next, run);
                }
            };
        }

        private void complete(Transition transition, ProgramPoint target, SymbolicRun run) {
            Move move = transition.move();
            Optional<Outcome> end = target.end();
            if (end.isPresent()) {
                frontier.ledger().credit(end.get(), deliver(run));
                if (move != null && move.data() instanceof Move.Given answer) {
                    List<Variable> read = List.copyOf(answer.value().variables());
                    frontier.addMarginal(answerState(transition), read, run, weightOf(run, Rational.ONE));
                }
            } else if (move != null && move.data() instanceof Move.Drawn drawn && halts.test(drawn)) {
                frontier.ledger().credit(Outcome.SAFE, deliver(run));
                frontier.addMarginal(
                        answerState(transition), liveBefore(move, target), run, weightOf(run, Rational.ONE));
            } else if (move != null && move.data() instanceof Move.Drawn drawn) {
                new Draws(densities, splitter).take(drawn, run, arrived -> arrive(transition, target, arrived, false));
            } else {
                arrive(transition, target, run, run.density().nextVariable() > mostSymbols);
            }
        }

        private void arrive(Transition transition, ProgramPoint target, SymbolicRun arrived, boolean crowded) {
            if (order.isMeetingPlace(transition.to()) || crowded) {
                Checksum total =
                        frontier.addMarginal(transition.to(), target.live(), arrived, weightOf(arrived, Rational.ONE));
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
