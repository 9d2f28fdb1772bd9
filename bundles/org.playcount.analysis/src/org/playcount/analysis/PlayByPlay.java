package org.playcount.analysis;

import java.util.Optional;
import org.playcount.analysis.engine.Computation;
import org.playcount.analysis.plays.PlayTotals;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Outcomes;
import org.playcount.analysis.results.Totals;
import org.playcount.base.Progress;
import org.playcount.base.SelfCheck;

/** The paper's method: the totals are the sums of all plays. */
final class PlayByPlay implements Computation {
    private final PlayTotals plays;
    private final Computation engine;
    private final Progress progress;

    /** @param engine only for the distribution, which plays cannot give */
    PlayByPlay(PlayTotals plays, Computation engine, Progress progress) {
        this.plays = plays;
        this.engine = engine;
        this.progress = progress;
    }

    @Override
    public Outcomes run() {
        plays.find(progress::report);
        return plays.outcomes();
    }

    @Override
    public Outcomes soFar() {
        return plays.soFar();
    }

    /** After endlessly many plays the engine leaves other grey, and then its rows would not add up. */
    @Override
    public Optional<Distribution> distribution(Totals byPlays) {
        Totals totals = engine.run().totals();
        SelfCheck.require(totals.isCompatibleWith(byPlays), "the plays and the engine give different totals");
        return totals.success().equals(byPlays.success()) ? engine.distribution(totals) : Optional.empty();
    }

    @Override
    public String bottleneck() {
        return "there are too many plays to count one by one";
    }
}
