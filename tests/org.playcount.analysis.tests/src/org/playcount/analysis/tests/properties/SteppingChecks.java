package org.playcount.analysis.tests.properties;

import static org.playcount.analysis.tests.properties.Claims.claim;
import static org.playcount.analysis.tests.properties.Claims.claimEqual;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Play;
import org.playcount.analysis.tests.Options;
import org.playcount.analysis.tests.Programs;
import org.playcount.base.Budget;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.games.automaton.Transition;
import org.playcount.tasks.stepping.Choice;
import org.playcount.tasks.stepping.ChoicePoint;
import org.playcount.tasks.stepping.Playback;
import org.playcount.tasks.stepping.RunState;
import org.playcount.tasks.stepping.StopPoint;
import org.playcount.tasks.stepping.Termination;

/** Holds the debugger's runs against the listed plays that they start as, and against the interpreter's. */
final class SteppingChecks {
    private static final int PLAYS = 3;
    private static final int MOST_RUNS = 30;
    private static final long WORK = 100_000;

    private SteppingChecks() {}

    static Trial trial(Choices choices) {
        OptionalInt depth = choices.oneIn(4) ? OptionalInt.empty() : OptionalInt.of(choices.below(3));
        int calls = 1 + choices.below(2);
        String text = new RandomPrograms(choices).next(RandomPrograms.NARROW);
        Options settings = new Options(Map.of(), depth, OptionalInt.of(calls), PLAYS);
        return new Trial("// " + new Bounds(depth, calls).describe() + "\n" + text, thresholds -> {
            List<Play> plays = Property.analyse(text, settings, new BuiltinCounter(), listing(thresholds), WORK)
                    .reliability()
                    .plays();
            Budget budget = Budget.unlimited(thresholds);
            Playback playback = null;
            for (Play play : plays) {
                playback = Programs.unlessFaulty(Programs.playback(text, settings, play, budget))
                        .orElseThrow();
                checkWitness(playback, play, budget);
            }
            if (playback != null && depth.isPresent()) {
                Optional<List<Interpreter.Run>> runs =
                        Interpreter.allRuns(Programs.judgement(text), depth.getAsInt(), calls, MOST_RUNS);
                if (runs.isPresent()) {
                    checkPicks(playback, runs.get(), budget);
                }
            }
            return playback != null;
        });
    }

    /** The lowest leave no work for listing plays. */
    private static Thresholds listing(Thresholds thresholds) {
        return Tuning.usualFor(thresholds, "LISTING_WORK_PER_PLAY");
    }

    /** The witness gives the play's outcome and moves, and the way back shows what the way there did. */
    private static void checkWitness(Playback playback, Play play, Budget budget) {
        List<RunState> moments = new ArrayList<>(List.of(playback.runState()));
        while (playback.stopPoint().kind() != StopPoint.Kind.END) {
            playback.forward(halt -> true, budget);
            moments.add(playback.runState());
        }
        moments.stream()
                .filter(moment -> moment.stopPoint().kind() == StopPoint.Kind.STATEMENT)
                .forEach(moment -> moment.transition()
                        .ifPresent(shown -> claim(
                                "the transition that is under way is not the play's next",
                                moment.path().size() >= play.path().size()
                                        || shown.id()
                                                == play.path()
                                                        .get(moment.path().size())
                                                        .id())));
        RunState last = playback.runState();
        claimEqual(play.outcome(), last.termination().orElseThrow().outcome());
        claimEqual(play.failure(), last.termination().orElseThrow().failure());
        // A run that goes round for ever is stopped at a step, which may lie a silent transition beyond the play.
        List<Transition> beyond = last.path().stream().skip(play.path().size()).toList();
        claim("the run goes beyond its play", beyond.stream().allMatch(transition -> transition.move() == null));
        claimEqual(
                play.path().stream().map(Transition::id).toList(),
                last.path().stream()
                        .limit(play.path().size())
                        .map(Transition::id)
                        .toList());
        claimEqual(
                List.copyOf(play.witness().values()),
                playback.choices().stream()
                        .filter(answer -> answer.choicePoint().kind() != ChoicePoint.Kind.TURN)
                        .map(Choice::text)
                        .toList());
        claim(
                "an answer is not the witness's",
                playback.choices().stream().allMatch(answer -> answer.origin() == Choice.Origin.WITNESS));
        for (int number = moments.size() - 2; number >= Math.max(0, moments.size() - 40); number--) {
            playback.back(halt -> true, budget);
            claimEqual(moments.get(number), playback.runState());
        }
    }

    /** Picking every value of every question gives all runs, each with the product of the chances that are shown. */
    private static void checkPicks(Playback playback, List<Interpreter.Run> runs, Budget budget) {
        Map<String, Rational> expected = new TreeMap<>();
        runs.forEach(run ->
                expected.merge(endOf(run.outcome(), run.answer().toString()), run.probability(), Rational::plus));
        Map<String, Rational> found = new TreeMap<>();
        pickFrom(0, Rational.ONE, playback, found, budget);
        claimEqual(expected, found);
    }

    private static void pickFrom(
            int index, Rational chance, Playback playback, Map<String, Rational> found, Budget budget) {
        playback.forward(halt -> false, budget);
        if (index == playback.choices().size()) {
            Termination ending = playback.runState().termination().orElseThrow();
            found.merge(endOf(ending.outcome(), ending.result().orElse("0")), chance, Rational::plus);
            return;
        }
        for (ChoicePoint.Option option :
                playback.choices().get(index).choicePoint().options()) {
            option.values().forEach(value -> {
                playback.pick(index, value, budget);
                pickFrom(
                        index + 1,
                        chance.times(playback.choices().get(index).chance().orElseThrow()),
                        playback,
                        found,
                        budget);
            });
        }
    }

    private static String endOf(Outcome outcome, String result) {
        return outcome == Outcome.SAFE
                ? "answer " + result.replace("true", "1").replace("false", "0")
                : outcome.playName();
    }
}
