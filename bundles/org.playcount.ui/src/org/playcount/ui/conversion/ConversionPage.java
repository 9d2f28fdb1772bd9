package org.playcount.ui.conversion;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.playcount.convert.Conversion;
import org.playcount.convert.Place;
import org.playcount.convert.Refusal;
import org.playcount.ui.Playcount;
import org.playcount.ui.runs.FieldValues;

/** A wizard's form of labelled fields, which runs a conversion and shows why it was refused. */
abstract class ConversionPage extends WizardPage {
    private static final int FIELD_WIDTH = 420;

    ConversionPage(String title, String description) {
        super(title, title, null);
        setDescription(description);
    }

    abstract void addFields(Composite form);

    @Override
    public final void createControl(Composite parent) {
        Composite form = new Composite(parent, SWT.NONE);
        form.setLayout(new GridLayout(3, false));
        addFields(form);
        setControl(form);
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            getControl().setFocus();
        }
    }

    static <T extends Control> T row(Composite form, String label, Function<Composite, T> maker, int columns) {
        new Label(form, SWT.NONE).setText(label);
        T field = maker.apply(form);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .span(columns, 1)
                .applyTo(field);
        return field;
    }

    Text textField(Composite form, String label, String hint, int columns) {
        Text field = row(form, label, parent -> new Text(parent, SWT.BORDER), columns);
        field.setMessage(hint);
        field.addListener(SWT.Modify, event -> setErrorMessage(null));
        return field;
    }

    /** @param style {@link SWT#OPEN} or {@link SWT#SAVE} */
    Text fileField(Composite form, String label, String patterns, int style) {
        Text field = textField(form, label, "", 1);
        Button browse = new Button(form, SWT.PUSH);
        browse.setText("Browse…");
        browse.addListener(SWT.Selection, event -> {
            FileDialog dialog = new FileDialog(getShell(), style);
            dialog.setFilterExtensions(new String[] {patterns, "*"});
            Optional.ofNullable(dialog.open()).ifPresent(field::setText);
        });
        return field;
    }

    Text constantsField(Composite form) {
        return textField(form, "&Constants:", "such as N=16, p=0.1", 2);
    }

    static Map<String, String> constantsIn(String text) {
        return FieldValues.constantsIn(text)
                .orElseThrow(
                        () -> Place.allOf("Constants").refusal("write each as NAME=VALUE, with commas between them"));
    }

    /** Works off the UI thread. Nothing if it was cancelled, or refused; then this page is shown with the reason. */
    Optional<Conversion> converted(Function<IProgressMonitor, Conversion> work) {
        List<Conversion> result = new ArrayList<>();
        try {
            getContainer().run(true, true, monitor -> {
                monitor.beginTask("Converting", IProgressMonitor.UNKNOWN);
                Conversion conversion = work.apply(monitor);
                if (!monitor.isCanceled()) {
                    result.add(conversion);
                }
            });
        } catch (InvocationTargetException failure) {
            getContainer().showPage(this);
            if (failure.getCause() instanceof Refusal refusal) {
                setErrorMessage(refusal.text().replace(": error: ", ": ").replaceFirst(", as with --.*", " below"));
            } else {
                Playcount.report("The conversion failed", failure);
            }
        } catch (InterruptedException cancelled) {
            return Optional.empty();
        }
        return result.stream().findFirst();
    }
}
