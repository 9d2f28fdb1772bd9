package org.playcount.ia.syntax;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.base.graphs.Reachable;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.source.Program;
import org.playcount.ia.source.SourceFiles;
import org.playcount.ia.source.SourceText;

/** Reads the libraries that a file imports, and theirs in turn. It only scans, so a file with syntax errors has its libraries too. */
public final class Imports {
    /** Where texts come from: the disk, or an editor's buffers. */
    public interface Reader {
        Reader DISK = SourceFiles::readLibrary;

        String read(Path file) throws SourceFiles.UnreadableException;
    }

    private static final int MOST_LIBRARIES = 500;

    private final Path main;
    private final Reader reader;
    private final Map<Path, SourceText> libraries = new LinkedHashMap<>();
    private final List<Program.Import> imports = new ArrayList<>();
    // The files whose imports are being read, the main one first.
    private final List<Path> open = new ArrayList<>();

    private Imports(Path main, Reader reader) {
        this.main = main;
        this.reader = reader;
    }

    public static Program load(String text, Path file, Reader reader) {
        Imports found = new Imports(file.toAbsolutePath().normalize(), reader);
        SourceText main = new SourceText(text);
        found.follow(main, found.main);
        return new Program(main, List.copyOf(found.libraries.values()), found.imports);
    }

    /** The tokens that are the paths of imports, with their quotes. */
    public static List<Token> pathsIn(String text) {
        return text.contains("import")
                ? Scanner.scan(text).tokens().stream()
                        .filter(token -> token.kind() == Token.Kind.PATH)
                        .toList()
                : List.of();
    }

    public static String unquoted(String path) {
        return path.substring(1, path.length() - 1);
    }

    /** The file that a path leads to from another file. Nothing for a path that no import may have. */
    public static Optional<Path> resolve(Path file, String path) {
        try {
            return Optional.of(path)
                    .filter(written -> written.matches("(?i)[^/\\\\:][^\\\\:]*\\.ia"))
                    .map(written ->
                            file.toAbsolutePath().resolveSibling(written).normalize());
        } catch (InvalidPathException malformed) {
            return Optional.empty();
        }
    }

    /** A place in the main file as it is, and for one in a library the first import that leads there. */
    public static SourceRange shownAt(Program program, SourceRange place) {
        return pathsIn(place.isInMain() ? "" : program.main().text()).stream()
                .filter(token -> Reachable.from(
                                program
                                        .importOf(SourceRange.MAIN, unquoted(token.symbol()))
                                        .map(Program.Import::file)
                                        .stream()
                                        .toList(),
                                file -> program.imports().stream()
                                        .filter(next -> next.importer().equals(file))
                                        .map(Program.Import::file)
                                        .toList())
                        .contains(place.file()))
                .map(token -> program.main().range(token.offset(), token.length()))
                .findFirst()
                .orElse(place);
    }

    /** Where the file lies that has the given name within the program of a main file. */
    public static Path locate(Path main, String name) {
        return name.equals(SourceRange.MAIN) ? main : main.resolveSibling(name).normalize();
    }

    /** The path that leads from one file to another. */
    public static String pathBetween(Path file, Path library) {
        return requireNonNull(file.getParent()).relativize(library).toString().replace(File.separatorChar, '/');
    }

    private void follow(SourceText importer, Path file) {
        open.add(file);
        for (String path : pathsIn(importer.text()).stream()
                .map(token -> unquoted(token.symbol()))
                .distinct()
                .toList()) {
            Optional<Path> library = resolve(file, path);
            Optional<String> fault = library.map(this::read)
                    .orElse(
                            Optional.of(
                                    "its path must lead from this file's folder to an .ia file, with / between folders, as in \"lib/links.ia\""));
            imports.add(new Program.Import(
                    importer.file(),
                    path,
                    library.map(found -> pathBetween(main, found)).orElse(path),
                    fault));
        }
        open.remove(file);
    }

    /** Gives what is wrong, if anything is. */
    private Optional<String> read(Path library) {
        if (open.contains(library)) {
            return Optional.of("the imports would form a cycle: "
                    + Stream.concat(open.stream().skip(open.indexOf(library)), Stream.of(library))
                            .map(file -> pathBetween(main, file))
                            .collect(Collectors.joining(" → ")));
        } else if (libraries.containsKey(library)) {
            return Optional.empty();
        } else if (libraries.size() + open.size() > MOST_LIBRARIES) {
            return Optional.of("a program may have at most " + MOST_LIBRARIES + " libraries");
        }
        try {
            SourceText source = new SourceText(pathBetween(main, library), reader.read(library));
            follow(source, library);
            libraries.put(library, source);
            return Optional.empty();
        } catch (SourceFiles.UnreadableException unreadable) {
            return Optional.ofNullable(unreadable.getMessage());
        }
    }
}
