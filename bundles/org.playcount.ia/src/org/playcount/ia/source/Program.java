package org.playcount.ia.source;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.games.term.SourceRange;

/**
 * The source files of a program: what a task is run on. The model's class of the same name is one file's syntax tree.
 *
 * @param libraries the files besides the main one, each after those that it imports
 * @param imports where the imports of all the files lead
 */
public record Program(SourceText main, List<SourceText> libraries, List<Import> imports) {
    /**
     * One import of one file.
     *
     * @param importer the file that has the import
     * @param path as it is written
     * @param file the library's name: its path from the main file's folder, with forward slashes
     * @param fault why the library cannot be used
     */
    public record Import(String importer, String path, String file, Optional<String> fault) {}

    public Program {
        libraries = List.copyOf(libraries);
        imports = List.copyOf(imports);
        List<String> names = Stream.concat(Stream.of(main), libraries.stream())
                .map(SourceText::file)
                .toList();
        if (!main.file().equals(SourceRange.MAIN) || Set.copyOf(names).size() < names.size()) {
            throw new IllegalArgumentException("the main file takes no name, and each other its own: " + names);
        }
    }

    /** A program of one file. */
    public static Program of(String text) {
        return new Program(new SourceText(text), List.of(), List.of());
    }

    /** With the same libraries. */
    public Program withMain(String text) {
        return new Program(new SourceText(text), libraries, imports);
    }

    /** The main file comes last. */
    public Stream<SourceText> files() {
        return Stream.concat(libraries.stream(), Stream.of(main));
    }

    public Optional<Import> importOf(String importer, String path) {
        return imports.stream()
                .filter(known -> known.importer.equals(importer) && known.path.equals(path))
                .findFirst();
    }

    public SourceText fileOf(SourceRange range) {
        return files().filter(source -> source.file().equals(range.file()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the program has no file " + range.file()));
    }

    /** For reports and the history: the main file, and then each library under a comment with its name. */
    public String wholeText() {
        return main.text()
                + libraries.stream()
                        .map(library -> "\n\n// ---- " + library.file() + "\n" + library.text())
                        .collect(Collectors.joining());
    }

    /** Where the range starts in its line, from 1. */
    public int columnOf(SourceRange range) {
        return fileOf(range).columnOf(range.offset());
    }

    /** The text of a range on one line, cut if it is longer than the given length. */
    public String oneLine(SourceRange range, int longest) {
        return fileOf(range).oneLine(range, longest);
    }
}
