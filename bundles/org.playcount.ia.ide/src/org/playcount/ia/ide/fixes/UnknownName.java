package org.playcount.ia.ide.fixes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.ide.Edit;
import org.playcount.ia.model.Application;
import org.playcount.ia.model.Assert;
import org.playcount.ia.model.Assignment;
import org.playcount.ia.model.Assume;
import org.playcount.ia.model.BaseTypeSyntax;
import org.playcount.ia.model.Binary;
import org.playcount.ia.model.Constant;
import org.playcount.ia.model.DataSyntax;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.Diverge;
import org.playcount.ia.model.Element;
import org.playcount.ia.model.For;
import org.playcount.ia.model.FreeIdentifier;
import org.playcount.ia.model.Group;
import org.playcount.ia.model.If;
import org.playcount.ia.model.Let;
import org.playcount.ia.model.ModelPackage;
import org.playcount.ia.model.New;
import org.playcount.ia.model.Not;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.ProfileSyntax;
import org.playcount.ia.model.Program;
import org.playcount.ia.model.Read;
import org.playcount.ia.model.Reference;
import org.playcount.ia.model.Sequence;
import org.playcount.ia.model.Skip;
import org.playcount.ia.model.Truth;
import org.playcount.ia.model.While;
import org.playcount.ia.scoping.LexicalScopes;
import org.playcount.ia.syntax.ImplicitDeclarations;
import org.playcount.ia.syntax.Notation;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.syntax.Places;
import org.playcount.ia.syntax.Scanner;
import org.playcount.ia.validation.CheckedProgram;

/** Fixes for a name that is not declared: a near miss to take instead, or a declaration that fits its use. */
record UnknownName(CheckedProgram checked, Reference reference) {
    private static final int MOST_NEAR_MISSES = 3;
    private static final int TOKENS_PER_IMPORT = 3;

    List<Fix> fixes() {
        List<Fix> fixes = new ArrayList<>(nearMisses());
        Program program = checked.program().orElseThrow();
        boolean paper = checked.notation() == Notation.PAPER;
        boolean mustBeConstant = Stream.<EObject>iterate(reference, Objects::nonNull, EObject::eContainer)
                .anyMatch(outer -> outer instanceof Constant
                        || outer instanceof DataSyntax
                        || outer instanceof ProfileSyntax
                        || (outer.eContainer() != null && outer.equals(Phrases.lengthOf(outer.eContainer()))));
        if (!mustBeConstant && !program.isLibrary()) {
            fixes.add(free(program));
        }
        if (!mustBeConstant && !program.isLibrary() && !isCalled() && !isCommand(reference)) {
            String data = isTruth(use()) ? checked.notation().choose("bool", "boolean") : "int";
            fixes.add(new Fix(
                    "Declare " + name() + " as a local",
                    lineBefore(
                            program.getBody(),
                            paper ? "new " + data + " " + withLength() + " in" : data + " " + withLength() + ";")));
        }
        if (paper
                && (mustBeConstant
                        || (use().equals(reference) && !isWritten() && !isCommand(reference) && !isTruth(reference)))) {
            fixes.add(
                    new Fix("Declare " + name() + " as a constant", lineBefore(program, "const " + name() + " = 10;")));
        }
        return fixes;
    }

    private List<Fix> nearMisses() {
        Stream<String> declared = Stream.concat(
                        LexicalScopes.declaredAround(reference), ImplicitDeclarations.in(reference.eResource()))
                .map(Declaration::getName)
                .filter(Objects::nonNull);
        Stream<String> atoms = Stream.of("skip", "diverge", "true", "false")
                .filter(checked.notation().keywords()::contains);
        return Stream.concat(declared, atoms)
                .distinct()
                .filter(candidate -> distance(name(), candidate) <= (name().length() > 4 ? 2 : 1))
                .sorted(Comparator.comparingInt(candidate -> distance(name(), candidate)))
                .limit(MOST_NEAR_MISSES)
                .map(candidate -> new Fix(
                        "Change to " + candidate, Edit.replace(checked.places().of(reference), candidate)))
                .toList();
    }

