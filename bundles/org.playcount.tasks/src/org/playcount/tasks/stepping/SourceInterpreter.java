package org.playcount.tasks.stepping;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Play;
import org.playcount.analysis.walk.ControlFlowGraph;
import org.playcount.analysis.walk.ProgramPoint;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.construction.Activation;
import org.playcount.games.construction.SourceGraph;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.term.Failure;
import org.playcount.games.term.SourceRange;

/** Runs a term's source graph on concrete values, from one stop point to the next. A copy serves as a checkpoint. */
final class SourceInterpreter {
    /** What all copies of an interpreter share. */
    record Shared(SourceGraph graph, Scenario scenario, ChoiceLog log, Bounds bounds) {
        /** The listed play that the run starts as, if that has a probability. */
        Optional<Play> countedPlay() {
            return scenario instanceof Scenario.Listed listed
                            && listed.play().chance().isPresent()
                    ? Optional.of(listed.play())
                    : Optional.empty();
        }

        boolean hasRandomContext() {
            return countedPlay().isPresent()
                    || (scenario instanceof Scenario.Random && bounds.calls() <= Bounds.MOST_CALLS);
        }
    }

    private final Shared shared;
    private final AutomatonSimulator simulator;
    private final Store store;
    private FlowGraph.Node node;
    private Activation activation;
    // By depth, the last statement of each open activation.
    private final List<SourceRange> statements = new ArrayList<>();
    private int choicesMade;
    // The context's move, after the move is chosen and until the move's value is chosen too.
    private FlowGraph.@Nullable Edge chosen;
    private Optional<Step.Fail> failure = Optional.empty();
    private Optional<Termination> termination = Optional.empty();
    // The registers of locals may be used again once the term has finished, so their values are kept.
    private @Nullable Store finished;
    private SourceRange lastRange;
    private @Nullable StopPoint stopPoint;

    SourceInterpreter(Shared shared, Automaton automaton, Budget budget) {
        this.shared = shared;
        store = new Store(shared.log.lengths());
        ProgramPoint start = new ControlFlowGraph(automaton, budget.thresholds()).initial();
        simulator = new AutomatonSimulator(start, shared.bounds, store.copy());
        node = shared.graph.initial();
        activation = shared.graph.outermost();
        lastRange = automaton.range();
        advance();
    }

    SourceInterpreter(SourceInterpreter original) {
        shared = original.shared;
        store = original.store.copy();
        simulator = original.simulator.copy();
        node = original.node;
        activation = original.activation;
        lastRange = original.lastRange;
        statements.addAll(original.statements);
        choicesMade = original.choicesMade;
        chosen = original.chosen;
        failure = original.failure;
        termination = original.termination;
        finished = original.finished;
        stopPoint = original.stopPoint;
    }

    StopPoint stopPoint() {
        return requireNonNull(stopPoint);
    }

    Store store() {
        return finished == null ? store : finished;
    }

    AutomatonSimulator simulator() {
        return simulator;
    }

    /** How many choice points the run has passed. */
    int choicesMade() {
        return choicesMade;
    }

    /** The first so far. */
    Optional<Step.Fail> failure() {
        return failure;
    }

    Optional<Termination> termination() {
        return termination;
    }

    /** Goes to the next stop point. The run must not have ended. */
    void advance() {
        long number = stopPoint == null ? 0 : stopPoint.number() + 1;
        // A run that stands at a choice point makes that choice now.
        Optional<BigInteger> choice = stopPoint != null && stopPoint.kind() == StopPoint.Kind.CHOICE
                ? Optional.of(shared.log.given().get(choicesMade++).value())
                : Optional.empty();
        stopPoint = null;
        while (stopPoint == null) {
            if (chosen == null && isContextsTurn()) {
                if (choice.isEmpty()) {
                    ask(number, () -> ChoicePoint.ofTurn(turns(), this::chanceOf));
                    return;
                }
                BigInteger turn = choice.get();
                chosen = node.out.stream()
                        .filter(edge -> ChoicePoint.turnOf(edge.step, requireNonNull(edge.move))
                                .equals(turn))
                        .findFirst()
                        .orElseThrow();
                choice = Optional.empty();
            }
            FlowGraph.Edge edge = chosen != null
                    ? chosen
                    : node.out.stream()
                            .filter(way -> store.allows(way.step))
                            .findFirst()
                            .orElseThrow();
            Move move = edge.move;
            if (move != null && move.data() instanceof Move.Drawn drawn && choice.isEmpty()) {
                ask(number, () -> ChoicePoint.ofDraw(move, drawn, store));
                return;
            }
            chosen = null;
            take(edge, choice, number);
            choice = Optional.empty();
        }
    }

    private boolean isContextsTurn() {
        return node.out.size() > 1 && !(node.out.get(0).step instanceof Step.Branch);
    }

