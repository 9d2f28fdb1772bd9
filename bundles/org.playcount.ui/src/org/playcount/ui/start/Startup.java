package org.playcount.ui.start;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.playcount.ui.Playcount;
import org.playcount.ui.builder.IaNature;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.workspace.Source;

/** Does what {@code playcount ide} asked for. In an Eclipse that was started otherwise it does nothing. */
public final class Startup implements IStartup {
    /** The URIs of the files to open, with spaces between them. */
    private static final String OPEN = "playcount.open";

    /** True after File > Restart or Switch Workspace. */
    private static final String RESTARTED = "playcount.restarted";

    private static final String OPENED_FILES = "Opened files";

    @Override
    public void earlyStartup() {
        String request = System.getProperty(OPEN);
        if (request == null) {
            return;
        }
        ManualAsHelp.install(null);
        if (ResourcesPlugin.getWorkspace().getRoot().getProjects().length == 0) {
            Playcount.later(() -> FirstWindow.fit(
                    PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell()));
        } else if (Boolean.getBoolean(RESTARTED)) {
            return;
        }
        try {
            List<IFile> files = new ArrayList<>();
            ResourcesPlugin.getWorkspace()
                    .run(
                            (ICoreRunnable) monitor -> files.addAll(prepare(
                                    request.isBlank()
                                            ? List.of()
                                            : Stream.of(request.split(" ", 0))
                                                    .map(URI::create)
                                                    .toList())),
                            null);
            Playcount.later(() -> files.forEach(file -> {
                IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
                BasicNewResourceWizard.selectAndReveal(file, window);
                IaEditor.open(window.getActivePage(), Source.of(file));
            }));
        } catch (CoreException failure) {
            Playcount.report("The files could not be opened", failure);
        }
    }

    /** Makes sure of the examples project, and returns the files to open. */
    public static List<IFile> prepare(List<URI> requested) throws CoreException {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        IProject examples = root.getProject(Examples.PROJECT);
        if (!examples.exists()) {
            Projects.open(examples, null);
            IaNature.set(examples, true);
            Examples.copyInto(examples);
        }
        List<IFile> files = new ArrayList<>();
        for (URI location : requested) {
            Optional<IFile> known = Stream.of(root.findFilesForLocationURI(location))
                    .filter(IFile::isAccessible)
                    .findFirst();
            IFile file = known.isPresent() ? known.get() : link(location, root.getProject(OPENED_FILES));
            file.refreshLocal(IResource.DEPTH_ZERO, null);
            files.add(file);
        }
        return requested.isEmpty()
                ? Stream.of(examples.getFile(Examples.FIRST))
                        .filter(IFile::isAccessible)
                        .toList()
                : files;
    }

    /** A link leaves the file where it is, and lets it have markers. */
    private static IFile link(URI location, IProject project) throws CoreException {
        boolean isNew = !project.exists();
        Projects.open(project, null);
        if (isNew) {
            IaNature.set(project, true);
        }
        String name = Path.of(location).getFileName().toString();
        IFile file = Stream.iterate(1, number -> number + 1)
                .map(number ->
                        project.getFile(number == 1 ? name : name.replaceFirst("(\\.[^.]*)?$", " (" + number + ")$1")))
                .filter(candidate -> !candidate.exists())
                .findFirst()
                .orElseThrow();
        file.createLink(location, IResource.NONE, null);
        return file;
    }
}