    /** Insertions, deletions, replacements and swaps of neighbours; case is free. */
    private static int distance(String typed, String candidate) {
        String a = typed.toLowerCase(Locale.ROOT);
        String b = candidate.toLowerCase(Locale.ROOT);
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                cost[i][j] = i == 0 || j == 0
                        ? i + j
                        : Math.min(
                                Math.min(cost[i - 1][j], cost[i][j - 1]) + 1,
                                cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }

    private Fix free(Program program) {
        String title = "Declare " + name() + " as a free identifier";
        List<Phrase> arguments = use() instanceof Application call ? call.getArguments() : List.of();
        SourceRange turnstile = checked.places().of(program, ModelPackage.Literals.PROGRAM__TURNSTILE);
        if (checked.notation() == Notation.GAMECHECKER) {
            String parameters = arguments.stream()
                    .map(argument -> looksLikeCommand(argument) ? "void" : "int")
                    .collect(Collectors.joining(", ", "(", ")"));
            String type = isCommand(use()) ? "void" : isTruth(use()) ? "boolean" : "int$10";
            return new Fix(
                    title,
                    Edit.insert(
                            turnstile.offset(),
                            type + " " + withLength() + (isCalled() || isCommand(use()) ? parameters : "") + ";"
                                    + checked.source().lineDelimiter()));
        }
        String result = isCommand(use())
                ? "com"
                : (isWritten() || use().eContainer() instanceof Read ? "var " : "exp ")
                        + (isTruth(use()) ? "bool" : "int[10]");
        String declaration = withLength() + " : "
                + arguments.stream()
                        .map(argument -> looksLikeCommand(argument) ? "com -> " : "exp int -> ")
                        .collect(Collectors.joining())
                + result;
        List<FreeIdentifier> context = program.getContext();
        return new Fix(
                title,
                context.isEmpty()
                        ? Edit.insert(turnstile.offset(), declaration + " ")
                        : Edit.insert(
                                checked.places()
                                        .of(context.get(context.size() - 1))
                                        .end(),
                                ", " + declaration));
    }

    private Edit lineBefore(EObject object, String line) {
        int offset = object instanceof Program file
                ? Scanner.scan(checked.source().text())
                        .visible()
                        .get(TOKENS_PER_IMPORT * file.getImports().size())
                        .offset()
                : checked.places().of(object).offset();
        return Edit.insert(offset, line + checked.source().separatorAt(offset));
    }

    private String name() {
        return Places.spelling(reference);
    }

    private String withLength() {
        return name() + (use() instanceof Element ? "[10]" : "");
    }

    /** The name with its index or arguments. */
    private Phrase use() {
        EObject outer = reference.eContainer();
        return isCalled() || (outer instanceof Element element && reference.equals(element.getArray()))
                ? (Phrase) outer
                : reference;
    }

    private boolean isCalled() {
        return reference.eContainer() instanceof Application call && reference.equals(call.getFunction());
    }

    private boolean isWritten() {
        return use().eContainer() instanceof Assignment assignment && use().equals(assignment.getTarget());
    }

    private static boolean isCommand(EObject phrase) {
        EObject outer = phrase.eContainer();
        if (outer instanceof Program program) {
            return program.getType() == null || (program.getType() instanceof BaseTypeSyntax base && base.isCommand());
        } else if (outer instanceof Sequence sequence) {
            return sequence.getSteps().indexOf(phrase) < sequence.getSteps().size() - 1 || isCommand(outer);
        } else if (outer instanceof If conditional) {
            return !phrase.equals(conditional.getGuard()) && (conditional.getWhenFalse() == null || isCommand(outer));
        }
        return (outer instanceof While || outer instanceof For)
                ? Phrases.bodiesOf(outer).contains(phrase)
                : (outer instanceof Group || outer instanceof New || outer instanceof Let) && isCommand(outer);
    }

    private static boolean isTruth(EObject phrase) {
        EObject outer = phrase.eContainer();
        if (outer instanceof Assignment assignment && phrase.equals(assignment.getTarget())) {
            return assignment.getValue() instanceof Truth
                    || (assignment.getValue() instanceof Binary value
                            && !Phrases.operatorOf(value).isArithmetic());
        }
        return outer instanceof Assert
                || outer instanceof Assume
                || outer instanceof Not
                || (outer instanceof Binary binary && Phrases.operatorOf(binary).isLogical())
                || (outer instanceof If conditional && phrase.equals(conditional.getGuard()))
                || (outer instanceof While loop && phrase.equals(loop.getGuard()))
                || ((outer instanceof Group || outer instanceof Read) && isTruth(outer));
    }

    private static boolean looksLikeCommand(Phrase argument) {
        Phrase phrase = Phrases.withoutBrackets(argument);
        return Stream.of(
                                Assert.class,
                                Assume.class,
                                Assignment.class,
                                Skip.class,
                                Diverge.class,
                                While.class,
                                For.class,
                                If.class,
                                Sequence.class)
                        .anyMatch(kind -> kind.isInstance(phrase))
                || (phrase instanceof Reference name && Phrases.isAbort(name.getTarget()));
    }
}
