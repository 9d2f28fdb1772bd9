package org.playcount.ia.validation;

import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.resource.XtextResource;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.Program;
import org.playcount.ia.source.Problem;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.syntax.Places;
import org.playcount.ia.syntax.ScanningParser;

/** One file of a program as the parser leaves it. After a syntax error, its model is that of the text as repaired. */
record ParsedFile(Places places, Optional<Program> model, List<Problem> syntaxErrors) {
    static ParsedFile of(XtextResource resource, Places places) {
        // The parser knows the text alone.
        List<Problem> errors = resource.getParseResult() instanceof ScanningParser.Faulty faulty
                ? faulty.problems().stream()
                        .map(error -> new Problem(
                                error.severity(),
                                error.code(),
                                error.message(),
                                places.source()
                                        .range(
                                                error.range().offset(),
                                                error.range().length())))
                        .toList()
                : List.of();
        return new ParsedFile(
                places,
                resource.getContents().stream()
                        .filter(Program.class::isInstance)
                        .map(Program.class::cast)
                        .findFirst(),
                errors);
    }

    String name() {
        return places.source().file();
    }

    List<Declaration> exports() {
        return model.map(Phrases::exportsOf).orElse(List.of());
    }
}
