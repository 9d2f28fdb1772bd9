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
            {"|- while coin do «continue", "in an if"},
            {"|- new int«[0..4] s in s", "new int s := uniform(0, 4)"},
            {"|- new bool«[3] seen in seen[0]", "new bool seen[5]"},
            {"|- let r = «ref 0 in r", "new int r := 0 in"},
            {"|- let r = «ref(0) in r", "new int r := 0 in"},
            {"|- let even «n = n % 2 = 0 in even(2)", "let even(n : int) ="},
            {"|- let add «a b = a + b in add(1, 2)", "add(a : int, b : int)"},
            {"|- let «rec f n = f(n - 1) in f(3)", "no recursion"},
            {"|- let «rec f(n : int) = f(n - 1) in f(3)", "no recursion"},
            {"|- let «mut x = 0 in x", "new int x := 0 in"},
            {"|- «choose(1: 0.5, 2: 0.5)", "draw {1: 0.5"},
            {"|- new int x := «categorical(0.2, 0.8) in x", "draw {1: 0.5"},
            {"|- new int n in n += «coin(0.25); n", "(if coin(0.25) then 1 else 0)"},
            {"|- new int n in n := n + («n > 0); n", "(if n > 0 then 1 else 0)"},
            {"int «main() {\n  return 0;\n}", "after the turnstile"},
            {"void «main(void)\n{ abort(); }", "after the turnstile"},
            {"«#include <stdlib.h>\n|- skip", "no #include"},
            {"|- assert «coin & 1 = 1", "write and"},
            {"|- assert «3 => true", "write >="},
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
