package org.playcount.ia.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.parser.IParseResult;
import org.jspecify.annotations.Nullable;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.SourceText;

/** Explains a syntax error in the user's terms, from the tokens around it. */
public final class SyntaxAdvice {
    private static final Map<String, String> UNSUPPORTED = Map.of(
            "rec", "recursion (rec) is not supported; write a loop instead",
            "#if", "conditional compilation (#if) is not supported; write out the variant that you want",
            "or", "the or statement (nondeterministic choice) is not supported; branch on a boolean input instead",
            "write", "the write statement is not supported; call an undefined function instead");
    private static final Map<String, String> CLOSERS = Map.of("(", ")", "[", "]", "{", "}");

    private final SourceText source;
    private final Notation notation;
    private final List<Token> tokens;
    // The token that does not fit; one past the last for the end of the file.
    private final int at;
    private final String expected;

    private SyntaxAdvice(SourceText source, SyntaxErrors.Stuck stuck) {
        Scanner.Result scanned = Scanner.scan(source.text());
        this.source = source;
        this.notation = scanned.notation();
        this.tokens = scanned.visible();
        this.at = (int)
                tokens.stream().filter(token -> token.offset() < stuck.offset()).count();
        this.expected = stuck.expected();
    }

    /** For a parse with syntax errors. */
    public static Problem explain(SourceText source, IParseResult parsed) {
        return new SyntaxAdvice(source, SyntaxErrors.first(parsed)).problem();
    }

    private Problem problem() {
        if (tokens.isEmpty()) {
            return Problem.error(
                    Code.SYNTAX, "the file holds no program; the shortest one is |- skip : com", source.range(0, 0));
        }
        Optional<Token> invalid = tokens.stream()
                .limit(at + 1L)
                .filter(token -> token.kind() == Token.Kind.INVALID)
                .findFirst();
        if (invalid.isPresent()) {
            return invalid(invalid.get());
        }
        if (tokens.stream().noneMatch(token -> token.kind() == Token.Kind.TURNSTILE)) {
            return error(
                    "the turnstile |- is missing; it stands between the free identifiers and the term, even if there are none",
                    at);
        }
        return commonSlip().orElseGet(this::mismatch);
    }

    private Problem invalid(Token token) {
        String symbol = token.symbol();
        SourceRange range = source.range(token.offset(), symbol.startsWith("/*") ? 2 : token.length());
        String unsupported = UNSUPPORTED.get(symbol);
        if (unsupported != null) {
            return Problem.error(Code.UNSUPPORTED, unsupported, range);
        } else if (symbol.startsWith("/*")) {
            return Problem.error(Code.SYNTAX, "this comment is never closed; end it with */", range);
        }
        String advice =
                switch (symbol) {
                    case "&" -> "; write " + notation.choose("and, or &&", "&&");
                    case "|" -> "; write " + notation.choose("or, or ||", "||");
                    case "\uFFFD" -> "; the file seems to have been read in the wrong encoding";
                    default -> "";
                };
        int character = symbol.codePointAt(0);
        String name = Character.isISOControl(character) || Character.getType(character) == Character.FORMAT
                ? String.format(Locale.ROOT, "the character U+%04X", character)
                : "'" + symbol + "'";
        return Problem.error(Code.SYNTAX, name + " has no meaning here" + advice, range);
    }

    private Optional<Problem> commonSlip() {
        if (at < tokens.size() && tokens.get(at).kind() == Token.Kind.DECIMAL) {
            return Optional.of(error(
                    tokens.get(at).symbol() + " is not a whole number; the language has only integers and booleans",
                    at));
        } else if (is(at, "else") && is(at - 1, ";") && notation == Notation.PAPER) {
            return Optional.of(
                    error("this ';' ends the if before its else; remove it, or put the branch in { }", at - 1));
        } else if (is(at, "else")) {
            return Optional.of(error("this else belongs to no if; a branch of several commands needs { }", at));
        } else if (is(at, ":=") && notation == Notation.GAMECHECKER) {
            return Optional.of(error("assignment is written = in this notation", at));
        } else if (is(at, "=") && notation == Notation.GAMECHECKER && expected.equals("')'")) {
            return Optional.of(error("an assignment cannot stand here; to compare, write ==", at));
        } else if (is(at, "=") && notation == Notation.PAPER && expected.equals("'in'") && is(at - 3, "new")) {
            return Optional.of(
                    Problem.error(Code.COMPARISON_AS_COMMAND, "a local's first value is given with :=", rangeOf(at)));
        } else if (is(at, ")", "]", "}") && unclosed().isEmpty()) {
            return Optional.of(error("this " + found() + " closes nothing", at));
        } else if (expected.equals("RULE_ID")
                && at < tokens.size()
                && tokens.get(at).kind() == Token.Kind.KEYWORD) {
            return Optional.of(error("expected a name, but " + found() + " is a keyword", at));
        }
        return Optional.empty();
    }

