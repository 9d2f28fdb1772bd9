package org.playcount.ia.ide.formatting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.playcount.base.DeepStack;
import org.playcount.ia.ide.Edit;
import org.playcount.ia.source.SourceText;
import org.playcount.ia.syntax.Scanner;
import org.playcount.ia.syntax.Token;
import org.playcount.ia.validation.CheckedProgram;

/**
 * Tidies the spaces between tokens and nothing else, so comments and meaning stay. Statements get a line each; the
 * user's other line breaks stay, and so does one blank line of any run.
 */
public final class Formatting {
    public static final String INDENT = "  ";

    private final SourceText source;
    private final String newline;
    private final String indent;
    private final List<Token> visible;
    private final LinePlan plan;
    private final int[] levels;
    private final List<Edit> edits = new ArrayList<>();

    private Formatting(CheckedProgram checked, List<Token> visible, String indent) {
        this.indent = indent;
        this.source = checked.source();
        this.newline = source.lineDelimiter();
        this.visible = visible;
        this.plan = new LinePlan(checked.program().orElseThrow(), checked.places(), visible);
        this.levels = new int[visible.size()];
    }

    /** None for a file with a syntax error. */
    public static List<Edit> of(CheckedProgram checked) {
        return of(checked, INDENT);
    }

    public static List<Edit> of(CheckedProgram checked, String indent) {
        if (checked.typing().isEmpty()) {
            return List.of();
        }
        Scanner.Result scanned = Scanner.scan(checked.source().text());
        return DeepStack.call(() -> new Formatting(checked, scanned.visible(), indent).format(scanned.tokens()));
    }

    private List<Edit> format(List<Token> tokens) {
        Token previous = null;
        int next = 0;
        int level = 0;
        boolean brokenSinceCode = false;
        for (Token token : tokens) {
            if (token.kind() == Token.Kind.SPACE) {
                continue;
            }
            int start = previous == null ? 0 : previous.end();
            int breaks = Math.min(2, source.lineOf(token.offset()) - source.lineOf(start));
            if (breaks == 0 && !token.isComment() && plan.breaksBefore(next) && !brokenSinceCode) {
                breaks = 1;
            }
            if (breaks > 0) {
                level = levelOf(next, token.isComment());
            }
            boolean spaced = previous != null && (previous.isComment() || token.isComment() || isSpaced(next));
            space(
                    start,
                    token.offset(),
                    previous == null
                            ? ""
                            : breaks > 0 ? newline.repeat(breaks) + indent.repeat(level) : spaced ? " " : "");
            brokenSinceCode = token.isComment() && (brokenSinceCode || breaks > 0);
            if (!token.isComment()) {
                levels[next++] = level;
            }
            previous = token;
        }
        space(requireNonNull(previous).end(), source.text().length(), newline);
        return edits;
    }

    /** A comment is indented like the code after it, or like the inside of a block that ends after it. */
    private int levelOf(int position, boolean comment) {
        if (position == visible.size() || plan.anchorOf(position) < 0) {
            return 0;
        }
        return levels[plan.anchorOf(position)]
                + (plan.isInsideAnchor(position)
                                || (comment && visible.get(position).is("}"))
                        ? 1
                        : 0);
    }

    private boolean isSpaced(int position) {
        Token left = visible.get(position - 1);
        Token right = visible.get(position);
        boolean oneWord = left.end() == right.offset()
                && left.kind() == Token.Kind.KEYWORD
                && isWord(left)
                && right.kind() == Token.Kind.KEYWORD
                && isWord(right);
        boolean prefix = left.is("!", "\\")
                || (left.is("not") && !isWord(left))
                || (left.is("-") && (position < 2 || !visible.get(position - 2).endsOperand()));
        boolean postfix = right.is("(", "[")
                && (left.kind() == Token.Kind.NAME
                        || left.is("]", "int", "mkvar", "coin")
                        || (left.is(")") && left.end() == right.offset()));
        return !(plan.isTight(position)
                || oneWord
                || prefix
                || postfix
                || left.kind() == Token.Kind.SUBSCRIPT
                || right.kind() == Token.Kind.SUBSCRIPT
                || left.is("(", "[", "..", "$")
                || right.is(",", ";", ")", "]", "..", "$")
                || (left.is("{") && right.is("}")));
    }

    private boolean isWord(Token token) {
        return Character.isLetter(source.text().charAt(token.offset()));
    }

    private void space(int start, int end, String wanted) {
        if (!source.text().substring(start, end).equals(wanted)) {
            edits.add(new Edit(start, end - start, wanted));
        }
    }
}
