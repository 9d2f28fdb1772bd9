package org.playcount.ia.syntax;

import java.lang.ref.WeakReference;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a file into tokens that cover all of it. Which words are keywords depends on the file's notation. */
public final class Scanner {
    public record Result(Notation notation, List<Token> tokens) {
        /** Without spaces and comments. */
        public List<Token> visible() {
            return tokens.stream().filter(token -> !token.isHidden()).toList();
        }

        /** A library has no turnstile, and ends with the {@code in} of a definition, with a constant or with an import. */
        public boolean isLibrary() {
            List<Token> code = visible();
            if (notation != Notation.PAPER
                    || code.isEmpty()
                    || !code.get(0).is("import", "const", "let")
                    || code.stream().anyMatch(token -> token.kind() == Token.Kind.TURNSTILE)) {
                return false;
            }
            int last = code.size() - 1;
            int statement = last;
            while (statement > 0 && !code.get(statement - 1).is(";")) {
                statement--;
            }
            return code.get(last).is("in")
                    || (code.get(last).is(";") && code.get(statement).is("import", "const"));
        }
    }

    private record Rule(Token.Kind kind, Pattern pattern) {
        Rule(Token.Kind kind, String regex) {
            this(kind, Pattern.compile(regex, Pattern.DOTALL));
        }
    }

    // Checking a file scans it several times in a row.
    private static volatile WeakReference<Map.Entry<String, Result>> latest = new WeakReference<>(null);

    private static final String DIGITS = "\\d++(?:_\\d++)*+";
    private static final String EXPONENT = "[eE][-−–+]?\\d+";
    private static final List<Rule> RULES = List.of(
            new Rule(Token.Kind.SPACE, "[\\s\\p{Z}\\u200B\\uFEFF]+"),
            new Rule(Token.Kind.NAME, "(?:exp|var)?_?int_?[₀-₉]+|[\\p{L}_&&[^λ]][\\p{L}\\p{M}\\d_&&[^λ]]*"),
            new Rule(Token.Kind.LINE_COMMENT, "//[^\\r\\n]*"),
            new Rule(Token.Kind.BLOCK_COMMENT, "/\\*.*?\\*/"),
            new Rule(Token.Kind.INVALID, "/\\*.*|#(?!if\\b)[^\\r\\n]*|\"[^\"\\r\\n]*\""),
            new Rule(Token.Kind.DECIMAL, DIGITS + "(?:\\." + DIGITS + "(?:" + EXPONENT + ")?|" + EXPONENT + ")"),
            new Rule(Token.Kind.NUMBER, "0[xX]\\p{XDigit}++(?:_\\p{XDigit}++)*+|" + DIGITS),
            new Rule(Token.Kind.TURNSTILE, "(?:\\|[-−–]|⊢)(?:_?(?:\\d+|[₀-₉]+))?"),
            new Rule(
                    Token.Kind.SIGN,
                    "#if|[-−–+*:]=|[-−–]>|\\.\\.|[=!<>]=|=>|<<|>>|&&|\\|\\||[-+*/%^&|<>=!:;,.(){}\\[\\]\\\\$~→λ≤≥≠∧∨¬−–]"),
            new Rule(Token.Kind.INVALID, "."));
    private static final Map<String, String> SPELLINGS = Map.of("→", "->", "λ", "\\", "≤", "<=", "≥", ">=", "≠", "!=");
    private static final Map<String, String> PAPER_SPELLINGS = Map.of(
            "∧",
            "and",
            "∨",
            "or",
            "¬",
            "not",
            "tt",
            "true",
            "ff",
            "false",
            "mkvar_int",
            "mkvar",
            "mkvar_bool",
            "mkvar");
    private static final Pattern COMPOUND = Pattern.compile(
            "(?<kind>(?:exp|var|new)_?)?(?<data>bool$|int)(?:(?<mark>_|(?=[\\d₀-₉]))(?<size>[\\d₀-₉]+|\\p{L}.*))?");

    private final Notation notation;
    private final List<Token> tokens = new ArrayList<>();
    private boolean dataTypeIsDue;

    private Scanner(Notation notation) {
        this.notation = notation;
    }

