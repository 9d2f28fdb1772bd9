package org.playcount.ia.ide.lsp;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.FileVisitor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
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
final class WorkspaceSearch {
    private WorkspaceSearch() {}

    static List<WorkspaceSymbol> find(String query, Buffers buffers, CancelIndicator cancelled) {
        // The protocol suggests this: the query's characters in their order, in either case.
        Pattern pattern = Pattern.compile(
                query.codePoints()
                        .mapToObj(Character::toString)
                        .map(Pattern::quote)
                        .collect(Collectors.joining(".*?")),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        List<WorkspaceSymbol> found = new ArrayList<>();
        Set<Path> closed = filesOf(buffers, cancelled);
        buffers.openTexts().forEach((uri, text) -> {
            Buffers.pathOf(uri).ifPresent(closed::remove);
            found.addAll(searchIn(uri, text, pattern));
        });
        closed.stream()
                .takeWhile(any -> !cancelled.isCanceled())
                .forEach(file -> Buffers.textOf(file)
                        .ifPresent(text -> found.addAll(searchIn(file.toUri().toString(), text, pattern))));
        return found;
    }

    /** Those that are open, and those in the client's folders. */
    static Set<Path> filesOf(Buffers buffers, CancelIndicator cancelled) {
        Set<Path> files = new LinkedHashSet<>();
        buffers.openTexts().keySet().forEach(uri -> Buffers.pathOf(uri).ifPresent(files::add));
        FileVisitor<Path> visitor = new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (file.toString().toLowerCase(Locale.ROOT).endsWith(".ia")) {
                    files.add(file);
                }
                return cancelled.isCanceled() ? FileVisitResult.TERMINATE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
                return FileVisitResult.CONTINUE;
            }
        };
        try {
            for (Path folder : buffers.folders()) {
                Files.walkFileTree(folder, visitor);
            }
        } catch (IOException failure) {
            throw Documents.refusal("A folder could not be searched: " + failure.getMessage());
        }
        return files;
    }

    private static List<WorkspaceSymbol> searchIn(String uri, String text, Pattern query) {
        return Structure.flat(Structure.symbols(Language.check(text, Map.of())))
                .filter(symbol -> query.matcher(symbol.getName()).find())
                .map(symbol -> new WorkspaceSymbol(
                        symbol.getName(),
                        symbol.getKind(),
                        Either.forLeft(new Location(uri, symbol.getSelectionRange()))))
                .toList();
    }
}
