package org.playcount.games.construction;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.playcount.base.SelfCheck;
import org.playcount.games.automaton.Move;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Binder;
import org.playcount.games.term.SourceRange;
import org.playcount.games.term.Term;

/**
 * A frame of the debugger's call stack: the whole term, or one use of a definition or an argument, with the names that
 * are in scope at one place.
 */
public final class Activation {
    /** The use of a name that led to an activation. */
    public record Call(Activation caller, SourceRange range) {}

    /** A name that has a value, or stands for an argument. */
    public sealed interface Local {
        Binder binder();
    }

    public record Scalar(Binder binder, Move.Given value) implements Local {}

    public record Array(Binder binder, Variable register, Sum length) implements Local {}

    /** A parameter that is passed by name, and so has no value until the run uses it. */
    public record ByName(Binder binder, SourceRange argument) implements Local {}

    private final String name;
    private final Denotation.Scope scope;
    private final Set<Binder> definitions;
    private final Optional<Call> call;
    private final int depth;

    Activation(String name, Denotation.Scope scope, Set<Binder> definitions, Optional<Call> call) {
        this.name = name;
        this.scope = scope;
        this.definitions = definitions;
        this.call = call;
        this.depth = call.map(known -> known.caller.depth + 1).orElse(0);
    }

    Activation in(Denotation.Scope inner) {
        return inner.equals(scope) ? this : new Activation(name, inner, definitions, call);
    }

    public String name() {
        return name;
    }

    public Optional<Call> call() {
        return call;
    }

    /** The number of frames below this one. */
    public int depth() {
        return depth;
    }

    /** The visible locals in the order of declaration, without those that inner names hide. */
    public List<Local> locals() {
        Set<String> seen = new HashSet<>();
        Deque<Local> locals = new ArrayDeque<>();
        for (Binder binder : scope.names()) {
            if (!binder.isHidden() && seen.add(binder.name()) && !definitions.contains(binder)) {
                local(binder, scope.get(binder)).ifPresent(locals::push);
            }
        }
        return List.copyOf(locals);
    }

    private static Optional<Local> local(Binder binder, Denotation denotation) {
        if (denotation instanceof Denotation.Known known) {
            return Optional.of(new Scalar(binder, known.value()));
        } else if (denotation instanceof Denotation.Local local) {
            Variable register = local.register();
            return Optional.of(
                    local.length() == null
                            ? new Scalar(binder, new Move.Given(Sum.of(register), register.sort()))
                            : new Array(binder, register, local.length()));
        } else if (denotation instanceof Denotation.Thunk argument) {
            Optional<Local> plain = Optional.empty();
            if (argument.term() instanceof Term.Literal literal) {
                plain = Optional.of(new Scalar(binder, new Move.Given(Sum.of(literal.value()), literal.sort())));
            } else if (argument.term() instanceof Term.Name other) {
                plain = local(binder, argument.scope().get(other.binder()));
            }
            return plain.or(() -> Optional.of(new ByName(binder, argument.term().range())));
        } else if (denotation instanceof Denotation.Free) {
            return Optional.empty();
        }
        throw SelfCheck.unhandled(denotation);
    }
}
