package org.playcount.analysis.planning;

import java.util.List;
import org.playcount.analysis.engine.Engine;
import org.playcount.analysis.results.EngineId;

/**
 * One step of a plan. If its need is still open, its first engine starts, and the others join that one in a {@link Race}.
 *
 * @param work the most that an engine may spend
 * @param why as a clause for the user
 */
public record Stage(Need need, List<Entrant> entrants, long work, String why) {
    public static final long UNLIMITED = Long.MAX_VALUE;

    /** What a stage is run for. */
    public enum Need {
        /** No engine has got to the end, and the stage's own has not had a fair try. */
        TOTALS,
        /** The totals came from plays, which give no distribution. */
        DISTRIBUTION,
        /** The symbolic engine has cut an endless loop off. */
        EXACT_MEAN,
        /** A limit has left the totals open. */
        ESTIMATE
    }

    /**
     * An engine in a race.
     *
     * @param rival the engine whose work starts this one
     * @param headStart the work that the rival does first
     * @param onBlowUp whether this one also waits until the rival meets a blow-up
     * @param patience the work after which this one is slowed down
     * @param slowdown how many units of its rival's work one of its own then counts for
     */
    public record Entrant(
            Engine engine, EngineId rival, long headStart, boolean onBlowUp, long patience, int slowdown) {
        /** One that is never slowed down. */
        Entrant(Engine engine, EngineId rival, long headStart, boolean onBlowUp) {
            this(engine, rival, headStart, onBlowUp, UNLIMITED, 1);
        }

        static Entrant first(Engine engine) {
            return new Entrant(engine, engine.id(), 0, false);
        }
    }

    static Stage alone(Need need, Engine engine, String why) {
        return new Stage(need, List.of(Entrant.first(engine)), UNLIMITED, why);
    }

    EngineId favourite() {
        return entrants.get(0).engine.id();
    }

    Stage without(EngineId engine) {
        return new Stage(
                need,
                entrants.stream()
                        .filter(entrant -> entrant.engine.id() != engine)
                        .toList(),
                work,
                why);
    }
}
