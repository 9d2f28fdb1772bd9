package org.playcount.ia.ide.lsp;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.xtext.ide.server.BuildManager.Buildable;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.Pair;
import org.eclipse.xtext.util.Tuples;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.workspace.FileProjectConfig;
import org.eclipse.xtext.workspace.IWorkspaceConfig;
import org.eclipse.xtext.workspace.WorkspaceConfig;
import org.eclipse.xtext.xbase.lib.Procedures.Procedure2;
import org.jspecify.annotations.Nullable;
import org.playcount.ia.Language;
import org.playcount.ia.source.SourceFiles;
import org.playcount.ia.syntax.Imports;

/** Xtext builds only the files that are open, whatever the client's folders are. {@link Programs} reads their libraries. */
final class Buffers extends WorkspaceManager {
    private final BufferUris uris = new BufferUris();

    @Override
    public void initialize(
            @Nullable URI root, Procedure2<? super URI, ? super Iterable<Issue>> issues, CancelIndicator cancelled) {
        initialize(
                root == null ? List.of() : List.of(new WorkspaceFolder(uris.toUriString(root), "")), issues, cancelled);
    }

    @Override
    protected IWorkspaceConfig createWorkspaceConfig() {
        FileProjectConfig project = new FileProjectConfig(BufferUris.FOLDER, "open");
        project.addSourceFolder(".");
        WorkspaceConfig workspace = new WorkspaceConfig();
        workspace.addProject(project);
        return workspace;
    }

    @Override
    public Buildable didOpen(URI uri, Integer version, String text) {
        getOpenDocuments().put(uri, new Buffer(text));
        return didChangeFiles(List.of(uri), List.of());
    }

    /** Any file may be a library, so those that import are checked again. */
    @Override
    public Buildable didChangeFiles(List<URI> changed, List<URI> deleted) {
        Stream<URI> importers = getOpenDocuments().entrySet().stream()
                .filter(open -> !deleted.contains(open.getKey())
                        && !Imports.pathsIn(open.getValue().getContents()).isEmpty())
                .map(Map.Entry::getKey);
        return super.didChangeFiles(
                Stream.concat(changed.stream(), importers).distinct().toList(), deleted);
    }

    /** A closed file is forgotten, and so loses its diagnostics. */
    @Override
    protected boolean exists(URI uri) {
        return false;
    }

    /** A client may also ask about a file that it has not opened. */
    @Override
    public Pair<? super Document, ? super XtextResource> read(URI uri) {
        if (isDocumentOpen(uri)) {
            return super.read(uri);
        }
        String sent = uris.toUriString(uri);
        return pathOf(sent)
                .flatMap(Buffers::textOf)
                .flatMap(text -> Language.check(text, Map.of())
                        .program()
                        .map(EObject::eResource)
                        .map(resource -> {
                            resource.setURI(uri);
                            return Tuples.<Document, XtextResource>pair(new Buffer(text), (XtextResource) resource);
                        }))
                .orElseThrow(() -> Documents.refusal(sent + " is not open, and cannot be read as a program."));
    }

    /** By the client's URIs. */
    Map<String, String> openTexts() {
        Map<String, String> texts = new TreeMap<>();
        getOpenDocuments().forEach((uri, document) -> texts.put(uris.toUriString(uri), document.getContents()));
        return texts;
    }

    List<Path> folders() {
        return getWorkspaceFolders().stream()
                .flatMap(folder -> pathOf(folder.getUri()).stream())
                .toList();
    }

    /** Nothing unless it names a local file. */
    static Optional<Path> pathOf(String sent) {
        try {
            URI uri = URI.createURI(sent);
            return Optional.of(uri)
                    .filter(URI::isFile)
                    .map(file -> Path.of(file.toFileString()).normalize());
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    static Optional<String> textOf(Path file) {
        try {
            return Files.isRegularFile(file) ? Optional.of(SourceFiles.read(file.toString())) : Optional.empty();
        } catch (SourceFiles.UnreadableException unreadable) {
            return Optional.empty();
        }
    }
}
