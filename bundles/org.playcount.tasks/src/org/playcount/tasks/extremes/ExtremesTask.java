package org.playcount.tasks.extremes;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.playcount.analysis.ExtremesAnalysis;
import org.playcount.analysis.extremes.ExtremesRequest;
import org.playcount.analysis.extremes.ExtremesSearch;
import org.playcount.analysis.observer.BlindExtremes;
import org.playcount.analysis.observer.LeakageAnalysis;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Interim;
import org.playcount.analysis.results.Interruption;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.Program;
import org.playcount.ia.syntax.Scanner;
import org.playcount.ia.syntax.Token;
import org.playcount.render.ExtremesJson;
import org.playcount.render.ExtremesText;
import org.playcount.render.StatusText;
import org.playcount.render.sheet.ExtremesSections;
import org.playcount.render.sheet.Section;
import org.playcount.tasks.CompiledProgram;
import org.playcount.tasks.Interruptions;
import org.playcount.tasks.Preconditions;
import org.playcount.tasks.Report;
import org.playcount.tasks.RunSettings;
import org.playcount.tasks.Task;

/**
 * Finds the best and the worst case of a program over all contexts.
 *
 * @param bar what success, given not rejected, has to reach in the worst context; 0 if nothing is required
 * @param goals the only figures that are wanted; none for all
 */
public record ExtremesTask(RunSettings settings, Rational bar, Set<Goal> goals, Extremes.Sight sight)
        implements Task<ExtremesResult> {
    /** For a context that sees only moves, the all-seeing context's extremes get this work first, as bounds and as a check. */
    private static final Threshold ALL_SEEING_WORK = new Threshold("ALL_SEEING_WORK", 0, 1_000_000);

    public ExtremesTask(RunSettings settings, Rational bar, Set<Goal> goals) {
        this(settings, bar, goals, Extremes.Sight.STATE);
    }

    public ExtremesTask(RunSettings settings, Rational bar) {
        this(settings, bar, Set.of());
    }

    @Override
    public Report<ExtremesResult> analyse(
            CompiledProgram compiled, Budget budget, Interim<Report<ExtremesResult>> interim) {
        Program program = compiled.program();
        Function<Extremes, Report<ExtremesResult>> report =
                found -> Report.of(program, new ExtremesResult(compiled, found))
                        .with(found.interruption().map(Interruptions::grey).stream())
                        .with(ExtremesText.remarks(found, goals).stream()
                                .map(remark -> new Problem(
                                        Problem.Severity.INFO, Code.NO_EXTREME, remark, SourceRange.NOWHERE)));
        if (!compiled.automaton().type().result().isInteger()
                && goals.stream().anyMatch(goal -> goal.measure() == Goal.Measure.MEAN)) {
            return Report.error(
                    program, Code.NO_EXTREME, "only a term with an integer result has a mean", SourceRange.NOWHERE);
        }
        return Preconditions.check(compiled, bounds(compiled.automaton())).then(bounds -> {
            budget.announce("the table of choices");
            ExtremesRequest request = new ExtremesRequest(bounds, goals, bar, spellingIn(program.wholeText()));
            if (sight == Extremes.Sight.MOVES) {
                return byMoves(compiled, request, budget, interim.through(report))
                        .then(report);
            }
            ExtremesAnalysis analysis = new ExtremesAnalysis(compiled.automaton(), request, budget);
            List<Problem> tooWide = analysis.tooWide().stream()
                    .map(input -> Problem.error(
                            Code.WIDE_CHOICE,
                            String.format(
                                    Locale.ROOT,
                                    "the context could choose among %s values of %s, but at most %,d can be tried; narrow its domain, or compare it only with constants",
                                    Integers.abbreviated(input.values()),
                                    input.owner().name(),
                                    budget.thresholds().of(ExtremesAnalysis.CHOSEN_VALUES)),
                            input.owner().range()))
                    .distinct()
                    .toList();
            return tooWide.isEmpty()
                    ? report.apply(analysis.run(interim.through(report)))
                    : Report.without(program, tooWide);
        });
    }

    private Report<Extremes> byMoves(
            CompiledProgram compiled, ExtremesRequest request, Budget budget, Interim<Extremes> interim) {
        Automaton automaton = compiled.automaton();
        List<Problem> errors = new ArrayList<>(Preconditions.tooWideToSee(
                LeakageAnalysis.tooWideIn(automaton, budget.thresholds()), "; narrow its domain"));
        if (goals.stream().anyMatch(goal -> goal.measure() == Goal.Measure.CONDITIONAL)) {
            errors.add(Problem.error(
                    Code.NO_EXTREME,
                    "for a context that sees only moves, the totals and the mean have extremes, but success given not rejected has none",
                    SourceRange.NOWHERE));
        }
        if (!errors.isEmpty()) {
            return Report.without(compiled.program(), errors);
        }
        // Each figure lies between both ends for the state, so both are asked for.
        ExtremesRequest both = new ExtremesRequest(
                request.bounds(),
                Goal.EVERY.stream()
                        .filter(goal -> goal.measure() != Goal.Measure.CONDITIONAL
                                && !request.goalsOf(goal.measure()).isEmpty())
                        .collect(Collectors.toSet()),
                Rational.ZERO,
                request.spelling());
        AtomicReference<Extremes> allSeeing =
                new AtomicReference<>(new ExtremesSearch(both, false, budget).soFar(Optional.empty()));
        Optional<Interruption> unused = Interruption.during(
                budget,
                () -> budget.runWithin(
                        budget.thresholds().of(ALL_SEEING_WORK),
                        () -> allSeeing.set(new ExtremesAnalysis(automaton, both, budget).run(Interim.unwanted()))));
        return Report.of(
                compiled.program(),
                new BlindExtremes(automaton, request, requireNonNull(allSeeing.get()), budget).run(interim));
    }

    /** Maps a register's name, which starts with a capital, back to its variable as the text spells that. */
    private static UnaryOperator<String> spellingIn(String text) {
        Set<String> words =
                Scanner.scan(text).visible().stream().map(Token::symbol).collect(Collectors.toSet());
        return register -> {
            String small = Character.toString(Character.toLowerCase(register.codePointAt(0)))
                    + register.substring(register.offsetByCodePoints(0, 1));
            Predicate<String> isWritten = name -> words.contains(name.replaceFirst("[′″‴\\[ ].*", ""));
            return isWritten.test(small) && !isWritten.test(register) ? small : register;
        };
    }

    @Override
    public String text(ExtremesResult result) {
        return ExtremesText.of(result.extremes());
    }

    @Override
    public JsonObject ownJson(ExtremesResult result) {
        return ExtremesJson.of(result.extremes(), result.compiled().program()::columnOf);
    }

    @Override
    public String method(ExtremesResult result) {
        return ExtremesText.settings(result.extremes());
    }

    @Override
    public String brief(ExtremesResult result) {
        return StatusText.of(result.extremes());
    }

    @Override
    public String title() {
        return "Best and worst case";
    }

    @Override
    public List<Section> sections(ExtremesResult result) {
        return ExtremesSections.of(result.extremes(), result::codeAt);
    }
}
