package org.playcount.ui.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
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
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.FileEditorInput;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.source.Program;
import org.playcount.ia.source.SourceFiles;
import org.playcount.ia.syntax.Imports;
import org.playcount.ia.syntax.Scanner;
import org.playcount.tasks.Neighbours;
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
    // Where its imports led when they were last followed, also to files that are missing.
    private volatile List<Source> imported = List.of();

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

    /** A file of the workspace if that has or could have one there, and else one outside. */
    public static Source at(Path location) {
        List<IFile> files = List.of(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(location.toUri()));
        return files.stream()
                .filter(IFile::exists)
                .findFirst()
                .or(() -> files.stream().filter(any -> !Files.exists(location)).findFirst())
                .map(Source::of)
                .orElseGet(() ->
                        of(new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(location.toUri()))));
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
        Optional<ITextFileBuffer> buffer = buffer();
        return buffer.isPresent() ? buffer.get().getDocument().get() : savedText();
    }

    public boolean isOpen() {
        return buffer().isPresent();
    }

    private Optional<ITextFileBuffer> buffer() {
        ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
        return file().isPresent()
                ? file().map(file -> buffers.getTextFileBuffer(file.getFullPath(), LocationKind.IFILE))
                : store().map(buffers::getFileStoreTextFileBuffer);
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
            return task.apply(programOf(text()));
        } catch (SourceFiles.UnreadableException unreadable) {
            return Report.unreadable(unreadable);
        }
    }

    /** Nothing for a file that is not on a local disk. */
    public Optional<Path> location() {
        return file().isPresent()
                ? file().map(IFile::getLocation).map(IPath::toPath)
                : store().map(IFileStore::toURI).map(Path::of);
    }

    /** The file that has the name within this one's program. */
    public Source fileNamed(String name) {
        return name.equals(SourceRange.MAIN)
                ? this
                : at(Imports.locate(location().orElseThrow(), name));
    }

    /** The present text of the program that has the name relative to this one. */
    public Program neighbour(String name) throws SourceFiles.UnreadableException {
        if (location().isEmpty()) {
            return Neighbours.NONE.read(name);
        }
        Source other = fileNamed(name);
        return other.programOf(other.text());
    }

    /** A text of this file with its libraries, as their editors show them. */
    public Program programOf(String text) {
        return load(text, Source::textAt);
    }

    /** The file and its libraries as they were saved. */
    public Program savedProgram() throws SourceFiles.UnreadableException {
        return load(
                savedText(),
                location ->
                        Files.isRegularFile(location) ? at(location).savedText() : SourceFiles.readLibrary(location));
    }

    public static String textAt(Path location) throws SourceFiles.UnreadableException {
        return Files.isRegularFile(location) ? at(location).text() : SourceFiles.readLibrary(location);
    }

    private Program load(String text, Imports.Reader reader) {
        Program program =
                location().map(path -> Imports.load(text, path, reader)).orElseGet(() -> Program.of(text));
        imported = importsOf(program);
        return program;
    }

    /** Where all the imports of a program of this file lead, also to files that are missing. */
    public List<Source> importsOf(Program program) {
        return program.imports().stream()
                .filter(found ->
                        Imports.resolve(location().orElseThrow(), found.path()).isPresent())
                .map(found -> fileNamed(found.file()))
                .toList();
    }

    /** Whether the test holds for this file, or for one that it imported when that was last looked at. */
    public boolean dependsOn(Predicate<Source> test) {
        return test.test(this) || imported.stream().anyMatch(test);
    }

    /** Whether the file and its libraries still have the texts that {@link Program#wholeText} gave. */
    public boolean hasWholeText(String whole) {
        try {
            return programOf(text()).wholeText().equals(whole);
        } catch (SourceFiles.UnreadableException gone) {
            return false;
        }
    }

    public boolean isLibrary() {
        try {
            return Scanner.scan(text()).isLibrary();
        } catch (SourceFiles.UnreadableException unreadable) {
            return false;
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
