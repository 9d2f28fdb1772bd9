package org.playcount.ia.validation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.Operator;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.model.Application;
import org.playcount.ia.model.Binary;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.Element;
import org.playcount.ia.model.FreeIdentifier;
import org.playcount.ia.model.Local;
import org.playcount.ia.model.Minus;
import org.playcount.ia.model.Numeral;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.Reference;
import org.playcount.ia.model.Table;
import org.playcount.ia.model.Truth;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.syntax.Notation;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.syntax.Places;
import org.playcount.ia.typing.Typing;

/** Finds the arguments and the cells of inputs that draw more than once in a run, as {@link Unfolding} tells of their draws. */
final class RedrawSlips {
    private record Cell(FreeIdentifier array, Sketch.Fixed index) {}

    private record Use(Phrase phrase, int moment) {}

    private final Typing typing;
    private final Places places;
    private final Notation notation;
    private final Timeline timeline;
    private final Map<Argument, Use> argumentUses = new HashMap<>();
    private final Map<Cell, Use> cellUses = new HashMap<>();
    private final Map<Phrase, Problem> argumentSlips = new LinkedHashMap<>();
    private final Map<Cell, Problem> cellSlips = new LinkedHashMap<>();

    RedrawSlips(Typing typing, Places places, Notation notation, Timeline timeline) {
        this.typing = typing;
        this.places = places;
        this.notation = notation;
        this.timeline = timeline;
    }

    /** @param explained the stretches of text whose fresh draws already have a warning */
    List<Problem> problems(List<SourceRange> explained) {
        List<Problem> problems = new ArrayList<>(argumentSlips.values());
        BitSet covered = new BitSet();
        Stream.concat(explained.stream(), problems.stream().map(Problem::range))
                .forEach(range -> covered.set(range.offset(), range.end()));
        for (Problem slip : cellSlips.values()) {
            if (!covered.get(slip.range().offset())) {
                covered.set(slip.range().offset());
                problems.add(slip);
            }
        }
        return problems;
    }

    /**
     * Whether a name is the second operand of the likes of {@code e + e}, {@code c or c} and {@code max(e, e)}. Nobody
     * writes those for one value, so they are meant to draw again.
     */
    static boolean repeatsOnPurpose(Reference name) {
        Phrase before = null;
        if (name.eContainer() instanceof Binary binary && name.equals(binary.getRight()) && gathers(binary)) {
            before = binary.getLeft() instanceof Binary chain && chain.getOperator() == binary.getOperator()
                    ? chain.getRight()
                    : binary.getLeft();
        } else if (name.eContainer() instanceof Application call
                && !Phrases.exactPartsOf(call).isEmpty()) {
            before = call.getArguments().get(0);
        }
        return before instanceof Reference first
                && !first.equals(name)
                && name.getTarget().equals(first.getTarget());
    }

    private static boolean gathers(Binary binary) {
        Operator operator = Phrases.operatorOf(binary);
        return operator == Operator.PLUS || operator == Operator.MINUS || operator.isLogical();
    }

    void argumentDrew(Argument argument, Declaration parameter) {
        Reference use = requireNonNull(argument.use);
        Use earlier = argumentUses.put(argument, new Use(use, timeline.tick()));
        if (argumentSlips.containsKey(argument.phrase)) {
            return;
        }
        if (earlier != null
                && timeline.leadsHere(earlier.moment)
                && !(startsLocal(earlier.phrase) && startsLocal(use))) {
            warn(argument, parameter, "is used again in " + places.of(use).lineInWords());
        } else if (isSought(use)) {
            timeline.loopSince(argument.since)
                    .ifPresent(loop -> warn(
                            argument,
                            parameter,
                            "is used in each round of the loop in "
                                    + places.of(loop).lineInWords()));
        }
    }

    /** Nobody copies one value into two new locals, so such uses are meant as draws of their own. */
    private static boolean startsLocal(Phrase use) {
        return use.eContainer() instanceof Local || use.eContainer() instanceof Table;
    }

    /**
     * Whether the use is an index, or is compared with something that varies, as a key or a bound is. Any other single use
     * in a loop is taken for a repeated trial.
     */
    private boolean isSought(Reference use) {
        Binary test = FreshDrawSlips.testOf(use);
        return use.eContainer() instanceof Element
                || (test != null && !isConstant(test.getLeft()) && !isConstant(test.getRight()));
    }

    private boolean isConstant(Phrase operand) {
        Phrase bare = Phrases.withoutBrackets(operand instanceof Minus minus ? minus.getOperand() : operand);
        return bare instanceof Numeral
                || bare instanceof Truth
                || (bare instanceof Reference name && typing.values().containsKey(name.getTarget()));
    }

    private void warn(Argument argument, Declaration parameter, String repetition) {
        BaseType type = requireNonNull(typing.types().get(parameter)).result();
        String value = places.excerpt(argument.phrase).orElse("…");
        String advice = type.kind() == BaseType.Kind.VAR
                ? "draw into a local first, and use that in the argument"
                : "pass a local: " + notation.declaration(type.isInteger(), parameter.getName(), value);
        argumentSlips.put(
                argument.phrase,
                Problem.warning(
                        Code.ARGUMENT_DRAWS_AGAIN,
                        "arguments are passed by name, so this draws afresh when " + parameter.getName() + " "
                                + repetition + "; to draw once, " + advice,
                        places.of(argument.phrase)));
    }

    void cellDrew(Element read, FreeIdentifier array, Sketch.Fixed index) {
        Cell cell = new Cell(array, index);
        Use earlier = cellUses.put(cell, new Use(read, timeline.tick()));
        if (cellSlips.containsKey(cell)) {
            return;
        }
        if (earlier != null && timeline.leadsHere(earlier.moment)) {
            warn(
                    cell,
                    read,
                    read.equals(earlier.phrase)
                            ? "a fresh draw each time that the run comes here"
                            : "a fresh draw, not the value that was read in "
                                    + places.of(earlier.phrase).lineInWords());
        } else {
            timeline.loopSince(index.since())
                    .ifPresent(loop -> warn(
                            cell,
                            read,
                            "a fresh draw in each round of the loop in "
                                    + places.of(loop).lineInWords()));
        }
    }

    private void warn(Cell cell, Element read, String effect) {
        String name = cell.array.getName();
        boolean isInteger =
                requireNonNull(typing.types().get(cell.array)).result().isInteger();
        String value = places.excerpt(read).orElse(name + "[…]");
        cellSlips.put(
                cell,
                Problem.warning(
                        Code.CELL_DRAWS_AGAIN,
                        name + " is an input, so " + value + " is " + effect + "; to keep one value, copy " + name
                                + " into a local array, or the cell into a local: "
                                + notation.declaration(isInteger, "cell", value),
                        places.of(read)));
    }
}
