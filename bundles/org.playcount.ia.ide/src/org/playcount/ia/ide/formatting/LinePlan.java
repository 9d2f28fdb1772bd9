package org.playcount.ia.ide.formatting;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.playcount.ia.model.Binary;
import org.playcount.ia.model.BinaryOperator;
import org.playcount.ia.model.Coin;
import org.playcount.ia.model.Constant;
import org.playcount.ia.model.Draw;
import org.playcount.ia.model.For;
import org.playcount.ia.model.Group;
import org.playcount.ia.model.If;
import org.playcount.ia.model.Labelled;
import org.playcount.ia.model.Let;
import org.playcount.ia.model.New;
import org.playcount.ia.model.Numeral;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.ProfileSyntax;
import org.playcount.ia.model.Program;
import org.playcount.ia.model.Sequence;
import org.playcount.ia.model.Table;
import org.playcount.ia.model.WeightedRange;
import org.playcount.ia.model.While;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.syntax.Places;
import org.playcount.ia.syntax.Token;

/** Where lines must break and how they are indented, by the program's structure. Tokens are known by their position. */
final class LinePlan {
    private final List<Token> tokens;
    private final Places places;
    private final NavigableMap<Integer, Integer> positionAt = new TreeMap<>();
    private final BitSet breaks = new BitSet();
    // A token that starts a line is indented like the line of its anchor, and one level more if it is inside it.
    private final int[] anchors;
    private final BitSet inside = new BitSet();
    private final BitSet tight = new BitSet();

    LinePlan(Program program, Places places, List<Token> tokens) {
        this.tokens = tokens;
        this.places = places;
        this.anchors = new int[tokens.size()];
        Arrays.fill(anchors, -1);
        IntStream.range(0, tokens.size())
                .forEach(i -> positionAt.put(tokens.get(i).offset(), i));
        Stream.concat(program.getImports().stream(), program.getConstants().stream())
                .forEach(line -> breaks.set(last(line) + 1));
        if (program.isGameChecker()) {
            program.getContext().forEach(free -> breaks.set(last(free) + 1));
        }
        IntStream.range(0, tokens.size())
                .filter(i -> tokens.get(i).kind() == Token.Kind.TURNSTILE)
                .forEach(turnstile -> breaks.set(turnstile, turnstile + 2));
        if (program.getType() != null) {
            breaks.set(first(program.getType()) - 1);
        }
        for (EObject part : Phrases.all(EObject.class, program)) {
            if (part instanceof Binary binary
                    && (binary.getOperator() == BinaryOperator.POWER || isWrittenFraction(binary))) {
                tight.set(last(binary.getLeft()) + 1, first(binary.getRight()) + 1);
            } else if (part instanceof Labelled) {
                tight.set(first(part) + 1);
            } else if (part instanceof WeightedRange range) {
                tight.set(first(range.getWeight()) - 1);
            } else if (part instanceof ProfileSyntax profile
                    && !profile.getRanges().isEmpty()) {
                tight.set(first(part) + 1);
                tight.set(last(part));
                anchor(first(part) + 1, last(part) - 1, first(part), true);
            }
        }
        visit(program.getBody(), true, -1);
    }

    /** Whether no space goes before the token, as in {@code {0..9: 1/3}}. */
    boolean isTight(int position) {
        return tight.get(position);
    }

    boolean breaksBefore(int position) {
        return position > 0 && breaks.get(position);
    }

    /** The token whose line this one's is measured from, or −1 for the left margin. */
    int anchorOf(int position) {
        return anchors[position];
    }

    boolean isInsideAnchor(int position) {
        return inside.get(position);
    }

    /**
     * @param block whether statements here get a line each, which those inside expressions do not
     * @param owner the first token of the construct that this is the body of, or −1
     */
    private void visit(EObject object, boolean block, int owner) {
        if (object instanceof Sequence sequence) {
            for (Phrase step : sequence.getSteps()) {
                statement(step, block);
            }
        } else if (object instanceof New local) {
            visit(local.getVariable(), false, -1);
            statement(local.getBody(), block);
        } else if (object instanceof Let let) {
            Phrase value = let.getDefinition().getValue();
            body(value, first(let), block && value instanceof Group);
            statement(let.getBody(), block);
        } else if (object instanceof Group group) {
            group(group, block, owner < 0 ? first(group) : owner);
        } else if (object instanceof If conditional) {
            body(conditional.getGuard(), first(conditional), false);
            body(conditional.getWhenTrue(), first(conditional), block);
            if (conditional.getWhenFalse() != null) {
                anchor(
                        first(conditional.getWhenFalse()) - 1,
                        first(conditional.getWhenFalse()) - 1,
                        first(conditional),
                        false);
                body(conditional.getWhenFalse(), first(conditional), block);
            }
        } else if (object instanceof While loop) {
            body(loop.getGuard(), first(loop), false);
            body(loop.getBody(), first(loop), block);
        } else if (object instanceof For loop) {
            body(loop.getFirst(), first(loop), false);
            body(loop.getLast(), first(loop), false);
            body(loop.getBody(), first(loop), block);
        } else if (!object.eContents().isEmpty()) {
            // A line that goes on from an earlier one.
            int last = last(object);
            anchor(
                    first(object) + 1,
                    tokens.get(last).is(")", "]") || object instanceof Draw || object instanceof ProfileSyntax
                            ? last - 1
                            : last,
                    first(object),
                    true);
            object.eContents().forEach(part -> visit(part, false, -1));
        }
    }

    private void statement(Phrase phrase, boolean block) {
        if (!isEmpty(phrase)) {
            breaks.set(
                    first(phrase),
                    breaks.get(first(phrase))
                            || (block && !tokens.get(first(phrase)).is(";")));
            visit(phrase, block, -1);
        }
    }

    private void body(Phrase phrase, int owner, boolean block) {
        anchor(first(phrase), last(phrase), owner, true);
        visit(phrase, block, owner);
    }

    private void group(Group group, boolean block, int owner) {
        int open = first(group);
        int close = last(group);
        boolean braces = tokens.get(open).is("{");
        if (braces && owner != open) {
            anchor(open, open, owner, false);
        }
        anchor(open + 1, close - 1, owner, true);
        anchor(close, close, owner, false);
        if (block && braces && close > open + 1) {
            breaks.set(open + 1);
            breaks.set(close);
        }
        visit(group.getContent(), block && braces, -1);
    }

    private void anchor(int first, int last, int anchor, boolean within) {
        for (int position = first; position <= last; position++) {
            anchors[position] = anchor;
            inside.set(position, within);
        }
    }

    /** As {@code 1/3} in a chance or a weight. */
    private static boolean isWrittenFraction(Binary binary) {
        EObject owner = binary.eContainer() instanceof Table table ? table.eContainer() : binary.eContainer();
        return binary.getOperator() == BinaryOperator.DIVIDE
                && binary.getLeft() instanceof Numeral
                && binary.getRight() instanceof Numeral
                && (owner instanceof Coin
                        || owner instanceof ProfileSyntax
                        || owner instanceof WeightedRange
                        || (owner instanceof Constant constant && constant.isRatio()));
    }

    private static boolean isEmpty(Phrase phrase) {
        return phrase instanceof Sequence sequence && sequence.getSteps().isEmpty();
    }

    private int first(EObject object) {
        return requireNonNull(positionAt.ceilingEntry(places.of(object).offset()))
                .getValue();
    }

    private int last(EObject object) {
        return requireNonNull(positionAt.lowerEntry(places.of(object).end())).getValue();
    }
}
