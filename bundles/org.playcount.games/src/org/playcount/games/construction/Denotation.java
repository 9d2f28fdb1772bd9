package org.playcount.games.construction;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.playcount.games.automaton.Move;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Binder;
import org.playcount.games.term.Profile;
import org.playcount.games.term.Term;
import org.playcount.games.term.Type;

/** What a name denotes while a term is inlined. */
sealed interface Denotation {
    /** An argument or definition, passed by name. */
    record Thunk(Term term, Scope scope) implements Denotation {}

    record Known(Move.Given value) implements Denotation {}

    /** A local variable, or an array if there is a length. */
    record Local(Variable register, @Nullable Sum length) implements Denotation {}

    /** A free identifier, or an array of such if there is a length. */
    record Free(
            Binder binder,
            String tag,
            Type type,
            Profile profile,
            @Nullable Sum length) implements Denotation {}

    /** An environment: an immutable chain of bindings, innermost first. */
    final class Scope {
        static final Scope EMPTY = new Scope(null, null, null);

        private final @Nullable Binder binder;
        private final @Nullable Denotation denotation;
        private final @Nullable Scope outer;

        private Scope(@Nullable Binder binder, @Nullable Denotation denotation, @Nullable Scope outer) {
            this.binder = binder;
            this.denotation = denotation;
            this.outer = outer;
        }

        Scope with(Binder name, Denotation denoted) {
            return new Scope(name, denoted, this);
        }

        /** Innermost first. */
        List<Binder> names() {
            List<Binder> names = new ArrayList<>();
            for (Scope scope = this; scope.outer != null; scope = scope.outer) {
                names.add(requireNonNull(scope.binder));
            }
            return names;
        }

        Denotation get(Binder name) {
            Scope scope = this;
            while (!name.equals(scope.binder)) {
                scope = requireNonNull(scope.outer, "a name is not bound");
            }
            return requireNonNull(scope.denotation);
        }
    }
}
