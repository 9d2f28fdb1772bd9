package org.playcount.render.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Strategy;
import org.playcount.games.term.SourceRange;
import org.playcount.render.ExtremesText;
import org.playcount.render.Numbers;

/** The best and the worst case as the sections of a {@link Sheet}. */
public final class ExtremesSections {
    private ExtremesSections() {}

    /** The function gives the text at a place, in one line. */
    public static List<Section> of(Extremes result, Function<SourceRange, String> code) {
        List<Row> figures = new ArrayList<>();
        int digits = Numbers.digitsFor(result.bounds());
        for (Goal goal : result.shownGoals()) {
            Extremes.Figure figure = result.of(goal);
            figures.add(Row.of(
                            goal.name(),
                            Figure.of(figure.enclosure(), digits),
                            Numbers.fraction(figure.low(), figure.grey()))
                    .asChief(goal.measure() == Goal.Measure.FAILURE ? goal.name() : ""));
        }
        List<Section> sections = new ArrayList<>();
        sections.add(Section.ofFigures(
                        result.sight() == Extremes.Sight.STATE
                                ? "Totals over all contexts"
                                : "Totals over the contexts that see only moves",
                        figures,
                        "Total",
                        "Probability",
                        "Exactly")
                .withNote(ExtremesText.caveats(result).stream()
                        .map(ReliabilitySections::sentence)
                        .collect(Collectors.joining(" "))));
        sections.add(Section.ofFigures(
                "Mean over the contexts " + (result.sight() == Extremes.Sight.STATE ? "" : "that see only moves and ")
                        + "under which the run succeeds with probability 1",
                Goal.bothOf(Goal.Measure.MEAN).stream()
                        .flatMap(goal -> result.means().of(goal).stream()
                                .map(figure -> (figure.isInfinite()
                                                ? Row.of(goal.name(), ExtremesText.mean(goal, figure, digits), "")
                                                : Row.of(
                                                        goal.name(),
                                                        Figure.of(figure.bounds(), digits),
                                                        figure.bounds()
                                                                .exact()
                                                                .map(Numbers::fraction)
                                                                .orElse("")))
                                        .asChief(goal.name())))
                        .toList(),
                "Figure",
                "Value",
                "Exactly"));
        result.allStrategies()
                .forEach(strategy -> sections.add(rules("For " + ExtremesText.goals(strategy), strategy.choices())));
        result.worstPlay()
                .ifPresent(play -> sections.add(Section.ofText(
                                "Unsafe play",
                                Stream.concat(
                                                play.turns().stream()
                                                        .map(turn -> Row.of(
                                                                turn.range().lineInWords() + ": " + turn.name(),
                                                                turn.value(),
                                                                ExtremesText.origin(turn))),
                                                Stream.of(Row.of(
                                                        ReliabilitySections.place(play.failure(), code), "fails", "")))
                                        .toList(),
                                "Turn",
                                "Value",
                                "Chance")
                        .withNote("The " + ExtremesText.heading(play) + ".")));
        return sections;
    }

    static Section rules(String title, List<Strategy.Choice> choices) {
        List<Row> rows = new ArrayList<>();
        for (Strategy.Choice choice : choices) {
            String place = choice.range().lineInWords() + ": " + choice.name();
            if (choice.rules().isEmpty()) {
                rows.add(Row.of(place, "", ExtremesText.NO_RULES));
            }
            choice.rules().forEach(rule -> rows.add(Row.of(place, rule.pick(), ExtremesText.when(rule, choice))));
        }
        return Section.ofText(title, rows, "Choice", "Picks", "When")
                .withNote("Of the rules for a choice, the first that applies counts.");
    }
}
