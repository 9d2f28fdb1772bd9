package org.playcount.games.construction;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Range;
import org.playcount.games.automaton.DrawDistribution;
import org.playcount.games.automaton.Input;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Printer;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.Binder;
import org.playcount.games.term.Failure;
import org.playcount.games.term.Judgement;
import org.playcount.games.term.Profile;
import org.playcount.games.term.Sort;
import org.playcount.games.term.SourceRange;
import org.playcount.games.term.Term;

/**
 * Emits the moves between a term and its context: the copy-cat strategy of each free identifier, built-in draws, and
 * the calls of {@code abort} by which a run fails.
 */
final class CopyCat {
    /** Emits how a term, or an argument that the term passed, answers a request of the context. */
    interface Strategy {
        Move.Given respond(Request request);
    }

    /** One component of the game's arena: the owner and tag of its moves, and their place in the source. */
    private record Port(Binder owner, String tag, @Nullable Sum index, BaseType type, SourceRange range) {
        Move move(Move.Player player, Move.Kind kind, Move.@Nullable Data data) {
            return new Move(player, kind, tag, index, data, range);
        }

        Move question(Move.Player player, Request request, Move.@Nullable Data written) {
            return move(player, request.question(type), written);
        }

        Move answer(Move.Player player, Request request, Move.@Nullable Data value) {
            return move(player, request.answer(), request instanceof Request.Evaluate ? value : null);
        }
    }

    private record InputKey(Binder owner, String tag) {}

    private static final String COIN = "coin";
    private static final String UNIFORM = "uniform";
    private static final String DRAW = "draw";

    private final Map<InputKey, String> symbols = new HashMap<>();
    private final Map<String, Binder> builtins = new HashMap<>();

    private final FlowGraph graph;
    private final Registers registers;
    private final DrawTargets targets;

    private FlowGraph.@Nullable Node failing;

    CopyCat(FlowGraph graph, Registers registers, DrawTargets targets) {
        this.targets = targets;
        this.graph = graph;
        this.registers = registers;
    }

    /** The context asks the whole term each question that its type allows. */
    void open(BaseType type, SourceRange range, Strategy term) {
        Port port = new Port(new Binder("z", range), "", null, type, range);
        for (boolean writes : waysToUse(type)) {
            graph.cursor = graph.initial;
            serve(port, writes, null, term, () -> graph.end(State.Kind.ACCEPTING));
        }
    }

    /** The context asks for a tuple, which the term leaves in the registers. */
    void openTuple(List<Variable> parts, SourceRange range, Runnable term) {
        graph.move(null, new Move(Move.Player.O, Move.Kind.QUESTION, "", null, null, range));
        term.run();
        Move.Tuple tuple = new Move.Tuple(parts.stream()
                .map(part -> new Move.Given(Sum.of(part), part.sort()))
                .toList());
        graph.go(
                graph.end(State.Kind.ACCEPTING),
                null,
                new Move(Move.Player.P, Move.Kind.ANSWER, "", null, tuple, range));
    }

    /** The term asks a free identifier, which may use its arguments any number of times before it answers. */
    Move.Given ask(
            Denotation.Free free, @Nullable Sum index, Request request, List<Strategy> arguments, SourceRange range) {
        Port port = new Port(free.binder(), free.tag(), index, free.type().result(), range);
        List<BaseType> parameters = free.type().parameters();
        int choices = parameters.stream()
                .mapToInt(parameter -> waysToUse(parameter).size())
                .sum();
        graph.move(
                choices == 0 ? null : new Step.Call(choices, range),
                port.question(Move.Player.P, request, request instanceof Request.Write write ? write.value() : null));
        FlowGraph.Node called = graph.cursor;
        int choice = 0;
        for (int i = 0; i < parameters.size(); i++) {
            Port parameter = new Port(free.binder(), free.tag() + "," + (i + 1), null, parameters.get(i), range);
            for (boolean writes : waysToUse(parameters.get(i))) {
                serve(parameter, writes, new Step.UseArgument(choice++, range), arguments.get(i), () -> called);
            }
        }
        Move.Drawn drawn = request instanceof Request.Evaluate ? draw(port, free.profile()) : null;
        graph.move(choices == 0 ? null : new Step.Return(range), port.answer(Move.Player.O, request, drawn));
        return drawn == null ? Request.NOTHING : valueOf(drawn);
    }

