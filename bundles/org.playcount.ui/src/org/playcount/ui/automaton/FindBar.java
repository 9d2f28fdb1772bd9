package org.playcount.ui.automaton;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.playcount.games.automaton.Transition;
import org.playcount.render.graph.Labels;

/** Finds transitions, also in folds, by their full labels or by the numbers of their states. */
final class FindBar {
    private final Composite control;
    private final Text field;
    private final Label count;
    private final GraphPane pane;
    private int last = -1;

    FindBar(Composite parent, GraphPane pane) {
        this.pane = pane;
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 2).applyTo(control);
        GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(control);
        control.setVisible(false);
        field = new Text(control, SWT.BORDER);
        field.setMessage("Find a label or a state's number; Enter goes to the next");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
        count = new Label(control, SWT.NONE);
        field.addListener(SWT.Modify, event -> find(false));
        field.addListener(SWT.DefaultSelection, event -> find(true));
        field.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.ESC) {
                setVisible(false);
            }
        });
    }

    void setVisible(boolean visible) {
        ((GridData) control.getLayoutData()).exclude = !visible;
        control.setVisible(visible);
        control.getParent().layout();
        field.selectAll();
        (visible ? field : pane.canvas()).setFocus();
    }

    private void find(boolean next) {
        String wanted = typable(field.getText());
        List<Transition> matches = pane.origin().stream()
                .flatMap(origin -> origin.automaton().transitions().stream())
                .filter(transition -> !wanted.isEmpty()
                        && (typable(Labels.text(transition)).contains(wanted)
                                || wanted.equals(Integer.toString(transition.from()))))
                .toList();
        int after = next ? last : -1;
        Optional<Transition> found = matches.stream()
                .filter(match -> match.id() > after)
                .findFirst()
                .or(() -> matches.stream().findFirst());
        last = found.map(Transition::id).orElse(-1);
        pane.canvas().setRelated(matches);
        pane.mark(found);
        count.setText(
                wanted.isEmpty()
                        ? ""
                        : found.map(match -> (matches.indexOf(match) + 1) + " of " + matches.size())
                                .orElse("none"));
        control.layout();
    }

    /** So that what can be typed finds what is printed. */
    private static String typable(String text) {
        return text.toLowerCase(Locale.ROOT)
                .replace(" ", "")
                .replace("≥", ">=")
                .replace("≤", "<=")
                .replace("≠", "!=")
                .replace('−', '-')
                .replace('·', '*');
    }
}
