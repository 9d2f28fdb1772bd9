package org.playcount.render.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.Equivalence;
import org.playcount.analysis.results.Leakage;
import org.playcount.analysis.results.SeenMoves;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Move;
import org.playcount.games.symbolic.Printer;
import org.playcount.render.EquivalenceText;
import org.playcount.render.LeakageText;
import org.playcount.render.Numbers;

/** A comparison, or leakage, as the sections of a {@link Sheet}. */
public final class ObserverSections {
    private ObserverSections() {}

    public static List<Section> of(Equivalence result) {
        List<Section> sections = new ArrayList<>(List.of(Section.ofFigures(
                "Verdict",
                List.of(
                        Row.of("verdict", result.verdict().name()).asChief("verdict"),
                        Row.of("grounds", EquivalenceText.grounds(result.verdict()))),
                "Part",
                "Value")));
        if (result.verdict() instanceof Equivalence.Different witness) {
            sections.add(Section.ofFigures(
                    "Probability of the witness, given the context's moves",
                    List.of(
                            chance("left", witness.left().probability()),
                            chance("right", witness.right().probability())),
                    "Term",
                    "Probability",
                    "Exactly"));
            sections.add(moves("Witness", witness.moves())
                    .withNote(ReliabilitySections.sentence(EquivalenceText.heading(witness))));
        }
        return sections;
    }

    public static List<Section> of(Leakage result) {
        List<Row> rows = new ArrayList<>(
                List.of(Row.of("verdict", result.verdict().id(), "").asChief("verdict")));
        result.figures().stream()
                .flatMap(figures -> LeakageText.rows(figures).stream())
                .forEach(cells -> rows.add(Row.of(cells.get(0), cells.get(1), cells.get(2))
                        .asChief(cells.get(0).startsWith("min-entropy") ? cells.get(0) : "")));
        List<Section> sections =
                new ArrayList<>(List.of(Section.ofFigures("Leakage, given success", rows, "Figure", "Value", "That is")
                        .withNote(ReliabilitySections.sentence(LeakageText.CAVEAT))));
        result.attack().ifPresent(choices -> sections.add(ExtremesSections.rules("The best attack", choices)));
        result.worst()
                .ifPresent(worst -> sections.add(Section.ofText(
                                "Worst observation",
                                worst.secrets().entrySet().stream()
                                        .map(secret -> chance(secret.getKey(), secret.getValue()))
                                        .toList(),
                                "Secret",
                                "Probability after it",
                                "Exactly")
                        .withNote("The observation that tells most: " + SeenMoves.inWords(worst.moves()) + ".")));
        return sections;
    }

    private static Row chance(String name, Rational probability) {
        return Row.of(
                name,
                Figure.of(Enclosure.of(probability, Rational.ZERO), Numbers.USUAL_DIGITS),
                Numbers.fraction(probability));
    }

    private static Section moves(String title, List<Move> moves) {
        List<String> phrases = SeenMoves.phrases(moves);
        return Section.ofText(
                title,
                IntStream.range(0, moves.size())
                        .mapToObj(
                                i -> Row.of(String.valueOf(i + 1), moves.get(i).text(Printer.PLAIN), phrases.get(i)))
                        .toList(),
                "Number",
                "Move",
                "In words");
    }
}
