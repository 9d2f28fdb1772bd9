package org.playcount.games.construction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.playcount.games.automaton.UnknownLength;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Binder;
import org.playcount.games.term.Sort;

/**
 * Allocates and names registers. A register is reused as soon as no scope or operand holds it, so that there are few.
 */
final class Registers {
    private record Family(String name, Sort sort, boolean array) {}

    private static final String TEMPORARY = "T";
    private static final List<String> PRIMES = List.of("", "′", "″", "‴");
    // Unknown constants sort last, to give I < k rather than k > I.
    private static final int FIRST_UNKNOWN = 1 << 30;

    private final List<Variable> all = new ArrayList<>();
    // The numbers of each family's registers that nothing holds.
    private final Map<Family, NavigableSet<Integer>> unheld = new HashMap<>();
    private final Map<Variable, NavigableSet<Integer>> unheldLike = new HashMap<>();
    private final Map<String, Integer> registerNames = new HashMap<>();
    private final Map<String, Integer> symbolNames = new HashMap<>();
    private final Map<Variable, Integer> holds = new HashMap<>();
    private final List<UnknownLength> unknowns = new ArrayList<>();

    Variable unknown(Binder binder) {
        Variable symbol = new Variable(
                FIRST_UNKNOWN + unknowns.size(),
                unique(binder.name(), registerNames),
                Sort.INT,
                new Interval(BigInteger.ONE, null));
        unknowns.add(new UnknownLength(binder, symbol));
        return symbol;
    }

    List<UnknownLength> unknowns() {
        return List.copyOf(unknowns);
    }

    /** A name for an input's symbols that no other input has. */
    String symbolFor(String identifier) {
        return unique(Variable.nameFor(identifier), symbolNames);
    }

    Variable temporary(Sort sort) {
        return free(TEMPORARY, sort, false);
    }

    /** A register that is not in use, named after the identifier. */
    Variable free(String identifier, Sort sort, boolean array) {
        String name = Variable.nameFor(identifier);
        NavigableSet<Integer> family = unheld.computeIfAbsent(new Family(name, sort, array), absent -> new TreeSet<>());
        if (!family.isEmpty()) {
            return all.get(family.first());
        }
        Variable register = new Variable(
                all.size(), unique(name, registerNames), sort, sort == Sort.BOOL ? Interval.TRUTH : Interval.ALL);
        all.add(register);
        family.add(register.number());
        unheldLike.put(register, family);
        return register;
    }

    /** A register that is never reused. */
    Variable reserve(String identifier, Sort sort) {
        Variable register = free(identifier, sort, false);
        changeHolds(register, 1);
        return register;
    }

    /** Does the work while the given registers are kept from reuse. */
    <T> T holding(Collection<Variable> registers, Supplier<T> work) {
        registers.forEach(register -> changeHolds(register, 1));
        T result = work.get();
        registers.forEach(register -> changeHolds(register, -1));
        return result;
    }

    private void changeHolds(Variable register, int change) {
        NavigableSet<Integer> family = unheldLike.get(register);
        if (family != null) {
            if (holds.merge(register, change, Integer::sum) == 0) {
                family.add(register.number());
            } else {
                family.remove(register.number());
            }
        }
    }

    private static String unique(String name, Map<String, Integer> uses) {
        int earlier = uses.merge(name, 1, Integer::sum) - 1;
        return name + (earlier < PRIMES.size() ? PRIMES.get(earlier) : "′" + earlier);
    }
}
