package org.playcount.ia.ide.names;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.playcount.analysis.results.Distribution;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.Profile;
import org.playcount.games.term.Sort;
import org.playcount.games.term.Type;
import org.playcount.ia.model.Counter;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.Feature;
import org.playcount.ia.model.FreeIdentifier;
import org.playcount.ia.model.Implicit;
import org.playcount.ia.model.Local;
import org.playcount.ia.model.Parameter;
import org.playcount.ia.syntax.BuiltinFunction;
import org.playcount.ia.syntax.ImplicitDeclarations;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.typing.ConstantValue;
import org.playcount.ia.typing.TypeNames;
import org.playcount.ia.validation.CheckedProgram;
import org.playcount.render.Numbers;
import org.playcount.render.ReliabilityText;

/**
 * What hovers, completions and the outline say about a name.
 *
 * @param type in the file's notation; empty if it is not known
 * @param notes whole sentences
 */
public record Description(String name, String type, List<String> notes) {
    private static final int MOST_BANDS_SHOWN = 8;

    public static Description of(Declaration declaration, CheckedProgram checked) {
        Optional<Type> type = checked.typing().map(typing -> typing.types().get(declaration));

        Optional<ConstantValue> value =
                checked.typing().map(typing -> typing.values().get(declaration));
        String name = declaration.getName()
                + Stream.concat(
                                value.stream().flatMap(table -> table.shape().stream()),
                                Phrases.lengthsOf(declaration).stream().map(length -> textOf(length, checked)))
                        .map(length -> "[" + length + "]")
                        .collect(Collectors.joining());
        String spelled = type.filter(known -> !Phrases.isByValue(declaration))
                .map(known -> TypeNames.spell(known, checked.notation()))
                .orElseGet(() -> value.isPresent() ? "prob" : asWritten(declaration, checked));
        Stream<String> origin = Stream.of(declaration)
                .filter(written -> !ImplicitDeclarations.isImplicit(written))
                .map(checked.places()::nameOf)
                .filter(place -> !place.isInMain())
                .map(place -> "Declared in " + place.lineInWords() + ".");
        return new Description(
                name,
                spelled,
                Stream.concat(notes(declaration, type, checked).stream(), origin)
                        .toList());
    }

    /** As {@code n : exp int[10]}. */
    public String heading() {
        return type.isEmpty() ? name : name + " : " + type;
    }

    /** For a file that is half typed. */
    private static String asWritten(Declaration declaration, CheckedProgram checked) {
        EObject syntax = declaration instanceof FreeIdentifier free
                ? free.getType()
                : declaration instanceof Parameter parameter
                        ? parameter.getType()
                        : declaration instanceof Local local ? local.getData() : null;
        return syntax == null
                ? ""
                : (declaration instanceof Local ? checked.notation().choose("var ", "") : "") + textOf(syntax, checked);
    }

    private static String textOf(EObject object, CheckedProgram checked) {
        return checked.places().excerpt(object).orElse("…");
    }

    private static List<String> notes(Declaration declaration, Optional<Type> type, CheckedProgram checked) {
        return switch (NameKind.of(declaration)) {
            case ABORT -> List.of("The command that fails: a play that runs it is unsafe.");
            case BUILTIN ->
                BuiltinFunction.named(declaration.getName())
                        .map(function -> List.of("Built in, as in " + function.example() + ".", function.meaning()))
                        .orElseThrow();
            case CONSTANT ->
                List.of(
                        declaration instanceof Feature
                                ? "A feature: true or false for a whole run, with equal chances unless a run sets it."
                                : declaration instanceof Implicit
                                        ? "An unknown positive array length. Reliability needs a value for it."
                                        : "A constant"
                                                + checked.typing()
                                                        .map(typing ->
                                                                typing.values().get(declaration))
                                                        .map(value -> " with the value "
                                                                + ReliabilityText.shortened(value.text()))
                                                        .orElse("")
                                                + ". A run can set another.");
            case LOCAL ->
                List.of(
                        declaration instanceof Counter
                                ? "The counter of a for loop: it cannot be assigned."
                                : Phrases.lengthOf(declaration) == null
                                        ? "A local variable: a read gives what was last written."
                                        : "A local array: a read gives what was last written to the cell.");
            case DEFINITION -> List.of("A definition: it is evaluated anew at each use.");
            case PARAMETER ->
                List.of(
                        Phrases.isByValue(declaration)
                                ? "A parameter, passed by value: its argument is evaluated once, before the body."
                                : "A parameter, passed by name: its argument is evaluated anew at each use.");
            case FREE ->
                type.map(known -> freeNotes(
                                known,
                                checked.typing()
                                        .map(typing -> typing.profiles().get(declaration))
                                        .orElse(Profile.UNIFORM)))
                        .orElse(List.of("A free identifier."));
        };
    }

    private static String describe(Profile profile, Sort sort) {
        BigInteger total = profile.totalOver(profile.hull().orElseThrow());
        return profile.bands().stream()
                .limit(MOST_BANDS_SHOWN)
                .map(band -> Distribution.nameOf(band.values(), sort) + " in "
                        + Numbers.probability(
                                Rational.of(band.weight().multiply(band.values().size()), total)))
                .collect(
                        Collectors.joining(", ", "Profile: ", profile.bands().size() > MOST_BANDS_SHOWN ? ", …" : "."));
    }

    private static List<String> freeNotes(Type type, Profile profile) {
        List<String> notes = new ArrayList<>(List.of(
                type.isFunction()
                        ? "An undefined function: each call may use its arguments in any order, up to the bound on calls."
                        : "A free identifier."));
        BaseType result = type.result();
        Range domain = result.domain();
        if (profile.chosen()) {
            notes.add(
                    "In the best and the worst case, the context chooses each value anew. The rest is for reliability:");
        }
        if (result.hasValue()) {
            notes.add((type.isFunction() ? "Each result" : "Each read") + " is a fresh draw"
                    + (result.kind() == BaseType.Kind.VAR
                            ? ", whatever was written."
                            : ", independent of all others."));
            notes.add(
                    !profile.isUniform()
                            ? describe(profile, result.sort())
                            : result.sort() == Sort.BOOL
                                    ? "Domain: true or false, equally likely."
                                    : domain == null
                                            ? "Domain: all integers. Reliability needs a bounded one."
                                            : "Domain: " + domain + ", " + domain.size() + " equally likely values.");
        }
        return notes;
    }
}
