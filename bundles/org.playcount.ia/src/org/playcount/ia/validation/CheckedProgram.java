package org.playcount.ia.validation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.XtextResource;
import org.playcount.games.term.Judgement;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.lowering.Lowering;
import org.playcount.ia.model.Program;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.SourceText;
import org.playcount.ia.syntax.Notation;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.syntax.Places;
import org.playcount.ia.syntax.ScanningParser;
import org.playcount.ia.typing.TypeChecker;
import org.playcount.ia.typing.Typing;

/**
 * A parsed and checked file.
 *
 * @param typing missing after a syntax error
 */
public record CheckedProgram(
        Places places, List<Problem> problems, Optional<Program> program, Optional<Typing> typing) {

    /** For a main file. Recurses as deeply as the program nests. */
    public static CheckedProgram ofResource(XtextResource resource, Map<String, String> settings) {
        return ofResource(resource, SourceRange.MAIN, settings);
    }

    /** For the file that has the given name within its program. */
    public static CheckedProgram ofResource(XtextResource resource, String file, Map<String, String> settings) {
        IParseResult parsed = resource.getParseResult();
        SourceText source = new SourceText(file, parsed.getRootNode().getText());
        Optional<Program> model = resource.getContents().stream()
                .filter(Program.class::isInstance)
                .map(Program.class::cast)
                .findFirst();
        Places places = new Places(source, parsed.getRootNode());
        if (parsed instanceof ScanningParser.Faulty faulty) {
            // The parser knows the text alone.
            List<Problem> errors = faulty.problems().stream()
                    .map(error -> new Problem(
                            error.severity(),
                            error.code(),
                            error.message(),
                            source.range(error.range().offset(), error.range().length())))
                    .toList();
            return new CheckedProgram(
                    places, shown(errors, CommentSlips.behind(errors, source), source), model, Optional.empty());
        }
        Typing typing = TypeChecker.check(model.orElseThrow(), places, settings);
        List<Problem> found = typing.hasErrors()
                ? typing.problems().stream().filter(Problem::isError).toList()
                : typing.problems();
        return new CheckedProgram(
                places, shown(found, Warnings.of(model.get(), typing, places), source), model, Optional.of(typing));
    }

    private static List<Problem> shown(List<Problem> found, List<Problem> warnings, SourceText source) {
        Silencing silencing = new Silencing(source);
        return Stream.concat(found.stream(), warnings.stream())
                .filter(problem -> !silencing.covers(problem))
                .sorted(Problem.BY_POSITION)
                .toList();
    }

    public SourceText source() {
        return places.source();
    }

    public Notation notation() {
        return program.map(Phrases::notationOf).orElse(Notation.PAPER);
    }

    /** As reliability takes it: a term that ends on a variable reads it, unless the file gives a type. */
    public CheckedProgram readingResult() {
        return program.filter(whole -> whole.getType() == null).isEmpty()
                ? this
                : new CheckedProgram(places, problems, program, typing.map(Typing::readingResult));
    }

    /** The core term, unless there are errors. Recurses as deeply as the program nests. */
    public Optional<Judgement> judgement() {
        return typing.filter(found -> !found.hasErrors())
                .map(found -> Lowering.lower(program.orElseThrow(), found, places));
    }
}
