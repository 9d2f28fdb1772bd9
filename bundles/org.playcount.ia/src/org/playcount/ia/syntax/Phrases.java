package org.playcount.ia.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.playcount.games.term.Judgement;
import org.playcount.games.term.Operator;
import org.playcount.ia.model.Application;
import org.playcount.ia.model.Assignment;
import org.playcount.ia.model.Binary;
import org.playcount.ia.model.Break;
import org.playcount.ia.model.Constant;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.Definition;
import org.playcount.ia.model.Element;
import org.playcount.ia.model.For;
import org.playcount.ia.model.FreeIdentifier;
import org.playcount.ia.model.Group;
import org.playcount.ia.model.If;
import org.playcount.ia.model.Implicit;
import org.playcount.ia.model.Labelled;
import org.playcount.ia.model.Lambda;
import org.playcount.ia.model.Let;
import org.playcount.ia.model.Local;
import org.playcount.ia.model.Minus;
import org.playcount.ia.model.New;
import org.playcount.ia.model.Parameter;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.Program;
import org.playcount.ia.model.Read;
import org.playcount.ia.model.Reference;
import org.playcount.ia.model.Sequence;
import org.playcount.ia.model.Signature;
import org.playcount.ia.model.Table;
import org.playcount.ia.model.ValueType;
import org.playcount.ia.model.While;

/** Small questions about the model. */
public final class Phrases {
    private Phrases() {}

    public static Notation notationOf(Program program) {
        return program.isGameChecker() ? Notation.GAMECHECKER : Notation.PAPER;
    }

    public static Phrase withoutBrackets(Phrase phrase) {
        Phrase inner = phrase;
        while (inner instanceof Group group) {
            inner = group.getContent();
        }
        return inner;
    }

    /** Without brackets and the {@code !} that is implied anyway. */
    public static Phrase withoutReads(Phrase phrase) {
        Phrase inner = withoutBrackets(phrase);
        return inner instanceof Read read ? withoutReads(read.getOperand()) : inner;
    }

    /** The length of an array; null for any other declaration. */
    public static @Nullable Phrase lengthOf(EObject declaration) {
        return declaration instanceof FreeIdentifier free
                ? free.getLength()
                : declaration instanceof Local local ? local.getLength() : null;
    }

    /** Whether it is an array or a constant table, and so is used with an index. */
    public static boolean isIndexed(EObject declaration) {
        return lengthOf(declaration) != null
                || (declaration instanceof Constant constant && constant.getValue() instanceof Table);
    }

    /** How many indices a cell of the array or table takes; 0 for any other declaration. */
    public static int dimensionsOf(EObject declaration) {
        if (declaration instanceof Constant constant) {
            return depthOf(constant.getValue());
        }
        return lengthsOf(declaration).size();
    }

    private static int depthOf(@Nullable Phrase value) {
        return value instanceof Table table
                ? 1 + depthOf(table.getEntries().stream().findFirst().orElse(null))
                : 0;
    }

    /** The length of each dimension of an array, outermost first; none for any other declaration. */
    public static List<Phrase> lengthsOf(EObject declaration) {
        return Stream.concat(
                        Stream.ofNullable(lengthOf(declaration)),
                        declaration instanceof Local local ? local.getInnerLengths().stream() : Stream.empty())
                .toList();
    }

    /** What is indexed, as {@code g} in {@code g[i][j]}; the phrase itself if it has no index. */
    public static Phrase arrayOf(Phrase phrase) {
        return phrase instanceof Element cell ? arrayOf(withoutBrackets(cell.getArray())) : phrase;
    }

    /** As {@code i} and {@code j} in {@code g[i][j]}; none for a phrase that is no cell. */
    public static List<Phrase> indicesOf(Phrase phrase) {
        List<Phrase> indices = new ArrayList<>();
        for (Phrase rest = phrase; rest instanceof Element cell; rest = withoutBrackets(cell.getArray())) {
            indices.add(cell.getIndex());
        }
        Collections.reverse(indices);
        return indices;
    }

    /** The entries of a table, row by row; any other phrase is its own only entry. */
    public static List<Phrase> entriesOf(Phrase value) {
        return value instanceof Table table
                ? table.getEntries().stream()
                        .flatMap(row -> entriesOf(row).stream())
                        .toList()
                : List.of(value);
    }

    public static boolean isByValue(Declaration declaration) {
        return declaration instanceof Parameter parameter && parameter.getType() instanceof ValueType;
    }

    /** The loop that a {@code break} leaves. There is none unless only blocks, branches and declarations lie between the two. */
    public static Optional<Phrase> loopLeftBy(Break exit) {
        EObject inner = exit;
        for (EObject outer = inner.eContainer();
                outer instanceof Phrase phrase;
                inner = outer, outer = outer.eContainer()) {
            boolean isBody = bodiesOf(outer).contains(inner);
            if (isBody && !(outer instanceof If)) {
                return Optional.of(phrase);
            } else if (!(isBody
                    || outer instanceof Group
                    || outer instanceof Sequence
                    || outer instanceof New
                    || outer instanceof Let)) {
                break;
            }
        }
        return Optional.empty();
    }

    /** What a name stands for, or the array of a cell; null for any other phrase. */
    public static @Nullable Declaration namedBy(Phrase phrase) {
        return arrayOf(withoutReads(phrase)) instanceof Reference name ? name.getTarget() : null;
    }

