package org.playcount.convert.openpsa;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.convert.Conversion;
import org.playcount.convert.Identifiers;
import org.playcount.convert.Lines;
import org.playcount.convert.Place;
import org.playcount.convert.Source;

/** Writes a fault tree as a program with a boolean for each event and gate, each after those that it reads. */
public final class FaultTreeImport {
    private static final String HOURS_OF_A_YEAR = "8760";
    private static final String MISSION_TIME = "mission_time";
    private static final Map<String, String> ARITHMETIC =
            Map.of("add", " + ", "sub", " - ", "mul", " * ", "div", " / ");

    private final Definitions definitions;
    private final Map<String, String> settings;
    private final Identifiers identifiers = Identifiers.ofPrograms();
    private final Lines constants = new Lines();
    private final Lines events = new Lines();
    private final List<String> remarks = new ArrayList<>();
    // For each definition that has been met, whether it is written yet.
    private final IdentityHashMap<Element, Boolean> written = new IdentityHashMap<>();
    private boolean hasMissionTime;

    private FaultTreeImport(Definitions definitions, Map<String, String> settings) {
        this.definitions = definitions;
        this.settings = new LinkedHashMap<>(settings);
    }

    /**
     * Gives a program that fails when the top event occurs, or throws a {@link Refusal}.
     *
     * @param top a gate; may be empty if only one is used by no other
     * @param settings values for parameters, house events and the mission time
     */
    public static Conversion convert(Source source, String top, Map<String, String> settings) {
        FaultTreeImport tree = new FaultTreeImport(new Definitions(Element.read(source)), settings);
        String gate = tree.nameOf(tree.definitions.top(top));
        tree.settings.keySet().stream().findFirst().ifPresent(name -> {
            throw Place.allOf(source.name()).refusal("the tree uses no parameter or house event " + name + " to set");
        });
        Lines heading = new Lines()
                .comment("Converted from " + source.fileName() + ". The run fails when the top event " + gate
                        + " occurs.");
        tree.remarks.forEach(remark -> heading.comment("Note: " + remark + "."));
        return new Conversion(
                heading.toString() + tree.constants + "|-\n" + tree.events + "assert not " + gate + "\n",
                List.copyOf(tree.remarks));
    }

    /** Writes the definition, unless that is done. */
    private String nameOf(Element definition) {
        String original = definition.attribute("name");
        String name = identifiers.of(definition.tag() + " " + original, original);
        Boolean done = written.putIfAbsent(definition, false);
        if (done == null) {
            switch (definition.tag()) {
                case "define-gate" ->
                    events.add("new bool " + name + " := " + formula(definition.only(), false) + " in");
                case "define-basic-event" ->
                    events.add("new bool " + name + " := coin(" + number(definition.only(), original, false) + ") in");
                case "define-parameter" ->
                    constants.add("const " + name + " : prob = "
                            + setting(original, definition).orElseGet(() -> number(definition.only(), original, false))
                            + ";");
                default ->
                    constants.add("const " + name + " = "
                            + truth(
                                    Optional.ofNullable(settings.remove(original))
                                            .orElseGet(
                                                    () -> definition.children().isEmpty()
                                                            ? "false"
                                                            : definition.only().attribute("value")),
                                    definition)
                            + ";");
            }
            written.put(definition, true);
        } else if (!done) {
            throw definition.place().refusal(original + " is defined by itself");
        }
        return name;
    }

    private Optional<String> setting(String name, Element element) {
        return Optional.ofNullable(settings.remove(name)).map(value -> decimal(value, element));
    }

    private static String truth(String value, Element element) {
        if (!value.matches("true|false|0|1")) {
            throw element.place().refusal("expected true or false, but found " + value);
        }
        return String.valueOf(value.matches("true|1"));
    }

    private String formula(Element element, boolean isOperand) {
        if (Definitions.isEvent(element)) {
            return nameOf(definitions.of(element));
        }
        if (element.is("constant")) {
            return truth(element.attribute("value"), element);
        }
        String text =
                switch (element.tag()) {
                    case "and", "or" -> joined(element, element.tag());
                    case "nand", "nor" ->
                        "not (" + joined(element, element.tag().substring(1)) + ")";
                    case "not" -> "not " + formula(element.only(), true);
                    case "xor" ->
                        operands(element)
                                .reduce((left, right) ->
                                        (left.contains(" != ") ? "(" + left + ")" : left) + " != " + right)
                                .orElseThrow();
                    case "atleast" ->
                        operands(element)
                                        .map(operand -> "(if " + operand + " then 1 else 0)")
                                        .collect(Collectors.joining(" + "))
                                + " >= " + least(element);
                    default -> throw element.unsupported();
                };
        return isOperand ? "(" + text + ")" : text;
    }

    private static String least(Element vote) {
        if (!vote.attribute("min").matches("\\d{1,9}")) {
            throw vote.place().refusal("min must be a whole number");
        }
        return vote.attribute("min");
    }

    private Stream<String> operands(Element gate) {
        return gate.children(1, Integer.MAX_VALUE).stream().map(operand -> formula(operand, true));
    }

    private String joined(Element gate, String connective) {
        return operands(gate).collect(Collectors.joining(" " + connective + " "));
    }

    private String number(Element element, String owner, boolean isOperand) {
        return switch (element.tag()) {
            case "float", "int" -> decimal(element.attribute("value"), element);
            case "parameter" -> nameOf(definitions.of(element));
            case "system-mission-time" -> missionTime(element);
            case "exponential" -> {
                String name = identifiers.fresh("p_" + owner);
                List<Element> parts = element.children(2, 2);
                constants.add("const " + name + " = 1 - exp(-" + number(parts.get(0), owner, true) + " * "
                        + number(parts.get(1), owner, true) + ");");
                yield name;
            }
            default -> {
                String sign = ARITHMETIC.get(element.tag());
                if (sign == null) {
                    throw element.unsupported();
                }
                String text = element.children(1, Integer.MAX_VALUE).stream()
                        .map(part -> number(part, owner, true))
                        .collect(Collectors.joining(sign));
                yield isOperand ? "(" + text + ")" : text;
            }
        };
    }

    private String missionTime(Element element) {
        String name = identifiers.of(MISSION_TIME);
        if (!hasMissionTime) {
            hasMissionTime = true;
            Optional<String> given = setting(MISSION_TIME, element);
            constants.add("const " + name + " : prob = " + given.orElse(HOURS_OF_A_YEAR) + ";");
            if (given.isEmpty()) {
                remarks.add("the tree does not say its mission time, so the constant " + name + " is " + HOURS_OF_A_YEAR
                        + ", the hours of a year");
            }
        }
        return name;
    }

    private static String decimal(String value, Element element) {
        if (!value.matches("\\+?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?")) {
            throw element.place().refusal("expected a number that is not negative, but found " + value);
        }
        return value.replaceFirst("^\\+", "").replaceFirst("^\\.", "0.").replaceFirst("\\.(?!\\d)", "");
    }
}
