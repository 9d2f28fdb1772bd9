package org.playcount.ia.validation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.Import;
import org.playcount.ia.model.ModelPackage;
import org.playcount.ia.scoping.LexicalScopes;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.Program;
import org.playcount.ia.syntax.Imports;

/** Links each file of a program to the libraries that it imports, directly or not, and finds what is wrong with its imports. */
final class Libraries {
    /** An import, with its library and all that this imports in turn. */
    private record Use(SourceRange path, String written, Set<ParsedFile> files) {}

    private final Program program;
    private final Map<String, ParsedFile> linked = new LinkedHashMap<>();
    private final Map<String, List<Use>> uses = new HashMap<>();
    private final List<Problem> errors = new ArrayList<>();

    Libraries(Program program) {
        this.program = program;
    }

    /** To be called for a file after its libraries. */
    void link(ParsedFile file) {
        List<Use> own = new ArrayList<>();
        for (Import statement :
                file.model().<List<Import>>map(model -> model.getImports()).orElse(List.of())) {
            if (statement.getPath() != null) {
                use(file, statement).ifPresent(own::add);
            }
        }
        uses.put(file.name(), own);
        linked.put(file.name(), file);
        if (!own.isEmpty()) {
            LexicalScopes.importInto(
                    file.model().orElseThrow(),
                    importedBy(file).stream()
                            .flatMap(library -> library.exports().stream())
                            .toList());
            requireDistinct(file, own);
        }
    }

    private Optional<Use> use(ParsedFile file, Import statement) {
        SourceRange path = file.places().of(statement, ModelPackage.Literals.IMPORT__PATH);
        String written = Imports.unquoted(statement.getPath());
        Program.Import found = program.importOf(file.name(), written)
                .orElse(new Program.Import(
                        file.name(), written, written, Optional.of("this file is in no folder; save it first")));
        ParsedFile library = found.fault().isEmpty() ? linked.get(found.file()) : null;
        if (library == null) {
            error(written + " cannot be imported: " + found.fault().orElseThrow(), path);
            return Optional.empty();
        } else if (library.syntaxErrors().isEmpty()
                && !library.model().orElseThrow().isLibrary()) {
            error(
                    written
                            + " is a program; a library has only imports, constants and definitions with let … in, and no turnstile",
                    path);
            return Optional.empty();
        }
        Set<ParsedFile> files = importedBy(library);
        files.add(library);
        return Optional.of(new Use(path, written, files));
    }

    /** Each after those that it imports. */
    Set<ParsedFile> importedBy(ParsedFile file) {
        return uses.getOrDefault(file.name(), List.of()).stream()
                .flatMap(use -> use.files.stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** A library's own names count too, since its importers see them beside the others. */
    private void requireDistinct(ParsedFile file, List<Use> own) {
        Map<String, ParsedFile> origins = new HashMap<>();
        for (Use use : own) {
            Map<String, ParsedFile> earlier = Map.copyOf(origins);
            for (ParsedFile library : use.files) {
                for (Declaration declaration : library.exports()) {
                    origins.putIfAbsent(declaration.getName(), library);
                    Optional.ofNullable(earlier.get(declaration.getName()))
                            .filter(other -> !other.equals(library))
                            .ifPresent(other -> error(
                                    declaration.getName() + " is declared in both " + other.name() + " and "
                                            + library.name(),
                                    use.path));
                }
            }
        }
        file.exports().stream()
                .filter(declaration -> origins.containsKey(declaration.getName()))
                .forEach(declaration -> errors.add(Problem.error(
                        Code.DECLARED_TWICE,
                        declaration.getName() + " is already declared in "
                                + requireNonNull(origins.get(declaration.getName()))
                                        .name(),
                        file.places().nameOf(declaration))));
    }

    private void error(String message, SourceRange range) {
        errors.add(Problem.error(Code.BAD_IMPORT, message, range));
    }

    List<Problem> errors() {
        return errors;
    }

    /** For each import of the main file that leads to an error, the first such. */
    Stream<Problem> blame(List<Problem> problems) {
        return uses.getOrDefault(SourceRange.MAIN, List.of()).stream()
                .flatMap(use -> use.files.stream()
                        .flatMap(library -> problems.stream()
                                .filter(problem -> problem.isError()
                                        && problem.range().file().equals(library.name())))
                        .limit(1)
                        .map(first -> Problem.error(
                                Code.BAD_IMPORT,
                                use.written + " cannot be imported: in "
                                        + first.range().lineInWords() + ", " + first.message(),
                                use.path)));
    }
}
