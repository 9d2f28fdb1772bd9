package org.playcount.games.construction;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Budget;
import org.playcount.base.SelfCheck;
import org.playcount.games.automaton.DrawDistribution;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.symbolic.Cells;
import org.playcount.games.symbolic.Choice;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Junction;
import org.playcount.games.symbolic.Operation;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.Binder;
import org.playcount.games.term.Failure;
import org.playcount.games.term.Judgement;
import org.playcount.games.term.Operator;
import org.playcount.games.term.Profile;
import org.playcount.games.term.Sort;
import org.playcount.games.term.SourceRange;
import org.playcount.games.term.Term;
import org.playcount.games.term.Type;

/**
 * Translates a term into its flow graph by partial evaluation: each argument is inlined at each use, as call by name
 * asks. That has the effect of composing strategies and hiding, without first building the moves that get hidden.
 */
final class Inliner {
    /** Is called before and after each subterm is inlined. */
    interface Observer {
        Observer NONE = new Observer() {};

        default void enter(Term term, Denotation.Scope scope, Request request) {}

        default void leave() {}
    }

    record Fork(FlowGraph.Node whenTrue, FlowGraph.Node whenFalse) {}

    private static final int LARGEST_TERM = 500_000;
    private static final String RESULT = "Result";

    private final FlowGraph graph;
    private final Registers registers;
    private final CopyCat copyCat;
    private final Budget budget;
    private final Assignments assignments;
    private final Observer observer;
    private final DrawTargets targets = new DrawTargets();
    // The registers that take the parts of a tuple, wherever the term ends on one.
    private List<Variable> results = List.of();
    private int parts;
    private Map<Binder, Term> redraws = Map.of();

    Inliner(FlowGraph graph, Registers registers, Budget budget) {
        this(graph, registers, Observer.NONE, budget);
    }

    Inliner(FlowGraph graph, Registers registers, Observer observer, Budget budget) {
        this.observer = observer;
        this.graph = graph;
        this.registers = registers;
        this.copyCat = new CopyCat(graph, registers, targets);
        this.assignments = new Assignments(graph, registers);
        this.budget = budget;
    }

    /** {@link ParametricJudgement} explains the second argument. */
    void play(Judgement judgement, Map<Binder, Term> redrawn) {
        redraws = redrawn;
        Denotation.Scope scope = Denotation.Scope.EMPTY;
        for (Binder unknown : judgement.unknowns()) {
            scope = scope.with(
                    unknown, new Denotation.Known(new Move.Given(Sum.of(registers.unknown(unknown)), Sort.INT)));
        }
        for (Judgement.Free free : judgement.context()) {
            scope = scope.with(
                    free.binder(),
                    new Denotation.Free(
                            free.binder(),
                            free.binder().name(),
                            free.type(),
                            free.profile(),
                            lengthOf(free.length(), scope)));
        }
        Term term = judgement.term();
        List<Denotation> arguments = new ArrayList<>();
        Term body = term;
        for (BaseType parameter : judgement.type().parameters()) {
            Binder binder = body instanceof Term.Lambda lambda ? lambda.parameter() : new Binder("z", term.range());
            body = body instanceof Term.Lambda lambda ? lambda.body() : body;
            arguments.add(new Denotation.Free(
                    binder, Integer.toString(arguments.size() + 1), Type.of(parameter), Profile.UNIFORM, null));
        }
        Denotation.Scope context = scope;
        BaseType result = judgement.type().result();
        if (result.isTuple()) {
            results = result.parts().stream()
                    .map(part -> registers.reserve(RESULT, part.sort()))
                    .toList();
            copyCat.openTuple(results, term.range(), () -> ask(term, context, arguments, Request.RUN));
        } else {
            copyCat.open(result, term.range(), request -> ask(term, context, arguments, request));
        }
    }

    /**
     * Emits the term's answer to a request. The value is valid at the cursor, until one of its registers is next
     * written.
     */
    private Move.Given ask(Term term, Denotation.Scope scope, List<Denotation> arguments, Request request) {
        if (++parts > LARGEST_TERM) {
            throw new TooLargeException(LARGEST_TERM);
        }
        budget.check();
        observer.enter(term, scope, request);
        Supplier<Move.Given> inlining = () -> inline(term, scope, arguments, request);
        Move.Given value = !(request instanceof Request.Evaluate)
                ? targets.command(inlining)
                : term instanceof Term.Name name ? targets.using(name.binder(), inlining) : inlining.get();
        observer.leave();
        return value;
    }

