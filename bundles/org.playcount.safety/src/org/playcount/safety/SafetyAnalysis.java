package org.playcount.safety;

import com.microsoft.z3.Z3Exception;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.playcount.analysis.plays.Replay;
import org.playcount.analysis.results.Interim;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.Safety;
import org.playcount.base.Budget;
import org.playcount.games.automaton.Automaton;

/** Decides whether a term can fail for any inputs, array lengths and context. The search and two provers take turns. */
public final class SafetyAnalysis {
    private static final Duration FIRST_TURN = Duration.ofMillis(200);
    // For what only improves an answer that is certain already: the end of a play, or an invariant to show.
    private static final Duration GRACE = Duration.ofSeconds(1);

    private final Rules rules;
    private final OptionalInt calls;
    private final Budget budget;
    private final Interim<Safety> interim;
    private Optional<Safety.Verdict> verdict = Optional.empty();
    private IntSupplier searched = () -> 0;
    private Supplier<List<Rule>> openFailures;

    private SafetyAnalysis(Automaton automaton, OptionalInt calls, Budget budget, Interim<Safety> interim) {
        this.interim = interim;
        this.rules = new Rules(automaton, calls);
        this.openFailures = rules::failures;
        this.calls = calls;
        this.budget = budget;
    }

    /**
     * Always returns: a limit, a cancel or a failing solver gives the verdict unknown.
     *
     * @throws LinkageError if Z3 cannot be loaded
     */
    public static Safety analyse(Automaton automaton, OptionalInt calls, Budget budget) {
        return analyse(automaton, calls, budget, Interim.unwanted());
    }

    /** Also offers a verdict as soon as it is certain. */
    public static Safety analyse(Automaton automaton, OptionalInt calls, Budget budget, Interim<Safety> interim) {
        SafetyAnalysis analysis = new SafetyAnalysis(automaton, calls, budget, interim);
        Optional<Interruption> interruption =
                Interruption.during(budget, analysis::run).filter(cause -> analysis.verdict.isEmpty());
        return new Safety(
                analysis.verdict.orElseGet(
                        () -> analysis.unknown(interruption.orElseThrow().message())),
                calls,
                interruption);
    }

    /** Whether guessing alone finds a proof within a turn. For tests: the search for a play would hide a wrong one. */
    public static boolean provesByGuessing(Automaton automaton, OptionalInt calls, Duration turn, Budget budget) {
        try (Session session = new Session(budget)) {
            return new GuessingProver(new Rules(automaton, calls), session, budget)
                    .prove(turn)
                    .isPresent();
        }
    }

    private void run() {
        // Apart, so that a failure of the Horn-clause engine cannot spoil the search.
        try (Session searching = new Session(budget);
                Session proving = new Session(budget);
                Session guessing = new Session(budget)) {
            PlayFinder finder = new PlayFinder(rules, searching, budget);
            searched = finder::searched;
            GuessingProver guesser = new GuessingProver(rules, guessing, budget);
            openFailures = guesser::openFailures;
            decide(finder, new HornProver(rules, proving, budget), guesser);
        } catch (Z3Exception failure) {
            verdict = verdict.or(() -> Optional.of(unknown("Z3 failed: "
                    + String.valueOf(failure.getMessage()).lines().findFirst().orElse(""))));
        }
    }

    private void decide(PlayFinder finder, HornProver prover, GuessingProver guesser) {
        PlayFinder.Finding finding = PlayFinder.Finding.NOTHING_YET;
        for (Duration turn = FIRST_TURN; verdict.isEmpty(); turn = turn.multipliedBy(2)) {
            finding = finding == PlayFinder.Finding.STUCK ? finding : finder.search(turn.multipliedBy(2));
            if (finding == PlayFinder.Finding.UNSAFE_PLAY) {
                replay(finder);
                finder.finish(GRACE);
                replay(finder);
            } else if (finding == PlayFinder.Finding.EXHAUSTED) {
                conclude(new Safety.Safe(Safety.Proof.EXHAUSTION, List.of()));
                prover.prove(GRACE).ifPresent(this::accept);
            } else if (finding == PlayFinder.Finding.STUCK && !prover.hasHope() && !guesser.hasHope()) {
                verdict = Optional.of(unknown(finder.obstacle() + ", and " + prover.obstacle()));
            } else {
                Duration guessingTurn = turn.multipliedBy(2);
                prover.prove(turn).or(() -> guesser.prove(guessingTurn)).ifPresent(this::accept);
            }
        }
    }

    private void replay(PlayFinder finder) {
        conclude(finder.claim()
                .flatMap(claim -> Replay.confirm(rules.automaton(), calls, claim, budget))
                .<Safety.Verdict>map(Safety.Unsafe::new)
                .orElseGet(() -> unknown("Z3 gave a play that does not fail when it is replayed")));
    }

    private void accept(List<Safety.Invariant> invariants) {
        conclude(new Safety.Safe(Safety.Proof.INVARIANT, invariants));
    }

    private void conclude(Safety.Verdict reached) {
        verdict = Optional.of(reached);
        interim.offer(stop -> new Safety(reached, calls, Optional.empty()));
    }

    private Safety.Verdict unknown(String reason) {
        return new Safety.Unknown(reason, searched.getAsInt(), UnsettledLoops.before(openFailures.get(), rules));
    }
}
