package org.playcount.ia.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.playcount.ia.Language;
import org.playcount.ia.source.Problem;
import org.playcount.ia.syntax.Scanner;
import org.playcount.ia.syntax.Token;
import org.playcount.ia.validation.CheckedProgram;

public class RecoveryTest {
    private static final String PROGRAM = """
      const k = 3;
      const p = [0.5, 0.25];
      n : exp int[10], f : com -> com
      |-
      new int x := n in
      let twice(e : exp int) = e + e in
      for i := 1 to k do {
        if coin(p[i % 2]) then x += twice(i) else f(x := 0);
        while x > 20 do x -= 1
      };
      assert max(x, 2) < 15
      : com
      """;

    private static List<Integer> errorLines(String text) {
        return Language.check(text, Map.of()).problems().stream()
                .filter(Problem::isError)
                .map(problem -> problem.range().line())
                .toList();
    }

    @Test
    public void eachIndependentErrorIsReported() {
        assertEquals(
                List.of(3, 5, 8, 9, 11),
                errorLines(PROGRAM.replace("[10],", "[10]")
                        .replace("x := n in", "x = n in")
                        .replace(" then", "")
                        .replace("x -= 1", "x--")
                        .replace("< 15", "< * 15")));
        assertEquals(List.of(2, 3, 4), errorLines("|- assert coin\nassert coin\nassert coin\nassert coin"));
        assertEquals(List.of(2, 3), errorLines("int x; |-\nx = 1\nif (x = 2) abort();\n: void"));
    }

    @Test
    public void aTokenThatIsLeftOutGivesAtMostOneSyntaxError() {
        for (Token token : Scanner.scan(PROGRAM).visible()) {
            CheckedProgram checked = Language.check(
                    PROGRAM.substring(0, token.offset()) + " " + PROGRAM.substring(token.end()), Map.of());
            assertTrue(
                    token + " " + checked.problems(),
                    checked.typing().isPresent() || checked.problems().size() == 1);
        }
    }

    @Test
    public void aFileOfNothingButErrorsGetsALimitedNumber() {
        int errors = errorLines("|- new int x in\n" + "x := * 2;\n".repeat(200) + "skip")
                .size();
        assertTrue(errors + " errors", 20 < errors && errors <= 50);
    }
}
