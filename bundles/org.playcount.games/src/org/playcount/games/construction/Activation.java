package org.playcount.games.construction;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.playcount.games.automaton.Move;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Binder;
import org.playcount.games.term.SourceRange;
import org.playcount.games.term.Term;

/** The whole term, or one use of a definition or an argument, with the names that are in scope at some place in it. */
public final class Activation {
    /** The use of a name that led to an activation. */
    public record Call(Activation caller, SourceRange range) {}

    /** A name that has a value, or stands for an argument. */
    public sealed interface Local {
        Binder binder();
    }

    public record Scalar(Binder binder, Move.Given value) implements Local {}

    public record Array(Binder binder, Variable register, Sum length) implements Local {}

    /** It has no value until it is used. */
    public record ByName(Binder binder, SourceRange argument) implements Local {}

    private final String name;
    private final Meaning.Scope scope;
    private final Set<Binder> definitions;
    private final Optional<Call> call;
    private final int depth;

    Activation(String name, Meaning.Scope scope, Set<Binder> definitions, Optional<Call> call) {
        this.name = name;
        this.scope = scope;
        this.definitions = definitions;
        this.call = call;
        this.depth = call.map(known -> known.caller.depth + 1).orElse(0);
    }

    Activation in(Meaning.Scope inner) {
        return inner.equals(scope) ? this : new Activation(name, inner, definitions, call);
    }

    public String name() {
        return name;
    }

    public Optional<Call> call() {
        return call;
    }

    /** How many callers it has. */
    public int depth() {
        return depth;
    }

    /** In the order of declaration, without those that inner names hide. */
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

    private static Optional<Local> local(Binder binder, Meaning meaning) {
        if (meaning instanceof Meaning.Known known) {
            return Optional.of(new Scalar(binder, known.value()));
        } else if (meaning instanceof Meaning.Local local) {
            Variable register = local.register();
            return Optional.of(
                    local.length() == null
                            ? new Scalar(binder, new Move.Given(Sum.of(register), register.sort()))
                            : new Array(binder, register, local.length()));
        } else if (meaning instanceof Meaning.Deferred argument) {
            Optional<Local> plain = Optional.empty();
            if (argument.term() instanceof Term.Literal literal) {
                plain = Optional.of(new Scalar(binder, new Move.Given(Sum.of(literal.value()), literal.sort())));
            } else if (argument.term() instanceof Term.Name other) {
                plain = local(binder, argument.scope().get(other.binder()));
            }
            return plain.or(() -> Optional.of(new ByName(binder, argument.term().range())));
        }
        return Optional.empty();
    }
}
