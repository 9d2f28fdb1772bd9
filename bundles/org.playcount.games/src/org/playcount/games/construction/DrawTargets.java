package org.playcount.games.construction;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.playcount.games.automaton.DrawTarget;
import org.playcount.games.automaton.Move;
import org.playcount.games.term.Binder;
import org.playcount.games.term.Term;

/** Tracks the variable or definition whose value is being inlined: the {@link DrawTarget} of built-in draws there. */
final class DrawTargets {
    private @Nullable DrawTarget current;

    @Nullable
    DrawTarget current() {
        return current;
    }

    /** Writes the value of an assignment to the given target. */
    Move.Given assigning(Term target, Supplier<Move.Given> value) {
        return with(
                target instanceof Term.Name name
                        ? new DrawTarget(name.binder().name(), true, null)
                        : target instanceof Term.Element element
                                ? new DrawTarget(element.array().name(), true, element.range())
                                : null,
                value);
    }

    /** Writes the initial value of a local. */
    Move.Given declaring(Binder local, Supplier<Move.Given> value) {
        return local.isHidden() ? operand(value) : with(new DrawTarget(local.name(), true, null), value);
    }

    /** Writes a use of a definition or a parameter. A variable that takes the whole value stays the target. */
    Move.Given using(Binder definition, Supplier<Move.Given> value) {
        return current != null && current.whole() ? value.get() : declaring(definition, value);
    }

    Move.Given operand(Supplier<Move.Given> value) {
        return with(current == null ? null : current.inPart(), value);
    }

    /** Writes a command. A command has no value, so its draws have no target. */
    Move.Given command(Supplier<Move.Given> effect) {
        return with(null, effect);
    }

    private Move.Given with(@Nullable DrawTarget target, Supplier<Move.Given> work) {
        DrawTarget outer = current;
        current = target;
        Move.Given value = work.get();
        current = outer;
        return value;
    }
}
