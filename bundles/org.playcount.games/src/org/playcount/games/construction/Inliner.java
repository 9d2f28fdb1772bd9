package org.playcount.games.construction;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Progress;
import org.playcount.games.automaton.Law;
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
import org.playcount.games.term.Judgement;
import org.playcount.games.term.Operator;
import org.playcount.games.term.Profile;
import org.playcount.games.term.Sort;
import org.playcount.games.term.SourceRange;
import org.playcount.games.term.Term;
import org.playcount.games.term.Type;

/**
 * Writes a term's flow graph by running it symbolically, with each argument inlined at each use. This has the effect of
 * the paper's composition and hiding, without first building the moves that get hidden.
 */
final class Inliner {
    /** Hears of each term before and after it is written. */
    interface Observer {
        Observer NONE = new Observer() {};

        default void enter(Term term, Meaning.Scope scope, Demand demand) {}

        default void leave() {}
    }

    record Fork(FlowGraph.Node whenTrue, FlowGraph.Node whenFalse) {}

    private static final int LARGEST_TERM = 500_000;

    private final FlowGraph graph;
    private final Registers registers;
    private final Dialogue dialogue;
    private final Progress progress;
    private final Assignments assignments;
    private final Observer observer;
    private int parts;

    Inliner(FlowGraph graph, Registers registers, Progress progress) {
        this(graph, registers, Observer.NONE, progress);
    }

    Inliner(FlowGraph graph, Registers registers, Observer observer, Progress progress) {
        this.observer = observer;
        this.graph = graph;
        this.registers = registers;
        this.dialogue = new Dialogue(graph, registers);
        this.assignments = new Assignments(graph, registers);
        this.progress = progress;
    }

    void play(Judgement judgement) {
        Meaning.Scope scope = Meaning.Scope.EMPTY;
        for (Binder unknown : judgement.unknowns()) {
            scope = scope.with(
                    unknown, new Meaning.Known(new Move.Given(Sum.of(registers.unknown(unknown)), Sort.INT)));
        }
        for (Judgement.Free free : judgement.context()) {
            scope = scope.with(
                    free.binder(),
                    new Meaning.Free(
                            free.binder(),
                            free.binder().name(),
                            free.type(),
                            free.profile(),
                            lengthOf(free.length(), scope)));
        }
        Term term = judgement.term();
        List<Meaning> arguments = new ArrayList<>();
        Term body = term;
        for (BaseType parameter : judgement.type().parameters()) {
            Binder binder = body instanceof Term.Lambda lambda ? lambda.parameter() : new Binder("z", term.range());
            body = body instanceof Term.Lambda lambda ? lambda.body() : body;
            arguments.add(new Meaning.Free(
                    binder, Integer.toString(arguments.size() + 1), Type.of(parameter), Profile.UNIFORM, null));
        }
        Meaning.Scope context = scope;
        dialogue.open(judgement.type().result(), term.range(), demand -> ask(term, context, arguments, demand));
    }

    /** The value that comes back is valid at the cursor, until a register of it is next written. */
    private Move.Given ask(Term term, Meaning.Scope scope, List<Meaning> arguments, Demand demand) {
        if (++parts > LARGEST_TERM) {
            throw new TooLargeException(LARGEST_TERM);
        }
        progress.check();
        observer.enter(term, scope, demand);
        Move.Given value = inline(term, scope, arguments, demand);
        observer.leave();
        return value;
    }

    private Move.Given inline(Term term, Meaning.Scope scope, List<Meaning> arguments, Demand demand) {
        if (term instanceof Term.Literal literal) {
            return new Move.Given(Sum.of(literal.value()), literal.sort());
        } else if (term instanceof Term.Name name) {
            return ask(scope.get(name.binder()), arguments, demand, name.range());
        } else if (term instanceof Term.Apply apply) {
            List<Meaning> all = Stream.concat(
                            Stream.of(new Meaning.Deferred(apply.argument(), scope)), arguments.stream())
                    .toList();
            return ask(apply.function(), scope, all, demand);
        } else if (term instanceof Term.Lambda lambda) {
            return ask(
                    lambda.body(),
                    scope.with(lambda.parameter(), arguments.get(0)),
                    arguments.subList(1, arguments.size()),
                    demand);
        } else if (term instanceof Term.Let let) {
            return ask(
                    let.body(), scope.with(let.binder(), new Meaning.Deferred(let.value(), scope)), arguments, demand);
        } else if (term instanceof Term.MakeVariable variable) {
            return demand instanceof Demand.Write write
                    ? ask(variable.writer(), scope, List.of(new Meaning.Known(write.value())), Demand.RUN)
                    : evaluate(variable.reader(), scope);
        } else if (term instanceof Term.Sequence sequence) {
            int last = sequence.steps().size() - 1;
            sequence.steps().subList(0, last).forEach(step -> ask(step, scope, Demand.RUN));
            return ask(sequence.steps().get(last), scope, demand);
        } else if (term instanceof Term.Coin coin) {
            return dialogue.draw(
                    new Ratios(this, scope, graph, registers, assignments, dialogue).evaluate(coin.chance()),
                    coin.range());
        } else if (term instanceof Term.Uniform uniform) {
            return uniform(uniform, scope);
        } else if (term instanceof Term.Draw draw) {
            return dialogue.draw(draw);
        } else if (term instanceof Term.Entry entry) {
            Sum index =
                    index(entry.index(), Sum.of(BigInteger.valueOf(entry.table().size())), scope, entry.range());
            return new Move.Given(Choice.entry(entry.table(), index), entry.sort());
        } else if (term instanceof Term.Absolute absolute) {
            return new Move.Given(
                    Operation.absolute(evaluate(absolute.operand(), scope).value()), Sort.INT);
        } else if (term instanceof Term.Not not) {
            return new Move.Given(
                    evaluate(not.operand(), scope).value().isTrue().negate().asSum(), Sort.BOOL);
        } else if (term instanceof Term.Binary binary) {
            return binary.operator().stopsEarly() ? shortCircuit(binary, scope) : operate(binary, scope);
        } else if (term instanceof Term.Element element) {
            return element(element, scope, demand);
        } else if (term instanceof Term.If conditional) {
            Fork fork = decide(conditional.guard(), scope, Step.Decision.IF);
            return merge(
                    fork,
                    () -> ask(conditional.whenTrue(), scope, demand),
                    () -> ask(conditional.whenFalse(), scope, demand),
                    demand,
                    term.range());
        } else if (term instanceof Term.New block) {
            return declare(block, scope, demand);
        }
        run(term, scope);
        return Demand.NOTHING;
    }