    /** The branches of an {@code if}, or the body of a loop; none for any other phrase. */
    public static List<Phrase> bodiesOf(EObject phrase) {
        return (phrase instanceof If conditional
                        ? Stream.of(conditional.getWhenTrue(), conditional.getWhenFalse())
                                .filter(Objects::nonNull)
                        : phrase instanceof While loop
                                ? Stream.of(loop.getBody())
                                : phrase instanceof For loop ? Stream.of(loop.getBody()) : Stream.<Phrase>empty())
                .toList();
    }

    /** Whether it is the variable or the cell that an assignment writes. */
    public static boolean isWritten(Phrase phrase) {
        EObject outer = phrase.eContainer();
        return outer instanceof Assignment assignment
                ? phrase.equals(assignment.getTarget())
                : outer instanceof Group group
                        ? isWritten(group)
                        : outer instanceof Element element && phrase.equals(element.getArray()) && isWritten(element);
    }

    /** The operands of a phrase that are exact ratios if it is one. None for a number or a name, or for what only integers do. */
    public static List<Phrase> exactPartsOf(Phrase phrase) {
        if (phrase instanceof Group group) {
            return List.of(group.getContent());
        } else if (phrase instanceof Minus minus) {
            return List.of(minus.getOperand());
        } else if (phrase instanceof If conditional && conditional.getWhenFalse() != null) {
            return bodiesOf(conditional);
        } else if (phrase instanceof Binary binary) {
            return switch (binary.getOperator()) {
                case PLUS, MINUS, TIMES, DIVIDE -> List.of(binary.getLeft(), binary.getRight());
                case POWER -> List.of(binary.getLeft());
                default -> List.of();
            };
        }
        return phrase instanceof Application call
                        && BuiltinFunction.calledBy(call)
                                .filter(function -> !function.draws()
                                        && !function.isReal()
                                        && function.takes(call.getArguments().size()))
                                .isPresent()
                ? call.getArguments()
                : List.of();
    }

    public static List<Parameter> parametersOf(@Nullable Signature signature) {
        return signature == null ? List.of() : signature.getParameters();
    }

    public static Operator operatorOf(Binary binary) {
        return Operator.valueOf(binary.getOperator().name());
    }

    /** For {@code +=}, {@code -=} or {@code *=}. */
    public static Operator operatorOf(Assignment update) {
        return switch (update.getUpdate()) {
            case "+=" -> Operator.PLUS;
            case "*=" -> Operator.TIMES;
            default -> Operator.MINUS;
        };
    }

    public static boolean isAbort(Declaration declaration) {
        return (declaration instanceof FreeIdentifier || declaration instanceof Implicit)
                && Judgement.ABORT.equals(declaration.getName());
    }

    /** The objects of one class in a model, in the order of the text. */
    public static <T extends EObject> List<T> all(Class<T> type, EObject root) {
        List<T> found = new ArrayList<>();
        root.eAllContents().forEachRemaining(object -> {
            if (type.isInstance(object)) {
                found.add(type.cast(object));
            }
        });
        return found;
    }

    /** The part that gives a phrase its type. */
    public static Phrase lastOf(Phrase phrase) {
        if (phrase instanceof Sequence sequence && !sequence.getSteps().isEmpty()) {
            return lastOf(sequence.getSteps().get(sequence.getSteps().size() - 1));
        }
        return phrase instanceof Group group
                ? lastOf(group.getContent())
                : phrase instanceof New block
                        ? lastOf(block.getBody())
                        : phrase instanceof Let let ? lastOf(let.getBody()) : phrase;
    }

    public static Phrase withoutLabel(Phrase part) {
        return part instanceof Labelled labelled ? labelled.getValue() : part;
    }

    /** The local array that the phrase names without an index, if it does. */
    public static Optional<Local> wholeArray(Phrase phrase) {
        return withoutBrackets(phrase) instanceof Reference name
                        && name.getTarget() instanceof Local local
                        && isIndexed(local)
                ? Optional.of(local)
                : Optional.empty();
    }

    /** Whether the whole term ends on the phrase, in some branch. */
    public static boolean isResult(Phrase phrase) {
        EObject inner = phrase;
        for (; inner.eContainer() instanceof Phrase outer; inner = outer) {
            boolean isLast = outer instanceof If conditional
                    ? conditional.getWhenFalse() != null && !inner.equals(conditional.getGuard())
                    : outer instanceof Sequence sequence
                            ? inner.equals(
                                    sequence.getSteps().get(sequence.getSteps().size() - 1))
                            : outer instanceof Group
                                    || outer instanceof New
                                    || outer instanceof Let
                                    || outer instanceof Lambda;
            if (!isLast) {
                return false;
            }
        }
        return inner.eContainer() instanceof Program program && !program.isGameChecker();
    }

    /** The definitions at the top of a library, in the order of the text; none for a program. */
    public static List<Definition> definitionsOf(Program file) {
        List<Definition> definitions = new ArrayList<>();
        for (Phrase rest = file.getBody(); file.isLibrary() && rest instanceof Let let; rest = let.getBody()) {
            Optional.ofNullable(let.getDefinition()).ifPresent(definitions::add);
        }
        return definitions;
    }

    /** What a library gives to the files that import it, in the order of the text; nothing for a program. */
    public static List<Declaration> exportsOf(Program file) {
        return file.isLibrary()
                ? Stream.<Declaration>concat(file.getConstants().stream(), definitionsOf(file).stream())
                        .filter(declaration -> declaration.getName() != null)
                        .toList()
                : List.of();
    }
}
