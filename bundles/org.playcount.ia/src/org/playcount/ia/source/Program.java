package org.playcount.ia.source;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.playcount.games.term.SourceRange;

/**
 * The source files of a program: what a task is run on. The model's class of the same name is one file's syntax tree.
 *
 * @param libraries the files besides the main one
 */
public record Program(SourceText main, List<SourceText> libraries) {
    public Program {
        libraries = List.copyOf(libraries);
        List<String> names = Stream.concat(Stream.of(main), libraries.stream())
                .map(SourceText::file)
                .toList();
        if (!main.file().equals(SourceRange.MAIN) || Set.copyOf(names).size() < names.size()) {
            throw new IllegalArgumentException("the main file takes no name, and each other its own: " + names);
        }
    }

    /** A program of one file. */
    public static Program of(String text) {
        return new Program(new SourceText(text), List.of());
    }

    public SourceText fileOf(SourceRange range) {
        return Stream.concat(Stream.of(main), libraries.stream())
                .filter(source -> source.file().equals(range.file()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the program has no file " + range.file()));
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
