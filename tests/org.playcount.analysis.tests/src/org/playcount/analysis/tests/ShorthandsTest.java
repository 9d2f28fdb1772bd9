package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;

import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.playcount.base.Budget;

/** What the shorthands mean, by both engines and play by play. The figures are worked out from the definitions. */
@RunWith(Parameterized.class)
public class ShorthandsTest {
    @Parameterized.Parameter(0)
    public String text;

    @Parameterized.Parameter(1)
    public String totals;

    @Parameterized.Parameters(name = "{0}")
    public static String[][] programs() {
        return new String[][] {
            {
                "|- new int s in for i := 2 to 4 do s := 10 * s + i; for i := 1 downto 0 do s := 10 * s + i; assert s = 23410",
                "success 1"
            },
            {
                "|- new int n := 3 in new int s in for i := 1 to n do { n += 1; s += 1 }; for i := 1 to 0 do abort; assert s = 3",
                "success 1"
            },
            {"|- new int x in new int s in for i := (x += 1; x) to (x *= 3; x) do s += i; assert s = 6", "success 1"},
            {"|- new int i := 2 in new int s in for i := i to i + 1 do s += i; assert s = 5 and i = 2", "success 1"},
            {"|- new int s in for i := 1 to uniform(1, 3) do s += 1; assert s = 3", "success 1/3, failure 2/3"},
            {"|-2 for i := 1 to 2 do skip; for i := 1 to uniform(2, 3) do skip", "success 1/2, grey 1/2"},
            {"|- new int x := 1 in x -= (x := 10; 3); x *= (x += 1; 2); assert x = 16", "success 1"},
            {"|- new int a[3] in new int i in a[(i += 1; i)] += (i += 1; 5); assert a[2] = 5 and i = 2", "success 1"},
            {"|- new int a[2] := [1, 3] in a[uniform(0, 1)] += 1; assert a[0] + a[1] = 5", "success 1"},
            {
                "|- new int a[2] := [7, 8] in new int a[3] := [a[1], a[0], uniform(0, 1)] in assert a[0] - a[1] = a[2]",
                "success 1/2, failure 1/2"
            },
            {
                "|- assert min(uniform(0, 1), uniform(0, 1), 5) = 0; assert abs(uniform(-1, 1)) = 1",
                "success 1/2, failure 1/2"
            },
            {"|- new int x := 4 in assert max(x, (x := 0; 2)) = 4", "success 1"},
            {"|- assert -3^2 = -9 and 2^1^3 = 2 and 0^0 = 1 and (-1)^(10^30 + 1) = -1 and 0x1_F = 3_1", "success 1"},
            {"|- assert 2 ^ uniform(-1, 6) > 16", "success 1/4, failure 3/4"},
            {"|- assert uniform(-2, 2) ^ 7 < -1", "success 1/5, failure 4/5"},
            {"|- assert uniform(1, uniform(0, 2)) = 1", "success 1/2, failure 1/2"},
            {"|- new int x := uniform(0, 2) in assert uniform(x, 2) = 2", "success 11/18, failure 7/18"},
            {"|- assert draw {-5: 1, 2..4: 1.5} = 3", "success 1/5, failure 4/5"},
            {"const p = 0.1; const q = 1 - p / 2; b : exp bool ~ q |- assert b", "success 19/20, failure 1/20"},
            {"const any = 0.2; b : exp bool ~ any |- assert b", "success 1/5, failure 4/5"},
            {"any : exp bool ~ 0.2, b : exp bool ~ any |- assert any or b", "success 3/5, failure 2/5"},
            {"b : exp bool ~ any |- new int a[2] in new int any in assert a[any] = 0 and b", "success 1/2, failure 1/2"
            },
            {"|- assert coin(uniform(-1, 3) / 2)", "success 3/10, failure 7/10"},
            {"|- assert coin(-1 / uniform(-3, 0))", "success 11/24, failure 13/24"},
            {"|- assert coin(1 / (1 / uniform(0, 1)))", "success 1/2, failure 1/2"},
            {"|- assert coin(7 % 4 / 4 * (if coin then 1/3 else 1))", "success 1/2, failure 1/2"},
            {"|- assert coin(min(0.5 ^ uniform(0, 2), abs(-3/4)))", "success 1/2, failure 1/2"},
            {"|- new int x := 1 in assert coin(x / (x := 4; x))", "success 1/4, failure 3/4"},
            {
                "const t = [0.5, 1/3]; const ok = [tt, tt, ff]; |- assert coin(t[uniform(0, 2)]); assert ok[uniform(0, 2)]",
                "success 5/27, failure 22/27"
            },
            {
                "|- new int red := 1 in for all := 2 to 4 do if coin(red / all) then red += 1; assert red = 4",
                "success 1/4, failure 3/4"
            },
            {"|- new int x := 3 in while x > 0 do x := uniform(0, x - 1); x", "success 1"},
            {
                "|- int x; #if (A) x += 1; #if (!A || B) x += 1; else x = 5; if (x == 1) abort(); : void",
                "success 1/2, failure 1/2"
            },
            {
                "const to = 1; draw : exp bool |- let min(a : exp int, b : exp int) = b in new int for in for for := for to to do assume draw; assert min(0, 1) = 1",
                "success 1/4, rejected 3/4"
            },
        };
    }

    @Test
    public void meansTheSameEverywhere() {
        Options symbolic = Programs.settings(-1, 5);
        assertEquals(totals, Programs.totals(Programs.analyse(text, symbolic)));
        assertEquals(
                totals, Programs.totals(Programs.analyse(text, symbolic, Programs.playByPlay(), Budget.unlimited())));
        assertEquals(totals, Programs.totals(Programs.analyse(text, Programs.byTables(symbolic))));
    }
}
