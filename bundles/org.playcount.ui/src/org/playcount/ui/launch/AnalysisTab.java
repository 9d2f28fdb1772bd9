package org.playcount.ui.launch;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.jspecify.annotations.Nullable;
import org.playcount.ui.Playcount;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.editor.Snapshot;
import org.playcount.ui.runs.Analysis;
import org.playcount.ui.runs.FieldValues;
import org.playcount.ui.runs.SettingField;
import org.playcount.ui.runs.SettingsForm;
import org.playcount.ui.workspace.Selections;
import org.playcount.ui.workspace.Source;
import org.playcount.ui.workspace.SourceEditor;

/** The page on which a configuration gets its file, its analysis, that analysis's settings, and values for constants. */
public final class AnalysisTab extends AbstractLaunchConfigurationTab {
    private @Nullable Widgets widgets;
    private @Nullable SettingsForm form;
    private String analysis = "";
    // Options that have no field here are kept too.
    private FieldValues settings = FieldValues.NONE;
    private boolean loading;

    private record Widgets(Text file, Combo analyses, Composite fields, ConstantsTable constants) {}

    @Override
    public String getName() {
        return "Analysis";
    }

    @Override
    public void createControl(Composite parent) {
        Composite control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(control);
        new Label(control, SWT.NONE).setText("&File:");
        Text file = new Text(control, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .applyTo(file);
        Button browse = createPushButton(control, "&Browse...", null);
        new Label(control, SWT.NONE).setText("A&nalysis:");
        Combo analyses = new Combo(control, SWT.READ_ONLY);
        analyses.setItems(Analysis.all().stream().map(Analysis::title).toArray(String[]::new));
        GridDataFactory.swtDefaults().span(2, 1).applyTo(analyses);
        Composite fields = new Composite(control, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(fields);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, false).applyTo(fields);
        Label heading = new Label(control, SWT.NONE);
        heading.setText("C&onstants; an empty value means the file's own:");
        GridDataFactory.fillDefaults().span(3, 1).indent(0, 6).applyTo(heading);
        ConstantsTable constants = new ConstantsTable(control, this::changed);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, true)
                .hint(300, 140)
                .applyTo(constants.control());
        widgets = new Widgets(file, analyses, fields, constants);
        file.addListener(SWT.Modify, event -> {
            if (!loading) {
                show(entered());
                changed();
            }
        });
        analyses.addListener(SWT.Selection, event -> {
            Configuration before = entered();
            show(new Configuration(
                    before.file(),
                    Analysis.all().get(analyses.getSelectionIndex()).id(),
                    before.settings()));
            changed();
        });
        browse.addListener(SWT.Selection, event -> browse());
        setControl(control);
    }

    private void changed() {
        if (!loading) {
            updateLaunchConfigurationDialog();
        }
    }

    private void browse() {
        try {
            ElementListSelectionDialog dialog = new ElementListSelectionDialog(getShell(), new LabelProvider());
            dialog.setTitle("Select a Program");
            dialog.setMessage("Type a part of its path:");
            dialog.setElements(
                    Selections.programsIn(ResourcesPlugin.getWorkspace().getRoot()).stream()
                            .map(found -> Source.of(found).path())
                            .toArray());
            dialog.setFilter("*");
            if (dialog.open() == Window.OK) {
                widgets().file.setText((String) dialog.getFirstResult());
            }
        } catch (CoreException failure) {
            Playcount.report("The workspace could not be searched for .ia files", failure);
        }
    }

    /** Starts from the program in the active editor. */
    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy stored) {
        Analysis<?> first = Analysis.all().get(0);
        if (Playcount.activePage().map(IWorkbenchPage::getActiveEditor).orElse(null) instanceof SourceEditor editor
                && editor.source().file().isPresent()) {
            Configuration.of(editor.source(), first).writeTo(stored);
            stored.rename(
                    getLaunchConfigurationDialog().generateName(editor.source().stem()));
        } else {
            new Configuration("", first.id(), FieldValues.NONE).writeTo(stored);
        }
    }

    @Override
    public void initializeFrom(ILaunchConfiguration stored) {
        try {
            show(Configuration.of(stored));
        } catch (CoreException failure) {
            Playcount.report("The configuration could not be read", failure);
        }
    }

    private void show(Configuration configuration) {
        loading = true;
        analysis = configuration.analysis();
        settings = configuration.settings();
        if (!widgets().file.getText().equals(configuration.file())) {
            widgets().file.setText(configuration.file());
        }
        Optional<Analysis<?>> known = Analysis.withId(analysis);
        known.ifPresentOrElse(chosen -> widgets().analyses.setText(chosen.title()), widgets().analyses::deselectAll);
        Stream.of(widgets().fields.getChildren()).forEach(Control::dispose);
        form = new SettingsForm(
                widgets().fields,
                known.map(Analysis::fields).orElse(List.of()).stream()
                        .filter(field -> !field.equals(SettingField.CONSTANTS))
                        .toList(),
                this::changed,
                () -> {});
        GridDataFactory.fillDefaults().grab(true, false).hint(300, SWT.DEFAULT).applyTo(form.control());
        form.show(configuration.source(), settings);
        widgets()
                .constants
                .show(
                        configuration
                                .source()
                                .flatMap(IaEditor::snapshotOf)
                                .flatMap(Snapshot::settables)
                                .orElse(List.of()),
                        settings.constants());
        loading = false;
    }

    private Configuration entered() {
        return new Configuration(
                widgets().file.getText(),
                analysis,
                settings.withOptions(form == null ? Map.of() : form.changes(settings))
                        .withConstants(widgets().constants.values()));
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy stored) {
        entered().writeTo(stored);
    }

    @Override
    public boolean isValid(ILaunchConfiguration stored) {
        setErrorMessage(entered().fault().orElse(null));
        return getErrorMessage() == null;
    }

    private Widgets widgets() {
        return requireNonNull(widgets);
    }
}
