package org.playcount.analysis;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.playcount.analysis.conditions.Linearisation;
import org.playcount.analysis.factors.FactorEngine;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.tables.TableEngine;
import org.playcount.analysis.walk.DecisionGraph;
import org.playcount.base.DeepStack;
import org.playcount.base.Progress;
import org.playcount.base.SelfCheck;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Transition;
import org.playcount.games.symbolic.Operation;

/**
 * Picks an engine without help. The one that suits the automaton starts alone; if it takes long, the other joins it on a
 * thread of its own. The one that needs less work wins, not the one that ends first, so the same input gives the same output.
 */
final class EngineRace {
    private static final int LATE_PENALTY = 3;
    private static final long PAUSE_NANOS = 2_000_000;

    private final Bounds bounds;
    private final Attempt favourite;
    private final Attempt outsider;
    private final long headStart;
    private final Progress favouritesPart;
    private final Progress outsidersPart;
    // The work, with the head start, beyond which no engine can win any more.
    private final AtomicLong record = new AtomicLong(Long.MAX_VALUE);
    private volatile long score;
    private volatile boolean scored;
    private Optional<CompletableFuture<Attempt>> chase = Optional.empty();

    private EngineRace(Attempt favourite, Attempt outsider, long headStart, Bounds bounds, Progress progress) {
        this.bounds = bounds;
        this.favourite = favourite;
        this.outsider = outsider;
        this.headStart = headStart;
        this.outsidersPart = progress.fork(Duration.ZERO, this::outsiderHasLost);
        this.favouritesPart = progress.fork(Duration.ZERO, this::favouriteHasLost);
    }

    /** It waits while it is ahead in score, so that it takes little from a favourite that is doing well. */
    private boolean outsiderHasLost(long spent) {
        long own = scoreOfOutsider(spent);
        while (own > headStart + spent && own > score && !scored && own <= record.get() && !outsidersPart.isOver()) {
            LockSupport.parkNanos(PAUSE_NANOS);
        }
        return own > record.get();
    }

    /** On narrow draws the symbolic engine mostly wins soon or never, so its later work counts more. */
    private long scoreOfOutsider(long spent) {
        long late = outsider.engine.equals(Optional.of(EngineChoice.SYMBOLIC))
                ? Math.max(0, spent - outsidersPart.thresholds().of(Threshold.SYMBOLIC_CHASE))
                : 0;
        return headStart + spent + LATE_PENALTY * late;
    }

    /** Its score stands once it is bound to end, so that the other engine does not slow its arithmetic. */
    private boolean favouriteHasLost(long spent) {
        if (!scored) {
            score = spent;
            scored = favourite.isBoundToEnd();
            if (scored) {
                record.accumulateAndGet(score, Math::min);
            } else if (spent >= headStart) {
                startOutsider();
            }
        }
        return score > record.get();
    }

    /** The attempt that won, or else the one that got further. */
    static Attempt run(Automaton automaton, Bounds bounds, Progress progress) {
        Thresholds thresholds = progress.thresholds();
        BigInteger widest = widestDraw(automaton);
        Attempt symbolic = Attempt.by(EngineChoice.SYMBOLIC, automaton);
        if (!thresholds.admit(widest, Threshold.TABULATED_DRAW)) {
            symbolic.run(bounds, progress);
            return symbolic;
        }
        Attempt tables = Attempt.by(EngineChoice.TABLES, automaton);
        boolean countsEndlessly = countsEndlessly(automaton, bounds, progress);
        EngineRace race = thresholds.admit(
                        widest,
                        isLinear(automaton) && !countsEndlessly
                                ? Threshold.NARROW_DRAW
                                : Threshold.NARROW_NON_LINEAR_DRAW)
                ? new EngineRace(tables, symbolic, thresholds.of(Threshold.TABLES_HEAD_START), bounds, progress)
                : new EngineRace(symbolic, tables, thresholds.of(Threshold.SYMBOLIC_HEAD_START), bounds, progress);
        Attempt best = race.finish(progress);
        if (!best.isDone() && tables.ranOutOfMemory()) {
            // A table fills the heap fast, and may have taken the room that the other engine needed.
            Attempt alone = Attempt.by(EngineChoice.SYMBOLIC, automaton);
            alone.run(bounds, progress);
            return further(best, alone);
        }
        return countsEndlessly && best.equals(symbolic) ? withExactMean(symbolic, automaton, bounds, progress) : best;
    }

