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

/** What a name stands for while a term is inlined. */
sealed interface Meaning {
    /** An argument or definition, passed by name. */
    record Deferred(Term term, Scope scope) implements Meaning {}

    record Known(Move.Given value) implements Meaning {}

    /** A local variable, or array if it has a length. */
    record Local(Variable register, @Nullable Sum length) implements Meaning {}

    /** A free identifier, or array of them if it has a length. */
    record Free(
            Binder binder,
            String tag,
            Type type,
            Profile profile,
            @Nullable Sum length) implements Meaning {}

    /** An immutable chain of bindings, innermost first. */
    final class Scope {
        static final Scope EMPTY = new Scope(null, null, null);

        private final @Nullable Binder binder;
        private final @Nullable Meaning meaning;
        private final @Nullable Scope outer;

        private Scope(@Nullable Binder binder, @Nullable Meaning meaning, @Nullable Scope outer) {
            this.binder = binder;
            this.meaning = meaning;
            this.outer = outer;
        }

        Scope with(Binder name, Meaning itsMeaning) {
            return new Scope(name, itsMeaning, this);
        }

        /** Innermost first. */
        List<Binder> names() {
            List<Binder> names = new ArrayList<>();
            for (Scope scope = this; scope.outer != null; scope = scope.outer) {
                names.add(requireNonNull(scope.binder));
            }
            return names;
        }

        Meaning get(Binder name) {
            Scope scope = this;
            while (!name.equals(scope.binder)) {
                scope = requireNonNull(scope.outer, "a name is not bound");
            }
            return requireNonNull(scope.meaning);
        }
    }
}
