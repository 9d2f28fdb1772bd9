package org.playcount.games.construction;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.term.Binder;
import org.playcount.games.term.SourceRange;
import org.playcount.games.term.Term;

/**
 * Marks the debugger's sequence points in a flow graph while the inliner writes the graph: an empty edge at each
 * statement and at each change of {@link Activation}.
 */
@SuppressWarnings("ReferenceEquality") // Two places in a term can hold equal terms.
final class SequencePoints implements Inliner.Observer {
    /**
     * A term that is being inlined.
     *
     * @param statement whether the term stands by itself, rather than as an operand
     * @param last whether the whole term ends with this one
     */
    private record Open(Term term, Denotation.Scope scope, Activation activation, boolean statement, boolean last) {}

    private final FlowGraph graph;
    private final Term whole;
    private final Set<Binder> definitions = new HashSet<>();
    private final Deque<Open> open = new ArrayDeque<>();
    private final Map<FlowGraph.Edge, SourceGraph.SequencePoint> all = new HashMap<>();

    SequencePoints(FlowGraph graph, Term whole) {
        this.graph = graph;
        this.whole = whole;
    }

    Map<FlowGraph.Edge, SourceGraph.SequencePoint> all() {
        return all;
    }

    /** The activation of the whole term, before any name is in scope. */
    Activation outermost() {
        return new Activation("program", Denotation.Scope.EMPTY, definitions, Optional.empty());
    }

    @Override
    public void enter(Term term, Denotation.Scope scope, Request request) {
        Open parent = open.peek();
        if (term instanceof Term.Let let) {
            definitions.add(let.binder());
        }
        // Besides the whole term, the lengths in its context have no parent.
        Open entered = parent == null
                ? new Open(term, scope, outermost().in(scope), term == whole, term == whole)
                : new Open(
                        term,
                        scope,
                        activation(parent, scope),
                        isStatement(parent, term, request),
                        parent.last && ends(parent.term, term));
        open.push(entered);
        Optional<SourceRange> statement = entered.statement ? shownRange(parent, term) : Optional.empty();
        if (statement.isPresent()) {
            mark(SourceGraph.Kind.STATEMENT, statement.get(), entered);
        } else if (parent == null ? term == whole : parent.activation != entered.activation) {
            mark(SourceGraph.Kind.SCOPE, term.range(), entered);
        }
    }

    @Override
    public void leave() {
        Open left = open.pop();
        Open parent = open.peek();
        if (left.last) {
            mark(SourceGraph.Kind.FINISH, left.term.range(), left);
        } else if (parent != null && parent.activation != left.activation) {
            mark(SourceGraph.Kind.SCOPE, parent.term.range(), parent);
        }
    }

    private void mark(SourceGraph.Kind kind, SourceRange range, Open place) {
        all.put(graph.step(null), new SourceGraph.SequencePoint(kind, range, place.activation));
    }

    private Activation activation(Open parent, Denotation.Scope scope) {
        if (!(parent.term instanceof Term.Name use)) {
            return parent.activation.in(scope);
        }
        String name = use.binder().name();
        return new Activation(
                definitions.contains(use.binder())
                        ? name
                        : isInput(parent, use) ? "argument of " + name : "argument " + name,
                scope,
                definitions,
                Optional.of(new Activation.Call(parent.activation, use.range())));
    }

    private static boolean isInput(Open place, Term.Name use) {
        return place.scope.get(use.binder()) instanceof Denotation.Free;
    }

    private boolean isStatement(Open parent, Term term, Request request) {
        if (parent.term instanceof Term.Name use) {
            return definitions.contains(use.binder()) || isInput(parent, use) || request instanceof Request.Run;
        } else if (parent.term instanceof Term.New block) {
            return term == block.body() && (parent.statement || !block.binder().isHidden());
        } else if (parent.term instanceof Term.If
                || parent.term instanceof Term.Let
                || parent.term instanceof Term.Lambda) {
            return parent.statement;
        }
        return parent.term instanceof Term.Sequence || parent.term instanceof Term.While;
    }

    private static boolean ends(Term parent, Term part) {
        if (parent instanceof Term.Sequence sequence) {
            return part == sequence.steps().get(sequence.steps().size() - 1);
        } else if (parent instanceof Term.If conditional) {
            return part != conditional.guard();
        }
        return parent instanceof Term.New block
                ? part == block.body()
                : parent instanceof Term.Let || parent instanceof Term.Lambda;
    }

    /** The source to highlight; nothing for a compound statement, or for a term that the text does not have. */
    private static Optional<SourceRange> shownRange(@Nullable Open parent, Term term) {
        if (term instanceof Term.New block) {
            return Optional.of(declaration(block));
        }
        boolean compound = term instanceof Term.Sequence
                || term instanceof Term.If
                || term instanceof Term.While
                || term instanceof Term.Let
                || term instanceof Term.Lambda;
        boolean implied = term instanceof Term.Assign assignment
                ? assignment.target().range().equals(term.range())
                : term instanceof Term.Skip
                        && parent != null
                        && parent.term.range().equals(term.range());
        return compound || implied ? Optional.empty() : Optional.of(term.range());
    }

    private static SourceRange declaration(Term.New block) {
        SourceRange name = block.binder().range();
        SourceRange initial = block.initial().range();
        return initial.file().equals(name.file()) && initial.offset() > name.offset()
                ? name.endingAt(initial.end())
                : name;
    }
}