    private Move.Given ask(Term term, Meaning.Scope scope, Demand demand) {
        return ask(term, scope, List.of(), demand);
    }

    Move.Given evaluate(Term term, Meaning.Scope scope) {
        return ask(term, scope, Demand.VALUE);
    }

    private Move.Given ask(Meaning meaning, List<Meaning> arguments, Demand demand, SourceRange range) {
        if (meaning instanceof Meaning.Deferred deferred) {
            return ask(deferred.term(), deferred.scope(), arguments, demand);
        } else if (meaning instanceof Meaning.Known known) {
            return known.value();
        } else if (meaning instanceof Meaning.Local local) {
            if (demand instanceof Demand.Write write) {
                assignments.assign(local.register(), write.value().value(), range);
            }
            return new Move.Given(Sum.of(local.register()), local.register().sort());
        }
        List<Dialogue.Respondent> respondents = arguments.stream()
                .<Dialogue.Respondent>map(argument -> asked -> ask(argument, List.of(), asked, range))
                .toList();
        return dialogue.ask((Meaning.Free) meaning, null, demand, respondents, range);
    }

    /** The terms that can only be commands. */
    private void run(Term term, Meaning.Scope scope) {
        if (term instanceof Term.Abort) {
            dialogue.abort(term.range());
        } else if (term instanceof Term.Diverge) {
            graph.go(graph.end(State.Kind.DIVERGENT), new Step.Diverge(term.range()), null);
            graph.cursor = graph.newNode();
        } else if (term instanceof Term.Assign assignment) {
            write(assignment, scope);
        } else if (term instanceof Term.While loop) {
            loop(loop, scope);
        } else if (term instanceof Term.Assert assertion) {
            dialogue.check(evaluate(assertion.condition(), scope).value().isTrue(), Step.Failure.ASSERT, term.range());
        } else if (term instanceof Term.Assume assumption) {
            Fork fork = decide(assumption.condition(), scope, Step.Decision.ASSUME);
            graph.go(graph.end(State.Kind.REJECTED), new Step.Reject(term.range()), null);
            graph.cursor = fork.whenTrue;
        }
    }

    private void loop(Term.While loop, Meaning.Scope scope) {
        int number = parts;
        Consumer<Step.LoopEvent> mark = event -> graph.step(new Step.Loop(number, event, loop.range()));
        mark.accept(Step.LoopEvent.ENTER);
        FlowGraph.Node head = graph.cursor;
        mark.accept(Step.LoopEvent.TEST);
        Fork fork = decide(loop.guard(), scope, Step.Decision.WHILE);
        graph.cursor = fork.whenTrue;
        mark.accept(Step.LoopEvent.ROUND);
        ask(loop.body(), scope, Demand.RUN);
        graph.go(head, null, null);
        graph.cursor = fork.whenFalse;
        mark.accept(Step.LoopEvent.EXIT);
    }

    private void write(Term.Assign assignment, Meaning.Scope scope) {
        Move.Given value = evaluate(assignment.value(), scope);
        if (assignment.target() instanceof Term.Name name && scope.get(name.binder()) instanceof Meaning.Local local) {
            assignments.assign(local.register(), value.value(), assignment.range());
        } else if (value.value().isConstant()) {
            ask(assignment.target(), scope, new Demand.Write(value));
        } else {
            // Finding the target may run code that changes what the value was computed from.
            Variable copy = registers.temporary(value.sort());
            assignments.assign(copy, value.value(), assignment.range());
            registers.holding(
                    List.of(copy),
                    () -> ask(
                            assignment.target(), scope, new Demand.Write(new Move.Given(Sum.of(copy), value.sort()))));
        }
    }