    public static Result scan(String text) {
        Map.Entry<String, Result> known = latest.get();
        if (known != null && known.getKey().equals(text)) {
            return known.getValue();
        }
        List<Token> raw = split(text);
        Result scanned = classify(
                raw,
                Notation.of(raw.stream()
                        .filter(token -> !token.isHidden() && token.kind() != Token.Kind.INVALID)
                        .toList()));
        latest = new WeakReference<>(Map.entry(text, scanned));
        return scanned;
    }

    /** For a part of a file whose notation is known. */
    public static Result scan(String text, Notation notation) {
        return classify(split(text), notation);
    }

    private static Result classify(List<Token> raw, Notation notation) {
        Scanner scanner = new Scanner(notation);
        raw.forEach(scanner::classify);
        return new Result(
                scanner.notation,
                notation == Notation.PAPER ? SoftKeywords.marked(scanner.tokens) : List.copyOf(scanner.tokens));
    }

    /** An accented letter is the same whether it is stored as one character or as two. */
    public static String normalName(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    /** The value of ordinary or subscript digits, whatever stands before them. */
    public static Optional<BigInteger> digitsOf(String text) {
        String digits = Normalizer.normalize(text, Normalizer.Form.NFKC).replaceAll("\\D", "");
        return digits.isEmpty() ? Optional.empty() : Optional.of(new BigInteger(digits));
    }

    private static List<Token> split(String text) {
        List<Matcher> matchers =
                RULES.stream().map(rule -> rule.pattern.matcher(text)).toList();
        List<Token> raw = new ArrayList<>();
        for (int offset = 0;
                offset < text.length();
                offset = raw.get(raw.size() - 1).end()) {
            int rule = 0;
            while (!matchers.get(rule).region(offset, text.length()).lookingAt()) {
                rule++;
            }
            String matched = matchers.get(rule).group();
            raw.add(new Token(RULES.get(rule).kind, matched, offset, matched.length()));
        }
        return raw;
    }

    private void classify(Token token) {
        if (token.kind() != Token.Kind.NAME && token.kind() != Token.Kind.SIGN) {
            add(token);
            return;
        }
        String symbol = SPELLINGS.getOrDefault(
                token.symbol(), token.symbol().replace('−', '-').replace('–', '-'));
        if (notation == Notation.PAPER) {
            symbol = PAPER_SPELLINGS.getOrDefault(symbol, symbol);
            if (splitCompound(token)) {
                return;
            }
        }
        boolean invalid = notation.isUnsupported(symbol)
                || (PAPER_SPELLINGS.containsKey(symbol) && token.kind() == Token.Kind.SIGN);
        add(new Token(
                invalid ? Token.Kind.INVALID : notation.keywords().contains(symbol) ? Token.Kind.KEYWORD : token.kind(),
                symbol,
                token.offset(),
                token.length()));
    }

    /** Splits words such as {@code expint10} and {@code new_bool}. */
    private boolean splitCompound(Token word) {
        Matcher parts = COMPOUND.matcher(word.symbol());
        if (!parts.matches()) {
            return false;
        }
        String kind = parts.group("kind");
        String size = parts.group("size");
        if (kind == null ? !dataTypeIsDue : kind.startsWith("new") && size != null) {
            return false;
        }
        if (kind != null) {
            add(new Token(Token.Kind.KEYWORD, kind.replace("_", ""), word.offset(), kind.length()));
        }
        addPart(Token.Kind.KEYWORD, word, parts, "data");
        if (size != null) {
            addPart(Token.Kind.SUBSCRIPT, word, parts, "mark");
            addPart(Character.isLetter(size.codePointAt(0)) ? Token.Kind.NAME : Token.Kind.NUMBER, word, parts, "size");
        }
        return true;
    }

    private void addPart(Token.Kind kind, Token word, Matcher parts, String group) {
        add(new Token(
                kind,
                parts.group(group),
                word.offset() + parts.start(group),
                parts.group(group).length()));
    }

    private void add(Token token) {
        tokens.add(token);
        if (!token.isHidden()) {
            dataTypeIsDue = token.is("exp", "var");
        }
    }
}
