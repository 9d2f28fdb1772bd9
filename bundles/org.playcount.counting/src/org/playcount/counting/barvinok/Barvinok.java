package org.playcount.counting.barvinok;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.playcount.counting.Constraint;
import org.playcount.counting.ConstraintSystem;
import org.playcount.counting.Effort;
import org.playcount.counting.Presolver;
import org.playcount.counting.summation.Piece;
import org.playcount.counting.summation.Polynomial;

/**
 * Counts by Barvinok's algorithm. For a fixed number of variables and constraints its cost is polynomial in the digits
 * of ranges and coefficients; it grows exponentially with the variables and with the disequalities.
 */
public final class Barvinok {
    private Barvinok() {}

    public static BigInteger count(ConstraintSystem raw, Effort effort) {
        effort.spend(raw.constraints().size());
        ConstraintSystem system = Presolver.presolve(raw).orElse(null);
        if (system == null) {
            return BigInteger.ZERO;
        }
        if (system.constraints().isEmpty()) {
            return system.boxSize();
        }
        Optional<Constraint> equality = system.first(Constraint.Kind.ZERO);
        if (equality.isPresent()) {
            return count(
                    new Piece(system, Polynomial.ONE).reduce(equality.get()).region(), effort);
        }
        Optional<Constraint> hole = system.first(Constraint.Kind.NON_ZERO);
        if (hole.isPresent()) {
            ConstraintSystem filled = system.without(hole.get());
            return count(filled, effort)
                    .subtract(
                            count(filled.and(List.of(Constraint.zero(hole.get().form()))), effort));
        }
        for (int seed = 0; ; seed++) {
            try {
                return countPolytope(system.renumbered(), new Random(seed), effort);
            } catch (Degenerate unlucky) {
                effort.spend(1);
            }
        }
    }

    private static BigInteger countPolytope(ConstraintSystem system, Random random, Effort effort) {
        int dimension = system.box().size();
        effort.spend((long) dimension * dimension * dimension);
        SimplePolytope polytope = new SimplePolytope(system, random, effort);
        GeneratingFunction sum = new GeneratingFunction(dimension, system.boxSize(), random);
        for (SimplePolytope.Vertex vertex : polytope.vertices()) {
            polytope.coneAt(vertex).decompose(1, effort, (cone, sign) -> {
                effort.spend((long) dimension * dimension * dimension);
                sum.add(cone, sign, vertex.point);
            });
        }
        return sum.value();
    }
}
