package org.playcount.ui.builder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.playcount.tasks.generation.Checksum;

/** A project's {@code ia-gen} folder. It changes only files that carry an intact seal, and folders that it made. */
final class OutputFolder {
    static final String NAME = "ia-gen";

    private static final int LARGEST_OUTPUT = 256 << 20;

    private final IFolder folder;

    OutputFolder(IProject project) {
        folder = project.getFolder(NAME);
    }

    boolean contains(IResource resource) {
        return folder.getFullPath().isPrefixOf(resource.getFullPath());
    }

    String nameOf(IResource output) {
        return output.getFullPath().makeRelativeTo(folder.getFullPath()).toString();
    }

    /** Returns false, and writes nothing, if someone else's file is in the way. */
    boolean write(String name, String content) throws CoreException {
        IFile file = refreshed(name);
        if (file.exists() && !isOurs(file)) {
            return false;
        }
        if (!file.exists() || !contentOf(file).equals(content)) {
            createFolders(file.getParent());
            file.write(content.getBytes(UTF_8), false, true, false, null);
        }
        return true;
    }

    void delete(String name) throws CoreException {
        IFile file = refreshed(name);
        if (file.exists() && isOurs(file)) {
            file.delete(false, null);
            deleteIfEmpty(file.getParent());
        }
    }

    void deleteAllBut(Set<String> kept) throws CoreException {
        folder.refreshLocal(IResource.DEPTH_INFINITE, null);
        List<String> names = new ArrayList<>();
        if (folder.exists()) {
            folder.accept(resource -> resource.getType() != IResource.FILE || names.add(nameOf(resource)));
        }
        for (String name : names) {
            if (!kept.contains(name)) {
                delete(name);
            }
        }
    }

    // The disk may know of a file that the workspace does not.
    private IFile refreshed(String name) throws CoreException {
        IFile file = folder.getFile(name);
        file.refreshLocal(IResource.DEPTH_ZERO, null);
        return file;
    }

    private boolean isOurs(IFile file) throws CoreException {
        return Checksum.isIntact(nameOf(file), contentOf(file));
    }

    private static String contentOf(IFile file) throws CoreException {
        return new String(file.readNBytes(LARGEST_OUTPUT), UTF_8);
    }

    private static void createFolders(IContainer container) throws CoreException {
        if (container instanceof IFolder missing) {
            missing.refreshLocal(IResource.DEPTH_ZERO, null);
            if (!missing.exists()) {
                createFolders(missing.getParent());
                missing.create(IResource.DERIVED, true, null);
            }
        }
    }

    private void deleteIfEmpty(IContainer container) throws CoreException {
        if (contains(container) && container.isDerived()) {
            container.refreshLocal(IResource.DEPTH_ONE, null);
            if (container.members(IContainer.INCLUDE_HIDDEN | IContainer.INCLUDE_TEAM_PRIVATE_MEMBERS).length == 0) {
                container.delete(false, null);
                deleteIfEmpty(container.getParent());
            }
        }
    }
}
