package org.playcount.games.passes;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.playcount.base.Budget;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Variable;

/** Collects, for each register that is only ever compared with constants, those constants. */
final class ComparedConstants {
    private final Map<Variable, NavigableSet<BigInteger>> bounds = new HashMap<>();
    private final Set<Variable> readOtherwise = new HashSet<>();
    private final Set<Expression> seen = new HashSet<>();

    ComparedConstants(Stream<Expression> read) {
        read.forEach(this::note);
    }

    private void note(Expression expression) {
        Budget.pollGoverning();
        if (expression instanceof Comparison comparison && comparison.form().asAtom() instanceof Variable register) {
            bounds.computeIfAbsent(register, absent -> new TreeSet<>()).add(comparison.bound());
        } else if (expression instanceof Variable register) {
            readOtherwise.add(register);
        } else if (seen.add(expression)) {
            expression.parts().forEach(this::note);
        }
    }

    Optional<NavigableSet<BigInteger>> boundsOf(Variable register) {
        return Optional.ofNullable(bounds.get(register)).filter(found -> !readOtherwise.contains(register));
    }
}
