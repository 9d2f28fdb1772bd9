package org.playcount.ui.safety;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.playcount.analysis.results.Safety;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.source.Program;
import org.playcount.render.SafetyText;
import org.playcount.tasks.safety.SafetyResult;
import org.playcount.ui.Palette;
import org.playcount.ui.Playcount;
import org.playcount.ui.debug.DebugPlayAction;
import org.playcount.ui.runs.PaneSite;
import org.playcount.ui.runs.PlayHighlight;
import org.playcount.ui.runs.PlaysPane;
import org.playcount.ui.runs.ResultPane;
import org.playcount.ui.runs.Run;
import org.playcount.ui.widgets.Pages;
import org.playcount.ui.widgets.SortableTable;
import org.playcount.ui.widgets.Swatch;

/** One file's verdict, over the unsafe play, the invariants, or the loops that were not settled. */
final class SafetyPane implements ResultPane<SafetyResult> {
    private static final int LONGEST_CODE = 200;

    private final Composite control;
    private final Swatch swatch;
    private final Label verdict;
    private final Action debug;
    private final Pages grounds;
    private final PlaysPane play;
    private final SortableTable<Safety.Invariant> invariants;
    private final SortableTable<Safety.Loop> loops;
    private Program program = Program.of("");

    SafetyPane(Composite parent, PaneSite<SafetyResult> site) {
        PlayHighlight highlight = site.highlight();
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(6, 4).applyTo(control);
        swatch = new Swatch(control);
        GridDataFactory.swtDefaults().indent(6, 0).applyTo(swatch);
        verdict = new Label(control, SWT.WRAP);
        verdict.setFont(JFaceResources.getBannerFont());
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(verdict);
        grounds = new Pages(control);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(grounds.control());
        play = new PlaysPane(grounds.control(), highlight, false);
        invariants = new SortableTable<>(grounds.control());
        invariants.column(
                "State",
                invariant -> Integer.toString(invariant.state()),
                Comparator.comparingInt(Safety.Invariant::state));
        invariants.column(
                "Line", invariant -> placeOf(invariant).lineAndFile(), Comparator.comparing(SafetyPane::placeOf));
        invariants.column("Invariant", Safety.Invariant::formula);
        invariants.onSelection(selected -> selected.ifPresentOrElse(
                invariant -> highlight.show(
                        List.of(invariant.arrival()),
                        List.of(invariant.arrival().range())),
                highlight::clear));
        loops = new SortableTable<>(grounds.control());
        loops.column("Line", loop -> loop.range().lineAndFile(), Comparator.comparing(Safety.Loop::range));
        loops.column("Not settled", this::codeOf);
        loops.onSelection(selected -> selected.ifPresentOrElse(
                loop -> highlight.show(List.of(loop.round()), List.of(loop.range())), highlight::clear));
        debug = DebugPlayAction.of(site, play.table());
        Action copy = Playcount.action("&Copy", "", this::copy);
        play.table().addMenu(debug, copy);
        Stream.of(invariants, loops).forEach(table -> table.addMenu(copy));
    }

    private String codeOf(Safety.Loop loop) {
        return program.oneLine(loop.range(), LONGEST_CODE);
    }

    private static SourceRange placeOf(Safety.Invariant invariant) {
        return invariant.arrival().range();
    }

    @Override
    public Composite control() {
        return control;
    }

    @Override
    public void show(Run<SafetyResult> run) {
        Safety safety = run.result().orElseThrow().safety();
        verdict.setText(SafetyText.summary(safety).replace("&", "&&"));
        verdict.requestLayout();
        grounds.say("");
        swatch.show(Palette.GREY);
        if (safety.verdict() instanceof Safety.Unsafe unsafe) {
            swatch.show(Palette.FAILURE);
            grounds.show(play.control());
            play.show(List.of(unsafe.play()));
            play.table().select(unsafe.play());
        } else if (safety.verdict() instanceof Safety.Safe safe) {
            swatch.show(Palette.SUCCESS);
            invariants.setRows(safe.invariants());
            if (!safe.invariants().isEmpty()) {
                grounds.show(invariants.control());
            }
        } else if (safety.verdict() instanceof Safety.Unknown unknown
                && !unknown.loops().isEmpty()) {
            program = run.report().program();
            loops.setRows(unknown.loops());
            grounds.show(loops.control());
        }
    }

    @Override
    public List<Action> tools() {
        return List.of(debug);
    }

    @Override
    public void clear() {
        play.show(List.of());
        invariants.setRows(List.of());
        loops.setRows(List.of());
    }

    @Override
    public void copy() {
        if (!loops.rows().isEmpty()) {
            loops.copy();
        } else if (invariants.rows().isEmpty()) {
            play.copy();
        } else {
            invariants.copy();
        }
    }
}
