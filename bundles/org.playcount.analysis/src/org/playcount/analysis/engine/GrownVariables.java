package org.playcount.analysis.engine;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Counts the values that source variables have in a sample of states, to tell the user what made a program too hard. */
public final class GrownVariables {
    /** What a variable holds decides what helps against it. */
    public enum Kind {
        ARRAY("array", "Keeping only what matters of %s, such as a count,"),
        COUNTER("variable", "Letting %s grow less far, by a cap or by fewer rounds,"),
        /** It holds the value of a wide draw, or one that is computed from such. */
        DRAWN("variable", "A narrower range for the draws that reach %s"),
        OTHER("variable", "Having fewer values in %s");

        private final String noun;
        private final String change;

        Kind(String noun, String change) {
            this.noun = noun;
            this.change = change;
        }
    }

    private record Named(String name, Kind kind) {}

    private static final int MOST_NAMED = 3;

    private final Map<Named, Set<Object>> values = new LinkedHashMap<>();

    /** The variable is as the text spells it, or empty for a temporary, which is left out. */
    public void add(String variable, Kind kind, Object value) {
        if (!variable.isEmpty()) {
            values.computeIfAbsent(new Named(variable, kind), absent -> new HashSet<>())
                    .add(value);
        }
    }

    /** Continues a clause that tells how far the work got. Empty if no variable has varied. */
    public String describe() {
        List<Named> grown = values.entrySet().stream()
                .filter(entry -> entry.getValue().size() > 1 || entry.getKey().kind == Kind.DRAWN)
                .sorted(Comparator.comparing(entry -> -entry.getValue().size()))
                .map(Map.Entry::getKey)
                .toList();
        if (grown.isEmpty()) {
            return "";
        }
        Named first = grown.get(0);
        String others = grown.stream()
                .map(Named::name)
                .distinct()
                .limit(MOST_NAMED)
                .skip(1)
                .collect(Collectors.joining(" and "));
        return ", with the most values in the " + first.kind.noun + " " + first.name
                + (others.isEmpty() ? "" : ", and then in " + others)
                + ". " + String.format(Locale.ROOT, first.kind.change, first.name) + " is most likely to help";
    }
}
