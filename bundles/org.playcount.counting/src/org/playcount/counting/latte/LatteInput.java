package org.playcount.counting.latte;

import java.util.ArrayList;
import java.util.List;
import org.playcount.counting.Constraint;
import org.playcount.counting.ConstraintSystem;
import org.playcount.counting.LinearForm;

/** LattE's input format. */
public final class LatteInput {
    private LatteInput() {}

    /**
     * The text for a system with at least one variable and no disequality. It always has the box, because LattE gives
     * no usable answer for an unbounded polyhedron.
     */
    public static String of(ConstraintSystem system) {
        List<Constraint> rows = new ArrayList<>();
        system.box().forEach((variable, range) -> rows.addAll(Constraint.within(LinearForm.variable(variable), range)));
        rows.addAll(system.constraints());
        StringBuilder text = new StringBuilder()
                .append(rows.size())
                .append(' ')
                .append(system.box().size() + 1)
                .append('\n');
        List<String> equalities = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Constraint row = rows.get(i);
            if (row.kind() == Constraint.Kind.NON_ZERO) {
                throw new IllegalArgumentException("LattE's format has no disequalities");
            } else if (row.kind() == Constraint.Kind.ZERO) {
                equalities.add(Integer.toString(i + 1));
            }
            text.append(row.form().constantTerm());
            system.box()
                    .keySet()
                    .forEach(variable -> text.append(' ').append(row.form().coefficientOf(variable)));
            text.append('\n');
        }
        if (!equalities.isEmpty()) {
            text.append("linearity ")
                    .append(equalities.size())
                    .append(' ')
                    .append(String.join(" ", equalities))
                    .append('\n');
        }
        return text.toString();
    }
}