    private Move.Given declare(Term.New block, Meaning.Scope scope, Demand demand) {
        Move.Given initial = evaluate(block.initial(), scope);
        Sum length = lengthOf(block.length(), scope);
        Variable register = registers.free(block.binder().name(), initial.sort(), length != null);
        assignments.assign(
                register,
                length == null ? initial.value() : Cells.filled(initial.value()),
                block.binder().range());
        return registers.holding(
                List.of(register),
                () -> ask(block.body(), scope.with(block.binder(), new Meaning.Local(register, length)), demand));
    }

    private Move.Given element(Term.Element element, Meaning.Scope scope, Demand demand) {

        Meaning array = scope.get(element.array());
        Sum length =
                requireNonNull(array instanceof Meaning.Free free ? free.length() : ((Meaning.Local) array).length());
        Sum index = index(element.index(), length, scope, element.range());
        if (array instanceof Meaning.Free free) {
            return registers.holding(
                    index.variables(), () -> dialogue.ask(free, index, demand, List.of(), element.range()));
        }
        Variable register = ((Meaning.Local) array).register();
        if (demand instanceof Demand.Write write) {
            assignments.assign(
                    register,
                    Cells.in(register)
                            .with(List.of(new Cells.Write(index, write.value().value()))),
                    element.range());
        }
        return new Move.Given(Cells.in(register).get(index), register.sort());
    }

    /** Evaluates an index, and fails unless it is below the length. */
    private Sum index(Term term, Sum length, Meaning.Scope scope, SourceRange range) {
        Sum index = evaluate(term, scope).value();
        dialogue.check(
                Junction.all(List.of(
                        Comparison.atLeast(index, Sum.ZERO),
                        Comparison.atLeast(index, length).negate())),
                Step.Failure.INDEX,
                range);
        return index;
    }

    private Assignments.Kept<Sum> both(Term left, Term right, Meaning.Scope scope) {
        return assignments.keeping(
                evaluate(left, scope),
                left.range(),
                () -> evaluate(right, scope).value());
    }

    private Move.Given operate(Term.Binary binary, Meaning.Scope scope) {
        Assignments.Kept<Sum> operands = both(binary.left(), binary.right(), scope);
        Sum right = operands.later();
        if (binary.operator().divides()) {
            dialogue.check(Comparison.equal(right, Sum.ZERO).negate(), Step.Failure.DIVISION, binary.range());
        } else if (binary.operator() == Operator.POWER) {
            dialogue.check(Comparison.atLeast(right, Sum.ZERO), Step.Failure.EXPONENT, binary.range());
        }
        return new Move.Given(
                Operation.apply(binary.operator(), operands.operand(), right),
                binary.operator().resultSort());
    }

    private Move.Given uniform(Term.Uniform uniform, Meaning.Scope scope) {
        Assignments.Kept<Sum> ends = both(uniform.first(), uniform.last(), scope);
        Sum first = ends.operand();
        Sum span = ends.later().minus(first);
        if (first.isConstant() || !span.isConstant()) {
            return dialogue.draw(new Law.Between(first, ends.later()), uniform.range());
        }
        // A range of fixed size is an ordinary draw that is shifted, however many values its ends can have.
        Move.Given offset = registers.holding(
                first.variables(), () -> dialogue.draw(new Law.Between(Sum.ZERO, span), uniform.range()));
        return new Move.Given(first.plus(offset.value()), Sort.INT);
    }

    private Move.Given shortCircuit(Term.Binary binary, Meaning.Scope scope) {
        Fork fork = decide(binary.left(), scope, Step.Decision.SHORT_CIRCUIT);
        boolean conjunction = binary.operator() == Operator.AND_THEN;
        Supplier<Move.Given> rest = () -> evaluate(binary.right(), scope);
        Supplier<Move.Given> settled = () -> new Move.Given(conjunction ? Sum.ZERO : Sum.ONE, Sort.BOOL);
        return merge(fork, conjunction ? rest : settled, conjunction ? settled : rest, Demand.VALUE, binary.range());
    }

    /** Leaves the cursor where the guard is false. */
    Fork decide(Term guard, Meaning.Scope scope, Step.Decision decision) {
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
            Demand demand,
            SourceRange range) {
        graph.cursor = fork.whenTrue;
        Move.Given first = whenTrue.get();
        Variable result = demand instanceof Demand.Evaluate ? registers.temporary(first.sort()) : null;
        if (result != null) {
            assignments.assign(result, first.value(), range);
        }
        FlowGraph.Node firstEnd = graph.cursor;
        graph.cursor = fork.whenFalse;
        Move.Given second = whenFalse.get();
        if (result != null) {
            assignments.assign(result, second.value(), range);
        }
        graph.join(firstEnd, graph.cursor);
        return result == null ? Demand.NOTHING : new Move.Given(Sum.of(result), first.sort());
    }

    private @Nullable Sum lengthOf(@Nullable Term length, Meaning.Scope scope) {
        return length == null ? null : evaluate(length, scope).value();
    }
}
