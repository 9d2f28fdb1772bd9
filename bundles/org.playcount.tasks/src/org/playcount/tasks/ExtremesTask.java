package org.playcount.tasks;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.playcount.analysis.ExtremesAnalysis;
import org.playcount.analysis.extremes.ExtremesRequest;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Extremes;
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Automaton;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.syntax.Scanner;
import org.playcount.ia.syntax.Token;
import org.playcount.ia.validation.CheckedProgram;

/** The way from a file's text to its best and worst case. Any thread may call it. */
public final class ExtremesTask {
    private ExtremesTask() {}

    /** The bar is for success, given not rejected, in the worst context; it is 0 if there is none. */
    public static Report<Bracketed> run(String text, RunSettings settings, Rational bar, Progress progress) {
        return Supervision.run(
                text,
                progress,
                () -> Tasks.check(text, settings.constants())
                        .map(CheckedProgram::readingResult)
                        .then(checked -> Tasks.automaton(checked, progress)
                                .then(automaton -> analyse(checked, automaton, settings, bar, progress))));
    }

    private static Report<Bracketed> analyse(
            CheckedProgram checked, Automaton automaton, RunSettings settings, Rational bar, Progress progress) {
        Bounds bounds = Bounds.of(automaton, settings.depth(), settings.calls()).withDigits(settings.digits());
        List<Problem> refusals = Refusals.of(automaton, bounds, checked.notation());
        if (!refusals.isEmpty()) {
            return new Report<>(checked.source(), refusals, Optional.empty());
        }
        ExtremesAnalysis analysis = new ExtremesAnalysis(
                automaton,
                new ExtremesRequest(bounds, bar, spellingIn(checked.source().text())),
                progress);
        List<Problem> tooWide = analysis.tooWide().stream()
                .map(input -> Problem.error(
                        Code.WIDE_CHOICE,
                        String.format(
                                Locale.ROOT,
                                "the context could choose among %s values of %s, but at most %,d can be tried; narrow its domain, or compare it only with constants",
                                Integers.abbreviated(input.values()),
                                input.owner().name(),
                                progress.thresholds().of(Threshold.CHOSEN_VALUES)),
                        input.owner().range()))
                .distinct()
                .toList();
        if (!tooWide.isEmpty()) {
            return new Report<>(checked.source(), tooWide, Optional.empty());
        }
        Extremes extremes = analysis.run();
        return new Report<>(
                checked.source(),
                extremes.interruption().map(Tasks::greyProblem).stream().toList(),
                Optional.of(new Bracketed(
                        checked.source(),
                        automaton,
                        checked.typing().orElseThrow().constants(),
                        extremes)));
    }

    /** A register is named after its variable, but with a capital. */
    private static UnaryOperator<String> spellingIn(String text) {
        Set<String> words =
                Scanner.scan(text).visible().stream().map(Token::symbol).collect(Collectors.toSet());
        return register -> {
            String small = Character.toString(Character.toLowerCase(register.codePointAt(0)))
                    + register.substring(register.offsetByCodePoints(0, 1));
            Predicate<String> isWritten = name -> words.contains(name.replaceFirst("[′″‴\\[].*", ""));
            return isWritten.test(small) && !isWritten.test(register) ? small : register;
        };
    }
}
