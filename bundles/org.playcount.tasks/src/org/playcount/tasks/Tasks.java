package org.playcount.tasks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.playcount.analysis.ReliabilityAnalysis;
import org.playcount.analysis.conditions.Polytopes;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.Play;
import org.playcount.analysis.results.Reliability;
import org.playcount.base.DeepStack;
import org.playcount.base.Progress;
import org.playcount.counting.ModelCounter;
import org.playcount.counting.latte.LatteInput;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Input;
import org.playcount.games.construction.GameSemantics;
import org.playcount.games.construction.TooLargeException;
import org.playcount.games.term.Judgement;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.Language;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.SourceText;
import org.playcount.ia.validation.CheckedProgram;
import org.playcount.render.AutomatonFormat;
import org.playcount.render.graph.LabelStyle;
import org.playcount.tasks.stepping.Playback;

/** The way from a file's text to results, shared by the IDE and the command line. Any thread may call these. */
public final class Tasks {
    public static final int MOST_POLYTOPES = Polytopes.MOST;

    private Tasks() {}

    public static Report<CheckedProgram> check(String text, Map<String, String> constants) {
        CheckedProgram checked = Language.check(text, constants);
        return new Report<>(
                checked.source(),
                checked.problems(),
                Optional.of(checked).filter(found -> found.problems().stream().noneMatch(Problem::isError)));
    }

    public static Report<Automaton> automaton(String text, Map<String, String> constants, Progress progress) {
        return Supervision.run(
                text, progress, () -> check(text, constants).then(checked -> automaton(checked, progress)));
    }

    public static Report<Analysed> reliability(
            String text, RunSettings settings, ModelCounter counter, Progress progress) {
        return Supervision.run(
                text,
                progress,
                () -> check(text, settings.constants())
                        .map(CheckedProgram::readingResult)
                        .then(checked -> automaton(checked, progress)
                                .then(automaton -> analyse(checked, automaton, settings, counter, progress))));
    }

    private static Report<Analysed> analyse(
            CheckedProgram checked,
            Automaton automaton,
            RunSettings settings,
            ModelCounter counter,
            Progress progress) {
        Bounds bounds = Bounds.of(automaton, settings.depth(), settings.calls()).withDigits(settings.digits());
        List<Problem> refusals = Refusals.of(automaton, bounds, checked.notation());
        if (!refusals.isEmpty()) {
            return new Report<>(checked.source(), refusals, Optional.empty());
        }
        Reliability reliability =
                ReliabilityAnalysis.analyse(automaton, bounds, settings.engine(), counter, settings.listed(), progress);
        List<Problem> problems = new ArrayList<>();
        reliability.interruption().map(Tasks::greyProblem).ifPresent(problems::add);
        automaton.inputs().stream()
                .filter(input -> input.profile().chosen())
                .map(Input::owner)
                .distinct()
                .forEach(owner -> problems.add(new Problem(
                        Problem.Severity.INFO,
                        Code.CHOICE_DRAWN,
                        owner.name()
                                + " is drawn uniformly here; the best and the worst case (extremes) let the context choose it",
                        owner.range())));
        if (reliability.assumes() && reliability.conditional().isEmpty()) {
            problems.add(Problem.warning(
                    Code.ALL_REJECTED,
                    "every run is rejected by an assume, so there is no result given not rejected",
                    checked.source().range(0, 0)));
        }
        return new Report<>(
                checked.source(),
                problems,
                Optional.of(new Analysed(
                        checked.source(),
                        automaton,
                        checked.typing().orElseThrow().constants(),
                        reliability)));
    }

    static Problem greyProblem(Interruption cause) {
        return problem(cause, "; what is not known yet counts as grey" + advice(cause));
    }

    private static String advice(Interruption interruption) {
        return interruption
                .bottleneck()
                .map(tooMuch -> ". " + Character.toUpperCase(tooMuch.charAt(0)) + tooMuch.substring(1) + ". Try "
                        + (interruption.cause() == Interruption.Cause.TIME_LIMIT
                                ? "a longer time limit"
                                : "more memory for Java (-Xmx)")
                        + ", smaller constants or domains, or a depth")
                .orElse("");
    }

    /** For a program without errors. */
    public static Report<Automaton> automaton(CheckedProgram checked, Progress progress) {
        return DeepStack.call(() -> {
            Judgement judgement = checked.judgement().orElseThrow();
            try {
                return interruptible(
                        checked.source(),
                        progress,
                        () -> GameSemantics.automatonOf(judgement, progress),
                        " before the automaton was built");
            } catch (TooLargeException tooLarge) {
                SourceRange start =
                        checked.source().range(judgement.term().range().offset(), 1);
                return new Report<>(
                        checked.source(),
                        List.of(Problem.error(Code.TOO_LARGE, requireNonNull(tooLarge.getMessage()), start)),
                        Optional.empty());
            }
        });
    }

    public static Report<String> write(
            SourceText source, Automaton automaton, AutomatonFormat format, LabelStyle style, Progress progress) {
        return format.refusal(automaton, style)
                .map(refusal -> new Report<String>(
                        source,
                        List.of(Problem.error(
                                Code.TOO_LARGE,
                                refusal + "; DOT and short labels have no such limit",
                                source.range(0, 0))),
                        Optional.empty()))
                .orElseGet(() -> layOut(source, progress, () -> format.write(automaton, style, progress)));
    }

    /** For a play that was found in this text with these settings. One without a chance is of the safety check. */
    public static Report<Playback> playback(String text, RunSettings settings, Play play, Progress progress) {
        return Supervision.run(
                text,
                progress,
                () -> check(text, settings.constants())
                        .map(checked -> play.chance().isPresent() ? checked.readingResult() : checked)
                        .then(checked -> automaton(checked, progress).then(automaton -> {
                            Bounds bounds = play.chance().isPresent()
                                    ? Bounds.of(automaton, settings.depth(), settings.calls())
                                    : new Bounds(
                                            OptionalInt.empty(),
                                            settings.calls().orElse(Integer.MAX_VALUE));
                            return interruptible(
                                    checked.source(),
                                    progress,
                                    () -> Playback.of(
                                            checked.judgement().orElseThrow(), automaton, bounds, play, progress),
                                    " before the play could start");
                        })));
    }

    /** A text for each polytope of a play's condition; nothing if it takes more than {@link #MOST_POLYTOPES}. */
    public static Optional<List<String>> latteInput(Play play, Progress progress) {
        return DeepStack.call(() -> Polytopes.of(play.condition(), progress))
                .map(polytopes -> polytopes.stream().map(LatteInput::of).toList());
    }

    /** Does some of the work of drawing an automaton, within the limits. */
    public static <T> Report<T> layOut(SourceText source, Progress progress, Supplier<T> work) {
        return Supervision.run(
                source.text(),
                progress,
                () -> interruptible(source, progress, work, " before the automaton was laid out"));
    }

    private static <T> Report<T> interruptible(
            SourceText source, Progress progress, Supplier<T> work, String consequence) {
        List<T> result = new ArrayList<>();
        Optional<Interruption> interruption = Interruption.during(progress, () -> result.add(work.get()));
        return new Report<>(
                source,
                interruption.stream().map(cause -> problem(cause, consequence)).toList(),
                result.stream().findFirst());
    }

    static Problem problem(Interruption interruption, String consequence) {
        SourceRange nowhere = new SourceRange(0, 0, 1);
        Code code = Code.valueOf(interruption.cause().name());
        return code == Code.COUNTER_FAILED
                ? Problem.error(code, interruption.message(), nowhere)
                : Problem.warning(code, interruption.message() + consequence, nowhere);
    }
}
