package org.playcount.ui.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Function;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.FileEditorInput;
import org.playcount.ia.source.Program;
import org.playcount.ia.source.SourceFiles;
import org.playcount.tasks.Report;

/**
 * An {@code .ia} file, in the workspace or outside it. Each file has one such object, which follows the file when it, its
 * folder or its project is renamed or moved. Any thread may use it.
 */
public final class Source {
    // Each key is the input that its source holds, so an entry lasts as long as the source is in use.
    private static final Map<IEditorInput, WeakReference<Source>> IN_USE = new WeakHashMap<>();

    static {
        ResourcesPlugin.getWorkspace()
                .addResourceChangeListener(event -> followMoves(event.getDelta()), IResourceChangeEvent.POST_CHANGE);
    }

    private volatile IEditorInput input;

    private Source(IEditorInput input) {
        this.input = input;
    }

    public static synchronized Source of(IEditorInput input) {
        return Optional.ofNullable(IN_USE.get(input)).map(WeakReference::get).orElseGet(() -> {
            Source source = new Source(input);
            source.register();
            return source;
        });
    }

    public static Source of(IFile file) {
        return of(new FileEditorInput(file));
    }

    private void register() {
        // A put alone would keep the old key.
        IN_USE.remove(input);
        IN_USE.put(input, new WeakReference<>(this));
    }

    private static synchronized void followMoves(IResourceDelta delta) {
        Map<Source, IPath> moves = new HashMap<>();
        IN_USE.values().stream()
                .map(WeakReference::get)
                .filter(Objects::nonNull)
                .forEach(source -> source.file()
                        .map(file -> delta.findMember(file.getFullPath()))
                        .map(IResourceDelta::getMovedToPath)
                        .ifPresent(target -> moves.put(source, target)));
        // All leave before any arrives, since files may have changed places.
        moves.keySet().forEach(source -> IN_USE.remove(source.input));
        moves.forEach((source, target) -> {
            source.input =
                    new FileEditorInput(ResourcesPlugin.getWorkspace().getRoot().getFile(target));
            source.register();
        });
    }

    public IEditorInput input() {
        return input;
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
            return SourceFiles.read(
                    content,
                    file().isPresent() ? Optional.ofNullable(file().get().getCharset(false)) : Optional.empty());
        } catch (CoreException | IOException failure) {
            throw new SourceFiles.UnreadableException("the file could not be read: " + failure.getMessage());
        }
    }

    /** Does a task on the present text, or reports why that cannot be read. */
    public <T> Report<T> report(Function<Program, Report<T>> task) {
        try {
            return task.apply(Program.of(text()));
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