    private Move.Given inline(Term term, Denotation.Scope scope, List<Denotation> arguments, Request request) {
        if (term instanceof Term.Literal literal) {
            return new Move.Given(Sum.of(literal.value()), literal.sort());
        } else if (term instanceof Term.Name name) {
            return ask(scope.get(name.binder()), arguments, request, name.range());
        } else if (term instanceof Term.Apply apply) {
            List<Denotation> all = Stream.concat(
                            Stream.of(new Denotation.Thunk(apply.argument(), scope)), arguments.stream())
                    .toList();
            return ask(apply.function(), scope, all, request);
        } else if (term instanceof Term.Lambda lambda) {
            return ask(
                    lambda.body(),
                    scope.with(lambda.parameter(), arguments.get(0)),
                    arguments.subList(1, arguments.size()),
                    request);
        } else if (term instanceof Term.Let let) {
            return ask(
                    let.body(), scope.with(let.binder(), new Denotation.Thunk(let.value(), scope)), arguments, request);
        } else if (term instanceof Term.MakeVariable variable) {
            return request instanceof Request.Write write
                    ? ask(variable.writer(), scope, List.of(new Denotation.Known(write.value())), Request.RUN)
                    : evaluate(variable.reader(), scope);
        } else if (term instanceof Term.Sequence sequence) {
            int last = sequence.steps().size() - 1;
            sequence.steps().subList(0, last).forEach(step -> ask(step, scope, Request.RUN));
            return ask(sequence.steps().get(last), scope, request);
        } else if (term instanceof Term.Coin coin) {
            return copyCat.draw(ratios(scope).evaluate(coin.chance()), coin.range());
        } else if (term instanceof Term.Uniform uniform) {
            return uniform(uniform, scope);
        } else if (term instanceof Term.Draw draw) {
            return copyCat.draw(draw);
        } else if (term instanceof Term.Toss toss) {
            List<Sum> operands = toss.operands().stream()
                    .map(local -> evaluate(local, scope).value())
                    .toList();
            return copyCat.toss(new DrawDistribution.Toss(toss.lot(), operands), toss.isTrial(), toss.range());
        } else if (term instanceof Term.Entry entry) {
            Sum index =
                    index(entry.index(), Sum.of(BigInteger.valueOf(entry.table().size())), scope, entry.range());
            return new Move.Given(Choice.entry(entry.table(), index), entry.sort());
        } else if (term instanceof Term.Index index) {
            return new Move.Given(index(index.index(), Sum.of(index.length()), scope, index.range()), Sort.INT);
        } else if (term instanceof Term.Fraction fraction) {
            return ratios(scope).bind(fraction, inner -> ask(fraction.body(), inner, request));
        } else if (term instanceof Term.Absolute absolute) {
            return new Move.Given(
                    Operation.absolute(evaluate(absolute.operand(), scope).value()), Sort.INT);
        } else if (term instanceof Term.Not not) {
            return new Move.Given(
                    evaluate(not.operand(), scope).value().isTrue().negate().asSum(), Sort.BOOL);
        } else if (term instanceof Term.Binary binary) {
            return binary.operator().stopsEarly() ? shortCircuit(binary, scope) : operate(binary, scope);
        } else if (term instanceof Term.Element element) {
            return element(element, scope, request);
        } else if (term instanceof Term.If conditional) {
            Fork fork = decide(conditional.guard(), scope, Step.Decision.IF);
            return merge(
                    fork,
                    () -> ask(conditional.whenTrue(), scope, request),
                    () -> ask(conditional.whenFalse(), scope, request),
                    request,
                    term.range());
        } else if (term instanceof Term.New block) {
            return declare(block, scope, arguments, request);
        }
        run(term, scope);
        return Request.NOTHING;
    }

    private Move.Given ask(Term term, Denotation.Scope scope, Request request) {
        return ask(term, scope, List.of(), request);
    }

    Move.Given evaluate(Term term, Denotation.Scope scope) {
        return targets.operand(() -> ask(term, scope, Request.VALUE));
    }

    private Move.Given ask(Denotation denotation, List<Denotation> arguments, Request request, SourceRange range) {
        if (denotation instanceof Denotation.Thunk thunk) {
            return ask(thunk.term(), thunk.scope(), arguments, request);
        } else if (denotation instanceof Denotation.Known known) {
            return known.value();
        } else if (denotation instanceof Denotation.Local local) {
            if (request instanceof Request.Write write) {
                assignments.assign(local.register(), write.value().value(), range);
            }
            return new Move.Given(Sum.of(local.register()), local.register().sort());
        }
        List<CopyCat.Strategy> strategies = arguments.stream()
                .<CopyCat.Strategy>map(
                        argument -> asked -> targets.operand(() -> ask(argument, List.of(), asked, range)))
                .toList();
        return ask((Denotation.Free) denotation, null, request, strategies, range);
    }

