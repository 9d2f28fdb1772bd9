package org.playcount.ui.reliability;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.playcount.analysis.results.Play;
import org.playcount.base.Progress;
import org.playcount.tasks.Analysed;
import org.playcount.tasks.Figures;
import org.playcount.tasks.Report;
import org.playcount.tasks.RunSettings;
import org.playcount.ui.preferences.Preferences;
import org.playcount.ui.runs.PlayHighlight;
import org.playcount.ui.runs.PlaysPane;
import org.playcount.ui.runs.Run;
import org.playcount.ui.runs.SingleJob;
import org.playcount.ui.widgets.Layouts;

/** A run's most probable plays, or those behind one of its figures. */
final class PlaysTab {
    private final Composite control;
    private final Link banner;
    private final PlaysPane pane;
    private final SingleJob search;
    private final Runnable onChange;
    private Optional<Run<Analysed>> run = Optional.empty();
    private Optional<Selected> selected = Optional.empty();
    private int wanted;
    private int found;

    PlaysTab(Composite parent, PlayHighlight highlight, ReliabilityView view) {
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(control);
        banner = new Link(control, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(6, 2)
                .hint(100, SWT.DEFAULT)
                .applyTo(banner);
        banner.addListener(SWT.Selection, event -> narrow(Optional.empty()));
        pane = new PlaysPane(control, highlight, true);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(pane.control());
        search = new SingleJob(view);
        onChange = view::updateActions;
        control.addListener(SWT.Dispose, event -> search.abandon());
    }

    Composite control() {
        return control;
    }

    PlaysPane pane() {
        return pane;
    }

    void show(Optional<Run<Analysed>> shown) {
        run = shown;
        narrow(Optional.empty());
    }

    void narrow(Optional<Selected> next) {
        search.abandon();
        selected = next;
        wanted = run.map(shown -> shown.settings().plays()).orElse(0);
        boolean cutShort = run.flatMap(Run::result)
                .filter(result -> result.reliability().listedFewerThan(wanted))
                .isPresent();
        banner.setText(
                "Further plays take long to list. The totals do not depend on them; Load More Plays searches for longer.");
        Layouts.setShown(banner, next.isPresent() || cutShort);
        if (next.isEmpty()) {
            list(run.flatMap(Run::result)
                    .map(result -> result.reliability().plays())
                    .orElse(List.of()));
        } else {
            list(List.of());
            find(Math.max(wanted, RunSettings.DEFAULT_PLAYS));
        }
    }

    boolean mayHaveMore() {
        // Asking for more also buys a longer search, which helps where fewer were found than wanted.
        return selected.isPresent()
                ? found >= wanted
                : run.flatMap(Run::result)
                        .filter(result -> result.reliability().unlisted().signum() > 0)
                        .isPresent();
    }

    void loadMore(ReliabilityView view) {
        int more = Math.max(RunSettings.DEFAULT_PLAYS, 2 * wanted);
        if (selected.isPresent()) {
            find(more);
        } else {
            view.rerun(settings -> settings.withPlays(more));
        }
    }

    private void find(int listed) {
        Selected chosen = selected.orElseThrow();
        Analysed result = run.flatMap(Run::result).orElseThrow();
        Duration timeLimit = Preferences.timeLimit();
        wanted = listed;
        say("Looking for the plays that " + chosen.description() + "...");
        search.start(
                "Listing plays",
                (monitor, ui) -> {
                    Report<List<Play>> plays = Figures.playsBehind(
                            result,
                            chosen.filter(),
                            listed,
                            Preferences.newCounter(),
                            new Progress(timeLimit, monitor::isCanceled, confidence -> {}));
                    ui.execute(() -> {
                        if (plays.isFaulty()) {
                            ReliabilityView.withdraw(run.orElseThrow(), plays.problems());
                        } else {
                            list(plays.result().orElse(List.of()));
                        }
                    });
                },
                () -> say((found == 0 ? "No plays were found that " : "The most probable plays that ")
                        + chosen.description() + "."));
    }

    private void list(List<Play> plays) {
        found = plays.size();
        pane.show(plays);
        onChange.run();
    }

    private void say(String text) {
        banner.setText(text + "  <a>Show all</a>");
        banner.requestLayout();
    }
}
