package org.playcount.ui.reliability;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.playcount.analysis.results.Listing;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Play;
import org.playcount.analysis.results.PlayFilter;
import org.playcount.analysis.results.PlayRequest;
import org.playcount.analysis.results.Ranking;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;
import org.playcount.render.ListingText;
import org.playcount.tasks.Report;
import org.playcount.tasks.reliability.ReliabilityQueries;
import org.playcount.tasks.reliability.ReliabilityResult;
import org.playcount.tasks.reliability.ReliabilityTask;
import org.playcount.ui.SingleJob;
import org.playcount.ui.preferences.Preferences;
import org.playcount.ui.runs.PaneSite;
import org.playcount.ui.runs.PlaysPane;
import org.playcount.ui.runs.Run;
import org.playcount.ui.widgets.Layouts;
import org.playcount.ui.widgets.Pages;

/** A run's most probable plays, or those with one outcome or behind one of its figures. */
final class PlaysTab {
    private static final String TAKES_LONG =
            "further plays take long to list. The totals do not depend on them; Load More Plays searches for longer";

    private final Composite control;
    private final Link banner;
    private final PlaysPane pane;
    private final SingleJob search;
    private final PaneSite<ReliabilityResult> site;
    private final Runnable onChange;
    private Optional<Run<ReliabilityResult>> run = Optional.empty();
    private Optional<Selected> selected = Optional.empty();
    private Optional<Outcome> outcome = Optional.empty();
    private int wanted;
    private boolean mayHaveMore;

    /** @param onChange hears when other plays are listed */
    PlaysTab(Composite parent, PaneSite<ReliabilityResult> site, Runnable onChange) {
        this.site = site;
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(control);
        banner = new Link(control, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(6, 2)
                .hint(100, SWT.DEFAULT)
                .applyTo(banner);
        banner.addListener(SWT.Selection, event -> showOnly(Optional.empty()));
        pane = new PlaysPane(control, site.highlight(), true);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(pane.control());
        search = new SingleJob(site.view());
        this.onChange = onChange;
        control.addListener(SWT.Dispose, event -> search.abandon());
    }

    Composite control() {
        return control;
    }

    PlaysPane pane() {
        return pane;
    }

    void show(Optional<Run<ReliabilityResult>> shown) {
        run = shown;
        narrow(Optional.empty());
    }

    void narrow(Optional<Selected> next) {
        choose(next, Optional.empty());
    }

    void showOnly(Optional<Outcome> only) {
        choose(Optional.empty(), only);
    }

    Optional<Outcome> outcome() {
        return outcome;
    }

    boolean mayHaveMore() {
        return mayHaveMore;
    }

    void loadMore() {
        int more = Math.max(ReliabilityTask.DEFAULT_PLAYS, 2 * wanted);
        if (isNarrowed()) {
            find(more);
        } else {
            site.rerun(settings -> settings.withOptions(Map.of(ReliabilityRuns.PLAYS, Integer.toString(more))));
        }
    }

    private void choose(Optional<Selected> next, Optional<Outcome> only) {
        search.abandon();
        selected = next;
        outcome = only;
        wanted = run.map(shown -> ((ReliabilityTask) shown.task()).listed().count())
                .orElse(0);
        if (result().isPresent() && isNarrowed()) {
            list(List.of(), false);
            find(Math.max(wanted, ReliabilityTask.DEFAULT_PLAYS));
        } else {
            listAll();
        }
    }

    private void listAll() {
        Listing listing = listing();
        Optional<Play> unsafe = listing.unsafeOutOfSight();
        // Asking for more also buys a longer search, which helps where fewer were found than wanted.
        list(
                Stream.concat(unsafe.stream(), listing.listed().plays().stream())
                        .distinct()
                        .toList(),
                result().filter(result -> result.reliability().unlisted().signum() > 0)
                        .isPresent());
        say(
                unsafe.map(play -> "the most probable unsafe play stands first")
                        .or(() -> ListingText.unsafeNotFound(listing)),
                listing.listed(),
                listing.gaveUp());
    }

    private void find(int listed) {
        ReliabilityResult result = result().orElseThrow();
        Optional<PlayFilter> filter = selected.map(Selected::filter);
        PlayRequest request = new PlayRequest(listed, outcome);
        String plays = selected.map(chosen -> "plays that " + chosen.description())
                .orElseGet(() -> outcome.orElseThrow().playName() + " plays");
        Duration timeLimit = Preferences.timeLimit();
        wanted = listed;
        say(Optional.of("looking for the " + plays + ".."), Ranking.NONE, false);
        search.start(
                "Listing plays",
                (monitor, ui) -> {
                    Report<Ranking> report = ReliabilityQueries.playsBehind(
                            result,
                            filter,
                            request,
                            Preferences.newCounter(),
                            new Budget(timeLimit, monitor::isCanceled, confidence -> {}));
                    ui.execute(() -> {
                        if (report.isFaulty()) {
                            ReliabilityRuns.withdraw(run.orElseThrow(), report.problems());
                        } else {
                            listFound(report.result().orElse(new Ranking(List.of(), Rational.ONE)), plays);
                        }
                    });
                },
                () -> {});
    }

    private void listFound(Ranking found, String plays) {
        list(found.plays(), found.gaveUp() || found.plays().size() >= wanted);
        say(
                Optional.of(
                        found.plays().isEmpty()
                                ? (found.gaveUp() ? "the search found no " : "there are no ") + plays
                                : (found.best().isPresent() ? "the most probable " : "some ") + plays),
                found,
                found.gaveUp());
    }

    private void list(List<Play> plays, boolean more) {
        mayHaveMore = more;
        pane.setOfAllRuns(
                result().filter(result -> result.reliability().headline().conditional())
                        .isPresent());
        pane.show(plays, listing().mostProbable());

        onChange.run();
    }

    private void say(Optional<String> remark, Ranking shown, boolean gaveUp) {
        String text = Pages.sentences(Stream.of(
                        remark,
                        ListingText.doubt(shown),
                        Optional.of(TAKES_LONG).filter(any -> gaveUp))
                .flatMap(Optional::stream));

        banner.setText(text + (isNarrowed() ? "  <a>Show all</a>" : ""));
        Layouts.setShown(banner, !text.isEmpty());
        banner.requestLayout();
    }

    private boolean isNarrowed() {
        return selected.isPresent() || outcome.isPresent();
    }

    private Optional<ReliabilityResult> result() {
        return run.flatMap(Run::result);
    }

    private Listing listing() {
        return result().map(result -> result.reliability().listing()).orElse(Listing.NONE);
    }
}
