package org.playcount.ia.validation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.playcount.games.term.SourceRange;
import org.playcount.games.term.Type;
import org.playcount.ia.model.Assignment;
import org.playcount.ia.model.Assume;
import org.playcount.ia.model.Binary;
import org.playcount.ia.model.Coin;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.Definition;
import org.playcount.ia.model.Draw;
import org.playcount.ia.model.Element;
import org.playcount.ia.model.FreeIdentifier;
import org.playcount.ia.model.Group;
import org.playcount.ia.model.If;
import org.playcount.ia.model.Local;
import org.playcount.ia.model.Minus;
import org.playcount.ia.model.Not;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.Program;
import org.playcount.ia.model.Read;
import org.playcount.ia.model.Reference;
import org.playcount.ia.model.Sequence;
import org.playcount.ia.model.Table;
import org.playcount.ia.model.While;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.syntax.BuiltinFunction;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.syntax.Places;
import org.playcount.ia.typing.Typing;

/** Finds where a program seems to expect a draw to keep its value. */
final class FreshDrawSlips {
    /** An input, or a cell of one with the text of its index. */
    private record Source(Declaration input, String index) {}

    private static final int MOST_ARITHMETIC = 6;

    private final Typing typing;
    private final Places places;
    private final Map<Declaration, List<Reference>> uses;
    // In the order of the text.
    private final Map<Source, List<Phrase>> mentions = new LinkedHashMap<>();
    private final Set<Declaration> drawing = new HashSet<>();
    private final List<Problem> problems = new ArrayList<>();
    // The stretches of text whose draws the warnings so far speak of.
    private final List<SourceRange> explained = new ArrayList<>();

    private FreshDrawSlips(Typing typing, Places places, Map<Declaration, List<Reference>> uses) {
        this.typing = typing;
        this.places = places;
        this.uses = uses;
    }

    static List<Problem> in(
            List<Program> files,
            Typing typing,
            Places places,
            Map<Declaration, List<Reference>> uses,
            RedrawSlips redraws) {
        FreshDrawSlips slips = new FreshDrawSlips(typing, places, uses);
        Program program = files.get(files.size() - 1);
        program.getContext().stream()
                .filter(slips::givesValues)
                .forEach(input -> uses.getOrDefault(input, List.of()).forEach(slips::note));
        slips.mentions.values().forEach(slips::writtenThenRead);
        slips.mentions.values().forEach(slips::testedThenUsed);
        slips.noteDraws(program.getBody());
        files.forEach(file -> Phrases.all(Definition.class, file).forEach(slips::namedAndUsedTwice));
        slips.problems.addAll(redraws.problems(slips.explained));
        return slips.problems;
    }

    private boolean givesValues(Declaration name) {
        Type type = typing.types().get(name);
        return type != null && !type.isFunction() && type.result().hasValue();
    }

    private void note(Reference name) {
        Element cell = name.eContainer() instanceof Element element && name.equals(element.getArray()) ? element : null;
        mentions.computeIfAbsent(
                        new Source(name.getTarget(), cell == null ? "" : textOf(cell.getIndex())),
                        absent -> new ArrayList<>())
                .add(cell == null ? name : cell);
    }

    private void writtenThenRead(List<Phrase> all) {
        all.stream()
                .filter(Phrases::isWritten)
                .findFirst()
                .ifPresent(write -> all.stream()
                        .filter(read -> isRead(read)
                                && places.of(read).offset()
                                        >= places.of(write.eContainer()).end()
                                && !areAlternatives(write, read))
                        .findFirst()
                        .ifPresent(read -> warn(
                                Code.WRITTEN_THEN_READ,
                                quote(read) + " is an input, so this is a fresh draw, not what was written in "
                                        + places.of(write).lineInWords() + "; to keep a value, declare a local",
                                read)));
    }

    private static boolean isRead(Phrase mention) {
        return !Phrases.isWritten(mention)
                || (mention.eContainer() instanceof Assignment update && update.getUpdate() != null);
    }

    private static boolean areAlternatives(Phrase first, Phrase second) {
        for (EObject part = first; part.eContainer() != null; part = part.eContainer()) {
            if (part.eContainer() instanceof If conditional
                    && part.equals(conditional.getWhenTrue())
                    && conditional.getWhenFalse() != null
                    && EcoreUtil.isAncestor(conditional.getWhenFalse(), second)) {
                return true;
            }
        }
        return false;
    }

