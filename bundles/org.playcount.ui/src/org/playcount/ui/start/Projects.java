package org.playcount.ui.start;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.jspecify.annotations.Nullable;

/** Creates projects. */
final class Projects {
    private Projects() {}

    /** Opens the project, and creates it first if need be: in the workspace, unless it is given a location. */
    static void open(IProject project, @Nullable URI location) throws CoreException {
        boolean isNew = !project.exists();
        if (isNew) {
            IProjectDescription description = project.getWorkspace().newProjectDescription(project.getName());
            description.setLocationURI(location);
            project.create(description, null);
        }
        project.open(null);
        if (isNew) {
            project.setDefaultCharset(UTF_8.name(), null);
        }
    }
}