    private Move.Given ask(
            Denotation.Free free,
            @Nullable Sum index,
            Request request,
            List<CopyCat.Strategy> arguments,
            SourceRange range) {
        Move.Given answer = copyCat.ask(free, index, request, arguments, range);
        Term redraw = redraws.get(free.binder());
        return redraw != null && request instanceof Request.Evaluate
                ? evaluate(redraw, Denotation.Scope.EMPTY)
                : answer;
    }

    /** Emits a term that can only be a command or a tuple. A kind of term that has no case is a fault, never {@code skip}. */
    private void run(Term term, Denotation.Scope scope) {
        if (term instanceof Term.Abort) {
            copyCat.abort(term.range());
        } else if (term instanceof Term.Diverge) {
            graph.go(graph.end(State.Kind.DIVERGENT), new Step.Diverge(term.range()), null);
            graph.cursor = graph.newNode();
        } else if (term instanceof Term.Assign assignment) {
            write(assignment, scope);
        } else if (term instanceof Term.While loop) {
            loop(loop, scope);
        } else if (term instanceof Term.Check check) {
            copyCat.check(evaluate(check.condition(), scope).value().isTrue(), check.failure(), term.range());
        } else if (term instanceof Term.Assume assumption) {
            Fork fork = decide(assumption.condition(), scope, Step.Decision.ASSUME);
            graph.go(graph.end(State.Kind.REJECTED), new Step.Reject(term.range()), null);
            graph.cursor = fork.whenTrue;
        } else if (term instanceof Term.Tuple tuple) {
            for (int i = 0; i < results.size(); i++) {
                Term part = tuple.parts().get(i);
                assignments.assign(results.get(i), evaluate(part, scope).value(), part.range());
            }
        } else if (!(term instanceof Term.Skip)) {
            throw SelfCheck.unhandled(term);
        }
    }

    private void loop(Term.While loop, Denotation.Scope scope) {
        int number = parts;
        Consumer<Step.LoopEvent> mark = event -> graph.step(new Step.Loop(number, event, loop.range()));
        mark.accept(Step.LoopEvent.ENTER);
        FlowGraph.Node head = graph.cursor;
        mark.accept(Step.LoopEvent.TEST);
        Fork fork = decide(loop.guard(), scope, Step.Decision.WHILE);
        graph.cursor = fork.whenTrue;
        mark.accept(Step.LoopEvent.ROUND);
        ask(loop.body(), scope, Request.RUN);
        graph.go(head, null, null);
        graph.cursor = fork.whenFalse;
        mark.accept(Step.LoopEvent.EXIT);
    }

    private void write(Term.Assign assignment, Denotation.Scope scope) {
        Move.Given value = targets.assigning(assignment.target(), () -> ask(assignment.value(), scope, Request.VALUE));
        if (assignment.target() instanceof Term.Name name
                && scope.get(name.binder()) instanceof Denotation.Local local) {
            assignments.assign(local.register(), value.value(), assignment.range());
        } else if (value.value().isConstant()) {
            ask(assignment.target(), scope, new Request.Write(value));
        } else {
            // Evaluating the target may change the registers that the value reads.
            Variable copy = registers.temporary(value.sort());
            assignments.assign(copy, value.value(), assignment.range());
            registers.holding(
                    List.of(copy),
                    () -> ask(
                            assignment.target(), scope, new Request.Write(new Move.Given(Sum.of(copy), value.sort()))));
        }
    }

    private Move.Given declare(Term.New block, Denotation.Scope scope, List<Denotation> arguments, Request request) {
        Move.Given initial = targets.declaring(block.binder(), () -> ask(block.initial(), scope, Request.VALUE));
        Sum length = lengthOf(block.length(), scope);
        Variable free = registers.free(block.binder().name(), initial.sort(), length != null);
        Variable register =
                block.binder().isHidden() ? free : free.holding(block.binder().name());
        assignments.assign(
                register,
                length == null ? initial.value() : Cells.filled(initial.value()),
                block.binder().range());
        return registers.holding(
                List.of(register),
                () -> ask(
                        block.body(),
                        scope.with(block.binder(), new Denotation.Local(register, length)),
                        arguments,
                        request));
    }

    private Move.Given element(Term.Element element, Denotation.Scope scope, Request request) {

        Denotation array = scope.get(element.array());
        Sum length = requireNonNull(
                array instanceof Denotation.Free free ? free.length() : ((Denotation.Local) array).length());
        Sum index = index(element.index(), length, scope, element.range());
        if (array instanceof Denotation.Free free) {
            return registers.holding(index.variables(), () -> ask(free, index, request, List.of(), element.range()));
        }
        Variable register = ((Denotation.Local) array).register();
        if (request instanceof Request.Write write) {
            assignments.assign(
                    register,
                    Cells.in(register)
                            .with(List.of(new Cells.Write(index, write.value().value()))),
                    element.range());
        }
        return new Move.Given(Cells.in(register).get(index), register.sort());
    }

