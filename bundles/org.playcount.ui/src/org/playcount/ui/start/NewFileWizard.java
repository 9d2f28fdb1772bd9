package org.playcount.ui.start;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.playcount.ia.syntax.Notation;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.workspace.Source;

/** Creates an {@code .ia} file with a small program in either notation. */
public final class NewFileWizard extends BasicNewResourceWizard {
    private static final String PAPER = """
            // Each read of n is a fresh draw from 0..9.
            n : exp int[10]
            |-
            if n < 3 then abort
            : com
            """;
    private static final String GAMECHECKER = """
            // Each read of n is a fresh draw from 0..9.
            int$10 n;
            |-
            if (n < 3) abort();
            : void
            """;

    private Notation notation = Notation.PAPER;

    static InputStream firstProgram(Notation notation) {
        return new ByteArrayInputStream(notation.choose(PAPER, GAMECHECKER).getBytes(UTF_8));
    }

    @Override
    public void addPages() {
        setWindowTitle("New Idealized Algol File");
        WizardNewFileCreationPage page = new WizardNewFileCreationPage("file", getSelection()) {
            @Override
            protected void createAdvancedControls(Composite parent) {
                Button gameChecker = new Button(parent, SWT.CHECK);
                gameChecker.setText("Use Symbolic &GameChecker's C-like notation");
                gameChecker.addListener(
                        SWT.Selection,
                        event -> notation = gameChecker.getSelection() ? Notation.GAMECHECKER : Notation.PAPER);
                super.createAdvancedControls(parent);
            }

            @Override
            protected InputStream getInitialContents() {
                return firstProgram(notation);
            }
        };
        page.setTitle("Idealized Algol File");
        page.setDescription("Create an .ia file with a small program to start from.");
        page.setFileExtension("ia");
        page.setFileName("program.ia");
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IFile file = ((WizardNewFileCreationPage) getStartingPage()).createNewFile();
        if (file == null) {
            return false;
        }
        selectAndReveal(file);
        IaEditor.open(getWorkbench().getActiveWorkbenchWindow().getActivePage(), Source.of(file));
        return true;
    }
}
