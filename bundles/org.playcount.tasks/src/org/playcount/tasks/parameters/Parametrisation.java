package org.playcount.tasks.parameters;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.playcount.analysis.engine.Declined;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.formulas.NoFormula;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Interruption;
import org.playcount.base.Budget;
import org.playcount.games.construction.GameSemantics;
import org.playcount.games.construction.TooLargeException;
import org.playcount.games.term.ParametricJudgement;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.Language;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Program;
import org.playcount.tasks.CompiledProgram;
import org.playcount.tasks.Interruptions;
import org.playcount.tasks.Preconditions;
import org.playcount.tasks.Report;
import org.playcount.tasks.Watchdog;

/** A compiled program once more, with tosses in place of its coins, and the query on that automaton. */
record Parametrisation(ParametricJudgement program, Query query) {
    /** Checks the program anew, since a compiled one keeps no syntax tree. */
    static Report<Parametrisation> of(
            CompiledProgram compiled, Map<String, String> constants, Bounds bounds, Budget budget) {
        return Preconditions.check(compiled, bounds)
                .with(Preconditions.drawnChoices(compiled).stream())
                .then(valid -> {
                    try {
                        return Watchdog.stage(compiled.program(), budget, "the automaton was built", () -> {
                            ParametricJudgement program = Language.check(compiled.program(), constants)
                                    .readingResult()
                                    .parametric(constants.keySet());
                            return new Parametrisation(
                                    program, new Query(GameSemantics.automatonOf(program, budget), valid));
                        });
                    } catch (TooLargeException tooLarge) {
                        return Report.error(
                                compiled.program(),
                                Code.TOO_LARGE,
                                requireNonNull(tooLarge.getMessage()),
                                SourceRange.NOWHERE);
                    }
                });
    }

    /**
     * Does the work on a parametric model, and words whatever ends it.
     *
     * @param lacking continues the message of a stop, and says what the user then lacks
     * @param bottleneck may give an empty text
     */
    static <T> Report<T> attempt(
            Program program,
            Budget budget,
            Supplier<String> lacking,
            Supplier<String> bottleneck,
            Supplier<Report<T>> work) {
        List<Report<T>> done = new ArrayList<>();
        try {
            return Interruption.during(budget, () -> done.add(work.get()))
                    .map(stop -> Report.<T>without(
                            program,
                            List.of(Interruptions.problem(
                                    stop,
                                    lacking.get()
                                            + stop.because(Optional.of(bottleneck.get()))
                                                    .bottleneck()
                                                    .filter(reason -> stop.isLimit() && !reason.isEmpty())
                                                    .map(
                                                            reason -> ": " + reason
                                                                    + ". All states must fit in a table, so try smaller constants or domains, or a depth")
                                                    .orElse("")))))
                    .orElseGet(() -> done.get(0));
        } catch (Declined endless) {
            return Report.error(
                    program,
                    Code.ENDLESS,
                    endless.getMessage() + ", and derivatives and formulas need finitely many; set a depth",
                    SourceRange.NOWHERE);
        } catch (NoFormula refusal) {
            return Report.error(
                    program,
                    refusal.isTooLarge() ? Code.TOO_LARGE : Code.NO_FORMULA,
                    refusal.getMessage() + (refusal.isTooLarge() ? "; try fewer names, or smaller constants" : ""),
                    refusal.range());
        }
    }
}
