package org.playcount.ia.ide.structure;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.source.SourceText;
import org.playcount.ia.syntax.Scanner;
import org.playcount.ia.syntax.Token;

/** The stretches of several lines that can be folded: blocks in braces, and comments. */
public final class Folds {
    private Folds() {}

    /** By position, at most one starting in each line. */
    public static List<SourceRange> of(SourceText source) {
        NavigableMap<Integer, SourceRange> byLine = new TreeMap<>();
        BiConsumer<Token, Token> fold = (first, last) -> {
            if (source.lineOf(last.end()) > source.lineOf(first.offset())) {
                byLine.put(source.lineOf(first.offset()), source.range(first.offset(), last.end() - first.offset()));
            }
        };
        Deque<Token> open = new ArrayDeque<>();
        Token firstComment = null;
        int nextLine = 0;
        for (Token token : Scanner.scan(source.text()).tokens()) {
            int line = source.lineOf(token.offset());
            if (token.kind() == Token.Kind.LINE_COMMENT
                    && source.text()
                            .substring(source.lineStart(line), token.offset())
                            .isBlank()) {
                firstComment = firstComment != null && line == nextLine ? firstComment : token;
                nextLine = line + 1;
                fold.accept(firstComment, token);
            } else if (token.kind() == Token.Kind.BLOCK_COMMENT) {
                fold.accept(token, token);
            } else if (token.is("{")) {
                open.push(token);
            } else if (token.is("}") && !open.isEmpty()) {
                fold.accept(open.pop(), token);
            }
        }
        return List.copyOf(byLine.values());
    }
}
