package org.playcount.ia.validation;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.SourceText;
import org.playcount.ia.syntax.Scanner;
import org.playcount.ia.syntax.Token;

/** The comments that say {@code ignore} and a warning's code. Each silences that warning in its own line. */
public final class Silencing {
    private record Request(int line, String code) {}

    private static final String WORD = "ignore";
    private static final Pattern REQUEST = Pattern.compile("\\b" + WORD + "\\h+([a-z-]+)");

    private final Set<Request> requests = new HashSet<>();

    Silencing(SourceText source) {
        if (source.text().contains(WORD)) {
            Scanner.scan(source.text()).tokens().stream()
                    .filter(Token::isComment)
                    .forEach(comment -> REQUEST.matcher(comment.symbol())
                            .results()
                            .forEach(found -> requests.add(
                                    new Request(source.lineOf(comment.offset() + found.start()), found.group(1)))));
        }
    }

    public static String commentFor(Code code) {
        return "// " + WORD + " " + code.id();
    }

    boolean covers(Problem problem) {
        return !problem.isError()
                && requests.contains(
                        new Request(problem.range().line(), problem.code().id()));
    }
}