    /** A coin, or a draw from a range, is asked like a free identifier. The run fails if the operands are not valid. */
    Move.Given draw(DrawDistribution distribution, SourceRange range) {
        boolean isCoin = distribution instanceof DrawDistribution.Bernoulli;
        if (!isCoin && !(distribution instanceof DrawDistribution.Uniform)) {
            throw SelfCheck.unhandled(distribution);
        }
        String name = isCoin ? COIN : UNIFORM;
        check(distribution.isValid(), isCoin ? Failure.CHANCE : Failure.RANGE, range);
        Input open = inputOf(name, isCoin ? Sort.BOOL : Sort.INT, null, Profile.UNIFORM);
        if (distribution.operands().stream().allMatch(Sum::isConstant)
                && distribution.isValid().isTrue()) {
            return ask(
                    isCoin ? name : name + "(" + distribution.text(Printer.PLAIN) + ")",
                    distribution.fix(
                            open,
                            distribution.operands().stream().map(Sum::constant).toList()),
                    null,
                    range);
        }
        return registers.holding(
                Expression.variablesOf(distribution.operands()), () -> ask(name, open, distribution, range));
    }

    Move.Given toss(DrawDistribution.Toss toss, boolean isTrial, SourceRange range) {
        return registers.holding(
                Expression.variablesOf(toss.operands()),
                () -> ask(isTrial ? Move.TRIAL : DRAW, inputOf(DRAW, Sort.INT, null, Profile.UNIFORM), toss, range));
    }

    Move.Given draw(Term.Draw term) {
        return ask(DRAW, inputOf(DRAW, Sort.INT, term.domain(), term.profile()), null, term.range());
    }

    private Input inputOf(String builtin, Sort sort, @Nullable Range domain, Profile profile) {
        Binder owner = builtins.computeIfAbsent(builtin, name -> new Binder(name, SourceRange.NOWHERE));
        return new Input(owner, symbolOf(owner, builtin), sort, domain, profile);
    }

    private Move.Given ask(String tag, Input input, @Nullable DrawDistribution distribution, SourceRange range) {
        Move.Drawn drawn = new Move.Drawn(
                registers.free(input.owner().name(), input.sort(), false), input, distribution, targets.current());
        graph.move(null, new Move(Move.Player.P, Move.Kind.QUESTION, tag, null, null, range));
        graph.move(null, new Move(Move.Player.O, Move.Kind.ANSWER, tag, null, drawn, range));
        return valueOf(drawn);
    }

    private String symbolOf(Binder owner, String tag) {
        return symbols.computeIfAbsent(new InputKey(owner, tag), key -> registers.symbolFor(owner.name()));
    }

    void abort(SourceRange range) {
        graph.move(new Step.Fail(Failure.ABORT, range), abortMove(Move.Player.P, Move.Kind.RUN, range));
        graph.move(null, abortMove(Move.Player.O, Move.Kind.DONE, range));
    }

    /** Goes on if the condition holds; otherwise runs {@code abort} and ends the play. */
    void check(Formula condition, Failure failure, SourceRange range) {
        if (condition.isTrue()) {
            return;
        }
        FlowGraph.Node before = graph.cursor;
        graph.step(new Step.Branch(condition.negate(), Step.Decision.CHECK, false, range));
        boolean first = failing == null;
        failing = first ? graph.newNode() : failing;
        graph.go(
                requireNonNull(failing), new Step.Fail(failure, range), abortMove(Move.Player.P, Move.Kind.RUN, range));
        if (first) {
            graph.go(graph.end(State.Kind.FAILED), null, abortMove(Move.Player.O, Move.Kind.DONE, range));
        }
        graph.cursor = before;
        graph.step(new Step.Branch(condition, Step.Decision.CHECK, true, range));
    }

    /** The context asks and the term answers. */
    private void serve(
            Port port, boolean writes, @Nullable Step step, Strategy term, Supplier<FlowGraph.Node> afterwards) {
        Move.Drawn drawn = writes ? draw(port, Profile.UNIFORM) : null;
        Request request =
                drawn != null ? new Request.Write(valueOf(drawn)) : port.type.hasValue() ? Request.VALUE : Request.RUN;
        graph.move(step, port.question(Move.Player.O, request, drawn));
        Move.Given value =
                registers.holding(drawn == null ? List.of() : List.of(drawn.register()), () -> term.respond(request));
        graph.go(afterwards.get(), null, port.answer(Move.Player.P, request, value));
    }

    /** For each way to use a term of the type, whether that way writes: a variable can be read or written. */
    private static List<Boolean> waysToUse(BaseType type) {
        return type.kind() == BaseType.Kind.VAR ? List.of(false, true) : List.of(false);
    }

    private Move.Drawn draw(Port port, Profile profile) {

        Input input =
                new Input(port.owner, symbolOf(port.owner, port.tag), port.type.sort(), port.type.domain(), profile);
        return new Move.Drawn(registers.free(port.owner.name(), input.sort(), false), input);
    }

    private static Move.Given valueOf(Move.Drawn drawn) {
        return new Move.Given(Sum.of(drawn.register()), drawn.input().sort());
    }

    private static Move abortMove(Move.Player player, Move.Kind kind, SourceRange range) {
        return new Move(player, kind, Judgement.ABORT, null, null, range);
    }
}
