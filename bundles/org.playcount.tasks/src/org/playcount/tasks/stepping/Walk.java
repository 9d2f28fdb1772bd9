package org.playcount.tasks.stepping;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Play;
import org.playcount.analysis.walk.DecisionGraph;
import org.playcount.analysis.walk.Point;
import org.playcount.base.Progress;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.construction.Activation;
import org.playcount.games.construction.SourceGraph;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.term.SourceRange;

/** A run through a term's source graph, from halt to halt. It is advanced in place. */
final class Walk {
    /** What all copies of a walk share. */
    record Setting(SourceGraph graph, Play play, Script script, Bounds bounds) {}

    private final Setting setting;
    private final Follower follower;
    private final Store store;
    private FlowGraph.Node node;
    private Activation activation;
    // By depth, the last statement of each open activation.
    private final List<SourceRange> statements = new ArrayList<>();
    private int answered;
    // The context's move, once its turn is decided and while the value that it carries is not.
    private FlowGraph.@Nullable Edge chosen;
    private Optional<Step.Fail> failure = Optional.empty();
    private Optional<Ending> ending = Optional.empty();
    // The registers of locals may be used again once the term has finished, so their values are kept.
    private @Nullable Store finished;
    private SourceRange lastRange;
    private @Nullable Halt halt;

    Walk(Setting setting, Automaton automaton, Progress progress) {
        this(
                setting,
                new Follower(
                        new DecisionGraph(automaton, progress.thresholds()).initial(),
                        setting.bounds,
                        new Store(setting.script.lengths())),
                new Store(setting.script.lengths()),
                setting.graph.initial(),
                setting.graph.outermost(),
                automaton.range());
        advance();
    }

    private Walk(
            Setting setting,
            Follower follower,
            Store store,
            FlowGraph.Node node,
            Activation activation,
            SourceRange lastRange) {
        this.setting = setting;
        this.follower = follower;
        this.store = store;
        this.node = node;
        this.activation = activation;
        this.lastRange = lastRange;
    }

    Walk copy() {
        Walk copy = new Walk(setting, follower.copy(), store.copy(), node, activation, lastRange);
        copy.statements.addAll(statements);
        copy.answered = answered;
        copy.chosen = chosen;
        copy.failure = failure;
        copy.ending = ending;
        copy.finished = finished;
        copy.halt = halt;
        return copy;
    }

    Halt halt() {
        return requireNonNull(halt);
    }

    Store store() {
        return finished == null ? store : finished;
    }

    Follower follower() {
        return follower;
    }

    /** How many questions lie behind it. */
    int answered() {
        return answered;
    }

    Optional<Ending> ending() {
        return ending;
    }

    /** To the next halt. For a walk that has not ended. */
    void advance() {
        long number = halt == null ? 0 : halt.number() + 1;
        // The question that it has halted at is answered now.
        Optional<BigInteger> answer = halt != null && halt.kind() == Halt.Kind.QUESTION
                ? Optional.of(setting.script.given().get(answered++).value())
                : Optional.empty();
        halt = null;
        while (halt == null) {
            if (chosen == null && isContextsTurn()) {
                if (answer.isEmpty()) {
                    ask(number, () -> Question.ofTurn(turns(), this::chanceOf));
                    return;
                }
                BigInteger turn = answer.get();
                chosen = node.out.stream()
                        .filter(edge -> Question.turnOf(edge.step, requireNonNull(edge.move))
                                .equals(turn))
                        .findFirst()
                        .orElseThrow();
                answer = Optional.empty();
            }
            FlowGraph.Edge edge = chosen != null
                    ? chosen
                    : node.out.stream()
                            .filter(way -> store.allows(way.step))
                            .findFirst()
                            .orElseThrow();
            Move move = edge.move;
            if (move != null && move.data() instanceof Move.Drawn drawn && answer.isEmpty()) {
                ask(number, () -> Question.ofDraw(move, drawn, store));
                return;
            }
            chosen = null;
            take(edge, answer, number);
            answer = Optional.empty();
        }
    }

