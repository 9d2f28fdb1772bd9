package org.playcount.ia.validation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.playcount.games.term.Type;
import org.playcount.ia.model.Application;
import org.playcount.ia.model.Binary;
import org.playcount.ia.model.Group;
import org.playcount.ia.model.Minus;
import org.playcount.ia.model.Numeral;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.Program;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.SourceText;
import org.playcount.ia.syntax.BuiltinFunction;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.syntax.Places;
import org.playcount.ia.syntax.Scanner;
import org.playcount.ia.syntax.Token;
import org.playcount.ia.typing.Typing;

/** Finds a {@code //} that is meant to divide, as in Python, but starts a comment. */
final class CommentSlips {
    private static final String SIGN = "//";
    // As 1, (2), 1/6, 1-6 and 2024-05-01, which number a step, or note a chance, a range or a date.
    private static final Pattern NOTE = Pattern.compile("[01]|\\(\\d+\\)|\\d++(?:[-–]\\d++)++|\\d+ ?/ ?\\d+");

    private final SourceText source;
    private final Scanner.Result scanned;
    private final List<Token> code;
    // The names that a divisor can have, each as the file uses it.
    private final Set<String> operands;

    private CommentSlips(SourceText source) {
        this.source = source;
        scanned = Scanner.scan(source.text());
        code = scanned.visible();
        operands = IntStream.range(0, code.size())
                .filter(i -> code.get(i).kind() == Token.Kind.NAME)
                .mapToObj(i -> usage(code, i))
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** In a program without errors: an integer stands before the comment, and the comment is an integer expression. */
    static List<Problem> in(Program program, Typing typing, Places places) {
        if (!places.source().text().contains(SIGN)) {
            return List.of();
        }
        Set<Integer> integerEnds = new HashSet<>();
        for (Phrase phrase : Phrases.all(Phrase.class, program)) {
            if (isInteger(phrase, typing)) {
                integerEnds.add(places.of(phrase).end());
            }
        }
        CommentSlips slips = new CommentSlips(places.source());
        typing.types().forEach((name, type) -> {
            if (!type.result().isInteger()) {
                slips.operands.remove(name.getName());
            }
        });
        return slips.find((dividend, next) -> integerEnds.contains(dividend.end()), false);
    }

    /** Where an error stands right at the comment, which may have swallowed the rest of a statement too. */
    static List<Problem> behind(List<Problem> errors, SourceText source) {
        if (!source.text().contains(SIGN)) {
            return List.of();
        }
        BitSet lines = new BitSet();
        errors.forEach(error -> lines.set(error.range().line()));
        return new CommentSlips(source)
                .find(
                        (dividend, next) ->
                                lines.get(source.lineOf(dividend.offset())) || lines.get(source.lineOf(next)),
                        true);
    }

    private static boolean isInteger(Phrase phrase, Typing typing) {
        Phrase last = phrase instanceof Group ? Phrases.withoutBrackets(phrase) : phrase;
        Type type = typing.types().get(Phrases.namedBy(last instanceof Application call ? call.getFunction() : last));
        return last instanceof Numeral
                || last instanceof Minus
                || BuiltinFunction.calledBy(last).isPresent()
                || (last instanceof Binary binary && Phrases.operatorOf(binary).isArithmetic())
                || (type != null && type.result().isInteger());
    }

    /** @param isSuspect is given the token before a comment, and the offset at which the code goes on */
    private List<Problem> find(BiPredicate<Token, Integer> isSuspect, boolean swallowsMore) {
        List<Problem> problems = new ArrayList<>();
        int passed = 0;
        for (Token token : scanned.tokens()) {
            if (!token.isHidden()) {
                passed++;
            } else if (token.kind() == Token.Kind.LINE_COMMENT && passed > 0) {
                Token dividend = code.get(passed - 1);
                String text = token.symbol()
                        .substring(SIGN.length())
                        .split(SIGN, -1)[0]
                        .strip();
                if (isDividend(dividend, token)
                        && isSuspect.test(
                                dividend,
                                passed < code.size()
                                        ? code.get(passed).offset()
                                        : source.text().length())
                        && !NOTE.matcher(text).matches()
                        && isDivisor(Scanner.scan(text, scanned.notation()).visible(), swallowsMore)) {
                    problems.add(Problem.warning(
                            Code.COMMENT_AS_DIVISION,
                            "// starts a comment, so nothing is divided and the rest of the line is left out; to divide whole numbers, write /, which rounds toward zero",
                            source.range(token.offset(), SIGN.length())));
                }
            }
        }
        return problems;
    }

    /** A comment that is set off by more than one space is a comment, and nobody divides 0 or 1. */
    private boolean isDividend(Token token, Token comment) {
        int gap = comment.offset() - token.end();
        return (gap == 0 || (gap == 1 && Character.isSpaceChar(source.text().charAt(token.end()))))
                && (token.kind() == Token.Kind.NAME
                        || (token.kind() == Token.Kind.NUMBER && !token.symbol().matches("[01]"))
                        || token.is(")", "]"));
    }

    /** Whether the tokens are arithmetic on numbers and the file's names, up to their end or to where more code follows. */
    private boolean isDivisor(List<Token> tokens, boolean swallowsMore) {
        boolean operandIsDue = true;
        int open = 0;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.is("(", "[")) {
                open++;
                operandIsDue = true;
            } else if (operandIsDue) {
                operandIsDue = token.is("!");
                if (!operandIsDue && token.kind() != Token.Kind.NUMBER && !operands.contains(usage(tokens, i))) {
                    return false;
                }
            } else if (open > 0 && token.is(")", "]")) {
                open--;
            } else if (token.is("+", "-", "*", "/", "%", "^") || (open > 0 && token.is(","))) {
                operandIsDue = true;
            } else {
                return (token.is(";") || swallowsMore) && isCode(tokens.subList(i, tokens.size()));
            }
        }
        return !operandIsDue && open == 0;
    }

    /** Prose has two words in a row, or a word right after the divisor, or a full stop. */
    private static boolean isCode(List<Token> rest) {
        return IntStream.range(0, rest.size())
                .noneMatch(i -> rest.get(i).is(".", "..")
                        || rest.get(i).kind() == Token.Kind.INVALID
                        || (rest.get(i).kind() == Token.Kind.NAME
                                && (i == 0 || rest.get(i - 1).kind() == Token.Kind.NAME)));
    }

    /** A name with the bracket that follows it, so that a comment which only names a function or an array is no operand. */
    private static String usage(List<Token> tokens, int position) {
        boolean isApplied =
                position + 1 < tokens.size() && tokens.get(position + 1).is("(", "[");
        return tokens.get(position).symbol()
                + (isApplied ? tokens.get(position + 1).symbol() : "");
    }
}
