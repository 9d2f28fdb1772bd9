package org.playcount.analysis.planning;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.EngineId;
import org.playcount.analysis.results.Interruption;
import org.playcount.base.Budget;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.passes.Passes;
import org.playcount.games.tails.ResultTail;

/**
 * Answers a query by running the planner's stages in turn, with the passes between them. It keeps the best that any engine
 * has found of each figure, and a trace of what ran and why. An instance serves one query.
 */
public final class Portfolio {
    // The share of the time limit that is kept for sampling, and the most.
    private static final int SAMPLING_SHARE = 15;
    private static final Duration LONGEST_SAMPLING = Duration.ofSeconds(2);
    // Random runs cannot tell anything about less grey than this.
    private static final Rational LEAST_ESTIMATED = Rational.of(1, 1_000_000);

    // Of two answers, the greater gives the totals, and says why the work stopped.
    private static final Comparator<Answer> FURTHER = Comparator.comparing(Answer::isFinal)
            .thenComparing(answer -> answer.findings().settled())
            .thenComparing(answer -> !(answer instanceof Answer.Withdrawn))
            .thenComparing(answer -> answer.findings().totals().confidence());

    private final Planner planner;
    private final Budget budget;
    private final Budget solving;
    private final Duration sampling;
    private final Consumer<Findings> snapshots;
    private final List<String> trace = new ArrayList<>();
    private final Set<EngineId> tried = EnumSet.noneOf(EngineId.class);
    private final List<String> refusals = new ArrayList<>();
    private Query query;
    private Answer best;
    private Findings offered;

    /** @param snapshots now and then gets what is known so far, on any thread */
    public Portfolio(Planner planner, Query query, Budget budget, Consumer<Findings> snapshots) {
        this.planner = planner;
        this.query = query;
        this.budget = budget;
        this.snapshots = snapshots;
        this.sampling = Collections.min(List.of(budget.timeLimit().dividedBy(SAMPLING_SHARE), LONGEST_SAMPLING));
        this.solving = budget.fork(sampling, spent -> false);
        this.offered = Findings.none(EngineId.SYMBOLIC, query.automaton());
        this.best = new Answer.Withdrawn(offered, "no engine has run");
    }

    /** The answer is done, or partial. */
    public Answer run() {
        Features built = Features.of(query, false, solving);
        trace.add("as built: " + built.describe());
        planner.beforePasses(built).forEach(this::runIfNeeded);
        if (!best.isFinal() || isOpen(Stage.Need.DISTRIBUTION)) {
            planner.afterPasses(simplify().orElse(built)).forEach(this::runIfNeeded);
        }
        budget.join(solving);
        boundMeanAfterLimit();
        SelfCheck.require(!(best instanceof Answer.Withdrawn), "every engine has withdrawn");
        return best;
    }

    public List<String> trace() {
        return List.copyOf(trace);
    }

    /** Nothing if a limit strikes. The engines then get the automaton as it is, and each meets that limit at once if it holds. */
    private Optional<Features> simplify() {
        solving.announce("simplifying the automaton");
        List<Features> measured = new ArrayList<>();
        Interruption.during(solving, () -> {
            long[] before = {solving.spent()};
            Automaton simplified =
                    Passes.simplify(query.automaton(), query.bounds().depth().isPresent(), solving, pass -> {
                        trace.add("pass " + pass.inWords() + ": " + units(solving.spent() - before[0]));
                        before[0] = solving.spent();
                    });
            query = query.with(simplified);
            measured.add(Features.of(query, planner.choice() == EngineChoice.AUTO, solving));
            trace.add("simplified: " + measured.get(0).describe());
        });
        return measured.stream().findFirst();
    }

    /** An engine that is stopped has no time left to bound what its grey runs can add to the mean. */
    private void boundMeanAfterLimit() {
        if (best instanceof Answer.Partial partial
                && partial.stop().isLimit()
                && partial.findings().lacksTail()
                && query.bounds().depth().isEmpty()) {
            Interruption.during(
                    budget,
                    () -> ResultTail.of(query.automaton(), budget)
                            .ifPresent(tail ->
                                    best = new Answer.Partial(partial.findings().within(tail), partial.stop())));
        }
    }