    private boolean isContextsTurn() {
        return node.out.size() > 1 && !(node.out.get(0).step instanceof Step.Branch);
    }

    private List<FlowGraph.Edge> turns() {
        return node.out.stream()
                .filter(edge -> edge.step == null || follower.allows(edge.step))
                .toList();
    }

    private Optional<Rational> chanceOf(@Nullable Step step) {
        return setting.play.chance().isPresent() && step instanceof Step.Nesting nesting
                ? Optional.of(follower.chanceOf(nesting))
                : Optional.empty();
    }

    private void ask(long number, Supplier<Question> question) {
        halt = new Halt(
                number,
                Halt.Kind.QUESTION,
                setting.script.answer(answered, number, question).question().range(),
                activation,
                false);
    }

    private void take(FlowGraph.Edge edge, Optional<BigInteger> answer, long number) {
        Step step = edge.step;
        Move move = edge.move;
        if ((step != null && Follower.isAlwaysKept(step) && !follow(follower.before(step), step.range(), number))
                || (move != null && !follow(follower.before(move, store), move.range(), number))) {
            return;
        }
        store.perform(step);
        if (move != null && move.data() instanceof Move.Drawn drawn) {
            store.draw(drawn, answer.orElseThrow());
            follower.draw(drawn, answer.orElseThrow());
        }
        follower.keepUp(step);
        node = edge.to;
        SourceGraph.Landmark landmark = setting.graph.landmarks().get(edge);
        if (landmark != null && finished == null) {
            pass(landmark, number);
        } else if (step instanceof Step.Fail fail) {
            if (failure.isEmpty() && fail.failure() == Step.Failure.ABORT) {
                halt = new Halt(number, Halt.Kind.ABORT, fail.range(), activation, true);
            }
            failure = failure.or(() -> Optional.of(fail));
            lastRange = fail.range();
        } else if (node.kind != State.Kind.INNER) {
            end(follower.finish(), step == null ? lastRange : step.range(), resultOf(move), number);
        }
    }

    private Optional<String> resultOf(@Nullable Move move) {
        return move != null && move.data() instanceof Move.Given given
                ? Optional.of(Question.spell(store.valueOf(given.value()), given.sort()))
                : Optional.empty();
    }

    /** Tells whether the run goes on. */
    private boolean follow(Point.Arc arc, SourceRange range, long number) {
        if (isEndless()) {
            end(setting.play.outcome(), range, Optional.empty(), number);
        } else if (follower.isCutOffBy(arc)) {
            end(Outcome.GREY, range, Optional.empty(), number);
        } else {
            follower.take(arc);
        }
        return ending.isEmpty();
    }

    /** With no depth, a listed play stops short of an end only where it was proved to go round for ever. */
    private boolean isEndless() {
        return !setting.script.isChanged()
                && setting.play.chance().isPresent()
                && setting.bounds.depth().isEmpty()
                && follower.completed() >= setting.play.path().size();
    }

    private void pass(SourceGraph.Landmark landmark, long number) {
        activation = landmark.activation();
        int depth = activation.depth();
        statements
                .subList(Math.min(depth + 1, statements.size()), statements.size())
                .clear();
        if (landmark.kind() == SourceGraph.Kind.FINISH) {
            finished = store.copy();
            lastRange = new SourceRange(
                    landmark.range().end() - 1, 1, landmark.range().line());
        } else if (landmark.kind() == SourceGraph.Kind.STATEMENT) {
            SourceRange range = landmark.range();
            statements.addAll(Collections.nCopies(depth + 1 - statements.size(), range));
            SourceRange before = statements.set(depth, range);
            halt = new Halt(
                    number,
                    Halt.Kind.STATEMENT,
                    range,
                    activation,
                    before.line() != range.line() || before.offset() >= range.offset());
        }
    }

    private void end(Outcome outcome, SourceRange range, Optional<String> result, long number) {
        ending = Optional.of(new Ending(failure.isPresent() ? Outcome.UNSAFE : outcome, failure, result));
        halt = new Halt(number, Halt.Kind.END, range, activation, false);
    }
}
