package org.playcount.convert.prism;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.playcount.convert.Lines;
import org.playcount.convert.Place;
import org.playcount.convert.Refusal;
import org.playcount.convert.Source;

/** The tokens of a PRISM model or properties file, with a cursor. */
final class Tokens {
    enum Kind {
        NAME,
        NUMBER,
        STRING,
        SIGN,
        END
    }

    record Token(Kind kind, String text, Place place, int offset) {
        boolean is(String word) {
            return text.equals(word);
        }

        String inWords() {
            return kind == Kind.END ? "the end" : text;
        }
    }

    private static final Pattern TOKEN = Pattern.compile(
            "(?:[\\s\\uFEFF]+|//[^\\r\\n]*)|(?<NAME>[A-Za-z_]\\w*)|(?<NUMBER>(?:\\d*\\.)?\\d+(?:[eE][-+]?\\d+)?)|(?<STRING>\"[^\"\\r\\n]*\")|(?<SIGN><=>|=>|->|\\.\\.|[<>!]=|.)",
            Pattern.DOTALL);

    private final List<Token> tokens;
    private final String text;
    private int position;

    private Tokens(List<Token> tokens, String text) {
        this.tokens = tokens;
        this.text = text;
    }

    static Tokens of(Source source) {
        String text = source.text().replace("\r\n", "\n").replace('\r', '\n');
        List<Token> tokens = new ArrayList<>();
        int line = 1;
        int lineStart = 0;
        for (Matcher matcher = TOKEN.matcher(text); matcher.find(); ) {
            for (Kind kind : List.of(Kind.NAME, Kind.NUMBER, Kind.STRING, Kind.SIGN)) {
                if (matcher.start(kind.name()) >= 0) {
                    tokens.add(new Token(
                            kind,
                            matcher.group(),
                            new Place(source.name(), line, matcher.start() - lineStart + 1),
                            matcher.start()));
                }
            }
            for (int at = matcher.start(); at < matcher.end(); at++) {
                if (text.charAt(at) == '\n') {
                    line++;
                    lineStart = at + 1;
                }
            }
        }
        tokens.add(
                new Token(Kind.END, "", new Place(source.name(), line, text.length() - lineStart + 1), text.length()));
        return new Tokens(tokens, text);
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(position + ahead, tokens.size() - 1));
    }

    Token next() {
        Token token = peek();
        position++;
        return token;
    }

    boolean atEnd() {
        return peek().kind == Kind.END;
    }

    /** Takes the next token if it is the word. */
    boolean skip(String word) {
        boolean found = peek().is(word);
        position += found ? 1 : 0;
        return found;
    }

    void expect(String word) {
        if (!skip(word)) {
            throw unexpected(word);
        }
    }

    Token expect(Kind kind, String wanted) {
        if (peek().kind != kind) {
            throw unexpected(wanted);
        }
        return next();
    }

    Refusal unexpected(String wanted) {
        return peek().place.refusal("expected " + wanted + ", but found " + peek().inWords());
    }

    /** Takes the next tokens as a stream of their own. */
    Tokens take(int count) {
        List<Token> part = new ArrayList<>(tokens.subList(position, position + count));
        position += count;
        Token last = part.get(count - 1);
        part.add(new Token(Kind.END, "", last.place, last.offset + last.text.length()));
        return new Tokens(part, text);
    }

    /** The text of the remaining tokens, in one line and without comments. */
    String rest() {
        return Lines.oneLine(text.substring(peek().offset, tokens.get(tokens.size() - 1).offset)
                .replaceAll("//.*", ""));
    }
}
