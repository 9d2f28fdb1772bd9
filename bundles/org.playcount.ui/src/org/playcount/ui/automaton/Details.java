package org.playcount.ui.automaton;

import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.playcount.analysis.results.Mean;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Transition;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.SourceRange;
import org.playcount.render.Numbers;
import org.playcount.render.ReliabilityText;
import org.playcount.render.graph.Diagram;
import org.playcount.render.graph.Drawing;
import org.playcount.render.graph.Fold;
import org.playcount.render.graph.Labels;
import org.playcount.render.graph.Part;
import org.playcount.render.graph.Weights;
import org.playcount.render.sheet.Figure;

/** Says in full what an edge or a node stands for. */
record Details(Origin origin, Weights weights) {
    /** How many of an edge's transitions get a chance of their own, and a place in its hover. */
    static final int FEW = 8;

    private static final int LONGEST_CODE = 70;

    String of(Drawing.Shape shape, int mostTransitions) {
        return shape instanceof Drawing.EdgeShape edge
                ? of(edge.edge(), mostTransitions)
                : of(((Drawing.NodeShape) shape).part());
    }

    private String of(Diagram.Edge edge, int most) {
        List<Transition> transitions = edge.transitions();
        boolean several = transitions.size() > 1;
        StringBuilder text = new StringBuilder(
                        edge.from().name() + " → " + edge.to().name())
                .append(several ? ", " + transitions.size() + " transitions" : "")
                .append(chance(edge.ids()));
        for (Transition transition : transitions.subList(0, Math.min(most, transitions.size()))) {
            text.append('\n')
                    .append(ReliabilityText.shortened(Labels.text(transition)))
                    .append("\n    ")
                    .append(source(SourceLinks.placeOf(transition)))
                    .append(several ? chance(Set.of(transition.id())) : "");
        }
        return text + (transitions.size() > most ? "\nand " + (transitions.size() - most) + " more" : "");
    }

    private String chance(Set<Integer> transitions) {
        return weights.of(transitions)
                .map(chance -> chance.high().isZero()
                        ? "  ·  never taken"
                        : "  ·  taken in " + Numbers.probability(chance) + " of runs"
                                + weights.visitsOf(transitions)
                                        .map(visits -> "; mean visits in a run: " + timesOf(visits))
                                        .orElse(""))
                .orElse("");
    }

    private static String timesOf(Mean visits) {
        return visits.high().isPresent()
                ? Figure.of(visits, Numbers.USUAL_DIGITS).text()
                : "at least "
                        + Numbers.bound(
                                visits.low().orElseThrow(), new MathContext(Numbers.USUAL_DIGITS, RoundingMode.FLOOR));
    }

    private String of(Part part) {
        if (part instanceof Fold fold) {
            return String.format(
                    Locale.ROOT,
                    "%s, %,d states  ·  a double click or Enter unfolds it\n    %s",
                    fold.name(),
                    fold.states().size(),
                    source(fold.range(), lineAt(fold.range())));
        }
        State state = ((Part.Lone) part).state();
        return "state " + state.id()
                + switch (state.kind()) {
                    case INNER -> state.isInitial() ? ", where plays begin" : "";
                    case ACCEPTING -> ", where the term has answered";
                    case FAILED -> ", where a failure has ended the play";
                    case DIVERGENT -> ", where the term diverges";
                    case REJECTED -> ", where an assume was false";
                }
                + (state.live().isEmpty()
                        ? ""
                        : ReliabilityText.shortened(state.live().stream()
                                .map(Variable::name)
                                .collect(Collectors.joining(", ", "\n    live registers: ", ""))));
    }

    /** Its whole line, unless that is long. */
    private String source(SourceRange range) {
        String line = lineAt(range);
        return source(
                range, line.length() <= LONGEST_CODE ? line : origin.program().oneLine(range, LONGEST_CODE));
    }

    private String lineAt(SourceRange range) {
        return origin.program().fileOf(range).line(range.line()).strip();
    }

    private static String source(SourceRange place, String code) {
        return place.lineInWords() + ": " + Labels.clip(code, LONGEST_CODE, LONGEST_CODE);
    }
}
