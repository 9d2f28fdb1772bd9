package org.playcount.ui.start;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.playcount.ia.syntax.Notation;
import org.playcount.ui.builder.IaNature;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.workspace.Source;

/** Creates a project that has the nature, with a first program in it. */
public class NewProjectWizard extends BasicNewResourceWizard {
    protected final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");

    public NewProjectWizard() {
        setWindowTitle("New Playcount Project");
        page.setTitle("Playcount Project");
        page.setDescription("Create a project whose .ia files are checked, and turned into automata, on save.");
    }

    @Override
    public final void addPages() {
        addPage(page);
    }

    /** Fills the project, and returns the file to open. */
    protected IFile fill(IProject project) throws CoreException {
        IFile file = project.getFile("main.ia");
        if (!file.exists()) {
            file.create(NewFileWizard.firstProgram(Notation.PAPER), false, null);
        }
        return file;
    }

    @Override
    public final boolean performFinish() {
        IProject project = page.getProjectHandle();
        List<IFile> first = new ArrayList<>();
        try {
            project.getWorkspace()
                    .run(
                            (ICoreRunnable) monitor -> {
                                Projects.open(project, page.useDefaults() ? null : page.getLocationURI());
                                IaNature.set(project, true);
                                first.add(fill(project));
                            },
                            null);
        } catch (CoreException failure) {
            page.setErrorMessage(failure.getMessage());
            return false;
        }
        selectAndReveal(first.get(0));
        IaEditor.open(getWorkbench().getActiveWorkbenchWindow().getActivePage(), Source.of(first.get(0)));
        return true;
    }
}
