package org.playcount.ia.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.playcount.ia.syntax.Token.Kind;

/** Hands what {@link Scanner} read to a generated parser. */
final class ScannedTokens implements TokenSource {
    private static final Map<Kind, String> TERMINALS = Map.of(
            Kind.NAME,
            "RULE_ID",
            Kind.NUMBER,
            "RULE_DIGITS",
            Kind.DECIMAL,
            "RULE_DECIMAL",
            Kind.TURNSTILE,
            "RULE_TURNSTILE",
            Kind.SUBSCRIPT,
            "RULE_SUBSCRIPT",
            Kind.PATH,
            "RULE_PATH",
            Kind.SPACE,
            "RULE_WS",
            Kind.LINE_COMMENT,
            "RULE_SL_COMMENT",
            Kind.BLOCK_COMMENT,
            "RULE_ML_COMMENT",
            Kind.INVALID,
            "RULE_ANY_OTHER");

    private final Deque<Token> tokens = new ArrayDeque<>();
    private final Map<String, Integer> types = new HashMap<>();

    /** @param tokenNames the parser's name for each of its token types */
    ScannedTokens(CharStream stream, Draft draft, Map<Integer, String> tokenNames) {
        tokenNames.forEach((type, name) -> types.put(name, type));
        if (draft.hasOpeningMark()) {
            add(stream, draft.isLibrary ? "RULE_LIBRARY" : "RULE_GAMECHECKER", 0, 0);
        }
        draft.all()
                .forEach(token -> add(
                        stream,
                        TERMINALS.getOrDefault(token.kind(), "'" + token.symbol() + "'"),
                        token.offset(),
                        token.end()));
    }

    private void add(CharStream stream, String name, int start, int end) {
        CommonToken token =
                new CommonToken(stream, requireNonNull(types.get(name), name), Token.DEFAULT_CHANNEL, start, end - 1);
        if (start == end) {
            token.setText("");
        }
        tokens.add(token);
    }

    @Override
    public Token nextToken() {
        return tokens.isEmpty() ? Token.EOF_TOKEN : tokens.removeFirst();
    }

    @Override
    public String getSourceName() {
        return "ia";
    }
}
