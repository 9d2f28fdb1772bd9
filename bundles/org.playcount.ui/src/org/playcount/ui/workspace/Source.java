package org.playcount.ui.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.FileEditorInput;
import org.playcount.ia.source.SourceFiles;
import org.playcount.tasks.Report;

/** An {@code .ia} file, in the workspace or outside it. Any thread may ask for its text. */
public record Source(IEditorInput input) {
    public static Source of(IFile file) {
        return new Source(new FileEditorInput(file));
    }

    public static boolean isProgram(IResource resource) {
        return resource.getType() == IResource.FILE && "ia".equalsIgnoreCase(resource.getFileExtension());
    }

    public Optional<IFile> file() {
        return Optional.ofNullable(ResourceUtil.getFile(input));
    }

    public String name() {
        return input.getName();
    }

    /** The name without its extension. */
    public String stem() {
        return name().replaceFirst("(?i)\\.ia$", "");
    }

    /** In the workspace, or else on disk. */
    public String path() {
        return file().map(file -> file.getFullPath().makeRelative().toString())
                .or(() -> store().map(IFileStore::toString))
                .orElse(name());
    }

    /** The text in the editor if the file is open, saved or not; otherwise the text on disk. */
    public String text() throws SourceFiles.UnreadableException {
        ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
        Optional<ITextFileBuffer> buffer = file().isPresent()
                ? file().map(file -> buffers.getTextFileBuffer(file.getFullPath(), LocationKind.IFILE))
                : store().map(buffers::getFileStoreTextFileBuffer);
        return buffer.isPresent() ? buffer.get().getDocument().get() : savedText();
    }

    public String savedText() throws SourceFiles.UnreadableException {
        try (InputStream content = file().isPresent()
                ? file().get().getContents(true)
                : store().orElseThrow(() -> new IOException("it is not a file")).openInputStream(0, null)) {
            return SourceFiles.read(content);
        } catch (CoreException | IOException failure) {
            throw new SourceFiles.UnreadableException("the file could not be read: " + failure.getMessage());
        }
    }

    /** Does a task on the present text, or reports why that cannot be read. */
    public <T> Report<T> report(Function<String, Report<T>> task) {
        try {
            return task.apply(text());
        } catch (SourceFiles.UnreadableException unreadable) {
            return Report.unreadable(unreadable);
        }
    }

    public boolean hasText(String text) {
        try {
            return text().equals(text);
        } catch (SourceFiles.UnreadableException gone) {
            return false;
        }
    }

    private Optional<IFileStore> store() {
        return input instanceof IURIEditorInput located && located.getURI() != null
                ? Optional.of(EFS.getLocalFileSystem().getStore(located.getURI()))
                : Optional.empty();
    }
}
