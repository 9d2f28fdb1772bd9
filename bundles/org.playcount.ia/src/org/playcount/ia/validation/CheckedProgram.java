package org.playcount.ia.validation;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.resource.XtextResource;
import org.playcount.games.term.Judgement;
import org.playcount.games.term.ParametricJudgement;
import org.playcount.ia.lowering.Lowering;
import org.playcount.ia.model.Program;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.SourceText;
import org.playcount.ia.syntax.Notation;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.syntax.Places;
import org.playcount.ia.typing.TypeChecker;
import org.playcount.ia.typing.Typing;

/**
 * A parsed and checked file, with its libraries.
 *
 * @param problems those of the main file; an error in a library shows here as one at the import
 * @param libraries the models of those that the file imports, each after those that it imports in turn
 * @param typing missing after a syntax error, or a library that cannot be imported
 */
public record CheckedProgram(
        org.playcount.ia.source.Program files,
        Places places,
        List<Problem> problems,
        List<Problem> libraryProblems,
        Optional<Program> program,
        List<Program> libraries,
        Optional<Typing> typing) {
    /**
     * Recurses as deeply as the program nests.
     *
     * @param main the main file, parsed
     */
    public static CheckedProgram of(
            org.playcount.ia.source.Program files,
            XtextResource main,
            Function<String, XtextResource> parser,
            Map<String, String> settings) {
        ParsedFile own = ParsedFile.of(
                main, new Places(files.main(), main.getParseResult().getRootNode()));
        Libraries linker = new Libraries(files);
        for (SourceText library : files.libraries()) {
            XtextResource resource = parser.apply(library.text());
            linker.link(ParsedFile.of(
                    resource,
                    own.places().and(library, resource.getParseResult().getRootNode())));
        }
        linker.link(own);
        List<Program> libraries = linker.importedBy(own).stream()
                .flatMap(library -> library.model().stream())
                .toList();
        List<ParsedFile> all =
                Stream.concat(linker.importedBy(own).stream(), Stream.of(own)).toList();

        Set<Problem> found = new LinkedHashSet<>(linker.errors());
        for (ParsedFile file : all) {
            if (!file.syntaxErrors().isEmpty()) {
                found.addAll(file.syntaxErrors());
                found.addAll(
                        CommentSlips.behind(file.syntaxErrors(), file.places().source()));
            }
        }
        Optional<Typing> typing = found.isEmpty()
                ? Optional.of(TypeChecker.check(libraries, own.model().orElseThrow(), own.places(), settings))
                : Optional.empty();
        typing.ifPresent(typed -> {
            typed.problems().stream()
                    .filter(problem -> problem.isError() || !typed.hasErrors())
                    .forEach(found::add);
            found.addAll(Warnings.of(all, typed));
        });
        found.addAll(linker.blame(List.copyOf(found)).toList());

        Map<String, Silencing> silencing = files.files().collect(Collectors.toMap(SourceText::file, Silencing::new));
        List<Problem> shown = found.stream()
                .filter(problem ->
                        !requireNonNull(silencing.get(problem.range().file())).covers(problem))
                .sorted(Problem.BY_POSITION)
                .toList();
        return new CheckedProgram(
                files,
                own.places(),
                shown.stream().filter(problem -> problem.range().isInMain()).toList(),
                shown.stream().filter(problem -> !problem.range().isInMain()).toList(),
                own.model(),
                libraries,
                typing);
    }

    public SourceText source() {
        return places.source();
    }

    public Notation notation() {
        return program.map(Phrases::notationOf).orElse(Notation.PAPER);
    }

    public boolean isLibrary() {
        return program.filter(Program::isLibrary).isPresent();
    }

    /** The models of all files, the main one last. */
    public Stream<Program> models() {
        return Stream.concat(libraries.stream(), program.stream());
    }

    /** As reliability takes it: a term that ends on a variable reads it, unless the file gives a type. */
    public CheckedProgram readingResult() {
        return program.filter(whole -> whole.getType() == null).isEmpty()
                ? this
                : new CheckedProgram(
                        files,
                        places,
                        problems,
                        libraryProblems,
                        program,
                        libraries,
                        typing.map(Typing::readingResult));
    }

    /** The core term, unless there are errors or the file is a library. Recurses as deeply as the program nests. */
    public Optional<Judgement> judgement() {
        return typing.filter(found -> !found.hasErrors() && !isLibrary())
                .map(found -> Lowering.lower(libraries, program.orElseThrow(), found, places));
    }

    /** For a program that has a core term. The names are those of the constants that were set. */
    public ParametricJudgement parametric(Set<String> set) {
        return Lowering.parametric(libraries, program.orElseThrow(), typing.orElseThrow(), places, set);
    }
}
