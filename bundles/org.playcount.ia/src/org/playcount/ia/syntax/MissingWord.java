package org.playcount.ia.syntax;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.resource.XtextResource;

/**
 * An {@code in}, {@code then}, {@code do} or turnstile that a file lacks, as the text to put in.
 *
 * @param length of the {@code ;} or {@code :} that stands in the word's place, if one does
 */
public record MissingWord(int offset, int length, String text) {
    private static final List<String> WORDS = List.of("in", "then", "do", "|-");

    /** The repairs in a draft that parses, if all of them are missing words. Otherwise none, since any other repair is a guess. */
    static List<MissingWord> in(Draft repaired) {
        List<MissingWord> words = new ArrayList<>();
        List<Token> removed = new ArrayList<>(repaired.all().stream()
                .filter(token -> token.kind() == Token.Kind.SPACE && !isSpace(token))
                .toList());
        for (int i = 0; i < repaired.size(); i++) {
            Token word = repaired.get(i);
            if (word.length() > 0 || word.kind() == Token.Kind.SUBSCRIPT) {
                continue;
            } else if (!WORDS.contains(word.symbol())) {
                return List.of();
            }
            boolean replaces = removed.removeIf(
                    sign -> sign.offset() == word.offset() && List.of(";", ":").contains(sign.symbol()));
            int start = word.kind() == Token.Kind.TURNSTILE && !replaces
                    ? word.offset()
                    : repaired.get(i - 1).end();
            words.add(
                    replaces
                            ? new MissingWord(
                                    word.offset(),
                                    1,
                                    " " + word.symbol()
                                            + (repaired.get(i + 1).offset() == word.offset() + 1 ? " " : ""))
                            : new MissingWord(
                                    start,
                                    0,
                                    word.kind() == Token.Kind.TURNSTILE
                                            ? "|- "
                                            : " " + word.symbol() + (start == word.offset() ? " " : "")));
        }
        return removed.isEmpty() ? words : List.of();
    }

    private static boolean isSpace(Token token) {
        return Scanner.scan(token.symbol(), Notation.PAPER).tokens().stream().allMatch(Token::isHidden);
    }

    /** Those of a model that was parsed with errors. */
    public static List<MissingWord> of(EObject model) {
        return model.eResource() instanceof XtextResource resource
                        && resource.getParseResult() instanceof ScanningParser.Faulty faulty
                ? faulty.missingWords()
                : List.of();
    }
}