    /** Evaluates an index, and fails unless the index is within the length. */
    private Sum index(Term term, Sum length, Denotation.Scope scope, SourceRange range) {
        Sum index = evaluate(term, scope).value();
        copyCat.check(
                Junction.all(List.of(
                        Comparison.atLeast(index, Sum.ZERO),
                        Comparison.atLeast(index, length).negate())),
                Failure.INDEX,
                range);
        return index;
    }

    private Assignments.Kept<Sum> both(Term left, Term right, Denotation.Scope scope) {
        return assignments.keeping(
                evaluate(left, scope),
                left.range(),
                () -> evaluate(right, scope).value());
    }

    private Move.Given operate(Term.Binary binary, Denotation.Scope scope) {
        Assignments.Kept<Sum> operands = both(binary.left(), binary.right(), scope);
        Sum right = operands.later();
        if (binary.operator().divides()) {
            copyCat.check(Comparison.equal(right, Sum.ZERO).negate(), Failure.DIVISION, binary.range());
        } else if (binary.operator() == Operator.POWER) {
            copyCat.check(Comparison.atLeast(right, Sum.ZERO), Failure.EXPONENT, binary.range());
        } else if (binary.operator().shifts()) {
            copyCat.check(Comparison.atLeast(right, Sum.ZERO), Failure.SHIFT, binary.range());
        }
        return new Move.Given(
                Operation.apply(binary.operator(), operands.operand(), right),
                binary.operator().resultSort());
    }

    private RatioInliner ratios(Denotation.Scope scope) {
        return new RatioInliner(this, scope, graph, registers, assignments, copyCat);
    }

    private Move.Given uniform(Term.Uniform uniform, Denotation.Scope scope) {
        Assignments.Kept<Sum> ends = both(uniform.first(), uniform.last(), scope);
        Sum first = ends.operand();
        Sum span = ends.later().minus(first);
        if (first.isConstant() || !span.isConstant()) {
            return copyCat.draw(new DrawDistribution.Uniform(first, ends.later()), uniform.range());
        }
        // A range of fixed size is an ordinary draw that is shifted, however many values its ends can have.
        Move.Given offset = registers.holding(
                first.variables(), () -> copyCat.draw(new DrawDistribution.Uniform(Sum.ZERO, span), uniform.range()));
        return new Move.Given(first.plus(offset.value()), Sort.INT);
    }

    private Move.Given shortCircuit(Term.Binary binary, Denotation.Scope scope) {
        Fork fork = decide(binary.left(), scope, Step.Decision.SHORT_CIRCUIT);
        Supplier<Move.Given> rest = () -> evaluate(binary.right(), scope);
        Supplier<Move.Given> settled =
                () -> new Move.Given(binary.operator() == Operator.AND_THEN ? Sum.ZERO : Sum.ONE, Sort.BOOL);
        boolean goesOnIfTrue = binary.operator() != Operator.OR_ELSE;
        return merge(fork, goesOnIfTrue ? rest : settled, goesOnIfTrue ? settled : rest, Request.VALUE, binary.range());
    }

    /** Emits both branches of a guard, and leaves the cursor where the guard is false. */
    Fork decide(Term guard, Denotation.Scope scope, Step.Decision decision) {
        Formula condition = evaluate(guard, scope).value().isTrue();
        FlowGraph.Node before = graph.cursor;
        FlowGraph.Node whenTrue = graph.step(new Step.Branch(condition, decision, true, guard.range())).to;
        graph.cursor = before;
        return new Fork(whenTrue, graph.step(new Step.Branch(condition.negate(), decision, false, guard.range())).to);
    }

    private Move.Given merge(
            Fork fork,
            Supplier<Move.Given> whenTrue,
            Supplier<Move.Given> whenFalse,
            Request request,
            SourceRange range) {
        graph.cursor = fork.whenTrue;
        Move.Given first = whenTrue.get();
        Variable result = request instanceof Request.Evaluate ? registers.temporary(first.sort()) : null;
        if (result != null) {
            assignments.assign(result, first.value(), range);
        }
        FlowGraph.Node firstEnd = graph.cursor;
        graph.cursor = fork.whenFalse;
        Move.Given second = whenFalse.get();
        // In a chain of else-ifs, the rest of the chain has left its value in the same register.
        if (result != null && !second.value().equals(Sum.of(result))) {
            assignments.assign(result, second.value(), range);
        }
        graph.join(firstEnd, graph.cursor);
        return result == null ? Request.NOTHING : new Move.Given(Sum.of(result), first.sort());
    }

    private @Nullable Sum lengthOf(@Nullable Term length, Denotation.Scope scope) {
        return length == null ? null : evaluate(length, scope).value();
    }
}
