package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;

import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

/** Small programs whose answers follow by hand from the language's definition. */
@RunWith(Parameterized.class)
public class MeaningTest {
    private final String program;
    private final String expected;

    public MeaningTest(String program, String expected) {
        this.program = program;
        this.expected = expected;
    }

    @Parameterized.Parameters(name = "{index}")
    public static String[][] programs() {
        return new String[][] {
            {"n : exp int[6] |- if n = n then skip else abort", "success 1/6, failure 5/6"},
            {"x : var int[4] |- x := 2; if !x != 2 then abort", "success 1/4, failure 3/4"},
            {
                "n : exp int[1..6] |- let twice(e : exp int) = e + e in if twice(n) = 7 then abort",
                "success 5/6, failure 1/6"
            },
            {"b : exp bool |- if b then if b then skip else abort", "success 3/4, failure 1/4"},
            {"n : exp int[4] |- if n = 0 then abort; diverge", "failure 1/4, divergence 3/4"},
            {"n : exp int[-3..3] |- if 6 / n > 2 then abort", "success 4/7, failure 3/7"},
            {
                "n : exp int[-9..9] |- new int x := n in if x / 4 = -1 or x % 4 = -1 then abort",
                "success 13/19, failure 6/19"
            },
            {"n : exp int[5] |- new int a[3] in new int i := n in if i < 3 && a[i] = 1 then abort", "success 1"},
            {
                "n : exp int[5] |- new int a[3] in new int i := n in if i < 3 and a[i] = 1 then abort",
                "success 3/5, failure 2/5"
            },
            {
                "n : exp int[10] |- new int x in let v = mkvar(\\e : exp int . x := 2 * e, !x + 1) in v := n; if !v > 12 then abort",
                "success 3/5, failure 2/5"
            },
            {"f : com -> com |-3 f(diverge)", "success 1/3, divergence 2/3"},
            {"fill : var int[4] -> com |-3 new int x := 0 in fill(x); if x >= 2 then abort", "success 5/7, failure 2/7"
            },
            {"|- if 1 + 2 * 3 - 4 - 1 = 2 and not 1 > 2 or ff and ff then skip else abort", "success 1"},
            {"|- \\x : exp int[4] . if x = 0 then abort", "success 3/4, failure 1/4"},
            {"|- \\x : exp int[4] . if x = 0 then abort : exp int[5] -> com", "success 4/5, failure 1/5"},
            {"|- 5", "success 1"},
            {
                "|- new int heads in if coin then heads := 1; if coin(1/3) then heads := heads + 1; assert heads < 2",
                "success 5/6, failure 1/6"
            },
            {
                "die : exp int[1..6] |- new int a := die in assume a + die >= 10; if a != 6 then abort",
                "success 1/12, failure 1/12, rejected 5/6"
            },
            {
                "load : exp int[100] ~ {0..49: 9, 50..89: 0.9, 90..99: 1/10}, alarm : exp bool ~ 0.99 |- if load >= 85 and not alarm then abort",
                "success 79983/80000, failure 17/80000"
            },
            {
                "n : exp int[4294967296] ~ {0..2147483647: 3, 2147483648..4294967295: 1} |- if n >= 3221225472 then abort",
                "success 7/8, failure 1/8"
            },
            {"|- abort; assume ff", "failure 1"},
            {"|-1 while coin do skip", "success 1/2, grey 1/2"},
            {"|-0 new int i in while i < 2 do i := i + 1", "grey 1"},
            {"|-2 new int i in while i < 2 do i := i + 1", "success 1"},
            {"x[1] : var int[2] |-1 new int i in while x[i] = 0 do i := i + 1", "success 1/2, failure 1/2"},
            {"b : exp bool |- new int i in if b then while tt do i := i + 1", "success 1/2, divergence 1/2"},
            {"n : exp int[3] |- while n >= 0 do skip", "divergence 1"},
            {
                "n : exp int[4294967296] |- new int x := n in new int bits in while x > 0 do { x := x / 2; bits := bits + 1 }; if bits = 32 then abort",
                "success 1/2, failure 1/2"
            },
            {"n : exp int[4294967296] |- if (n + n) % 4 = 1 then abort", "success 3/4, failure 1/4"},
            {
                "const n = 4; a : varint_n, b : expint_4, c : expint4, d : exp int₄, e : varbool ⊢ newint x := 0 in skip",
                "success 1"
            },
            {
                "b : expbool ⊢_3 new_bool p := ¬b in (λc : com . c)(if p ∧ 1 ≤ 2 ∨ 1 ≠ 1 ∨ 0 ≥ 1 then abort)",
                "success 1/2, failure 1/2"
            },
            {"int$5 n; |- int a[3]; int i; i = n; if (i < 3 && a[i] == 1) abort; : void", "success 3/5, failure 2/5"},
            {"int$4 var; |- int not; not = var; if (!(not == 0) == not < 2) abort(); : void", "success 3/4, failure 1/4"
            },
            {
                "int$4 n; |- int size(int e) { if (e < 2) return 0; else { int t; t = 1; return t; } } if (size(n) == 1) abort(); : void",
                "success 1/2, failure 1/2"
            },
            {
                "int$2 g(void); int$2 h(); |-2 int x; if (g({ x = x + 1; }) + x + h() == 3) abort(); : void",
                "success 7/8, failure 1/8"
            },
            {"|- void stop() { abort(); return; } stop(); : void", "failure 1"},
        };
    }

    @Test
    public void hasItsTotals() {
        assertEquals(program, expected, Programs.totals(Programs.analyse(program)));
        assertEquals(program, expected, Programs.totals(Programs.analyse(program, Programs.settings(-1, 0))));
        if (!program.contains("4294967296")) {
            assertEquals(
                    program,
                    expected,
                    Programs.totals(Programs.analyse(program, Programs.byTables(Programs.settings(-1, 0)))));
        }
    }
}
