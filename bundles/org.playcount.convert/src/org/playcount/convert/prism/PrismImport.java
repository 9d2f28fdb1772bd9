package org.playcount.convert.prism;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.playcount.convert.Conversion;
import org.playcount.convert.Place;
import org.playcount.convert.Source;

/** Converts a dtmc or an mdp of PRISM's language. Each method throws a {@link Refusal} for input that it cannot convert. */
public final class PrismImport {
    private PrismImport() {}

    /** What selects each property of the file: its name, or else its text. */
    public static List<String> propertiesOf(Source properties) {
        return PropertiesFile.read(properties, new Model()).stream()
                .map(entry -> entry.name().isEmpty() ? entry.tokens().rest() : entry.name())
                .toList();
    }

    /**
     * Gives a program whose success is the property's probability, or whose mean is its expected reward.
     *
     * @param wanted a property's name, its number from 1, or its text; may be empty if the file has only one
     * @param settings values for constants
     */
    public static Conversion convert(
            Source source, Optional<Source> properties, String wanted, Map<String, String> settings) {
        Model model = ModelParser.read(source);
        List<PropertiesFile.Entry> entries =
                properties.map(file -> PropertiesFile.read(file, model)).orElse(List.of());
        settings.forEach((name, value) -> set(model, name, value, source));
        Property property = new PropertyParser(
                        select(
                                entries,
                                wanted.strip(),
                                Place.allOf(properties.orElse(source).name())),
                        model)
                .read();
        Typing types = new Typing(model);
        ConstantValues values = new ConstantValues(model);
        Arithmetic arithmetic = new Arithmetic(model, types, values);
        // Writing shows which real constants must be split, and that changes how all their uses are written.
        while (true) {
            int split = arithmetic.split.size();
            Conversion program = new ProgramWriter(model, property, types, values, arithmetic).write(source);
            if (arithmetic.split.size() == split) {
                return program;
            }
        }
    }

    private static void set(Model model, String name, String value, Source source) {
        if (!(model.declarations.get(name) instanceof Model.Constant constant)) {
            throw Place.allOf(source.name()).refusal("there is no constant " + name + " to set");
        }
        Tokens tokens = Tokens.of(new Source("the value of " + name, value));
        Expr expression = new ExpressionParser(tokens).expression();
        tokens.expect(Tokens.Kind.END, "the end");
        new Typing(new Model()).checked(expression, constant.type());
        model.declarations.put(name, new Model.Constant(constant.name(), constant.type(), Optional.of(expression)));
    }

    private static Tokens select(List<PropertiesFile.Entry> entries, String wanted, Place file) {
        for (int i = 0; i < entries.size(); i++) {
            if (wanted.isEmpty()
                    ? entries.size() == 1
                    : wanted.equals(entries.get(i).name()) || wanted.equals(String.valueOf(i + 1))) {
                return entries.get(i).tokens();
            }
        }
        if (wanted.contains("[")) {
            return Tokens.of(new Source("the property", wanted.replaceFirst(";$", "")));
        }
        throw file.refusal((wanted.isEmpty() ? "name a property" : "there is no property " + wanted)
                + (entries.isEmpty()
                        ? "; give its text, such as P=? [ F x=1 ], or a properties file"
                        : IntStream.range(0, entries.size())
                                .mapToObj(i -> entries.get(i).name().isEmpty()
                                        ? String.valueOf(i + 1)
                                        : entries.get(i).name())
                                .collect(Collectors.joining(", ", "; the file has ", ""))));
    }
}
