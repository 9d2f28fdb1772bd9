package org.playcount.counting.tests;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.playcount.base.numbers.Range;
import org.playcount.counting.Constraint;
import org.playcount.counting.ConstraintSystem;
import org.playcount.counting.LinearForm;

/** Seeded small constraint systems, and their counts by trying every point. */
final class RandomSystems {
    private RandomSystems() {}

    static ConstraintSystem next(Random random, int largestCoefficient) {
        int dimension = 1 + random.nextInt(4);
        Map<Integer, Range> box = new TreeMap<>();
        for (int i = 0; i < dimension; i++) {
            int first = random.nextInt(9) - 6;
            box.put(3 * i + 1, Range.of(first, first + random.nextInt(dimension < 3 ? 30 : 9)));
        }
        List<Constraint> constraints = new ArrayList<>();
        for (int i = random.nextInt(5); i > 0; i--) {
            LinearForm form = LinearForm.ZERO;
            for (int variable : box.keySet()) {
                form = form.plus(LinearForm.variable(variable)
                        .times(BigInteger.valueOf(random.nextInt(2 * largestCoefficient + 1) - largestCoefficient)));
            }
            // Through or near a point of the box, so that few systems are empty.
            BigInteger through = form.range(variable -> Range.only(box.get(variable)
                            .first()
                            .add(BigInteger.valueOf(
                                    random.nextInt(box.get(variable).size().intValue())))))
                    .first();
            int kind = random.nextInt(8);
            constraints.add(new Constraint(
                    form.plus(through.negate()).plus(random.nextInt(3) / 2),
                    kind == 0
                            ? Constraint.Kind.ZERO
                            : kind < 3 ? Constraint.Kind.NON_ZERO : Constraint.Kind.NON_NEGATIVE));
        }
        return new ConstraintSystem(box, constraints);
    }

    static BigInteger bruteForce(ConstraintSystem system) {
        return BigInteger.valueOf(solutions(system, List.copyOf(system.box().keySet()), new HashMap<>()));
    }

    private static long solutions(ConstraintSystem system, List<Integer> open, Map<Integer, Range> point) {
        if (open.isEmpty()) {
            return system.constraints().stream()
                            .allMatch(constraint -> constraint
                                    .kind()
                                    .holdsFor(
                                            constraint.form().range(point::get).first()))
                    ? 1
                    : 0;
        }
        long sum = 0;
        for (BigInteger value : system.rangeOf(open.get(0))) {
            point.put(open.get(0), Range.only(value));
            sum += solutions(system, open.subList(1, open.size()), point);
        }
        return sum;
    }
}
