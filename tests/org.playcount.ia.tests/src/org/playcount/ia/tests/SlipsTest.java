package org.playcount.ia.tests;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.playcount.ia.Language;
import org.playcount.ia.source.Code;

/** Each program has just this warning, which starts at «, or none. */
@RunWith(Parameterized.class)
public class SlipsTest {
    private static final String INPUTS =
            "n : exp int[9], b : exp bool, v : var int[9], w[2] : var int[9] |- new int x in\n";

    @Parameterized.Parameter(0)
    public String marked;

    @Parameterized.Parameter(1)
    public String code;

    @Parameterized.Parameters(name = "{0}")
    public static String[][] programs() {
        return new String[][] {
            {"new bool done in while «!done do done := b", "bang-reads"},
            {"new bool done in while «!done && !x < 3 do done := done or b", "bang-reads"},
            {"new bool done in while not !done do done := b", ""},
            {"new bool more := b in while !more do { x := !x + 1; more := b }", ""},
            {"if b then\n  x := 1;\n  «x := 2", "misleading-indentation"},
            {"while b do x += 1;\n\t«x := 2", "misleading-indentation"},
            {"for i := 1 to 2 do\n  if b then\n    x := 1;\n  «x := 2", "misleading-indentation"},
            {"if b then\n  new int t := n in\n  x := t;\n«assert x > 0", "misleading-indentation"},
            {"if b then\n  new int t := n in\n  x := t;\n  assert x > 0", ""},
            {"if b then x := 1; x := 2;\nif b then\n  x := 3;\nx := 4", ""},
            {"if b then {\n  x := 1\n};\n  x := 2", ""},
            {"int$2 n; |- if (n > 0)«; abort(); : void", "empty-branch"},
            {"int$2 n; |- while (n > 0)«; abort(); : void", "empty-branch"},
            {"int$2 n; |- if (n > 0); else abort(); : void", ""},
            {"const half = «1/2; |- half", "integer-division"},
            {"const k = 9; const p = «k / 10; |- coin(p)", "integer-division"},
            {"let p = «x / 10 in coin(p)", "integer-division"},
            {"x := «2 / 3 * n", "integer-division"},
            {"const p = 1.5; |- coin(«p)", "bad-profile"},
            {
                "const h : prob = 1/2; const t = [0.1, 1/3]; const k = 7/2; c : exp bool ~ 1/3 |- coin(1 - 1/4) or draw {0: 1/3, 1: h} = 0",
                ""
            },
            {"if n > 0 then x := 9 / «n", "tested-then-used"},
            {"if n = 0 then x := 1 else if «n = 1 then x := 2", "tested-then-used"},
            {"assert n > 2 and «n < 5", "tested-then-used"},
            {"assume n != 0; x := 9 % «n", "tested-then-used"},
            {"if w[x] > 0 then x := «w[x]", "tested-then-used"},
            {"if w[0] > 0 then x := w[1]", ""},
            {"if n = 6 and n = 6 then abort; if n + n > 7 then x := n; while x < n do x += 1; if b then assert b", ""},
            {"v := 5; assert «v < 6", "written-then-read"},
            {"w[x] := 5; «w[x] += 1", "written-then-read"},
            {"if b then v := v + 1 else x := v", ""},
            {"let «sum = n + n in assert sum = 7 or sum = 11", "let-draws-again"},
            {"let toss = coin in let «both = toss and b in assert both = both", "let-draws-again"},
            {"let roll = n + n in new int first := roll in x := roll; assert x = first", ""},
            {"let next = x + 1 in let step = x += n in step; step; next * next", ""},
            {"x «= n + n", "comparison-as-result"},
            {"x := n; if b then x «= x + 1 else tt", "comparison-as-result"},
            {"x := n; x = 6", ""},
            {"x = n : exp bool", ""},
            {"const strict = 1; |- if strict = 1 then abort", ""},
            {"v := 5; x := v // ignore written-then-read", ""},
            {"v := 5; x := «v // ignore unused", "written-then-read"},
            {"v := 5; // ignore written-then-read\nx := «v", "written-then-read"},
        };
    }

    @Test
    public void warnsOnlyOfTheSlip() {
        String text = marked.contains("|-") ? marked : INPUTS + marked;
        assertEquals(
                code.isEmpty() ? List.of() : List.of(code + " at " + text.indexOf('«')),
                Language.check(text.replace("«", ""), Map.of()).problems().stream()
                        .filter(problem -> problem.code() != Code.UNUSED)
                        .map(problem ->
                                problem.code().id() + " at " + problem.range().offset())
                        .toList());
    }
}
