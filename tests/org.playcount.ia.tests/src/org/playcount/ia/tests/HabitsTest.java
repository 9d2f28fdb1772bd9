package org.playcount.ia.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.playcount.ia.Language;
import org.playcount.ia.source.Problem;

/** A form from another language gives one error, which starts at « and says what to write instead. */
@RunWith(Parameterized.class)
public class HabitsTest {
    @Parameterized.Parameter(0)
    public String marked;

    @Parameterized.Parameter(1)
    public String advice;

    @Parameterized.Parameters(name = "{0}")
    public static String[][] habits() {
        return new String[][] {
            {"|- new int n in n«++; assert n > 0", "n += 1"},
            {"int x; |- x«--; : void", "x -= 1"},
            {"|- if coin then skip;\n«elif coin then abort else skip", "else if"},
            {"|- if coin then skip «elif (coin) then abort", "else if"},
            {"«# it's a (remark\n|- skip", "//"},
            {"|- assert «flip(0.5)", "coin(0.3)"},
            {"|- new int x := «rand() in x", "uniform(1, 6)"},
            {"|- new int x := «random.randint(1, 6) in\nx", "uniform(1, 6)"},
            {"|- new int x in «return x + 1;", "end with the expression"},
            {"|- while coin do «break", "guard"},
            {"|- «print(\"two\", 2); skip", "prints nothing"},
            {"n : exp int[3] |- «int x = 0; x := n", "new int x := 0 in"},
            {"|- new int s in «for (int i = 0; i < 3; i++) { s += 1 }; s", "for i := 0 to n - 1 do"},
            {"|- int s; «for (int i = 0; i < 3; i++) { s += 1; } : void", "while (i < n)"},
            {"|- new int s in\n«for i in range(10):\n  s += i", "for i := 0 to n - 1 do"},
            {"|- «for i := 1..3 do skip", "for i := 0 to n - 1 do"},
            {"|- new int s := coin «? 1 : 2 in s", "if c then a else b"},
            {"|- new int s in assert «0 < s <= 3", "a < b and b <= c"},
            {"|- if (coin) «{ abort } else { skip }", "if c then"},
            {"|- if coin«:\n  abort", "if c then"},
            {"n : exp int[3]\n«assert n > 0", "|-"},
            {"|- new int x := 0«;\nx := 1", "new int x := 0 in"},
            {"|- «let x = 3;\nx + 1", "let f = e in"},
            {"|- while coin do { skip }\n«abort", "also after a }"},
            {"|- new int x in x := x * «0.5", "whole numbers"},
            {"|- if coin «abort", "if c then"},
            {"|- new bool b := coin «assert b", "new int x := 0 in"},
            {"|- 2 «** 3", "a ^ b"},
            {"|- assert coin«()", "without ( )"},
            {"const «double p = 0.5; |- coin(p)", "const p ="},
            {"«dtmc\nmodule die\n s : [0..7] init 0;\n [] s=0 -> (s'=1);\nendmodule", "while"},
            {"|- new int x in x«' := x + 1", "x := x + 1"},
            {"|- new int end in\nend := 1 «end", "';' is missing"},
        };
    }

    @Test
    public void isMetWithTheFormToWrite() {
        List<Problem> problems =
                Language.check(marked.replace("«", ""), Map.of()).problems();
        assertEquals(
                problems.toString(),
                List.of(marked.indexOf('«')),
                problems.stream().map(problem -> problem.range().offset()).toList());
        assertTrue(
                problems.toString(),
                problems.get(0).isError() && problems.get(0).message().contains(advice));
    }
}
