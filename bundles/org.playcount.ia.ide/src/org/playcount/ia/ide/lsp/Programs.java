package org.playcount.ia.ide.lsp;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.jspecify.annotations.Nullable;
import org.playcount.ia.Language;
import org.playcount.ia.ide.names.Names;
import org.playcount.ia.ide.names.SharedName;
import org.playcount.ia.source.Program;
import org.playcount.ia.source.SourceFiles;
import org.playcount.ia.syntax.Imports;
import org.playcount.ia.validation.CheckedProgram;

/** Gives the client's documents their libraries: the text in the client where a library is open, and else that on disk. */
final class Programs implements Imports.Reader {
    private final BufferUris uris = new BufferUris();
    private @Nullable Buffers buffers;

    void serve(Buffers open) {
        buffers = open;
    }

    Optional<Path> pathOf(Resource resource) {
        return Buffers.pathOf(uris.toUriString(resource.getURI()));
    }

    Program of(Resource resource, String text) {
        return pathOf(resource).map(file -> Imports.load(text, file, this)).orElseGet(() -> Program.of(text));
    }

    CheckedProgram check(Resource resource) {
        return Language.check((XtextResource) resource, text -> of(resource, text));
    }

    @Override
    public String read(Path file) throws SourceFiles.UnreadableException {
        String open = requireNonNull(buffers).openTexts().get(uriOf(file));
        return open != null ? open : SourceFiles.readLibrary(file);
    }

    /** As the client spells it, if the file is open. */
    String uriOf(Path file) {
        return requireNonNull(buffers).openTexts().keySet().stream()
                .filter(uri -> Buffers.pathOf(uri).equals(Optional.of(file)))
                .findFirst()
                .orElseGet(() -> file.toUri().toString());
    }

    /** Nothing unless a library declares the name at the offset. Its users are sought among the open files and in the client's folders. */
    Optional<SharedName> sharedName(Resource resource, Names names, int offset) {
        return names.at(offset)
                .map(Names.Occurrence::symbol)
                .filter(Names.Symbol::shared)
                .flatMap(symbol -> pathOf(resource)
                        .map(file -> SharedName.of(
                                file,
                                symbol,
                                WorkspaceSearch.filesOf(requireNonNull(buffers), CancelIndicator.NullImpl),
                                this)));
    }
}
