package org.playcount.ia.ide.names;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.Language;
import org.playcount.ia.ide.Edit;
import org.playcount.ia.source.Program;
import org.playcount.ia.source.SourceFiles;
import org.playcount.ia.source.SourceText;
import org.playcount.ia.syntax.Imports;
import org.playcount.ia.syntax.Notation;
import org.playcount.ia.validation.CheckedProgram;

/**
 * A name that a library declares, with its occurrences in all the files that use the library.
 *
 * @param users the library and those files, checked
 */
public record SharedName(Path library, int declaration, Map<Path, CheckedProgram> users) {
    /** The edits by file, or why there are none. */
    public record Renamed(Map<Path, List<Edit>> edits, Optional<String> refusal) {}

    /** For a shared symbol of a file, whose users are sought among the others. */
    public static SharedName of(Path file, Names.Symbol symbol, Collection<Path> others, Imports.Reader reader) {
        SourceRange declaration = symbol.declaration().orElseThrow();
        Path library = Imports.locate(file, declaration.file());
        Map<Path, CheckedProgram> users = new LinkedHashMap<>();
        Deque<Path> open = new ArrayDeque<>(List.of(library, file));
        open.addAll(others);
        Set<Path> seen = new HashSet<>();
        while (!open.isEmpty()) {
            Path path = open.pop();
            (seen.add(path) ? load(path, reader) : Optional.<Program>empty())
                    .filter(program -> program.files()
                            .anyMatch(source ->
                                    Imports.locate(path, source.file()).equals(library)))
                    .ifPresent(program -> {
                        users.put(path, Language.check(program, Map.of()));
                        // A library between a user and this one may lie outside the files that were given.
                        program.libraries().forEach(between -> open.add(Imports.locate(path, between.file())));
                    });
        }
        return new SharedName(library, declaration.offset(), users);
    }

    private static Optional<Program> load(Path file, Imports.Reader reader) {
        try {
            return Optional.of(Imports.load(reader.read(file), file, reader));
        } catch (SourceFiles.UnreadableException unreadable) {
            return Optional.empty();
        }
    }

    /** In one of the {@link #users}. */
    public List<Names.Occurrence> occurrencesIn(Path file) {
        return new Names(requireNonNull(users.get(file)))
                .all().stream()
                        .filter(occurrence -> occurrence
                                .symbol()
                                .declaration()
                                .filter(place -> place.offset() == declaration
                                        && Imports.locate(file, place.file()).equals(library))
                                .isPresent())
                        .toList();
    }

    /** Refuses a name that would change what any of the files means. */
    public Renamed renamed(String name) {
        Optional<String> obstacle = Renaming.faultOf(name, Notation.PAPER)
                .or(() -> users.entrySet().stream()
                        .filter(user -> user.getValue().typing().isEmpty())
                        .map(user -> "Correct the error in " + user.getKey().getFileName() + " before renaming.")
                        .findFirst());
        if (obstacle.isPresent()) {
            return new Renamed(Map.of(), obstacle);
        }
        Map<Path, List<Edit>> edits = new LinkedHashMap<>();
        users.keySet()
                .forEach(file -> edits.put(
                        file,
                        occurrencesIn(file).stream()
                                .map(occurrence -> Edit.replace(occurrence.range(), name))
                                .toList()));
        for (Map.Entry<Path, CheckedProgram> user : users.entrySet()) {
            Program before = user.getValue().files();
            UnaryOperator<SourceText> edit = source -> new SourceText(
                    source.file(),
                    Edit.apply(
                            edits.getOrDefault(Imports.locate(user.getKey(), source.file()), List.of()),
                            source.text()));
            Program after = new Program(
                    edit.apply(before.main()),
                    before.libraries().stream().map(edit).toList(),
                    before.imports());
            if (!Renaming.meanTheSame(user.getValue(), Language.check(after, Map.of()))) {
                return new Renamed(
                        Map.of(),
                        Optional.of("'" + name + "' is in use in "
                                + user.getKey().getFileName() + ", so renaming would change what that file means."));
            }
        }
        edits.values().removeIf(List::isEmpty);
        return new Renamed(edits, Optional.empty());
    }
}
