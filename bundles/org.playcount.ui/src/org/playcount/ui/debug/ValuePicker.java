package org.playcount.ui.debug;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.playcount.base.numbers.Rational;
import org.playcount.render.Numbers;
import org.playcount.tasks.stepping.Choice;
import org.playcount.tasks.stepping.ChoicePoint;
import org.playcount.ui.Palette;
import org.playcount.ui.widgets.Layouts;
import org.playcount.ui.widgets.SortableTable;

/** Shows what a question's answer could be, and takes another. */
final class ValuePicker {
    private final SortableTable<ChoicePoint.Option> options;
    private final Text value;
    private final Button pick;
    private final Label refusal;
    private final Consumer<BigInteger> onPick;
    private Optional<ChoicePoint> choicePoint = Optional.empty();

    ValuePicker(Composite parent, Consumer<BigInteger> onPick) {
        this.onPick = onPick;
        Composite control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .spacing(4, 4)
                .extendedMargins(0, 4, 0, 4)
                .applyTo(control);
        options = new SortableTable<>(control);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(options.control());
        options.column(
                "Could be",
                ChoicePoint.Option::text,
                Comparator.comparing(option -> option.values().first()));
        options.column(
                "Chance",
                option -> option.chance()
                        .map(chance ->
                                Numbers.probability(chance) + (option.values().isSingle() ? "" : " each"))
                        .orElse(""),
                Comparator.comparing(option -> option.chance().orElse(Rational.ONE)));
        refusal = new Label(control, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(refusal);
        value = new Text(control, SWT.BORDER);
        value.setMessage("Value");
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .applyTo(value);
        pick = new Button(control, SWT.PUSH);
        pick.setText("Pic&k");
        pick.setToolTipText("Go to this draw, and go on from it with this value");
        options.onSelection(selected -> selected.ifPresent(option -> choicePoint.ifPresent(
                asked -> value.setText(asked.spell(option.values().first())))));
        options.viewer().addOpenListener(event -> pick());
        value.addListener(SWT.DefaultSelection, event -> pick());
        value.addListener(SWT.Modify, event -> Layouts.setShown(refusal, false));
        pick.addListener(SWT.Selection, event -> pick());
    }

    void show(Optional<Choice> choice) {
        choicePoint = choice.map(Choice::choicePoint);
        options.setRows(choicePoint.map(ChoicePoint::options).orElse(List.of()));
        choice.flatMap(given -> given.choicePoint().optionOf(given.value())).ifPresent(options::select);
        value.setText(choice.map(Choice::text).orElse(""));
        value.setEnabled(choice.isPresent());
        pick.setEnabled(choice.isPresent());
        Layouts.setShown(refusal, false);
    }

    private void pick() {
        choicePoint.ifPresent(asked -> asked.parse(value.getText()).ifPresentOrElse(onPick, () -> {
            refusal.setText(asked.options().isEmpty() ? "Type an integer." : "Type one of the values above.");
            refusal.setForeground(Palette.FAILURE.on(refusal.getBackground()));
            Layouts.setShown(refusal, true);
        }));
    }
}
