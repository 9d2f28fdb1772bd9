package org.playcount.ia.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.SourceText;

/**
 * A file's tokens, perhaps with repairs: a token that is taken out counts as space, and one that is put in has no length,
 * so all places stay. Positions count the visible tokens.
 */
final class Draft {
    final SourceText source;
    final Notation notation;
    final boolean isLibrary;
    private final List<Token> all;
    private final int[] visible;

    Draft(SourceText source, Notation notation, boolean isLibrary, List<Token> all) {
        this.isLibrary = isLibrary;
        this.source = source;
        this.notation = notation;
        this.all = all;
        this.visible = IntStream.range(0, all.size())
                .filter(i -> !all.get(i).isHidden())
                .toArray();
    }

    List<Token> all() {
        return all;
    }

    int size() {
        return visible.length;
    }

    /** Before the first token and after the last there is empty space. */
    Token get(int position) {
        return position >= 0 && position < size()
                ? all.get(visible[position])
                : new Token(
                        Token.Kind.SPACE, "", position < 0 ? 0 : source.text().length(), 0);
    }

    /** For an index into all tokens. */
    int positionOf(int index) {
        int found = Arrays.binarySearch(visible, index);
        return found >= 0 ? found : -found - 1;
    }

    /** Whether the token has one of the spellings, whatever its kind. */
    boolean is(int position, String... symbols) {
        return List.of(symbols).contains(get(position).symbol());
    }

    boolean isName(int position) {
        return get(position).kind() == Token.Kind.NAME;
    }

    boolean isTurnstile(int position) {
        return get(position).kind() == Token.Kind.TURNSTILE;
    }

    /** Whether no turnstile stands before the position; in a library, no definition. */
    boolean isInContext(int position) {
        return IntStream.range(0, position).noneMatch(i -> isLibrary ? is(i, "let") : isTurnstile(i));
    }

    boolean lacksTurnstile() {
        return !isLibrary && isInContext(size());
    }

    /** Whether the parser first gets a token without text, which tells it the kind of file. */
    boolean hasOpeningMark() {
        return isLibrary || notation == Notation.GAMECHECKER;
    }

    int lineOf(int position) {
        return source.lineOf(get(position).offset());
    }

    boolean startsLine(int position) {
        return position <= 0 || position >= size() || lineOf(position - 1) < lineOf(position);
    }

    boolean startsStatement(int position) {
        return startsLine(position)
                || isTurnstile(position - 1)
                || is(position - 1, ";", "{", "then", "else", "do", "in");
    }

    /** The nearest position at or before the given one that passes the test, or else 0. */
    int backTo(int position, IntPredicate test) {
        int found = Math.max(0, position);
        while (found > 0 && !test.test(found)) {
            found--;
        }
        return found;
    }

    /** The nearest position at or after the given one that passes the test, or else the end. */
    int onTo(int position, IntPredicate test) {
        int found = position;
        while (found < size() && !test.test(found)) {
            found++;
        }
        return found;
    }

    /** The next {@code ;} or line's start outside brackets, or the bracket that closes one from before. */
    int endOfStatement(int position) {
        int open = 0;
        for (int i = position; i < size(); i++) {
            if (open == 0 && (is(i, ";", ")", "]", "}") || (i > position && startsLine(i)))) {
                return i;
            }
            open += is(i, "(", "[", "{") ? 1 : is(i, ")", "]", "}") ? -1 : 0;
        }
        return size();
    }

    /** The brackets that are open at the position, innermost first. */
    List<Integer> unclosed(int position) {
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < position; i++) {
            if (is(i, "(", "[", "{")) {
                open.push(i);
            } else if (is(i, ")", "]", "}")) {
                open.poll();
            }
        }
        return List.copyOf(open);
    }

    String closerOf(int opener) {
        return is(opener, "(") ? ")" : is(opener, "[") ? "]" : "}";
    }

    /** With keywords and signs, which spaces part, in place of the tokens from one position up to another. A turnstile stays. */
    Draft replace(int from, int to, String symbols) {
        List<Token> changed = new ArrayList<>(all);
        IntStream.range(from, Math.min(to, size()))
                .filter(i -> !isTurnstile(i) || symbols.contains("|-"))
                .forEach(i -> changed.set(visible[i], get(i).as(Token.Kind.SPACE)));
        changed.addAll(
                from < size() ? visible[from] : all.size(),
                Stream.of(symbols.split(" ", -1))
                        .filter(symbol -> !symbol.isEmpty())
                        .map(symbol -> new Token(
                                symbol.equals("|-") ? Token.Kind.TURNSTILE : Token.Kind.KEYWORD,
                                symbol,
                                get(from).offset(),
                                0))
                        .toList());
        return new Draft(source, notation, isLibrary, changed);
    }

    Draft insert(int position, String symbols) {
        return replace(position, position, symbols);
    }

    Draft withNameAt(int position) {
        List<Token> changed = new ArrayList<>(all);
        changed.set(visible[position], get(position).as(Token.Kind.NAME));
        return new Draft(source, notation, isLibrary, changed);
    }

    /** Of the nearest token that was typed. */
    SourceRange rangeOf(int position) {
        Token token = get(backTo(Math.min(position, size() - 1), i -> get(i).length() > 0));
        return source.range(token.offset(), token.length());
    }

    String quoted(int position) {
        return position >= size()
                ? "the end of the file"
                : "'" + source.excerpt(rangeOf(position)).orElse("…") + "'";
    }

    Problem error(String message, int position) {
        return Problem.error(Code.SYNTAX, message, rangeOf(position));
    }
}
