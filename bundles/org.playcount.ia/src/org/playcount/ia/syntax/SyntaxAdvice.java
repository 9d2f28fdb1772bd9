package org.playcount.ia.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;

/** Explains a syntax error in the user's terms, from the tokens around it. */
final class SyntaxAdvice {
    private static final Map<String, String> UNSUPPORTED = Map.of(
            "rec", "recursion (rec) is not supported; write a loop instead",
            "#if", "#if belongs to GameChecker's notation; here, choose with a constant and if",
            "or", "the or statement (nondeterministic choice) is not supported; branch on a boolean input instead",
            "write", "the write statement is not supported; call an undefined function instead");

    private final Stuck stuck;
    private final Draft draft;
    private final Notation notation;
    private final int at;

    private SyntaxAdvice(Stuck stuck) {
        this.stuck = stuck;
        this.draft = stuck.draft();
        this.notation = draft.notation;
        this.at = stuck.at();
    }

    static Problem explain(Stuck stuck) {
        return new SyntaxAdvice(stuck).problem();
    }

    private Problem problem() {
        if (draft.size() == 0) {
            return Problem.error(
                    Code.SYNTAX,
                    "the file holds no program; the shortest one is |- skip : com",
                    draft.source.range(0, 0));
        } else if (draft.get(at).kind() == Token.Kind.INVALID) {
            return invalid(draft.get(at));
        } else if (draft.get(at).is("import")) {
            return draft.error("imports come first in a file, before the constants", at);
        } else if (draft.is(at - 1, "import")
                && draft.isInContext(at)
                && notation == Notation.PAPER
                && !draft.is(at, ":", "[")) {
            return draft.error("a library is imported by its path in straight quotes, as in import \"links.ia\";", at);
        } else if (draft.get(at - 1).kind() == Token.Kind.PATH) {
            return draft.error("a ';' is missing after " + draft.quoted(at - 1), at - 1);
        } else if (draft.isLibrary
                && (draft.is(at - 1, "in") || draft.isInContext(at))
                && draft.unclosed(at).isEmpty()
                && draft.is(at - 1, "in", ";")
                && openDeclaration() == 0
                && !draft.is(at, "const")) {
            return draft.error(
                    "a library holds only imports, constants and definitions with let … in; a program needs the turnstile |-",
                    at);
        } else if (draft.lacksTurnstile()) {
            return draft.error(
                    "the turnstile |- is missing; it stands after the constants and inputs and before the term, even if there are none, as in |- assert coin"
                            + (draft.is(at, "let") || (at == draft.size() && draft.is(0, "const", "import"))
                                    ? "; a library has none, and ends with the in of a let or the ; of a constant"
                                    : ""),
                    at);
        }
        return (notation == Notation.PAPER ? paperSlip() : gameCheckerSlip())
                .or(this::commonSlip)
                .orElseGet(this::mismatch);
    }

    private Problem invalid(Token token) {
        String symbol = token.symbol();
        SourceRange range = draft.source.range(token.offset(), symbol.startsWith("/*") ? 2 : token.length());
        String unsupported = UNSUPPORTED.get(symbol);
        if (unsupported != null) {
            return Problem.error(Code.UNSUPPORTED, unsupported, range);
        } else if (symbol.startsWith("/*")) {
            return Problem.error(Code.SYNTAX, "this comment is never closed; end it with */", range);
        } else if (symbol.startsWith("\"")) {
            return Problem.error(Code.SYNTAX, "there are no strings; values are integers or booleans", range);
        }
        String advice =
                switch (symbol) {
                    case "&", "|" -> "; write " + symbol + symbol;
                    case "<<", ">>", "=>" -> "; it belongs to the paper's notation";
                    case "'" -> "; the next value of x is given as x " + notation.choose(":=", "=") + " x + 1";
                    case "^" -> "; multiply a power out, and compare booleans with !=";
                    case "\uFFFD" -> "; the file seems to have been read in the wrong encoding";
                    default -> "";
                };
        int character = symbol.codePointAt(0);
        String name = Character.isISOControl(character) || Character.getType(character) == Character.FORMAT
                ? String.format(Locale.ROOT, "the character U+%04X", character)
                : "'" + symbol + "'";
        return Problem.error(Code.SYNTAX, name + " has no meaning here" + advice, range);
    }

