package org.playcount.ia.syntax;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.playcount.games.term.Judgement;
import org.playcount.games.term.Operator;
import org.playcount.ia.model.Binary;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.FreeIdentifier;
import org.playcount.ia.model.Group;
import org.playcount.ia.model.Implicit;
import org.playcount.ia.model.Let;
import org.playcount.ia.model.Local;
import org.playcount.ia.model.New;
import org.playcount.ia.model.Parameter;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.Program;
import org.playcount.ia.model.Read;
import org.playcount.ia.model.Sequence;
import org.playcount.ia.model.Signature;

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

    public static List<Parameter> parametersOf(@Nullable Signature signature) {
        return signature == null ? List.of() : signature.getParameters();
    }

    public static Operator operatorOf(Binary binary) {
        return Operator.valueOf(binary.getOperator().name());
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
}
