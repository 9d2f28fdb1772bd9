package org.playcount.ia.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.playcount.games.term.Operator;
import org.playcount.ia.model.Binary;
import org.playcount.ia.model.Counter;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.FreeIdentifier;
import org.playcount.ia.model.If;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.Program;
import org.playcount.ia.model.Reference;
import org.playcount.ia.model.Truth;
import org.playcount.ia.model.While;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.syntax.Notation;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.syntax.Places;
import org.playcount.ia.typing.Typing;

/** Finds what is legal but probably not meant. */
final class Warnings {
    private final Typing typing;
    private final Places places;
    private final Notation notation;
    private final List<Problem> problems = new ArrayList<>();

    private Warnings(Typing typing, Places places, Notation notation) {
        this.typing = typing;
        this.places = places;
        this.notation = notation;
    }

    /** While there are errors, which often cause warnings, only those that may explain an error. The main file comes last. */
    static List<Problem> of(List<ParsedFile> files, Typing typing) {
        if (typing.hasErrors()) {
            return files.stream()
                    .flatMap(file -> CommentSlips.behind(
                            typing.problems().stream()
                                    .filter(problem -> problem.isError()
                                            && problem.range().file().equals(file.name()))
                                    .toList(),
                            file.places().source())
                            .stream())
                    .toList();
        }
        List<Program> models =
                files.stream().map(file -> file.model().orElseThrow()).toList();
        Program main = models.get(models.size() - 1);
        Places places = files.get(files.size() - 1).places();
        Warnings warnings = new Warnings(typing, places, Phrases.notationOf(main));
        Map<Declaration, List<Reference>> uses = models.stream()
                .flatMap(model -> Phrases.all(Reference.class, model).stream())
                .collect(Collectors.groupingBy(Reference::getTarget));
        models.forEach(model -> warnings.checkEach(model, uses));

        Timeline timeline = new Timeline();
        RedrawSlips redraws = new RedrawSlips(typing, places, warnings.notation, timeline);
        Set<Binary> roundedChances = new Unfolding(main, typing, timeline, redraws).roundedChances();
        models.forEach(
                model -> warnings.problems.addAll(OperatorSlips.in(model, typing, places, uses, roundedChances)));
        warnings.problems.addAll(FreshDrawSlips.in(models, typing, places, uses, redraws));
        for (ParsedFile file : files) {
            warnings.problems.addAll(CommentSlips.in(file.model().orElseThrow(), typing, file.places()));
            warnings.problems.addAll(
                    new LayoutSlips(file.places()).in(file.model().orElseThrow()));
        }
        return warnings.problems;
    }

    private void checkEach(Program file, Map<Declaration, List<Reference>> uses) {
        for (EObject object : Phrases.all(EObject.class, file)) {
            if (object instanceof Declaration declaration
                    && !uses.containsKey(declaration)
                    && !(declaration instanceof Counter)
                    && !file.isLibrary()) {
                unused(declaration);
            } else if (object instanceof If conditional) {
                guard(conditional.getGuard());
            } else if (object instanceof While loop) {
                guard(loop.getGuard());
            } else if (object instanceof Binary binary) {
                selfComparison(binary);
            }
        }
    }

    private void unused(Declaration declaration) {
        boolean inUndefinedFunction = declaration.eContainer().eContainer() instanceof FreeIdentifier;
        if (declaration.getName() != null && !Phrases.isAbort(declaration) && !inUndefinedFunction) {
            problems.add(
                    Problem.warning(Code.UNUSED, declaration.getName() + " is never used", places.nameOf(declaration)));
        }
    }

    private void guard(Phrase guard) {
        Phrase bare = Phrases.withoutBrackets(guard);
        // A bare truth value or switch is constant on purpose.
        if (!(bare instanceof Truth) && !(bare instanceof Reference)) {
            new GuardRange(typing)
                    .truthOf(guard)
                    .ifPresent(truth -> problems.add(Problem.warning(
                            Code.CONSTANT_GUARD,
                            "this guard is always " + truth + ", whatever values the declared domains allow",
                            places.of(bare))));
        }
    }

    private void selfComparison(Binary binary) {
        Operator operator = Phrases.operatorOf(binary);
        if (!operator.isComparison()) {
            return;
        }
        if (Phrases.withoutReads(binary.getLeft()) instanceof Reference left
                && Phrases.withoutReads(binary.getRight()) instanceof Reference right
                && left.getTarget() instanceof FreeIdentifier free
                && free.equals(right.getTarget())) {
            problems.add(Problem.warning(
                    Code.SELF_COMPARISON,
                    "each read of " + free.getName()
                            + " is a fresh draw, so this compares two independent values; to use one value twice, copy it into a local"
                            + notation.choose("", " variable"),
                    places.of(binary)));
        }
    }
}
