package org.playcount.ia.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.playcount.base.Budget;
import org.playcount.games.automaton.Automaton;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.Program;
import org.playcount.ia.syntax.Nesting;
import org.playcount.ia.syntax.Scanner;
import org.playcount.tasks.Report;
import org.playcount.tasks.Tasks;

public class BadInputTest {
    private static final List<String> SAMPLES = List.of(
            "const k = 3; x[k] : var int[0..9], f : com -> exp int10 |-2 new int i := -1 in let g(e : exp int) = e * e in\n"
                    + "while i < k && not (x[i] = g(f(skip))) do { mkvar(\\u : exp int . i := u, !i) := 1 }; if tt then abort else diverge : com",
            "int$10 x[k]; void f(void, int); |-3 int i; boolean b; int g(int e) { if (!b) return e; else return -e; }\n"
                    + "while (i < k || b) { f({ i = i + 1; }, g(x[i] % 2)); abort(); } : void");

    @Test
    public void mutatedProgramsGiveProblemsOrAnAutomaton() {
        Random random = new Random(42);
        List<String> pieces =
                SAMPLES.stream().flatMap(BadInputTest::pieces).distinct().toList();
        for (int i = 0; i < Integer.getInteger("mutations", 1500); i++) {
            List<String> tokens = new ArrayList<>(pieces(SAMPLES.get(i % 2)).toList());
            for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
                int at = random.nextInt(tokens.size());
                String piece = pieces.get(random.nextInt(pieces.size()));
                tokens.set(at, List.of("", piece, tokens.get(at) + " " + piece).get(random.nextInt(3)));
            }
            String text =
                    String.join(" ", tokens.subList(0, i % 10 < 2 ? random.nextInt(tokens.size()) : tokens.size()));
            Report<Automaton> report = Tasks.automaton(Program.of(text), Map.of(), Budget.unlimited());
            assertEquals(
                    text, report.result().isEmpty(), report.problems().stream().anyMatch(Problem::isError));
            for (Problem problem : report.problems()) {
                assertTrue(text, problem.range().end() <= text.length());
                assertFalse(
                        text + problem.message(), problem.message().matches(".*(viable|mismatched|EOF|RULE_|null).*"));
            }
        }
    }

    private static Stream<String> pieces(String text) {
        return Scanner.scan(text).visible().stream().map(token -> text.substring(token.offset(), token.end()));
    }

    @Test
    public void doublingDefinitionsAreRefused() {
        String text = "c0 : com |- "
                + IntStream.range(0, 30)
                        .mapToObj(i -> "let c" + (i + 1) + " = c" + i + "; c" + i + " in ")
                        .collect(Collectors.joining())
                + "c30";
        assertEquals(List.of(Code.TOO_LARGE), errors(Tasks.automaton(Program.of(text), Map.of(), Budget.unlimited())));
    }

    @Test
    public void deepNestingIsRefusedAtTheLimits() {
        int brackets = Nesting.MOST_BRACKETS;
        assertEquals(
                List.of(),
                errors(Tasks.automaton(
                        Program.of("|- " + "{skip; ".repeat(brackets) + "}".repeat(brackets)),
                        Map.of(),
                        Budget.unlimited())));
        assertEquals(
                List.of(),
                errors(Tasks.automaton(
                        Program.of("|- " + "(".repeat(brackets)
                                + "new int i in skip; ".repeat(Nesting.MOST_LEVELS / 2 - brackets)
                                + ")".repeat(brackets)),
                        Map.of(),
                        Budget.unlimited())));
        for (String text : List.of(
                "|- " + "(".repeat(brackets + 1),
                "|- " + "{".repeat(100_000) + ": void",
                "|- " + "not ".repeat(Nesting.MOST_LEVELS + 1) + "tt",
                "|- " + "if tt then ".repeat(100_000),
                "|- 1" + " + 1".repeat(Nesting.MOST_LEVELS + 1),
                "f : " + "com -> ".repeat(100_000) + "com |- skip")) {
            assertEquals(
                    text.substring(0, 20), List.of(Code.TOO_LARGE), errors(Tasks.check(Program.of(text), Map.of())));
        }
    }

    @Test
    public void hugeNumbersAndLocalArraysAreRefused() {
        assertEquals(List.of(Code.TOO_LARGE), errors(Tasks.check(Program.of("|- " + "9".repeat(10_001)), Map.of())));
        assertEquals(
                List.of(Code.TOO_LARGE), errors(Tasks.check(Program.of("|- new int a[1000001] in a[0]"), Map.of())));
        assertEquals(
                List.of(),
                errors(Tasks.check(Program.of("x[1000000000000] : var bool |- new int a[1000000] in a[0]"), Map.of())));
    }

    @Test
    public void aSettingMustNameAConstantAndFitIt() {
        String text = "const k = 1; x[k] : var int[2] |- x[0]";
        assertEquals(List.of(Code.BAD_CONSTANT), errors(Tasks.check(Program.of(text), Map.of("kk", "2"))));
        assertEquals(List.of(Code.BAD_CONSTANT), errors(Tasks.check(Program.of(text), Map.of("k", "many"))));
        assertEquals(List.of(Code.BAD_LENGTH), errors(Tasks.check(Program.of(text), Map.of("k", "0"))));
        assertEquals(List.of(), errors(Tasks.check(Program.of(text), Map.of("k", "7"))));
    }

    private static List<Code> errors(Report<?> report) {
        return report.problems().stream()
                .filter(Problem::isError)
                .map(Problem::code)
                .toList();
    }
}
