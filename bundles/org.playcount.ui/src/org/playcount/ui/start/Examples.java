package org.playcount.ui.start;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.osgi.framework.FrameworkUtil;

/** The example programs that come with the plug-in. */
public final class Examples {
    public static final String PROJECT = "Examples";
    static final String FIRST = "paper/linear-search.ia";

    private static final String FOLDER = "/examples/";

    private Examples() {}

    /** Copies in those that the project lacks, and leaves what it has alone. */
    static void copyInto(IProject project) throws CoreException {
        for (URL example :
                Collections.list(FrameworkUtil.getBundle(Examples.class).findEntries(FOLDER, "*.ia", true))) {
            IFile file = project.getFile(example.getPath().substring(FOLDER.length()));
            if (file.getParent() instanceof IFolder folder && !folder.exists()) {
                folder.create(false, true, null);
            }
            try (InputStream content = example.openStream()) {
                if (!file.exists()) {
                    file.create(content, false, null);
                }
            } catch (IOException failure) {
                throw new CoreException(Status.error("The example " + file.getName() + " could not be read", failure));
            }
        }
    }
}