    private Optional<Problem> paperSlip() {
        if (draft.is(at, "else") && draft.is(at - 1, ";")) {
            return error("this ';' ends the if before its else; remove it, or put the branch in { }", at - 1);
        } else if (draft.is(at, "=") && stuck.expects("in") && draft.is(openDeclaration(), "new")) {
            return Optional.of(Problem.error(
                    Code.COMPARISON_AS_COMMAND, "a local's first value is given with :=", draft.rangeOf(at)));
        } else if (draft.is(at, ":") && draft.is(at - 1, "else")) {
            return error("no ':' follows else; a branch of several commands stands in { }", at);
        } else if (stuck.expects("in")
                && draft.is(openDeclaration(), "let")
                && draft.lineOf(openDeclaration()) < draft.lineOf(at - 1)) {
            return error(
                    "this let has no in; write let f = e in …, and then the rest of the program", openDeclaration());
        } else if (draft.is(at, "const")) {
            return error("constants are declared first, before the inputs and the turnstile |-", at);
        } else if (draft.is(at, ",") && stuck.expects("in")) {
            return error("each local has its own new, as in new int x in new int y in …", at);
        } else if (draft.is(at, ";")
                && draft.isInContext(at)
                && !draft.is(at - 1, ";", "=")
                && stuck.expected().isEmpty()
                && draft.is(draft.backTo(at - 1, i -> draft.is(i, "const", ";", ":")), ":")) {
            return error("inputs are parted by ',', and the last one is followed by the turnstile |-", at);
        } else if (draft.is(at, "[") && draft.is(at - 1, ":=")) {
            return error(
                    "values in [ ] can only start an array, as in new int a[2] := [1, 2] in …, or be a constant table",
                    at);
        }
        return Optional.empty();
    }

    /** The position of the innermost new or let that has had no in. */
    private int openDeclaration() {
        int closed = 0;
        for (int i = at - 1; i > 0; i--) {
            closed += draft.is(i, "in") ? 1 : draft.is(i, "new", "let") ? -1 : 0;
            if (closed < 0) {
                return i;
            }
        }
        return 0;
    }

    private Optional<Problem> gameCheckerSlip() {
        String why = draft.is(draft.size() - 1, "void")
                ? ""
                : "; a file that starts with int, boolean or void is in GameChecker's notation, and otherwise a local is new int x := 0 in …";
        if (draft.is(at, ":=")) {
            return error("assignment is written = in this notation" + why, at);
        } else if (draft.is(at, "=") && stuck.expects(")")) {
            return error("an assignment cannot stand here; to compare, write ==", at);
        } else if (stuck.expects("(") && draft.is(at - 1, "if", "while", "#if")) {
            return error(
                    "the condition stands in parentheses, as in "
                            + draft.get(at - 1).symbol() + " (x > 0) …" + why,
                    at);
        }
        return Optional.empty();
    }

    private Optional<Problem> commonSlip() {
        if (draft.is(at, "else")) {
            return dueAfterPrevious() != null
                    ? Optional.empty()
                    : error("this else belongs to no if; a branch of several commands needs { }", at);
        } else if (draft.is(at, ")", "]", "}") && draft.unclosed(at).isEmpty()) {
            return error("this " + draft.quoted(at) + " closes nothing", at);
        } else if (stuck.expects(Stuck.NAME) && draft.get(at).kind() == Token.Kind.KEYWORD) {
            return error("a name is missing here: " + draft.quoted(at) + " is a keyword, and cannot be one", at);
        }
        return Optional.empty();
    }

