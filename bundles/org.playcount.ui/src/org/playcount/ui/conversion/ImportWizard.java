package org.playcount.ui.conversion;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.InputStream;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.playcount.convert.Conversion;
import org.playcount.convert.Refusal;
import org.playcount.tasks.conversion.Conversions;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.workspace.Source;

/** Converts a PRISM model with one property, or an Open-PSA fault tree, into a new program of the workspace. */
public final class ImportWizard extends BasicNewResourceWizard implements IImportWizard {
    private final ModelPage modelPage = new ModelPage();
    private String program = "";

    @Override
    public void addPages() {
        setWindowTitle("Import a Model");
        setNeedsProgressMonitor(true);
        WizardNewFileCreationPage target = new WizardNewFileCreationPage("file", getSelection()) {
            @Override
            protected InputStream getInitialContents() {
                return new ByteArrayInputStream(program.getBytes(UTF_8));
            }

            @Override
            protected void createAdvancedControls(Composite parent) {
                // The page needs these controls, but a link to another file makes no sense here.
                Composite hidden = new Composite(parent, SWT.NONE);
                hidden.setLayoutData(GridDataFactory.swtDefaults().exclude(true).create());
                super.createAdvancedControls(hidden);
            }
        };
        target.setTitle("The New Program");
        target.setDescription("Choose where the program goes.");
        target.setFileExtension("ia");
        addPage(modelPage);
        addPage(target);
    }

    private WizardNewFileCreationPage target() {
        return (WizardNewFileCreationPage) getPage("file");
    }

    @Override
    public boolean performFinish() {
        Optional<Conversion> conversion = modelPage.convert();
        program = conversion.map(Conversion::text).orElse("");
        IFile file = conversion.isPresent() ? target().createNewFile() : null;
        if (file == null) {
            return false;
        }
        selectAndReveal(file);
        IaEditor.open(getWorkbench().getActiveWorkbenchWindow().getActivePage(), Source.of(file));
        return true;
    }

    @SuppressWarnings("NullAway.Init")
    private final class ModelPage extends ConversionPage {
        private Text model;
        private Text properties;
        private Combo question;
        private Text constants;

        ModelPage() {
            super(
                    "PRISM Model or Fault Tree",
                    "Convert a dtmc or an mdp with one property, or an Open-PSA fault tree, into a program.");
            setPageComplete(false);
        }

        @Override
        void addFields(Composite form) {
            model = fileField(form, "&Model or tree:", "*.prism;*.pm;*.nm;*.xml", SWT.OPEN);
            properties = fileField(form, "Properties &file:", "*.props;*.pctl", SWT.OPEN);
            question = row(form, "&Property or top gate:", parent -> new Combo(parent, SWT.DROP_DOWN), 2);
            question.setToolTipText("A property's name or text, such as P=? [ F s=7 ]. For a tree it may be empty.");
            question.addListener(SWT.Modify, event -> setErrorMessage(null));
            constants = constantsField(form);
            model.addListener(SWT.Modify, event -> modelChanged());
            properties.addListener(SWT.Modify, event -> listProperties());
        }

        private void modelChanged() {
            File file = new File(model.getText().strip());
            String stem = file.getName().replaceFirst("\\.[^.]*$", "");
            setPageComplete(file.isFile());
            properties.setEnabled(!file.getName().endsWith(".xml"));
            if (file.isFile()) {
                target().setFileName(stem + ".ia");
                properties.setText(Stream.of(
                                stem + ".props",
                                file.getName() + ".props",
                                stem + ".pctl",
                                stem.replaceFirst("\\..*", "") + ".props")
                        .map(name -> new File(file.getParentFile(), name))
                        .filter(found -> found.isFile() && properties.isEnabled())
                        .findFirst()
                        .map(File::getPath)
                        .orElse(""));
            }
        }

        private void listProperties() {
            try {
                question.setItems(
                        new File(properties.getText().strip()).isFile()
                                ? Conversions.propertiesOf(Conversions.read(
                                                properties.getText().strip()))
                                        .toArray(String[]::new)
                                : new String[0]);
                question.select(0);
            } catch (Refusal refusal) {
                setErrorMessage(refusal.text());
            }
        }

        Optional<Conversion> convert() {
            String file = model.getText().strip();
            Optional<String> listed = Optional.of(properties.getText().strip()).filter(name -> !name.isEmpty());
            String wanted = question.getText().strip();
            String settings = constants.getText();
            return converted(monitor -> Conversions.toProgram(
                    Conversions.read(file), listed.map(Conversions::read), wanted, constantsIn(settings)));
        }
    }
}
