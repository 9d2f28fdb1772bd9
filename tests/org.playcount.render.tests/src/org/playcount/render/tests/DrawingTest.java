package org.playcount.render.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.Test;
import org.playcount.base.Budget;
import org.playcount.games.automaton.Automaton;
import org.playcount.ia.source.Program;
import org.playcount.render.AutomatonFormat;
import org.playcount.render.Csv;
import org.playcount.render.canvas.Box;
import org.playcount.render.graph.Drawing;
import org.playcount.render.graph.GraphLayout;
import org.playcount.render.graph.LabelStyle;
import org.playcount.tasks.Tasks;

public class DrawingTest {
    static final List<String> PROGRAMS = List.of(
            "x[k] : var int[10], y : exp int[10] |- new int i in new int p := y in while i < k do { if x[i] = p then abort; i := i + 1 }",
            "n : exp int[1..12] |- new int a := n in new int b := n in while a != b do { if a > b then a := a - b else b := b - a }; if a > 1 then abort",
            "f : com -> var int[3] -> exp int[4], b : exp bool |- new int a[2] in new int i in while b do { i := i + f(a[i] := 1, i); if 6 / i = 2 then diverge }",
            "été_1 : exp int[4], переменная : var bool |- new bool p[2] in p[été_1] := переменная; if p[0] = (été_1 * été_1 % 3 < 1) then abort");

    static Automaton automaton(String program) {
        return Tasks.automaton(Program.of(program), Map.of(), Budget.unlimited())
                .result()
                .orElseThrow();
    }

    @Test
    public void labelsOverlapNothing() {
        for (String program : PROGRAMS) {
            for (LabelStyle style : LabelStyle.values()) {
                GraphLayout.alternatives(style.diagramOf(automaton(program), Budget.unlimited()), Budget.unlimited())
                        .forEach(drawing -> {
                            assertClear(program, drawing);
                            assertTrue(program, drawing.keepsEdgesOffLabels());
                        });
            }
        }
    }

    static void assertClear(String program, Drawing drawing) {
        for (Drawing.EdgeShape edge : drawing.edges()) {
            Box label = edge.box();
            String where =
                    program + ", " + drawing.flow() + ": " + edge.edge().label().text();
            assertTrue(where, label.x() >= 0 && label.x() + label.width() <= drawing.width());
            assertTrue(where, label.y() >= 0 && label.y() + label.height() <= drawing.height());
            assertEquals(
                    where,
                    1,
                    drawing.shapes()
                            .filter(other -> other.box().overlaps(label))
                            .count());
        }
    }

    @Test
    public void svgIsWellFormedAndDrawnLikeThePaper() throws Exception {
        String svg = AutomatonFormat.SVG.write(automaton(PROGRAMS.get(0)), LabelStyle.FULL, Budget.unlimited());
        assertEquals(
                "nine states, one of them double",
                10,
                DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)))
                        .getElementsByTagName("circle")
                        .getLength());
        assertEquals(
                "Opponent's moves",
                4,
                Pattern.compile("stroke-dasharray").matcher(svg).results().count());
        assertTrue(svg, svg.contains("[I &lt; k, P := Y, read<tspan"));
    }

    @Test
    public void csvCellsStayText() {
        assertEquals("'=1+1,-3,\"a,\"\"b\"\"\"\r\n", Csv.row(List.of("=1+1", "-3", "a,\"b\"")));
    }
}
