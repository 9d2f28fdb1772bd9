package org.playcount.render.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.playcount.render.tests.DrawingTest.automaton;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Test;
import org.playcount.analysis.tests.properties.Choices;
import org.playcount.analysis.tests.properties.RandomPrograms;
import org.playcount.analysis.tests.properties.Tuning;
import org.playcount.base.Budget;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Transition;
import org.playcount.render.graph.Diagram;
import org.playcount.render.graph.Fold;
import org.playcount.render.graph.Folds;
import org.playcount.render.graph.GraphLayout;
import org.playcount.render.graph.LabelStyle;
import org.playcount.render.graph.Part;

public class FoldsTest {
    /** The folds as they nest. */
    private static String outline(String program) {
        return outline(Folds.of(automaton(program), Budget.unlimited()).nodes(Set.of()));
    }

    private static String outline(List<Part> parts) {
        return parts.stream()
                .flatMap(part -> part instanceof Fold fold
                        ? Stream.of(fold.name() + " (" + outline(fold.parts()) + ")")
                        : Stream.empty())
                .collect(Collectors.joining(", "));
    }

    private static List<String> labels(String program) {
        return LabelStyle.SHORT.diagramOf(automaton(program), Budget.unlimited()).edges().stream()
                .map(edge -> edge.label().text())
                .toList();
    }

    @Test
    public void loopsCallsAndRunsFoldAsTheyNest() {
        assertEquals(
                "line 1 (), lines 2–3 (), line 4 ()",
                outline("b : exp bool, c : com |- if b then {\nc;\nc };\nif b then c"));
        assertEquals(
                "loop at line 2 (call of f at line 3 ())",
                outline("f : com -> com, c : com |- new int i in\nwhile i < 3 do {\nf(c); i := i + 1 }"));
        assertEquals(
                "call of f at line 2 (loop at line 3 ())",
                outline("f : com -> com, b : exp bool |-\nf(\nwhile b do skip)"));
    }

    @Test
    public void labelsKeepTheHeartOfTheGuardAndTheMove() {
        assertEquals(
                List.of("run", "q^n", "?N", "N ≤ 2, run^abort", "else, done (×2)", "done^abort", "done"),
                labels("n : exp int[9] |- new int x := n in if x < 3 then abort else if x > 3 then skip"
                        + " else x := 0"));
        assertEquals(
                List.of("N = 3, run^abort", "else, done (×2)"),
                labels("n : exp int[9] |- new int x := n in if x < 3 then skip else if x = 3 then abort").stream()
                        .filter(label -> label.contains(", "))
                        .sorted()
                        .toList());
    }

    @Test
    public void anyChoiceOfFoldsShowsEachStateAndTransitionOnce() {
        for (int seed = 0; seed < 60; seed++) {
            String program = new RandomPrograms(Choices.seeded(seed)).next(RandomPrograms.NARROW);
            Budget budget =
                    Budget.unlimited(List.of(Tuning.values()).get(seed % 3).thresholds(seed));
            Automaton automaton = automaton(program);
            Folds folds = Folds.of(automaton, budget);
            assertEquals(
                    program, automaton.states().size(), folds.nodes(folds.all()).size());
            SplittableRandom random = new SplittableRandom(seed);
            Set<Fold> open = new HashSet<>(folds.openAtFirst());
            open.addAll(folds.around(random.nextInt(automaton.states().size())));
            Diagram diagram = Diagram.merged(automaton, folds.nodes(open));
            assertWhole(program, automaton, diagram);
            if (seed % 4 == 0) {
                GraphLayout.alternatives(diagram, budget).forEach(drawing -> DrawingTest.assertClear(program, drawing));
            }
        }
    }

    private static void assertWhole(String program, Automaton automaton, Diagram diagram) {
        assertEquals(
                program,
                automaton.states().stream().map(State::id).toList(),
                diagram.nodes().stream()
                        .flatMap(node -> node.states().stream())
                        .sorted()
                        .toList());
        for (Transition transition : automaton.transitions()) {
            List<Diagram.Edge> edges = diagram.edges().stream()
                    .filter(edge -> edge.transitions().contains(transition))
                    .toList();
            boolean hidden = diagram.nodes().stream()
                    .anyMatch(node -> node instanceof Fold
                            && node.states().containsAll(List.of(transition.from(), transition.to())));
            assertEquals(program, hidden ? 0 : 1, edges.size());
            edges.forEach(edge -> assertTrue(
                    program,
                    edge.from().states().contains(transition.from())
                            && edge.to().states().contains(transition.to())
                            && edge.fails() == transition.fails()));
        }
    }
}