    /** The symbolic engine cuts an endless counter off, where a table may give its exact mean. */
    private static Attempt withExactMean(Attempt symbolic, Automaton automaton, Bounds bounds, Progress progress) {
        if (!symbolic.isDone() || symbolic.outcomes.totals().grey().signum() == 0) {
            return symbolic;
        }
        Attempt tables = Attempt.by(EngineChoice.TABLES, automaton);
        progress.runWithin(progress.thresholds().of(Threshold.EXACT_MEAN_WORK), () -> tables.run(bounds, progress));
        return tables.foundTotals && tables.mean().flatMap(Mean::exact).isPresent() ? tables : symbolic;
    }

    private Attempt finish(Progress progress) {
        try {
            favourite.run(bounds, favouritesPart);
            scored = true;
            if (favourite.isDone()) {
                record.accumulateAndGet(score, Math::min);
            } else if (favourite.ranOutOfMemory()) {
                startOutsider();
            }
        } catch (RuntimeException | Error fault) {
            record.set(-1);
            throw fault;
        }
        if (chase.map(DeepStack::resultOf).isEmpty()) {
            progress.join(favouritesPart);
            return favourite;
        }
        SelfCheck.require(
                !favourite.isDone()
                        || !outsider.isDone()
                        || favourite.outcomes.totals().isCompatibleWith(outsider.outcomes.totals()),
                "the two engines give different totals");
        Attempt best = favourite.isDone() && score == record.get() ? favourite : further(favourite, outsider);
        progress.join(best.equals(favourite) ? favouritesPart : outsidersPart);
        return best;
    }

    private void startOutsider() {
        if (chase.isEmpty()) {
            chase = Optional.of(DeepStack.start(this::chase));
        }
    }

    private Attempt chase() {
        outsider.run(bounds, outsidersPart);
        if (outsider.isDone()) {
            record.accumulateAndGet(scoreOfOutsider(outsidersPart.spent()), Math::min);
        }
        return outsider;
    }

    /** One that was called off by the race is no answer; if the user cancelled, both were. */
    private static Attempt further(Attempt first, Attempt second) {
        if (second.isDone() || first.wasCancelled() != second.wasCancelled()) {
            return second.wasCancelled() ? first : second;
        }
        return second.outcomes
                                .totals()
                                .confidence()
                                .compareTo(first.outcomes.totals().confidence())
                        > 0
                ? second
                : first;
    }

    private static boolean countsEndlessly(Automaton automaton, Bounds bounds, Progress progress) {
        return holds(
                progress,
                () -> TableEngine.firstMoment(automaton, bounds, progress).isPresent()
                        && !new DecisionGraph(automaton.withLoopHeads(), progress.thresholds()).areAllLoopsCounted());
    }

    /** Whether the factor engine is to be tried before the race. */
    static boolean suitsFactoring(Automaton automaton, Thresholds thresholds) {
        return FactorEngine.hasManyVariables(automaton, thresholds)
                && thresholds.admit(widestDraw(automaton), Threshold.NARROW_DRAW);
    }

    /** False if finding out is stopped, since the race then is too. */
    private static boolean holds(Progress progress, BooleanSupplier question) {
        AtomicBoolean answer = new AtomicBoolean();
        Interruption.during(progress, () -> answer.set(question.getAsBoolean()));
        return answer.get();
    }

    private static BigInteger widestDraw(Automaton automaton) {
        return automaton.transitions().stream()
                .map(Transition::move)
                .flatMap(move -> move != null && move.data() instanceof Move.Drawn drawn
                        ? Stream.of(drawn.input().values())
                        : Stream.empty())
                .reduce(BigInteger.ZERO, BigInteger::max);
    }

    private static boolean isLinear(Automaton automaton) {
        return automaton.transitions().stream()
                .flatMap(transition -> Stream.concat(
                        transition.steps().stream().flatMap(step -> step.operands().stream()),
                        Stream.ofNullable(transition.move()).flatMap(move -> move.operands().stream())))
                .flatMap(Linearisation::nonLinearAtoms)
                .noneMatch(Operation.class::isInstance);
    }
}
