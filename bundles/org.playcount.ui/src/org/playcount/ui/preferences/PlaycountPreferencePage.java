package org.playcount.ui.preferences;

import java.time.Duration;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.jface.preference.RadioGroupFieldEditor;
import org.eclipse.jface.preference.StringButtonFieldEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.results.Interruption;
import org.playcount.base.Budget;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.counting.latte.LatteCounter;
import org.playcount.ui.Playcount;

/** Chooses the counter and the limits of a run. */
public final class PlaycountPreferencePage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    private static final Duration TEST_LIMIT = Duration.ofSeconds(10);

    public PlaycountPreferencePage() {
        super(GRID);
        setPreferenceStore(Preferences.store());
    }

    @Override
    public void init(IWorkbench workbench) {
        setDescription("How reliability is computed.");
    }

    @Override
    protected void createFieldEditors() {
        Composite parent = getFieldEditorParent();
        addField(new RadioGroupFieldEditor(
                Preferences.COUNTER,
                "Model counter",
                1,
                new String[][] {
                    {"&Built in: nothing to install", BuiltinCounter.NAME},
                    {"&LattE: the paper's method, one call for each polytope", LatteCounter.NAME}
                },
                parent,
                true));
        StringButtonFieldEditor path =
                new StringButtonFieldEditor(Preferences.LATTE_PATH, "LattE's &count program:", parent) {
                    @Override
                    protected @Nullable String changePressed() {
                        return new FileDialog(getShell(), SWT.OPEN).open();
                    }
                };
        path.setChangeButtonText("B&rowse...");
        path.getTextControl(parent).setMessage("count on PATH");
        addField(path);
        createTestRow(parent, path);
        addField(number(Preferences.TIME_LIMIT_SECONDS, "Time limit for each file, in &seconds:", 1, parent));
        addField(number(Preferences.PLAYS, "&Plays to list at first:", 0, parent));
        addField(new BooleanFieldEditor(
                Preferences.PLAIN_PROBABILITIES, "&Write probabilities as 0.729, not as 72.9 %", parent));
        addField(new BooleanFieldEditor(
                Preferences.RECOMPUTE_ON_SAVE,
                "On save, show probabilities in the &editor (takes at most a few seconds)",
                parent));
    }

    private static IntegerFieldEditor number(String key, String label, int least, Composite parent) {
        IntegerFieldEditor field = new IntegerFieldEditor(key, label, parent);
        field.setValidRange(least, 1_000_000);
        return field;
    }

    private static void createTestRow(Composite parent, StringButtonFieldEditor path) {
        Label verdict = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(300, SWT.DEFAULT)
                .align(SWT.FILL, SWT.CENTER)
                .applyTo(verdict);
        Button test = new Button(parent, SWT.PUSH);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.BEGINNING).applyTo(test);
        test.setText("&Test");
        test.addListener(SWT.Selection, event -> {
            String program = path.getStringValue();
            test.setEnabled(false);
            verdict.setText("Counting the points of a triangle...");
            Job job = Job.createSystem("Testing LattE", (ICoreRunnable) monitor -> {
                Budget budget = new Budget(TEST_LIMIT, monitor::isCanceled, confidence -> {});
                String text = Interruption.during(budget, () -> new LatteCounter(program).selfTest(budget))
                        .map(failure -> "Failed: " + failure.message() + ".")
                        .orElse("LattE works: it found the 55 points of a test triangle.");
                Playcount.later(verdict, () -> {
                    verdict.setText(text.replace("&", "&&"));
                    test.setEnabled(true);
                    parent.getParent().layout(true, true);
                });
            });
            verdict.addListener(SWT.Dispose, disposed -> job.cancel());
            job.schedule();
        });
    }
}