    private Problem mismatch() {
        String due = dueAfterPrevious();
        if (due != null) {
            boolean needsParentheses = due.equals("an expression")
                    && notation == Notation.PAPER
                    && is(at, "if", "new", "let", "not", "while", "\\");
            return error(
                    "expected " + due + " after " + quoted(at - 1) + ", but found " + found()
                            + (needsParentheses ? "; put it in parentheses" : ""),
                    at);
        }
        if (expected.equals("RULE_ID")) {
            return error("expected a name, but found " + found(), at);
        } else if (tokens.stream().limit(at).noneMatch(token -> token.kind() == Token.Kind.TURNSTILE)
                && !expected.startsWith("'")) {
            return error(
                    "expected " + (notation == Notation.PAPER && at > 0 && !is(at - 1, ";") ? "','" : "a declaration")
                            + " or the turnstile |-, but found " + found(),
                    at);
        } else if (expected.equals("';'")) {
            return error("expected ';' after " + quoted(at - 1), at - 1);
        }
        boolean closes = CLOSERS.containsValue(expected.replace("'", ""));
        if (notation == Notation.PAPER
                && startsStatement()
                && (expected.isEmpty() || expected.equals("EOF") || expected.equals("'}'"))
                && !is(at - 1, ";")) {
            return error("expected ';' or an operator before " + found(), at);
        } else if (closes && unclosed().isPresent()) {
            Token opener = unclosed().get();
            return error(
                    "expected " + expected + " to close the '" + opener.symbol() + "' in line "
                            + source.lineOf(opener.offset()) + ", but found " + found(),
                    at);
        } else if (expected.startsWith("'")) {
            return error("expected " + expected + ", but found " + found(), at);
        }
        return error(at == tokens.size() ? "the program ends too early" : found() + " cannot stand here", at);
    }

    /** What must follow the token before, if that token alone decides it. */
    private @Nullable String dueAfterPrevious() {
        int previous = at - 1;
        if (expected.startsWith("'") || expected.equals("RULE_ID")) {
            return null;
        } else if (is(previous, "~")
                || (is(previous, "(") && is(previous - 1, "coin"))
                || (is(previous, ":") && inProfile())) {
            return "a number such as 3, 0.25 or 1/3";
        } else if (is(previous, ":", "->")) {
            return notation.choose("a type such as com, exp int or var bool", "void");
        } else if (is(previous, "exp", "var", "new")) {
            return "int or bool";
        } else if (is(previous, "$")) {
            return "the number of values";
        } else if (is(previous, "then", "else", "do", "in", ".", "{")
                || (previous >= 0 && tokens.get(previous).kind() == Token.Kind.TURNSTILE)) {
            return notation.choose("a term", "a statement");
        } else if (notation == Notation.GAMECHECKER && is(previous, "int", "boolean", "void")) {
            return "a name";
        }
        boolean operator =
                previous >= 0 && tokens.get(previous).kind() == Token.Kind.SIGN && !is(previous, ")", "]", "}", ";");
        return operator || is(previous, "if", "while", "and", "or", "not", "return", "assert", "assume")
                ? "an expression"
                : null;
    }

    private boolean inProfile() {
        return unclosed().filter(opener -> is(tokens.indexOf(opener) - 1, "~")).isPresent();
    }

    private boolean startsStatement() {
        return at < tokens.size()
                && (tokens.get(at).kind() == Token.Kind.NAME
                        || tokens.get(at).kind() == Token.Kind.NUMBER
                        || is(at, "if", "while", "new", "let", "skip", "diverge", "assert", "assume", "{"));
    }

    /** The innermost bracket that is open at the error. */
    private Optional<Token> unclosed() {
        Deque<Token> open = new ArrayDeque<>();
        for (Token token : tokens.subList(0, at)) {
            if (token.is("(", "[", "{")) {
                open.push(token);
            } else if (token.is(")", "]", "}")) {
                open.poll();
            }
        }
        return Optional.ofNullable(open.peek());
    }

    private boolean is(int position, String... symbols) {
        return position >= 0 && position < tokens.size() && tokens.get(position).is(symbols);
    }

    private String found() {
        return at == tokens.size() ? "the end of the file" : quoted(at);
    }

    private String quoted(int position) {
        return "'" + source.excerpt(rangeOf(position)).orElse("…") + "'";
    }

    private SourceRange rangeOf(int position) {
        Token token = tokens.get(Math.max(0, Math.min(position, tokens.size() - 1)));
        return source.range(token.offset(), token.length());
    }

    private Problem error(String message, int position) {
        return Problem.error(Code.SYNTAX, message, rangeOf(position));
    }
}
