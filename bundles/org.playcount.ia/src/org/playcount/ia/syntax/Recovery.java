package org.playcount.ia.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.playcount.ia.source.Problem;

/**
 * Finds all independent syntax errors. It explains the first, tries small repairs, keeps the one with which the parser gets
 * furthest, and goes on. What is left in the end parses, so the editor has a model of all the rest.
 */
final class Recovery {
    private static final int MOST_ERRORS = 50;
    private static final long MOST_TOKENS_PARSED = 500_000;
    // A repair with which the parser gets through so many more tokens is taken without trying the others.
    private static final int CONVINCING = 30;
    // A small repair that gets through so many, or through its line, is preferred to a large one, which could hide the
    // next error.
    private static final int PLAUSIBLE = 3;

    private final Function<Draft, Optional<Stuck>> parser;
    private final List<Problem> problems = new ArrayList<>();
    private Draft draft;
    private Optional<Stuck> next;
    private long parsed;

    /** @param parser gives nothing for a draft without errors */
    Recovery(Stuck first, Function<Draft, Optional<Stuck>> parser) {
        this.parser = parser;
        this.draft = first.draft();
        this.next = Optional.of(first);
        int explained = -1;
        while (next.isPresent() && problems.size() < MOST_ERRORS && parsed < MOST_TOKENS_PARSED) {
            Stuck stuck = next.get();
            Optional<Habits.Habit> habit = Habits.behind(stuck, explained);
            Problem problem = habit.map(Habits.Habit::problem).orElseGet(() -> SyntaxAdvice.explain(stuck));
            if (problems.isEmpty()
                    || (habit.isPresent()
                            ? isApart(explained, problem.range().offset())
                            : isIndependent(stuck, explained))) {
                problems.add(problem);
            }
            explained = Math.max(explained, problem.range().offset());
            if (!habit.flatMap(Habits.Habit::repair)
                            .filter(repaired -> adopt(repaired, stuck))
                            .isPresent()
                    && !repair(stuck)) {
                break;
            }
        }
    }

    List<Problem> problems() {
        return problems.stream().sorted(Problem.BY_POSITION).toList();
    }

    /** It may still have errors, if there were too many. */
    Draft draft() {
        return draft;
    }

    /** An error in the same statement as the last may come from its repair, and so may one about what a bracket or an if holds. */
    private boolean isIndependent(Stuck stuck, int explained) {
        boolean isStructural = stuck.at() == draft.size()
                || draft.get(stuck.at()).length() == 0
                || draft.is(stuck.at(), "}", ")", "else", "in", ":")
                || draft.isTurnstile(stuck.at());
        boolean followsOperator = draft.get(stuck.at() - 1).length() > 0
                && draft.get(stuck.at() - 1).offset() > explained
                && !draft.get(stuck.at() - 1).endsOperand()
                && !draft.is(stuck.at() - 1, ";")
                && !draft.isTurnstile(stuck.at() - 1);
        return isApart(explained, stuck.offset()) && !draft.lacksTurnstile() && (!isStructural || followsOperator);
    }

    private boolean isApart(int earlier, int later) {
        return earlier < later
                && (draft.source.lineOf(earlier) < draft.source.lineOf(later)
                        || draft.source.text().substring(earlier, later).contains(";"));
    }

    private boolean adopt(Draft repaired, Stuck stuck) {
        Optional<Stuck> after = parse(repaired);
        boolean helps = reach(after) >= stuck.offset();
        if (helps) {
            draft = repaired;
            next = after;
        }
        return helps;
    }

    private boolean repair(Stuck stuck) {
        tryEach(Repairs.small(stuck), stuck);
        int restOfLine = stuck.draft().onTo(stuck.at() + 1, stuck.draft()::startsLine) - stuck.at();
        if (!getsThrough(Math.min(PLAUSIBLE, Math.max(2, restOfLine)), stuck)) {
            tryEach(Repairs.large(stuck), stuck);
        }
        return reach(next) > stuck.offset();
    }

    private void tryEach(List<Supplier<Draft>> repairs, Stuck stuck) {
        for (int i = 0; i < repairs.size() && !getsThrough(CONVINCING, stuck) && parsed < MOST_TOKENS_PARSED; i++) {
            Draft repaired = repairs.get(i).get();
            Optional<Stuck> after = parse(repaired);
            if (reach(after) > reach(next)) {
                draft = repaired;
                next = after;
            }
        }
    }

    private boolean getsThrough(int tokens, Stuck stuck) {
        return reach(next) > stuck.draft().get(stuck.at() + tokens - 1).offset();
    }

    private Optional<Stuck> parse(Draft repaired) {
        parsed += repaired.size();
        return parser.apply(repaired);
    }

    private static int reach(Optional<Stuck> stuck) {
        return stuck.map(Stuck::offset).orElse(Integer.MAX_VALUE);
    }
}
