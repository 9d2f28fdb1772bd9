package org.playcount.games.symbolic;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Budget;

/**
 * An immutable symbolic expression. Expressions share parts and so form a DAG; each caches its hash, size and
 * variables, since the tree could be exponentially large.
 */
public abstract sealed class Expression permits Value, Atom, Formula {
    private static final int LARGEST_SIZE = 1 << 29;
    private static final int QUICKLY_COMPARED = 200;

    private final List<? extends Expression> parts;
    private final Object label;
    private final int hash;
    private final int size;
    private final boolean tooLong;
    private volatile @Nullable Set<Variable> variables;
    private volatile @Nullable Expression twin;

    /** @param label with the class and the parts, decides equality; its hash must be the same in every run */
    Expression(Object label, List<? extends Expression> parts) {
        this.label = label;
        this.parts = List.copyOf(parts);
        long total = 1;
        boolean hasTooLongPart = false;
        int mixed = label.hashCode();
        for (Expression part : parts) {
            total += part.size;
            hasTooLongPart |= part.tooLong;
            mixed = Integer.rotateLeft(mixed * 0x9E3779B1, 13) + part.hash;
        }
        this.hash = mixed;
        this.tooLong = hasTooLongPart
                || (this instanceof Operation && parts.stream().allMatch(part -> ((Sum) part).isConstant()));
        this.size = (int) Math.min(total, LARGEST_SIZE);
    }

    public final List<? extends Expression> parts() {
        return parts;
    }

    /** The number of nodes when written out, capped at about 500 million. */
    public final int size() {
        return size;
    }

    /** Whether some {@link Operation} on constants within has a result that is too long to work out. */
    public final boolean hasTooLongNumber() {
        return tooLong;
    }

    /** The variables that occur, in order of first occurrence. */
    public final Set<Variable> variables() {
        Set<Variable> known = variables;
        if (known == null) {
            if (this instanceof Variable variable) {
                known = Set.of(variable);
            } else if (parts.size() == 1) {
                known = parts.get(0).variables();
            } else {
                known = Collections.unmodifiableSet(variablesOf(parts));
            }
            variables = known;
        }
        return known;
    }

    /** This expression and all within it, each once, in order of first occurrence. */
    public final Set<Expression> subexpressions() {
        Set<Expression> all = new LinkedHashSet<>();
        collect(all);
        return all;
    }

    private void collect(Set<Expression> all) {
        if (all.add(this)) {
            for (Expression part : parts) {
                part.collect(all);
            }
        }
    }

    public static Set<Variable> variablesOf(Collection<? extends Expression> expressions) {
        Set<Variable> all = new LinkedHashSet<>();
        expressions.forEach(expression -> all.addAll(expression.variables()));
        return all;
    }

    @Override
    @SuppressWarnings({"EqualsGetClass", "UndefinedEquals"}) // The classes are final, and the labels are values.
    public final boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Expression that
                        && hash == that.hash
                        && getClass() == that.getClass()
                        && label.equals(that.label)
                        && hasTheSameParts(that));
    }

    /** A large expression remembers the last one that it was found equal to, so that shared parts are compared once. */
    @SuppressWarnings("ReferenceEquality")
    private boolean hasTheSameParts(Expression other) {
        if (size <= QUICKLY_COMPARED) {
            return parts.equals(other.parts);
        }
        Budget.pollGoverning();
        if (twin != other && !parts.equals(other.parts)) {
            return false;
        }
        twin = other;
        return true;
    }

    @Override
    public final int hashCode() {
        return hash;
    }

    @Override
    public final String toString() {
        return Printer.PLAIN.print(this);
    }
}
