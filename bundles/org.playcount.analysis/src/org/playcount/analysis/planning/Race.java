package org.playcount.analysis.planning;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.results.Totals;
import org.playcount.base.Budget;
import org.playcount.base.DeepStack;
import org.playcount.base.SelfCheck;

/**
 * Runs the engines of a stage side by side, each on its own thread. An engine's score is its work, plus its rival's score
 * when it joined. The least score wins, not the earliest finish, so the same input gives the same output on any machine.
 */
final class Race {
    /** How one engine did. The work of an engine that was beaten depends on the threads' timing, and is not given. */
    record Result(Answer answer, OptionalLong work) {}

    private static final long PAUSE_NANOS = 2_000_000;

    private final Stage stage;
    private final List<Lane> lanes = new ArrayList<>();
    // The least score with which an engine has finished. Any engine with a greater one has lost.
    private final AtomicLong record = new AtomicLong(Long.MAX_VALUE);

    private Race(Stage stage) {
        this.stage = stage;
    }

    /** The result of each engine that joined before the winner had finished, in the order of the stage. */
    static List<Result> run(Stage stage, Query query, Budget budget, Consumer<Findings> snapshots) {
        Race race = new Race(stage);
        stage.entrants().forEach(entrant -> race.lanes.add(race.new Lane(entrant, query, budget, snapshots)));
        return race.finish(budget);
    }

    private List<Result> finish(Budget budget) {
        Lane first = lanes.get(0);
        first.answer = CompletableFuture.completedFuture(first.run());
        // An entrant comes after its rival, so it has been started, if ever, by the time that it is waited for.
        Map<Lane, Answer> answers = new LinkedHashMap<>();
        for (Lane lane : lanes) {
            if (lane.answer != null) {
                answers.put(lane, DeepStack.resultOf(lane.answer));
            }
        }
        Totals favourites = requireNonNull(answers.get(first)).findings().totals();
        SelfCheck.require(
                answers.values().stream()
                        .allMatch(answer -> answer.findings().totals().isCompatibleWith(favourites)),
                "two engines give different totals");
        Optional<Lane> winner = answers.entrySet().stream()
                .filter(lane -> lane.getValue().isFinal())
                .map(Map.Entry::getKey)
                .min(Comparator.comparingLong(lane -> lane.score));
        long mark = winner.map(lane -> lane.score).orElse(record.get());
        List<Result> results = new ArrayList<>();
        answers.forEach((lane, answer) -> {
            if (winner.equals(Optional.of(lane)) || (lane.score <= Math.min(mark, record.get()) && !answer.isFinal())) {
                results.add(new Result(answer, OptionalLong.of(lane.budget.spent())));
            } else if (lane.joinedAt <= mark) {
                Findings none = Findings.none(lane.entrant.engine().id(), lane.query.automaton());
                results.add(new Result(
                        new Answer.Withdrawn(none, "called off, since another engine needed less work"),
                        OptionalLong.empty()));
            }
        });
        budget.join(winner.orElse(first).budget);
        return results;
    }

    private synchronized void announceEngines() {
        lanes.get(0)
                .budget
                .announce(lanes.stream()
                        .filter(lane -> lane.scoring)
                        .map(lane -> lane.entrant.engine().id().inWords())
                        .collect(Collectors.joining(" and ")));
    }

    private final class Lane {
        final Stage.Entrant entrant;
        final Query query;
        final Budget budget;
        private final EngineRun engine;
        private final List<Lane> challengers = new ArrayList<>();

        @Nullable
        CompletableFuture<Answer> answer;

        long joinedAt;
        volatile long score;
        // An engine that has only arithmetic left has finished as far as the score goes, so that no other slows it
        // down.
        private volatile boolean scoring;

        Lane(Stage.Entrant entrant, Query query, Budget whole, Consumer<Findings> snapshots) {
            this.entrant = entrant;
            this.query = query;
            this.budget = whole.fork(Duration.ZERO, this::hasLost);
            this.engine = new EngineRun(entrant.engine(), query, budget, snapshots);
            lanes.stream()
                    .filter(rival -> rival.entrant.engine().id() == entrant.rival())
                    .forEach(rival -> rival.challengers.add(this));
        }

        Answer run() {
            scoring = true;
            announceEngines();
            try {
                Answer ending = engine.run(stage.work());
                if (ending.isFinal()) {
                    record.accumulateAndGet(score, Math::min);
                }
                return ending;
            } catch (RuntimeException | Error fault) {
                record.set(-1);
                throw fault;
            } finally {
                scoring = false;
                announceEngines();
            }
        }

        /** The budget asks this each time that the engine spends work. */
        private boolean hasLost(long spent) {
            if (scoring) {
                score = joinedAt + spent + (entrant.slowdown() - 1) * Math.max(0, spent - entrant.patience());
                if (engine.isBoundToEnd()) {
                    scoring = false;
                    record.accumulateAndGet(score, Math::min);
                } else if (!challengers.isEmpty()) {
                    challengers.removeIf(challenger -> startIfDue(challenger, spent));
                }
                // An engine that is past its patience waits for the others to catch up, and so leaves them the cores.
                while (spent > entrant.patience()
                        && scoring
                        && score <= record.get()
                        && isAhead()
                        && !budget.isOver()) {
                    LockSupport.parkNanos(PAUSE_NANOS);
                }
            }
            return score > record.get();
        }

        private boolean startIfDue(Lane challenger, long spent) {
            boolean due =
                    (challenger.entrant.onBlowUp() ? engine.lastBlowUp() : spent) >= challenger.entrant.headStart();
            if (due) {
                challenger.joinedAt = score;
                challenger.score = score;
                challenger.answer = DeepStack.start(challenger::run);
            }
            return due;
        }

        private boolean isAhead() {
            return lanes.stream().anyMatch(other -> other.scoring && other.score < score);
        }
    }
}
