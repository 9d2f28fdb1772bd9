package org.playcount.ui.start;

import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;

/** Creates a project with the examples. */
public final class ExamplesWizard extends NewProjectWizard {
    public ExamplesWizard() {
        setWindowTitle("Playcount Examples");
        page.setTitle("Playcount Examples");
        page.setDescription("Create a project with commented programs, each stating its expected answer.");
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        page.setInitialProjectName(Stream.iterate(1, number -> number + 1)
                .map(number -> Examples.PROJECT + (number == 1 ? "" : " " + number))
                .filter(name -> !root.getProject(name).exists())
                .findFirst()
                .orElseThrow());
    }

    @Override
    protected IFile fill(IProject project) throws CoreException {
        Examples.copyInto(project);
        return project.getFile(Examples.FIRST);
    }
}
