package org.playcount.ia.syntax;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The changes that may get the parser past an error, the likeliest first. */
final class Repairs {
    private Repairs() {}

    /** Those that put in, take out or replace a word. */
    static List<Supplier<Draft>> small(Stuck stuck) {
        Draft draft = stuck.draft();
        int at = stuck.at();
        int start = draft.backTo(at - 1, draft::startsStatement);

        List<Supplier<Draft>> repairs = new ArrayList<>();
        if (draft.lacksTurnstile()) {
            IntStream.of(at, start, draft.backTo(at, draft::startsLine), 0)
                    .distinct()
                    .forEach(place -> repairs.add(() -> draft.insert(place, "|-")));
        }
        if (stuck.expects(Stuck.NAME) && draft.get(at).kind() == Token.Kind.KEYWORD) {
            repairs.add(() -> draft.withNameAt(at));
        }
        if (draft.is(at - 1, "to", "downto")) {
            repairs.add(() -> draft.replace(at - 1, at, "skip to"));
        }
        Set<String> missing = new LinkedHashSet<>(List.of(stuck.expects(Stuck.NAME) ? "" : stuck.expected()));
        missing.addAll(List.of((draft.isInContext(at)
                        ? draft.notation.choose(", ; : com exp int ] ->", "; int )")
                        : draft.notation.choose("; skip + int ( {", "; skip + = ( {"))
                .split(" ", -1)));
        missing.remove("");
        missing.forEach(symbol -> repairs.add(() -> draft.insert(at, symbol)));
        repairs.add(() -> draft.replace(at, at + 1, ""));
        missing.stream().limit(3).forEach(symbol -> repairs.add(() -> draft.replace(at, at + 1, symbol)));
        if (at > 0) {
            repairs.add(() -> draft.replace(at - 1, at, ""));
            if (draft.isInContext(at)) {
                repairs.add(() -> draft.insert(at, draft.notation.choose("exp int", "int")));
            } else {
                Stream.of(draft.notation.choose("if,while,new int", "if,while").split(",", -1))
                        .forEach(opening -> repairs.add(() -> draft.insert(start, opening)));
            }
        }
        return repairs;
    }

    /** Those that cut the statement short, or leave it out. */
    static List<Supplier<Draft>> large(Stuck stuck) {
        Draft draft = stuck.draft();
        int at = stuck.at();
        int start = draft.backTo(at - 1, draft::startsStatement);
        int end = draft.endOfStatement(at);
        List<Supplier<Draft>> repairs = new ArrayList<>();

        for (String ending : draft.notation
                .choose(",then skip,do skip,in skip,to skip do skip,in", ",;")
                .split(",", -1)) {
            for (String operand : List.of("", "skip ")) {
                repairs.add(() ->
                        draft.replace(at, end, operand + closed(draft, at, at == draft.size() ? 0 : start, ending)));
            }
        }
        int nextLine = draft.onTo(at + 1, draft::startsLine);
        repairs.add(() -> draft.replace(at, nextLine, draft.isInContext(at) ? "" : ";"));
        repairs.add(() -> draft.replace(start, Math.max(end, at + 1), draft.isInContext(at) ? "" : "skip"));
        repairs.add(() -> draft.replace(draft.backTo(at - 1, draft::startsLine), nextLine, ""));
        return repairs;
    }

    /** Closes the brackets that were opened from a position on, and ends the statement before its block. */
    private static String closed(Draft draft, int at, int from, String ending) {
        String closers = draft.unclosed(at).stream()
                .filter(opener -> opener >= from)
                .map(draft::closerOf)
                .collect(Collectors.joining(" "));
        return draft.notation == Notation.GAMECHECKER
                ? closers.replace("}", ending + " }") + " " + ending
                : closers.replaceFirst("}|$", " " + ending + " $0");
    }
}
