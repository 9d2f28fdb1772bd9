package org.playcount.ui.parameters;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.results.Sensitivity;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.RationalInterval;
import org.playcount.render.SensitivityText;
import org.playcount.render.canvas.Spot;
import org.playcount.render.chart.Chart;
import org.playcount.render.chart.InfluenceChart;
import org.playcount.tasks.parameters.SensitivityResult;
import org.playcount.ui.Playcount;
import org.playcount.ui.runs.PaneSite;
import org.playcount.ui.runs.PlayHighlight;
import org.playcount.ui.runs.ResultPane;
import org.playcount.ui.runs.Run;
import org.playcount.ui.widgets.ChartCanvas;
import org.playcount.ui.widgets.Layouts;
import org.playcount.ui.widgets.Pages;
import org.playcount.ui.widgets.SortableTable;

/** The constants and the coins, each as a bar chart beside a table. A click on either goes to the place in the text. */
final class SensitivityPane implements ResultPane<SensitivityResult> {
    private final Composite control;
    private final Label figure;
    private final Label notes;
    private final CTabFolder tabs;
    private final List<Ranking> rankings;
    private final PlayHighlight highlight;

    SensitivityPane(Composite parent, PaneSite<SensitivityResult> site) {
        highlight = site.highlight();
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(control);
        figure = Layouts.remark(control, " ");
        figure.setFont(JFaceResources.getBannerFont());
        notes = Layouts.remark(control, " ");
        tabs = new CTabFolder(control, SWT.BOTTOM | SWT.FLAT);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
        rankings = List.of(new Ranking("Constant", "Value"), new Ranking("Coin", "Chance"));
        tabs.setSelection(0);
    }

    @Override
    public Control control() {
        return control;
    }

    @Override
    public void show(Run<SensitivityResult> run) {
        Sensitivity result = run.result().orElseThrow().sensitivity();
        figure.setText(SensitivityText.subject(result) + " " + SensitivityText.figure(result));
        notes.setText(Pages.sentences(SensitivityText.notes(result).stream()));
        rankings.get(0).show(new InfluenceChart(result, result.parameters()));
        rankings.get(1).show(new InfluenceChart(result, result.coins()));
        if (selected().chart().influences().isEmpty()) {
            tabs.setSelection(1 - tabs.getSelectionIndex());
        }
        control.layout();
    }

    private Ranking selected() {
        return rankings.get(tabs.getSelectionIndex());
    }

    @Override
    public Optional<Chart> chart() {
        return Optional.of(selected().chart().forReport());
    }

    @Override
    public void copy() {
        selected().table.copy();
    }

    /** One tab. */
    private final class Ranking {
        private final ChartCanvas canvas;
        private final SortableTable<Sensitivity.Influence> table;
        private @Nullable InfluenceChart chart;

        Ranking(String kind, String value) {
            SashForm sash = new SashForm(tabs, SWT.HORIZONTAL);
            canvas = new ChartCanvas(sash);
            table = new SortableTable<>(sash);
            table.column(kind, Sensitivity.Influence::name);
            table.column(
                    "Line",
                    influence -> SensitivityText.line(influence, chart().influences()),
                    Comparator.comparing(Sensitivity.Influence::range));
            table.column(
                    value,
                    SensitivityText::value,
                    Comparator.comparing(influence -> influence.value().orElse(Rational.ZERO)));
            table.column(
                    "Derivative",
                    influence -> SensitivityText.derivative(influence, chart().result()),
                    by(Sensitivity.Influence::derivative));
            table.column(
                    "Elasticity",
                    influence -> SensitivityText.elasticity(influence, chart().result()),
                    by(Sensitivity.Influence::elasticity));
            table.addMenu(Playcount.action("&Copy", "", table::copy));
            table.onSelection(influence -> influence.ifPresent(known -> highlight.select(known.range())));
            table.viewer()
                    .addDoubleClickListener(event ->
                            table.selection().stream().findFirst().ifPresent(known -> highlight.open(known.range())));
            canvas.addListener(
                    SWT.MouseDown,
                    event -> chart().at(new Spot(event.x, event.y), canvas.getClientArea().height)
                            .ifPresent(table::select));
            CTabItem tab = new CTabItem(tabs, SWT.NONE);
            tab.setText(kind + "s");
            tab.setControl(sash);
        }

        private static Comparator<Sensitivity.Influence> by(
                Function<Sensitivity.Influence, Optional<RationalInterval>> number) {
            return Comparator.comparing(influence ->
                    number.apply(influence).map(RationalInterval::low).orElse(Rational.ZERO));
        }

        InfluenceChart chart() {
            return requireNonNull(chart);
        }

        void show(InfluenceChart next) {
            table.setRows(List.of());
            chart = next;
            table.setRows(next.influences());
            canvas.show(next::layOut);
        }
    }
}
