package org.playcount.cli;

import java.nio.file.Path;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.Program;
import org.playcount.ia.source.SourceText;
import org.playcount.ia.syntax.Imports;

/** A problem as compilers print it, with its source line. */
final class ProblemText {
    private static final int CONTEXT = 80;

    private ProblemText() {}

    static String of(String mainFile, Problem problem, Program program) {
        SourceRange range = problem.range();
        SourceText source = program.fileOf(range);
        String file = range.isInMain()
                ? mainFile
                : Imports.locate(Path.of(mainFile), range.file()).toString();
        String message = problem.severity().id() + ": " + problem.message() + "\n";
        if (range.end() == 0) {
            return file + ": " + message;
        }
        String line = source.line(range.line());
        int start = Math.min(line.length(), range.offset() - source.lineStart(range.line()));
        int end = Math.min(line.length(), start + Math.min(range.length(), CONTEXT));
        int from = Math.max(0, start - CONTEXT);
        String shown =
                line.substring(from, Math.min(line.length(), end + CONTEXT)).replaceAll("[\\p{Cntrl}&&[^\t]]", "?");
        return file + ":" + range.line() + ":" + source.columnOf(range.offset()) + ": " + message + "  " + shown
                + "\n  " + line.substring(from, start).replaceAll("[^\t]", " ") + "^".repeat(Math.max(1, end - start))
                + "\n";
    }
}
