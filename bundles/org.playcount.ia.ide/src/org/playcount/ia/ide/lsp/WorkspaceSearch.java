package org.playcount.ia.ide.lsp;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtext.util.CancelIndicator;
import org.playcount.ia.Language;

/** Finds declarations by name, in the open files and in the {@code .ia} files of the client's folders. */
final class WorkspaceSearch extends SimpleFileVisitor<Path> {
    private final Pattern query;
    private final CancelIndicator cancelled;
    private final Set<Path> seen = new HashSet<>();
    private final List<WorkspaceSymbol> found = new ArrayList<>();

    private WorkspaceSearch(String query, CancelIndicator cancelled) {
        // The protocol suggests this: the query's characters in their order, in either case.
        this.query = Pattern.compile(
                query.codePoints()
                        .mapToObj(Character::toString)
                        .map(Pattern::quote)
                        .collect(Collectors.joining(".*?")),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        this.cancelled = cancelled;
    }

    static List<WorkspaceSymbol> find(String query, Buffers buffers, CancelIndicator cancelled) {
        WorkspaceSearch search = new WorkspaceSearch(query, cancelled);
        buffers.openTexts().forEach((uri, text) -> {
            Buffers.pathOf(uri).ifPresent(search.seen::add);
            search.searchIn(uri, text);
        });
        try {
            for (Path folder : buffers.folders()) {
                Files.walkFileTree(folder, search);
            }
        } catch (IOException failure) {
            throw Documents.refusal("A folder could not be searched: " + failure.getMessage());
        }
        return search.found;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".ia") && seen.add(file)) {
            Buffers.textOf(file).ifPresent(text -> searchIn(file.toUri().toString(), text));
        }
        return cancelled.isCanceled() ? FileVisitResult.TERMINATE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
        return FileVisitResult.CONTINUE;
    }

    private void searchIn(String uri, String text) {
        Structure.flat(Structure.symbols(Language.check(text, Map.of())))
                .filter(symbol -> query.matcher(symbol.getName()).find())
                .forEach(symbol -> found.add(new WorkspaceSymbol(
                        symbol.getName(),
                        symbol.getKind(),
                        Either.forLeft(new Location(uri, symbol.getSelectionRange())))));
    }
}
