package org.playcount.ia.ide.fixes;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.ide.Edit;
import org.playcount.ia.model.Application;
import org.playcount.ia.model.Binary;
import org.playcount.ia.model.Coin;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.Definition;
import org.playcount.ia.model.Element;
import org.playcount.ia.model.Group;
import org.playcount.ia.model.Numeral;
import org.playcount.ia.model.Parameter;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.ProfileSyntax;
import org.playcount.ia.model.Program;
import org.playcount.ia.model.Reference;
import org.playcount.ia.model.WeightedRange;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.validation.CheckedProgram;

/** The fixes for chances that are not what they seem. */
record ChanceFixes(CheckedProgram checked) {
    /** Keeps the distribution, and shows that the numbers are weights. Which number is mistyped cannot be known. */
    Stream<Fix> wholeWeights(ProfileSyntax profile) {
        List<Phrase> weights =
                profile.getRanges().stream().map(WeightedRange::getWeight).toList();
        if (!weights.stream().allMatch(weight -> textOf(weight).matches("\\d+(\\.\\d+)?"))) {
            return Stream.empty();
        }
        int places = weights.stream()
                .mapToInt(weight -> new BigDecimal(textOf(weight)).scale())
                .max()
                .orElseThrow();
        return Stream.of(new Fix(
                "Keep the proportions, as whole weights",
                weights.stream()
                        .map(weight -> Edit.replace(
                                rangeOf(weight),
                                new BigDecimal(textOf(weight))
                                        .movePointRight(places)
                                        .toPlainString()))
                        .toList()));
    }

    /**
     * Writes a definition out in each chance that is just a use of it, where its division is exact. The definition must
     * be plain arithmetic, on names that no other declaration can hide.
     */
    Stream<Fix> writtenOut(Definition definition) {
        Program program = checked.program().orElseThrow();
        List<Parameter> parameters = Phrases.parametersOf(definition.getSignature());
        Map<String, Long> declared = Phrases.all(Declaration.class, program).stream()
                .filter(declaration -> declaration.getName() != null)
                .collect(Collectors.groupingBy(Declaration::getName, Collectors.counting()));
        List<Reference> names = Phrases.all(Reference.class, definition);
        if (!(Phrases.withoutBrackets(definition.getValue()) instanceof Binary)
                || names.stream()
                        .map(Reference::getTarget)
                        .anyMatch(
                                name -> !parameters.contains(name) && declared.getOrDefault(name.getName(), 0L) > 1)) {
            return Stream.empty();
        }
        List<Edit> edits = new ArrayList<>();
        int covered = 0;
        for (Coin coin : Phrases.all(Coin.class, program)) {
            Phrase chance = coin.getChance();
            List<Phrase> arguments = chance instanceof Application call ? call.getArguments() : List.of();
            if ((chance instanceof Application call ? call.getFunction() : chance) instanceof Reference name
                    && definition.equals(name.getTarget())
                    && arguments.size() == parameters.size()
                    && rangeOf(coin).offset() >= covered) {
                edits.add(Edit.replace(rangeOf(coin.getChance()), substituted(definition, names, arguments)));
                covered = rangeOf(coin).end();
            }
        }
        return Stream.of(new Fix("Write " + definition.getName() + " out in the chance", edits));
    }

    private String substituted(Definition definition, List<Reference> names, List<Phrase> arguments) {
        List<Parameter> parameters = Phrases.parametersOf(definition.getSignature());
        int start = rangeOf(definition.getValue()).offset();
        List<Edit> edits = new ArrayList<>();
        for (Reference name : names) {
            int position = parameters.indexOf(name.getTarget());
            if (position >= 0) {
                Phrase argument = arguments.get(position);
                boolean isAtom = Stream.of(
                                Reference.class, Numeral.class, Element.class, Application.class, Group.class)
                        .anyMatch(kind -> kind.isInstance(argument));
                edits.add(new Edit(
                        rangeOf(name).offset() - start,
                        rangeOf(name).length(),
                        isAtom ? textOf(argument) : "(" + textOf(argument) + ")"));
            }
        }
        return Edit.apply(edits, textOf(definition.getValue()));
    }

    private SourceRange rangeOf(EObject object) {
        return checked.places().of(object);
    }

    private String textOf(Phrase phrase) {
        return checked.source().textOf(rangeOf(phrase));
    }
}