    private void runIfNeeded(Stage stage) {
        if (!isOpen(stage.need()) || (stage.need() == Stage.Need.TOTALS && tried.contains(stage.favourite()))) {
            return;
        }
        trace.add("starting " + stage.favourite().inWords() + ", since " + stage.why());
        Budget allowed = stage.need() == Stage.Need.ESTIMATE
                ? budget.fork(
                        Collections.max(List.of(budget.timeLeft().minus(sampling), Duration.ZERO)), spent -> false)
                : solving;
        List<Race.Result> results = Race.run(
                tried.contains(EngineId.FACTORS) ? stage.without(EngineId.FACTORS) : stage,
                query,
                allowed,
                stage.need() == Stage.Need.TOTALS ? this::offer : none -> {});
        // A table fills the heap fast, and may have taken the room that the engines beside it needed.
        boolean crowded = results.stream()
                .map(Race.Result::answer)
                .anyMatch(answer -> answer.findings().engine() == EngineId.TABLES && lacksRoom(answer));
        for (Race.Result result : results) {
            Answer answer = result.answer();
            EngineId engine = answer.findings().engine();
            if (engine == EngineId.TABLES || !crowded) {
                tried.add(engine);
            }
            trace.add(engine.inWords() + ": " + describe(answer)
                    + result.work().stream()
                            .mapToObj(work -> ", " + units(work))
                            .findFirst()
                            .orElse(""));
            take(stage.need(), answer);
        }
        offer(best.findings());
    }

    private boolean isOpen(Stage.Need need) {
        Findings found = best.findings();
        boolean hasGrey = found.totals().grey().signum() > 0;
        return switch (need) {
            case TOTALS -> !best.isFinal() && (best instanceof Answer.Withdrawn || lacksRoom(best));
            case DISTRIBUTION ->
                best instanceof Answer.Done
                        && found.engine() == EngineId.PLAYS
                        && query.automaton().type().result().hasValue();
            case EXACT_MEAN -> best instanceof Answer.Done && found.engine() == EngineId.SYMBOLIC && hasGrey;
            case ESTIMATE ->
                !found.settled()
                        && !best.isFinal()
                        && hasGrey
                        && ((found.distribution().isEmpty()
                                        && query.automaton().type().result().hasValue())
                                || found.totals().grey().compareTo(LEAST_ESTIMATED) > 0)
                        && best.interruption().filter(Interruption::isLimit).isPresent();
        };
    }

    private static boolean lacksRoom(Answer answer) {
        return answer.interruption().filter(Interruption::isLackOfRoom).isPresent();
    }

    private void take(Stage.Need need, Answer answer) {
        if (answer instanceof Answer.Withdrawn withdrawn
                && answer.findings().totals().confidence().signum() > 0) {
            refusals.add(answer.findings().engine().inWords() + " " + withdrawn.reason());
        }
        boolean givesTotals = need == Stage.Need.TOTALS || need == Stage.Need.EXACT_MEAN;
        boolean leads = givesTotals && FURTHER.compare(answer, best) > 0;
        Answer leader = leads ? answer : best;
        Findings found = leader.findings().improvedBy((leads ? best : answer).findings());
        // Plays have their totals, but a limit can still cost their distribution.
        Optional<Interruption> stop = (need == Stage.Need.DISTRIBUTION ? answer : leader).interruption();
        best = leader instanceof Answer.Withdrawn withdrawn
                ? new Answer.Withdrawn(found, withdrawn.reason())
                : stop.<Answer>map(cause -> new Answer.Partial(found, leads ? withRefusals(cause) : cause))
                        .orElseGet(() -> new Answer.Done(found));
    }

    /** An engine that declined part-way has seen what makes the program hard. */
    private Interruption withRefusals(Interruption stop) {
        return stop.because(stop.bottleneck()
                .map(own -> refusals.stream().map(refusal -> refusal + ", and ").collect(Collectors.joining()) + own));
    }

    private synchronized void offer(Findings found) {
        if (found.totals().confidence().signum() > 0
                && found.totals().confidence().compareTo(offered.totals().confidence()) >= 0) {
            offered = found;
            snapshots.accept(found);
        }
    }

    private static String describe(Answer answer) {
        return answer instanceof Answer.Withdrawn withdrawn
                ? withdrawn.reason()
                : answer.interruption().map(Interruption::message).orElse("done");
    }

    private static String units(long work) {
        return String.format(Locale.ROOT, "%,d units of work", work);
    }
}
