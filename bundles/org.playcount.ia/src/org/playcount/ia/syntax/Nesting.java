package org.playcount.ia.syntax;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.playcount.base.DeepStack;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.SourceText;

/** The limits on nesting. They keep all later recursion within a {@link DeepStack}, and error recovery quick. */
public final class Nesting {
    public static final int MOST_BRACKETS = 1_000;
    public static final int MOST_LEVELS = 20_000;

    /** The parser's rules that a program within both limits can have open at once, and some more. */
    static final int MOST_OPEN_RULES = 20 * MOST_BRACKETS + 3 * MOST_LEVELS;

    /** A program is beyond a limit. */
    public static final class TooDeep extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final int offset;

        private TooDeep(String message, int offset) {
            super(message, null, false, false);
            this.offset = offset;
        }

        public Problem asProblem(SourceText source) {
            int start = Math.min(offset, source.text().length());
            return Problem.error(
                    Code.TOO_LARGE,
                    requireNonNull(getMessage()),
                    source.range(start, Math.min(1, source.text().length() - start)));
        }
    }

    private Nesting() {}

    static void checkBrackets(List<Token> tokens) {
        int open = 0;
        for (Token token : tokens) {
            open = token.is("(", "[", "{") ? open + 1 : token.is(")", "]", "}") ? Math.max(0, open - 1) : open;
            if (open > MOST_BRACKETS) {
                throw new TooDeep("brackets may be nested at most " + MOST_BRACKETS + " deep", token.offset());
            }
        }
    }

    /** The parser does not recurse for a chain such as a + b + c, but its model is as deep as it is long. */
    static void checkLevels(EObject root) {
        List<EObject> level = List.of(root);
        for (int depth = 0; !level.isEmpty(); depth++) {
            if (depth > MOST_LEVELS) {
                throw tooManyLevels(NodeModelUtils.getNode(level.get(0)).getOffset());
            }
            level = level.stream()
                    .flatMap(object -> object.eContents().stream())
                    .toList();
        }
    }

    static TooDeep tooManyLevels(int offset) {
        return new TooDeep(
                "the program is nested more than " + MOST_LEVELS
                        + " levels deep here; each declaration, branch, loop and operator in a row adds one",
                offset);
    }
}
