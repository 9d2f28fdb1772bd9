package org.playcount.tasks.stepping;

import java.math.BigInteger;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Play;
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.construction.SourceGraph;
import org.playcount.games.term.Judgement;

/**
 * A play that is stepped through. Going back replays it from a checkpoint. One thread at a time may use it, whose stack
 * has to be as deep as the term. A method that is {@link Stopped} leaves it at some halt.
 */
public final class Playback {
    private final Automaton automaton;

    private final Script script;
    private final NavigableSet<Integer> lines;
    private final NavigableMap<Long, Walk> checkpoints = new TreeMap<>();
    private Walk walk;

    private Playback(Walk.Setting setting, Automaton automaton, Progress progress) {
        this.automaton = automaton;
        script = setting.script();
        lines = setting.graph().landmarks().values().stream()
                .filter(landmark -> landmark.kind() == SourceGraph.Kind.STATEMENT)
                .map(landmark -> landmark.range().line())
                .collect(Collectors.toCollection(TreeSet::new));
        walk = new Walk(setting, automaton, progress);
        checkpoints.put(0L, walk.copy());
    }

    /**
     * At the first halt of a play of the judgement's automaton. One without a chance is of the safety check, which gives
     * the context's turns none either.
     */
    public static Playback of(Judgement judgement, Automaton automaton, Bounds bounds, Play play, Progress progress) {
        return new Playback(
                new Walk.Setting(SourceGraph.of(judgement, progress), play, new Script(play, automaton), bounds),
                automaton,
                progress);
    }

    /** The one whose transitions its moments name. */
    public Automaton automaton() {
        return automaton;
    }

    public Moment moment() {
        return Moment.of(walk);
    }

    public Halt halt() {
        return walk.halt();
    }

    /** Those that the run has met so far, also ahead of the present halt. */
    public List<Answer> answers() {
        return List.copyOf(script.given());
    }

    /** Whether a value has been picked. */
    public boolean isChanged() {
        return script.isChanged();
    }

    /** The first line from this one on in which a statement starts. */
    public Optional<Integer> statementLineFrom(int line) {
        return Optional.ofNullable(lines.ceiling(line));
    }

    /** To the next halt that is wanted, or else to the end. */
    public void forward(Predicate<Halt> wanted, Progress progress) {
        while (walk.ending().isEmpty()) {
            walk = next(walk, progress);
            if (wanted.test(walk.halt())) {
                return;
            }
        }
    }

    /** To the last earlier halt that is wanted, or else to the start. */
    public void back(Predicate<Halt> wanted, Progress progress) {
        long found = -1;
        for (long end = walk.halt().number(); end > 0 && found < 0; end = checkpoints.lowerKey(end)) {
            for (Walk scout = checkpoints.lowerEntry(end).getValue().copy();
                    scout.halt().number() < end;
                    scout = next(scout, progress)) {
                found = wanted.test(scout.halt()) ? scout.halt().number() : found;
            }
        }
        goTo(Math.max(found, 0), progress);
    }

    /** To the halt with that number, or else to the end. */
    public void goTo(long number, Progress progress) {
        walk = walkTo(number, progress);
    }

    /** Finds the answers up to so many halts ahead, and how the run ends if it does so by then. */
    public Optional<Ending> lookAhead(long halts, Progress progress) {
        return walkTo(walk.halt().number() + halts, progress).ending();
    }

    /** Gives a question another of its values, and goes to it. */
    public void pick(int answer, BigInteger value, Progress progress) {
        Answer old = script.given().get(answer);
        goTo(old.moment(), progress);
        if (!old.value().equals(value)) {
            script.pick(answer, value);
            checkpoints.tailMap(old.moment(), false).clear();
        }
    }

    private Walk walkTo(long number, Progress progress) {
        Walk scout = checkpoints.floorEntry(number).getValue().copy();
        while (scout.halt().number() < number && scout.ending().isEmpty()) {
            scout = next(scout, progress);
        }
        return scout;
    }

    /** On a copy, so that a number that grows too long leaves no walk between two halts. */
    private Walk next(Walk from, Progress progress) {
        progress.check();
        Walk next = from.copy();
        next.advance();
        if (next.halt().number() % progress.thresholds().of(Threshold.HALTS_PER_CHECKPOINT) == 0) {
            checkpoints.putIfAbsent(next.halt().number(), next);
        }
        return next;
    }
}