    private List<FlowGraph.Edge> turns() {
        return node.out.stream()
                .filter(edge -> edge.step == null || simulator.allows(edge.step))
                .toList();
    }

    private Optional<Rational> chanceOf(@Nullable Step step) {
        return shared.hasRandomContext() && step instanceof Step.Nesting nesting
                ? Optional.of(simulator.chanceOf(nesting))
                : Optional.empty();
    }

    private void ask(long number, Supplier<ChoicePoint> choicePoint) {
        if (isEndless()) {
            endAsThePlay(choicePoint.get().range(), number);
            return;
        }
        SourceRange range = shared.log
                .choice(choicesMade, number, activation, choicePoint)
                .choicePoint()
                .range();
        stopPoint = new StopPoint(number, StopPoint.Kind.CHOICE, range, activation, false);
    }

    private void take(FlowGraph.Edge edge, Optional<BigInteger> choice, long number) {
        Step step = edge.step;
        Move move = edge.move;
        if ((step != null
                        && AutomatonSimulator.isAlwaysKept(step)
                        && !follow(simulator.before(step), step.range(), number))
                || (move != null && !follow(simulator.before(move, store), move.range(), number))) {
            return;
        }
        store.perform(step);
        if (move != null && move.data() instanceof Move.Drawn drawn) {
            store.draw(drawn, choice.orElseThrow());
            simulator.draw(drawn, choice.orElseThrow());
        }
        simulator.keepUp(step);
        node = edge.to;
        SourceGraph.SequencePoint point = shared.graph.points().get(edge);
        if (point != null && finished == null) {
            pass(point, number);
        } else if (step instanceof Step.Fail fail) {
            if (failure.isEmpty() && fail.failure() == Failure.ABORT) {
                stopPoint = new StopPoint(number, StopPoint.Kind.ABORT, fail.range(), activation, true);
            }
            failure = failure.or(() -> Optional.of(fail));
            lastRange = fail.range();
        } else if (node.kind != State.Kind.INNER) {
            end(simulator.finish(), step == null ? lastRange : step.range(), resultOf(move), number);
        }
    }

    private Optional<String> resultOf(@Nullable Move move) {
        Move.Data data = move == null ? null : move.data();
        Function<Move.Given, String> spelling = given -> ChoicePoint.spell(store.valueOf(given.value()), given.sort());
        return data instanceof Move.Given given
                ? Optional.of(spelling.apply(given))
                : data instanceof Move.Tuple tuple
                        ? Optional.of(tuple.parts().stream().map(spelling).collect(Collectors.joining(", ", "(", ")")))
                        : Optional.empty();
    }

    /** Has the simulator take the arc, and tells whether the run goes on. */
    private boolean follow(ProgramPoint.Arc arc, SourceRange range, long number) {
        if (isEndless()) {
            endAsThePlay(range, number);
        } else if (simulator.isCutOffBy(arc)) {
            end(Outcome.GREY, range, Optional.empty(), number);
        } else {
            simulator.take(arc);
        }
        return termination.isEmpty();
    }

    /** With no depth, a listed play stops short of an end only where the run was proved to diverge. */
    private boolean isEndless() {
        return !shared.log.isChanged()
                && shared.bounds.depth().isEmpty()
                && shared.countedPlay()
                        .filter(play -> simulator.completed() >= play.path().size())
                        .isPresent();
    }

    private void endAsThePlay(SourceRange range, long number) {
        end(shared.countedPlay().orElseThrow().outcome(), range, Optional.empty(), number);
    }

    private void pass(SourceGraph.SequencePoint point, long number) {
        activation = point.activation();
        int depth = activation.depth();
        statements
                .subList(Math.min(depth + 1, statements.size()), statements.size())
                .clear();
        if (point.kind() == SourceGraph.Kind.FINISH) {
            finished = store.copy();
            lastRange = new SourceRange(
                    point.range().file(),
                    point.range().end() - 1,
                    1,
                    point.range().line());
        } else if (point.kind() == SourceGraph.Kind.STATEMENT) {
            SourceRange range = point.range();
            statements.addAll(Collections.nCopies(depth + 1 - statements.size(), range));
            SourceRange before = statements.set(depth, range);
            boolean sameLine = before.file().equals(range.file()) && before.line() == range.line();
            boolean startsLine = !sameLine || before.offset() >= range.offset();
            stopPoint = new StopPoint(number, StopPoint.Kind.STATEMENT, range, activation, startsLine);
        }
    }

    private void end(Outcome outcome, SourceRange range, Optional<String> result, long number) {
        termination = Optional.of(new Termination(failure.isPresent() ? Outcome.UNSAFE : outcome, failure, result));
        stopPoint = new StopPoint(number, StopPoint.Kind.END, range, activation, false);
    }
}
