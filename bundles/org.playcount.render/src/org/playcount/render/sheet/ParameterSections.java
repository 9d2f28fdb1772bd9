package org.playcount.render.sheet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.analysis.results.Formulas;
import org.playcount.analysis.results.Sensitivity;
import org.playcount.games.term.SourceRange;
import org.playcount.render.FormulaText;
import org.playcount.render.Numbers;
import org.playcount.render.SensitivityText;
import org.playcount.render.chart.InfluenceChart;

/** Sensitivity, or formulas, as the sections of a {@link Sheet}. */
public final class ParameterSections {

    private ParameterSections() {}

    public static List<Section> of(Sensitivity result) {
        int digits = Numbers.digitsFor(result.bounds());
        String subject = SensitivityText.subject(result);
        Figure figure = result.subject() == Sensitivity.Subject.MEAN
                ? Figure.of(SensitivityText.asMean(result.figure()), digits)
                : Figure.of(SensitivityText.asProbability(result.figure()), digits);
        List<Row> chief = new ArrayList<>(List.of(Row.of(subject, figure).asChief(subject)));
        result.leading()
                .ifPresent(first -> chief.add(Row.of(
                                "greatest elasticity"
                                        + (result.parameters().contains(first) ? " of a constant" : " of a coin"),
                                first.name())
                        .asChief("most sensitive to")));
        return Stream.of(
                        Section.ofFigures("Figure", chief, "Figure", "Value")
                                .withNote(sentences(SensitivityText.notes(result))),
                        influences(result, result.parameters(), "constant", "Value"),
                        influences(result, result.coins(), "coin", "Chance"))
                .filter(section -> !section.rows().isEmpty())
                .toList();
    }

    /** Namesakes are told apart by their order in the text, which edits seldom change. */
    private static Section influences(
            Sensitivity result, List<Sensitivity.Influence> influences, String kind, String value) {
        Map<String, List<SourceRange>> places = influences.stream()
                .collect(Collectors.groupingBy(
                        Sensitivity.Influence::name,
                        Collectors.mapping(Sensitivity.Influence::range, Collectors.toList())));
        List<Row> rows = influences.stream()
                .map(influence -> {
                    String[] rest = {
                        SensitivityText.elasticity(influence, result),
                        SensitivityText.value(influence),
                        SensitivityText.line(influence, influences)
                    };
                    long earlier = requireNonNull(places.get(influence.name())).stream()
                            .filter(place -> place.compareTo(influence.range()) < 0)
                            .count();
                    return influence
                            .derivative()
                            .map(slope -> Row.of(
                                    influence.name(),
                                    Figure.of(SensitivityText.asMean(slope), Numbers.digitsFor(result.bounds())),
                                    rest))
                            .orElseGet(() -> Row.of(influence.name(), "none", rest[0], rest[1], rest[2]))
                            .withKey(influence.name() + " #" + earlier);
                })
                .toList();
        return Section.ofFigures(
                        "Derivatives of " + SensitivityText.subject(result) + ", by " + kind,
                        rows,
                        Character.toUpperCase(kind.charAt(0)) + kind.substring(1),
                        "Derivative",
                        "Elasticity",
                        value,
                        "Line")
                .withChart(new InfluenceChart(result, influences).forReport());
    }

    public static List<Section> of(Formulas result) {
        Function<FormulaText.Style, List<Row>> rows = style -> result.byKey().entrySet().stream()
                .map(formula -> Row.of(FormulaText.nameOf(formula.getKey(), result), style.write(formula.getValue())))
                .toList();
        return List.of(
                Section.ofFigures(
                                "Formulas in " + String.join(", ", result.names()),
                                rows.apply(FormulaText.Style.PLAIN),
                                "Figure",
                                "Formula")
                        .withNote(sentences(FormulaText.notes(result))),
                Section.ofText("As LaTeX", rows.apply(FormulaText.Style.LATEX), "Figure", "Formula"));
    }

    private static String sentences(List<String> notes) {
        return notes.stream().map(ReliabilitySections::sentence).collect(Collectors.joining(" "));
    }
}
