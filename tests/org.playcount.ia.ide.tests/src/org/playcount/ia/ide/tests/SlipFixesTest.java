package org.playcount.ia.ide.tests;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.playcount.ia.Language;
import org.playcount.ia.ide.Edit;
import org.playcount.ia.ide.fixes.Fix;
import org.playcount.ia.ide.fixes.QuickFixes;
import org.playcount.ia.source.Code;

/** The first fix at ¦ gives the second program, which has no slip left. Where no change is safe, that fix silences the warning. */
@RunWith(Parameterized.class)
public class SlipFixesTest {
    @Parameterized.Parameter(0)
    public String marked;

    @Parameterized.Parameter(1)
    public String fixed;

    @Parameterized.Parameters(name = "{0}")
    public static String[][] programs() {
        return new String[][] {
            {
                "|- let sq(x : exp int) = x * x in coin && sq(¦uniform(-3, 3)) > 0",
                "|- let sq(x : int) = x * x in coin && sq(uniform(-3, 3)) > 0"
            },
            {
                "|- (\\c : exp bool . assert c; c)(¦if coin then tt else ff)",
                "|- (\\c : bool . assert c; c)(if coin then tt else ff)"
            },
            {
                "int$6 d; |- int sq(int e) { return e * e; } int y; if (y < 1) y = sq(¦d); : void",
                "int$6 d; |- int sq(int e) { return e * e; } int y; if (y < 1) { int eValue = d; y = sq(eValue); } : void"
            },
            {
                "int$6 d; |- int sq(int e) { return e * e; } while (sq(¦d) > 1) skip; : void",
                "int$6 d; |- int sq(int e) { return e * e; } while (sq(d) > 1) skip; : void // ignore argument-draws-again"
            },
            {
                "|- new int a[2] in let inc(c : var int) = c += 1 in inc(¦a[uniform(0, 1)])",
                "|- new int a[2] in let inc(c : var int) = c += 1 in inc(a[uniform(0, 1)]) // ignore argument-draws-again"
            },
            {
                "s[2] : var int[4] |-\r\nfor i := 0 to 1 do assert ¦s[0] != s[i]",
                "s[2] : var int[4] |-\r\nnew int sValues[2] in\r\nfor i2 := 0 to 1 do sValues[i2] := s[i2];\r\nfor i := 0 to 1 do assert sValues[0] != sValues[i]"
            },
            {
                "const k = 2; s[k] : var bool |- s[0] or ¦s[0]",
                "const k = 2; s[k] : var bool |- new bool sValues[k] in for i := 0 to k - 1 do sValues[i] := s[i]; sValues[0] or sValues[0]"
            },
            {
                "int$4 s[2]; |- if (s[0] * ¦s[0] == 2) abort(); : void",
                "int$4 s[2]; |- int sValues[2]; int i; while (i < 2) { sValues[i] = s[i]; i += 1; } if (sValues[0] * sValues[0] == 2) abort(); : void"
            },
            {
                "s[2] : var int[4] |- s[1] := s[0] * ¦s[0]",
                "s[2] : var int[4] |- s[1] := s[0] * s[0] // ignore cell-draws-again"
            },
            {"|- draw ¦{0: 0.25, 1: 0.35, 2: 0.5}", "|- draw {0: 25, 1: 35, 2: 50}"},
            {"const p = 0.6; |- draw ¦{0: p, 1: 0.5}", "const p = 0.6; |- draw {0: p, 1: 0.5} // ignore sum-not-one"},
            {
                "|- new int x in let p(a : exp int) = ¦a / 4 in coin(p(x + 1)) or coin(p(x))",
                "|- new int x in let p(a : exp int) = a / 4 in coin((x + 1) / 4) or coin(x / 4)"
            },
            {
                "|- new int m := 4 in let p(a : exp int) = ¦a / m in new int m := 2 in coin(p(m))",
                "|- new int m := 4 in let p(a : exp int) = a / m in new int m := 2 in coin(p(m)) // ignore integer-division"
            },
            {"|- new int x := 0;\nwhile x < 3 ¦x += 1", "|- new int x := 0 in\nwhile x < 3 do x += 1"},
            {"n : exp int[3]\n¦assert n > 0", "n : exp int[3]\n|- assert n > 0"},
            {
                "|- if coin¦:\n  abort;\nfor i := 1 to 2 { assert coin(1 / i) }",
                "|- if coin then\n  abort;\nfor i := 1 to 2 do { assert coin(1 / i) }"
            },
            {"n : exp int[9] |- n ¦// 2", "n : exp int[9] |- n / 2"},
            {"n : exp int[9] |- new int half := n ¦// 2 in\nhalf", "n : exp int[9] |- new int half := n / 2 in\nhalf"},
        };
    }

    @Test
    public void theFirstFixEndsTheWarning() {
        String text = marked.replace("¦", "");
        Fix first = QuickFixes.at(Language.check(text, Map.of()), marked.indexOf('¦'))
                .get(0);
        assertEquals(fixed, Edit.apply(first.edits(), text));
        assertEquals(
                List.of(),
                Language.check(fixed, Map.of()).problems().stream()
                        .filter(problem -> problem.code() != Code.UNUSED)
                        .toList());
    }
}
