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
            {"let «outer = (let inner = n in inner + 1) in outer * outer", "let-draws-again"},
            {"let roll = n + n in new int first := roll in x := roll; assert x = first", ""},
            {"let next = x + 1 in let step = x += n in step; step; next * next", ""},
            {"x «= n + n", "comparison-as-result"},
            {"x := n; if b then x «= x + 1 else tt", "comparison-as-result"},
            {"x := n; x = 6", ""},
            {"x = n : exp bool", ""},
            {"const strict = 1; |- if strict = 1 then abort", ""},
            {"let sq(e : exp int) = e * e in sq(«uniform(-3, 3))", "argument-draws-again"},
            {"let sq(e : exp int) = e * e in sq(«n + 1)", "argument-draws-again"},
            {"let sq(e : exp int) = e * e in sq(«w[0])", "argument-draws-again"},
            {"let sq(e : exp int) = e * e in sq(«draw {1: 1, 2: 3})", "argument-draws-again"},
            {"f : com -> exp int[3] |- let sq(e : exp int) = e * e in sq(«f(skip))", "argument-draws-again"},
            {"let sq(e : exp int) = e * e in let roll = uniform(1, 6) in sq(«roll)", "argument-draws-again"},
            {"let sq(e : exp int) = e * e in let id(e : exp int) = e in sq(«id(n))", "argument-draws-again"},
            {
                "let sq(e : exp int) = e * e in let g(y : exp int) = sq(y + 1) in let h(z : exp int) = g(z) in h(«n)",
                "argument-draws-again"
            },
            {"let sq(e : exp int) = e * e in let g = sq(«n) in x := g; x := g", "argument-draws-again"},
            {"let f(e : exp int) = (let y = e + 1 in y * y) in f(«n)", "argument-draws-again"},
            {"let f(a : exp int, e : exp int) = if e > a then e else a in f(3, «n)", "argument-draws-again"},
            {"let f(a : exp int, e : exp int) = a * e * e in let g = f(2) in g(«n)", "argument-draws-again"},
            {"(\\e : exp int . e * e)(«n)", "argument-draws-again"},
            {"|- \\m : exp int[3] . let sq(e : exp int) = e * e in sq(«m)", "argument-draws-again"},
            {"let same(c : exp bool) = c = c in same(«coin)", "argument-draws-again"},
            {"let f(e : exp int) = e + 2 * e in f(«n)", "argument-draws-again"},
            {"let f(e : exp int) = { x := e; assert e > 0 } in f(«n)", "argument-draws-again"},
            {"let find(key : exp int) = for i := 0 to 3 do if i = key then abort in find(«n)", "argument-draws-again"},
            {
                "let eq(p : exp int, q : exp int) = p = q in let find(key : exp int) = for i := 0 to 3 do if eq(i, key) then abort in find(«n)",
                "argument-draws-again"
            },
            {"let upTo(m : exp int) = while x < m do x += 1 in upTo(«uniform(1, 6))", "argument-draws-again"},
            {"new int a[2] in let inc(c : var int) = c += 1 in inc(«a[uniform(0, 1)])", "argument-draws-again"},
            {"let sq(c : var int) = c * c in sq(«v)", "argument-draws-again"},
            {
                "int$6 d; |- int mag(int e) { if (e > 3) return e; else return 3; } if (mag(«d) < 3) abort(); : void",
                "argument-draws-again"
            },
            {"let sq(e : exp int) = e * e in x := n; sq(x) + sq(3)", ""},
            {"let f(e : exp int) = if b then e else if x > 0 then -e else 2 * e in f(n)", ""},
            {"let f(e : exp int) = (let up = e + 1 in let down = e - 1 in if b then up else down) in f(n)", ""},
            {"let twice(c : com) = c; c in twice(x += n)", ""},
            {
                "let twice(e : exp int) = e + e in let thrice(e : exp int) = e + e + e in twice(n) + thrice(twice(w[0]))",
                ""
            },
            {"let best(e : exp int) = max(e, e) in let either(c : exp bool) = c || c in either(best(n) > 3)", ""},
            {"let pair(e : exp int) = (new int p := e in new int q := e in p * q) in pair(n)", ""},
            {"let sq(e : exp int) = (new int p := e in p * p) in sq(n) + sq(n)", ""},
            {"let sum(e : exp int) = for i := 1 to 3 do x += e in sum(n)", ""},
            {"let sixes(e : exp int) = for i := 1 to 3 do if e = 6 then x += 1 in sixes(n)", ""},
            {"let until(c : exp bool) = while not c do x += 1 in until(coin)", ""},
            {"let id(e : exp int) = e in for i := 1 to 3 do if id(id(n)) = i then abort", ""},
            {"let inc(c : var int) = c := c + 1 in inc(v)", ""},
            {"let upTo(m : exp int) = for i := 1 to m do x += i in upTo(n)", ""},
            {"f : exp int[3] -> com |- f(uniform(0, 2))", ""},
            {"let sq(e : exp int) = e * e in sq(n) // ignore argument-draws-again", ""},
            {"x := w[0]; assert x = «w[0]", "cell-draws-again"},
            {"w[1] * «w[1] * w[1]", "cell-draws-again"},
            {"while b do x += «w[0]", "cell-draws-again"},
            {"while x < «w[0] do x += 1", "cell-draws-again"},
            {"const k = 2; const t = [0, 1]; s[k] : var int[4] |- s[k - 1] + «s[t[1]]", "cell-draws-again"},
            {"const first = 0; s[2] : var bool |- s[first] or not «s[0x0]", "cell-draws-again"},
            {"let hit(g : exp int) = «w[0] = g in hit(1) or hit(2)", "cell-draws-again"},
            {"let get(i : exp int) = «w[i] in get(1) - get(2 - 1)", "cell-draws-again"},
            {"let again(c : com) = c; c in again(x += «w[0])", "cell-draws-again"},
            {"for i := 0 to 1 do for g := 0 to 8 do if «w[i] = g then x += 1", "cell-draws-again"},
            {"for i := 1 to 2 do x += w[i - 1] * «w[i - 1]", "cell-draws-again"},
            {"if b then x := w[0] else skip; x += «w[0]", "cell-draws-again"},
            {"int$4 s[2]; |- int g; while (g < 2) { if («s[0] == g) abort(); g = g + 1; } : void", "cell-draws-again"},
            {"w[0] + w[1]", ""},
            {"if b then x := w[0] else x := -w[0]", ""},
            {"for i := 0 to 1 do x += w[i]; for j := 1 to w[0] do x += 1", ""},
            {"for i := 0 to 0 do x += w[i] * w[i + 1]", ""},
            {"while x < 2 do { assert w[x] > 0; x += 1 }", ""},
            {"let get(i : exp int) = w[i] in get(0) + get(1)", ""},
            {"new int a[2] := [w[0], w[1]] in for g := 0 to 3 do assert a[0] != g", ""},
            {"while b do w[0] := 1", ""},
            {"let never = w[0] in w[0]", ""},
            {"if w[0] > 0 then x := «w[0]", "tested-then-used"},
            {"let «first = w[0] in first * first", "let-draws-again"},
            {"draw «{0: 0.33, 1: 0.33, 2: 0.33}", "sum-not-one"},
            {"draw «{0: 0.5, 1..3: 1/4, 4: 1.5e-1}", "sum-not-one"},
            {"d : exp int[3] ~ «{0: 0.7, 1: 0.2, 2: 0.01} |- d", "sum-not-one"},
            {"const p = [0.6, 0.5]; |- draw «{0: p[0], 1: p[1]}", "sum-not-one"},
            {"draw {0: 0.1, 1: 0.2, 2: 0.7} + draw {0: 25, 1: 35, 2: 50} + draw {0: 1, 1: 0.1} + draw {0..3: 0.9}", ""},
            {"draw {0: 0.5, 1: 0.25} + draw {0: 0.9, 1: 0.9} + draw {1: 1/2, 2: 1/3, 3: 1/4}", ""},
            {"const p = 0.3; |- draw {0: p, 1: 1 - p}", ""},
            {"let share(a : exp int) = «a / 4 in coin(share(x))", "integer-division"},
            {
                "let share(a : exp int) = «a / 4 in let rest(a : exp int) = 1 - share(a) in coin(min(1, rest(x)))",
                "integer-division"
            },
            {"let share(a : exp int) = if a > 4 then 1 else «a / 4 in coin(0.1 + share(x))", "integer-division"},
            {"let share(a : exp int) = «a / 4 in new int p := share(x) in while coin(p) do skip", "integer-division"},
            {"let flip(p : exp int) = coin(p) in flip(«x / 4)", "integer-division"},
            {"const k = 3; const p = «k / 4; |- let flip(q : exp int) = coin(q) in flip(p)", "integer-division"},
            {"coin((\\a : exp int . «a / 4)(x))", "integer-division"},
            {"let half(a : exp int) = a / 2 in coin(half(x) / 10) or coin(0.1 * 2 * half(x)) or coin(0.5 ^ half(x))", ""
            },
            {"let half(a : exp int) = a / 2 in coin(if half(x) > 1 then 0.5 else x / 9) or coin(half(x) % 2)", ""},
            {"let flip(a : exp int, m : exp int) = coin(a / m) in flip(x / 2, 9)", ""},
            {"x := n «// 2", "comment-as-division"},
            {"x := (n + 1)«//2", "comment-as-division"},
            {"x := w[0] «// x + 1\r\n", "comment-as-division"},
            {"x := max(n, 3) «// (2 * x); abort", "comment-as-division"},
            {"x := 100 «// x // the share", "comment-as-division"},
            {"const k = 4; const h = k «// 2\n; |- h", "comment-as-division"},
            {"int$9 d; |- int h = d «// 2\n; : void", "comment-as-division"},
            {"x := n // 2 dice are thrown", ""},
            {"x := n // 2nd try", ""},
            {"x := n; // 2", ""},
            {"x := n    // 2", ""},
            {"x := n\n// 2", ""},
            {"x := n // 1/6", ""},
            {"x := n // 0..8", ""},
            {"x := n // 0.5", ""},
            {"x := n // 50%", ""},
            {"x := n // x > 0", ""},
            {"x := n // total", ""},
            {"x := max(n, w[0]) // max", ""},
            {"x := n // b", ""},
            {"x := n // 2; see below", ""},
            {"x := n // 2 in x", ""},
            {"x := 0 // x", ""},
            {"x := n //", ""},
            {"assert b // 2", ""},
            {"abort // 2", ""},
            {"n : exp int[9] // 2\n|- n", ""},
            {"x := n // 2 // ignore comment-as-division", ""},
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