    private Problem mismatch() {
        String found = draft.quoted(at);
        String due = dueAfterPrevious();
        List<Integer> unclosed = draft.unclosed(at);
        if (due != null) {
            boolean needsParentheses = due.equals("an expression")
                    && notation == Notation.PAPER
                    && draft.is(at, "if", "new", "let", "not", "while", "\\");
            return draft.error(
                    needsParentheses
                            ? "what starts with " + found + " must stand in parentheses after " + draft.quoted(at - 1)
                            : draft.quoted(at - 1) + " must be followed by " + due + ", not by " + found,
                    at);
        } else if (stuck.expects(Stuck.NAME)) {
            return draft.error("a name is missing before " + found, at);
        } else if (stuck.expects(";")) {
            return draft.error("a ';' is missing after " + draft.quoted(at - 1), at - 1);
        } else if (draft.isInContext(at) && stuck.expected().isEmpty()) {
            return draft.error(
                    found + " cannot stand here; before the turnstile |- stand only "
                            + notation.choose(
                                    "constants, as const n = 5; and then inputs with commas between them, as a : exp int[10], b : exp bool",
                                    "inputs, as int$10 x; or void f(void);"),
                    at);
        } else if (notation == Notation.PAPER
                && startsStatement()
                && (stuck.expected().isEmpty() || stuck.expects("}"))
                && !draft.is(at - 1, ";")) {
            return draft.error(
                    "a ';' is missing before " + found + "; it stands between any two commands"
                            + (draft.is(at - 1, "}") ? ", also after a }" : ""),
                    at);
        } else if (List.of(")", "]", "}").contains(stuck.expected()) && !unclosed.isEmpty()) {
            return draft.error(
                    "the " + draft.quoted(unclosed.get(0)) + " in line " + draft.lineOf(unclosed.get(0))
                            + " is not closed; a '" + stuck.expected() + "' is missing before " + found,
                    at);
        }
        String missing = stuck.expected();
        if (!missing.isEmpty()) {
            return draft.error(
                    "'" + missing
                            + (draft.is(at, ":", ";") && missing.length() > 1
                                    ? "' belongs in place of this "
                                    : "' is missing before ")
                            + found + formWith(missing),
                    at);
        }
        return draft.error(at == draft.size() ? "the program ends too early" : found + " cannot stand here", at);
    }

    private String formWith(String symbol) {
        String opening = draft.get(
                        draft.backTo(at - 1, i -> draft.get(i).is("new", "let", "while", "for", "const", "\\")))
                .symbol();
        return switch (symbol) {
            case "then" -> "; write if c then …, with { } around several commands";
            case "do", "to" ->
                "; write " + (opening.equals("for") ? "for i := 1 to n" : "while c")
                        + " do …, with { } around several commands";
            case "in" ->
                "; write " + (draft.is(openDeclaration(), "let") ? "let f = e" : "new int x := 0")
                        + " in …, and then the rest of the program";
            case "=" ->
                opening.equals("let")
                        ? "; write let f = e in …, or for a variable new int x := e in …"
                        : "; write const n = 5;";
            case ":" ->
                isInProfile()
                        ? "; a profile is written {0: 0.5, 1..9: 0.5}"
                        : "; a name is declared with its type, as in x : exp int[10]";
            default -> "";
        };
    }

    /** What must follow the token before, if that token alone decides it. */
    private @Nullable String dueAfterPrevious() {
        Token previous = draft.get(at - 1);
        if (!stuck.expected().isEmpty()) {
            return null;
        } else if (previous.is("~")
                || (previous.is("(") && draft.is(at - 2, "coin"))
                || (previous.is(":") && isInProfile())) {
            return "a number such as 3, 0.25 or 1/3";
        } else if (previous.is(":", "->")) {
            return notation.choose("a type such as com, exp int[10] or var bool", "void");
        } else if (previous.is("exp", "var", "new")) {
            return "int or bool";
        } else if (previous.is("$")) {
            return "the number of values";
        } else if (previous.is("then", "else", "do", "in", ".", "{") || draft.isTurnstile(at - 1)) {
            return notation.choose("a term", "a statement");
        } else if (notation == Notation.GAMECHECKER && previous.is("int", "boolean", "void")) {
            return "a name";
        }
        boolean operator = previous.kind() == Token.Kind.SIGN && !previous.is(")", "]", "}", ";");
        return operator
                        || previous.is(
                                "if", "while", "and", "or", "not", "return", "assert", "assume", "to", "downto", "xor")
                ? "an expression"
                : null;
    }

    private boolean isInProfile() {
        return draft.unclosed(at).stream().limit(1).anyMatch(opener -> draft.is(opener - 1, "~", "draw"));
    }

    private boolean startsStatement() {
        return draft.isName(at)
                || draft.get(at).kind() == Token.Kind.NUMBER
                || draft.is(
                        at, "if", "while", "for", "new", "let", "skip", "diverge", "break", "assert", "assume", "coin",
                        "{");
    }

    private Optional<Problem> error(String message, int position) {
        return Optional.of(draft.error(message, position));
    }
}