    /** A boolean input is left alone, since it is used like a coin; so is a test that is made again word for word. */
    private void testedThenUsed(List<Phrase> all) {
        List<Phrase> reads = all.stream().filter(FreshDrawSlips::isRead).toList();
        for (int i = 0; i + 1 < reads.size(); i++) {
            Binary test = testOf(reads.get(i));
            Phrase next = reads.get(i + 1);
            Binary again = testOf(next);
            if (test != null
                    && requireNonNull(typing.types().get(Phrases.namedBy(next)))
                            .result()
                            .isInteger()
                    && !holds(test, next)
                    && (i == 0 || !holds(test, reads.get(i - 1)))
                    && (again == null || !textOf(again).equals(textOf(test)))
                    && holds(reachOf(test), next)) {
                warn(
                        Code.TESTED_THEN_USED,
                        "this is a fresh draw of " + quote(next) + ", not the value that was tested in "
                                + places.of(test).lineInWords()
                                + "; to use one value twice, copy it into a local first",
                        next);
                return;
            }
        }
    }

    private boolean holds(EObject outer, Phrase inner) {
        return places.of(outer).offset() <= places.of(inner).offset()
                && places.of(inner).end() <= places.of(outer).end();
    }

    /** The comparison that a read is an operand of, perhaps within a little arithmetic. */
    static @Nullable Binary testOf(Phrase read) {
        EObject outer = read.eContainer();
        for (int level = 0; level < MOST_ARITHMETIC && isArithmetic(outer); level++) {
            outer = outer.eContainer();
        }
        return outer instanceof Binary test && Phrases.operatorOf(test).isComparison() ? test : null;
    }

    private static boolean isArithmetic(EObject phrase) {
        return phrase instanceof Group
                || phrase instanceof Read
                || phrase instanceof Minus
                || (phrase instanceof Binary sum && Phrases.operatorOf(sum).isArithmetic());
    }

    /** What seems to rely on a test: the rest of its condition, what that guards, and what follows an assumption. */
    private static EObject reachOf(Binary test) {
        EObject condition = test;
        while (condition.eContainer() instanceof Group
                || condition.eContainer() instanceof Not
                || (condition.eContainer() instanceof Binary both
                        && Phrases.operatorOf(both).isLogical())) {
            condition = condition.eContainer();
        }
        EObject owner = condition.eContainer();
        if (owner instanceof Assume && owner.eContainer() instanceof Sequence rest) {
            return rest;
        }
        return (owner instanceof If conditional && condition.equals(conditional.getGuard()))
                        || (owner instanceof While loop && condition.equals(loop.getGuard()))
                ? owner
                : condition;
    }

    /** A use that is only stored is plainly meant as a draw of its own. */
    private void namedAndUsedTwice(Definition definition) {
        long loose = uses.getOrDefault(definition, List.of()).stream()
                .filter(use -> !(use.eContainer() instanceof Local
                        || use.eContainer() instanceof Table
                        || use.eContainer() instanceof Assignment))
                .count();
        if (drawing.contains(definition) && loose > 1) {
            explained.add(places.of(definition));
            problems.add(Problem.warning(
                    Code.LET_DRAWS_AGAIN,
                    "let names the expression, not its value, so each use of " + definition.getName()
                            + " draws again; to draw once, write new "
                            + (requireNonNull(typing.types().get(definition))
                                            .result()
                                            .isInteger()
                                    ? "int "
                                    : "bool ") + definition.getName() + " := … in",
                    places.nameOf(definition)));
        }
    }

    /** Whether anything in the part draws. Notes the definitions that do, but for one with brackets after its name, which is plainly called. */
    private boolean noteDraws(EObject part) {
        boolean draws = part instanceof Coin
                || part instanceof Draw
                || (part instanceof Phrase call
                        && BuiltinFunction.calledBy(call)
                                .filter(BuiltinFunction::draws)
                                .isPresent())
                || (part instanceof Reference name
                        && ((name.getTarget() instanceof FreeIdentifier input && givesValues(input))
                                || drawing.contains(name.getTarget())));
        for (EObject inner : part.eContents()) {
            draws |= noteDraws(inner);
        }
        if (draws
                && part instanceof Definition definition
                && definition.getSignature() == null
                && givesValues(definition)) {
            drawing.add(definition);
        }
        return draws;
    }

    private String textOf(Phrase phrase) {
        return places.textOf(phrase).replaceAll("\\s", "");
    }

    private String quote(Phrase phrase) {
        return places.excerpt(phrase).orElse("the cell");
    }

    private void warn(Code code, String message, Phrase where) {
        explained.add(places.of(where));
        problems.add(Problem.warning(code, message, places.of(where)));
    }
}
