package org.playcount.tasks.stepping;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.playcount.analysis.results.Bounds;
import org.playcount.base.Budget;
import org.playcount.base.SelfCheck;
import org.playcount.base.Stopped;
import org.playcount.base.Threshold;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Step;
import org.playcount.games.construction.SourceGraph;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.source.Program;
import org.playcount.tasks.CompiledProgram;
import org.playcount.tasks.Preconditions;
import org.playcount.tasks.Report;
import org.playcount.tasks.Task;
import org.playcount.tasks.Tasks;
import org.playcount.tasks.Watchdog;

/**
 * Steps through a play in both directions, by checkpoints and replay. It is for one thread at a time, with a stack as
 * deep as the term. After a method throws {@link Stopped}, the playback is at some stop point.
 */
public final class Playback {
    /** The distance between checkpoints, in stop points. */
    private static final Threshold HALTS_PER_CHECKPOINT = new Threshold("HALTS_PER_CHECKPOINT", 1, 256);

    private static final int MOST_DRAWS_PER_TURN = 100_000;

    private final Automaton automaton;

    private final ChoiceLog log;
    // Those in which a statement starts, by file.
    private final Map<String, NavigableSet<Integer>> lines;
    private final NavigableMap<Long, SourceInterpreter> checkpoints = new TreeMap<>();
    private SourceInterpreter run;

    private Playback(Automaton automaton, SourceInterpreter.Shared shared, Budget budget) {
        this.automaton = automaton;
        log = shared.log();
        lines = shared.graph().points().values().stream()
                .filter(point -> point.kind() == SourceGraph.Kind.STATEMENT)
                .map(SourceGraph.SequencePoint::range)
                .collect(Collectors.groupingBy(
                        SourceRange::file,
                        Collectors.mapping(
                                SourceRange::line,
                                Collectors.<Integer, NavigableSet<Integer>>toCollection(TreeSet::new))));
        run = new SourceInterpreter(shared, automaton, budget);
        checkpoints.put(0L, run);
    }

    /** Starts at the first stop point. The scenario's play, if it has one, is one that the task found in the program. */
    public static Report<Playback> start(Program program, Task<?> task, Scenario scenario, Budget budget) {
        return Watchdog.run(
                program,
                budget,
                interim -> Tasks.compile(program, task.settings().constants(), task.readsResult(), budget)
                        .then(compiled -> scenario instanceof Scenario.Listed
                                ? Report.of(program, compiled)
                                : Preconditions.checkLengths(compiled))
                        .then(compiled -> Watchdog.stage(
                                program,
                                budget,
                                "the play could start",
                                () -> of(compiled, task.bounds(compiled.automaton()), scenario, budget))));
    }

    private static Playback of(CompiledProgram compiled, Bounds bounds, Scenario scenario, Budget budget) {
        Automaton automaton = compiled.automaton();
        SourceGraph graph = SourceGraph.of(compiled.judgement(), budget);
        Function<ChoiceLog, Playback> following =
                log -> new Playback(automaton, new SourceInterpreter.Shared(graph, scenario, log, bounds), budget);
        if (scenario instanceof Scenario.Listed listed) {
            return following.apply(new ChoiceLog(listed.play(), automaton));
        } else if (scenario instanceof Scenario.Compared compared) {
            return following.apply(new ChoiceLog(new TurnAlignment(compared.turns())));
        } else if (scenario instanceof Scenario.Worst worst) {
            Deque<TurnAlignment> guesses =
                    new ArrayDeque<>(List.of(new TurnAlignment(worst.play().turns())));
            while (!guesses.isEmpty()) {
                TurnAlignment guess = guesses.remove();
                Playback playback = following.apply(new ChoiceLog(guess));
                if (playback.firstFailure(guess, budget)
                                .equals(Optional.of(worst.play().failure()))
                        && guess.isComplete()) {
                    return playback;
                }
                guess.variations().forEach(guesses::add);
            }
            throw new SelfCheck.Failed("no run of the source takes the turns of the worst context's play");
        }
        return following.apply(new ChoiceLog(new TurnAlignment(List.of())));
    }

    /** Nothing if the run ends otherwise, or has strayed from the turns. */
    private Optional<Step.Fail> firstFailure(TurnAlignment guess, Budget budget) {
        SourceInterpreter probe = run;
        while (probe.failure().isEmpty()
                && probe.termination().isEmpty()
                && probe.choicesMade() < (long) MOST_DRAWS_PER_TURN * (1 + guess.turnsTaken())) {
            probe = next(probe, budget);
        }
        return probe.failure();
    }

    /** The automaton whose transitions each {@link RunState} names. */
    public Automaton automaton() {
        return automaton;
    }

    public RunState runState() {
        return RunState.of(run);
    }

    public StopPoint stopPoint() {
        return run.stopPoint();
    }

    /** The choices made so far, also those ahead of the present stop point. */
    public List<Choice> choices() {
        return List.copyOf(log.given());
    }

    /** Whether the user has changed a choice. */
    public boolean isChanged() {
        return log.isChanged();
    }

    /** The first line from this one on in which a statement starts. */
    public Optional<Integer> statementLineFrom(String file, int line) {
        return Optional.ofNullable(lines.get(file)).map(known -> known.ceiling(line));
    }

    /** Goes to the next stop point that is wanted, or else to the end. */
    public void forward(Predicate<StopPoint> wanted, Budget budget) {
        while (run.termination().isEmpty()) {
            run = next(run, budget);
            if (wanted.test(run.stopPoint())) {
                return;
            }
        }
    }

    /** Goes to the last earlier stop point that is wanted, or else to the start. */
    public void back(Predicate<StopPoint> wanted, Budget budget) {
        long found = -1;
        for (long end = run.stopPoint().number(); end > 0 && found < 0; end = checkpoints.lowerKey(end)) {
            for (SourceInterpreter probe = checkpoints.lowerEntry(end).getValue();
                    probe.stopPoint().number() < end;
                    probe = next(probe, budget)) {
                found = wanted.test(probe.stopPoint()) ? probe.stopPoint().number() : found;
            }
        }
        goTo(Math.max(found, 0), budget);
    }

    /** Goes to the stop point with that number, or else to the end. */
    public void goTo(long number, Budget budget) {
        run = runTo(number, budget);
    }

    /** Makes the choices up to so many stop points ahead, and tells how the run ends if it ends by then. */
    public Optional<Termination> lookAhead(long stopPoints, Budget budget) {
        return runTo(run.stopPoint().number() + stopPoints, budget).termination();
    }

    /** Changes the choice with that index, and goes to its choice point. */
    public void pick(int choice, BigInteger value, Budget budget) {
        Choice old = log.given().get(choice);
        goTo(old.stopNumber(), budget);
        if (!old.value().equals(value)) {
            log.pick(choice, value);
            checkpoints.tailMap(old.stopNumber(), false).clear();
        }
    }

    private SourceInterpreter runTo(long number, Budget budget) {
        SourceInterpreter probe = checkpoints.floorEntry(number).getValue();
        while (probe.stopPoint().number() < number && probe.termination().isEmpty()) {
            probe = next(probe, budget);
        }
        return probe;
    }

    /** Advances a copy, so that a number that grows too long leaves no interpreter between two stop points. */
    private SourceInterpreter next(SourceInterpreter from, Budget budget) {
        budget.check();
        SourceInterpreter next = new SourceInterpreter(from);
        next.advance();
        if (next.stopPoint().number() % budget.thresholds().of(HALTS_PER_CHECKPOINT) == 0) {
            checkpoints.putIfAbsent(next.stopPoint().number(), next);
        }
        return next;
    }
}
