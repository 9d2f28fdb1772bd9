package org.playcount.ia.tests;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.PlayRequest;
import org.playcount.base.Budget;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.Program;
import org.playcount.tasks.RunSettings;
import org.playcount.tasks.reliability.ReliabilityTask;

/** Each bad program gives one error: at the range between « and », with this code and message. */
@RunWith(Parameterized.class)
public class ProblemsTest {
    private final String marked;
    private final String expected;

    public ProblemsTest(String marked, String expected) {
        this.marked = marked;
        this.expected = expected;
    }

    @Parameterized.Parameters(name = "{index}")
    public static String[][] programs() {
        return new String[][] {
            {"«»", "syntax: the file holds no program; the shortest one is |- skip : com"},
            {
                "«skip» : com",
                "syntax: the turnstile |- is missing; it stands after the constants and inputs and before the term, even if there are none, as in |- assert coin"
            },
            {
                "n : exp int[3] |- if n > 1 «abort»",
                "syntax: 'then' is missing before 'abort'; write if c then …, with { } around several commands"
            },
            {
                "|- while tt «{» skip }",
                "syntax: 'do' is missing before '{'; write while c do …, with { } around several commands"
            },
            {
                "|- new int x := 1 «x» := 2",
                "syntax: 'in' is missing before 'x'; write new int x := 0 in …, and then the rest of the program"
            },
            {"|- new «x» := 1 in skip", "syntax: 'new' must be followed by int or bool, not by 'x'"},
            {"|- new int «var» in skip", "syntax: a name is missing here: 'var' is a keyword, and cannot be one"},
            {"|- new int x «=» 1 in skip", "comparison-as-command: a local's first value is given with :="},
            {"|- new int x in x := 1 + «;» skip", "syntax: '+' must be followed by an expression, not by ';'"},
            {"|- 1 + «if» tt then 1 else 2", "syntax: what starts with 'if' must stand in parentheses after '+'"},
            {"|- skip\n«abort»", "syntax: a ';' is missing before 'abort'; it stands between any two commands"},
            {
                "|- if tt then skip«;» else abort",
                "syntax: this ';' ends the if before its else; remove it, or put the branch in { }"
            },
            {"|- { skip; skip «:» com", "syntax: the '{' in line 1 is not closed; a '}' is missing before ':'"},
            {"|- skip «)»", "syntax: this ')' closes nothing"},
            {"|- if tt «then»", "syntax: 'then' must be followed by a term, not by the end of the file"},
            {
                "n : «int» |- skip",
                "syntax: ':' must be followed by a type such as com, exp int[10] or var bool, not by 'int'"
            },
            {
                "n : exp int[3] «m» : com |- skip",
                "syntax: 'm' cannot stand here; before the turnstile |- stand only constants, as const n = 5; and then inputs with commas between them, as a : exp int[10], b : exp bool"
            },
            {"const k = «3» n : com |- skip", "syntax: a ';' is missing after '3'"},
            {"|- skip «/*» never closed", "syntax: this comment is never closed; end it with */"},
            {
                "|- «tt» & ff",
                "type-mismatch: the left operand of & (for booleans, write and) must be an integer, but tt is a boolean"
            },
            {
                "|- «1.5»",
                "type-mismatch: 1.5 is a ratio, and only a chance or a weight can be one, as in coin(0.25); terms are whole numbers, so scale it up, as in x * 3 / 2 for 1.5 times x"
            },
            {"int x; |- x = «1»\nx = 2; : void", "syntax: a ';' is missing after '1'"},
            {"int x; |- x «:=» 1; : void", "syntax: assignment is written = in this notation"},
            {"int x; |- if (x «=» 1) abort(); : void", "syntax: an assignment cannot stand here; to compare, write =="},
            {"int x; |- if «x» abort(); : void", "syntax: the condition stands in parentheses, as in if (x > 0) …"},
            {
                "|- «rec» int f(int x) { return x; } : void",
                "unsupported: recursion (rec) is not supported; write a loop instead"
            },
            {
                "|- «#if» (A) abort",
                "unsupported: #if belongs to GameChecker's notation; here, choose with a constant and if"
            },
            {
                "int x; |- { x = 1; } «or» { x = 2; } : void",
                "unsupported: the or statement (nondeterministic choice) is not supported; branch on a boolean input instead"
            },
            {
                "int x; |- «write»(x); : void",
                "unsupported: the write statement is not supported; call an undefined function instead"
            },
            {"n : exp int[10] ~ {0..5: 1, «5..9: 1»} |- n", "bad-profile: the range 5..9 overlaps 0..5"},
            {"n : exp int[10] ~ {«8..10: 1»} |- n", "bad-profile: the range 8..10 leaves the domain 0..9"},
            {"n : exp int[10] ~ «{1: 0}» |- n", "bad-profile: all weights are zero, so no value could occur"},
            {
                "n : exp int[10] ~ «0.5» |- n",
                "bad-profile: the profile of an integer gives weights to ranges, as in ~ {0..4: 9, 5..9: 1}"
            },
            {"n : exp int ~ «{1: 1}» |- n", "bad-profile: a profile needs a domain, as in int[100]"},
            {"b : exp bool ~ «1.5» |- b", "bad-profile: a chance must be from 0 to 1, but this is 1.5"},
            {"c : com ~ «1» |- c", "bad-profile: c gives no values, so it cannot have a profile"},
            {"|- coin(«1/0»)", "bad-constant: a chance divides by zero"},
            {"|- coin(«-1»)", "bad-profile: a chance must be from 0 to 1, but this is -1"},
            {"|- assert «1»", "type-mismatch: what is asserted must be a boolean, but 1 is an integer"},
            {"|- if «m» > 3 then abort", "undeclared: m is not declared"},
            {"|- (new int x in skip); «x» := 1", "undeclared: x is not declared"},
            {"const a = «b»; const b = 1; |- a + b", "undeclared: b is not declared"},
            {"n : com,\n«n» : com |- n", "declared-twice: n is already declared in line 1"},
            {"|- let f(a : com, «a» : com) = a in f(skip, skip)", "declared-twice: a is already declared in line 1"},
            {
                "|- let f(c : com) = «f»(c) in f(skip)",
                "recursion: f cannot be used in its own definition: the language has no recursion, so write a loop"
            },
            {
                "|- \\f : «com -> com» . skip",
                "third-order: a parameter cannot be a function: the language stops at second order, so parameters are com, exp or var"
            },
            {
                "n : exp int[10] |- while «n» do skip",
                "type-mismatch: the guard of while must be a boolean, but n is an integer"
            },
            {
                "int n; |- if («n + 1») abort(); : void",
                "type-mismatch: the guard of if must be a boolean, but n + 1 is an integer"
            },
            {
                "boolean b; |- if (b && «1») abort(); : void",
                "type-mismatch: the right operand of && must be a boolean, but 1 is an integer"
            },
            {
                "|- «1 < 2 < 3»",
                "type-mismatch: comparisons cannot be chained; write a < b and b < c, and if b is a draw, copy it into a local first"
            },
            {
                "|- if tt then 1 else «skip»",
                "type-mismatch: like the first branch, the second must be an integer, but skip is a command"
            },
            {
                "b : exp bool |- if «!b» then abort",
                "type-mismatch: ! reads a variable, but b is a boolean; to negate, write not"
            },
            {"|- skip; «1» : com", "type-mismatch: the term is declared as com, but 1 is an integer"},
            {
                "f : com -> com |- «f»; skip",
                "type-mismatch: what stands before ; must be a command, but f is a function that needs 1 argument (com -> com)"
            },
            {
                "f : var int -> com |- f(«1»)",
                "type-mismatch: argument 1 of f must be an integer variable, but 1 is an integer"
            },
            {
                "|- mkvar(«skip», 1)",
                "type-mismatch: the first argument of mkvar must be a function exp int -> com, but skip is a command"
            },
            {
                "«abort» : exp int |- skip",
                "type-mismatch: abort is the command that fails, so it can only be declared as abort : com"
            },
            {
                "|- new int x in x «=» 1; skip",
                "comparison-as-command: this compares, but a command is needed; to assign, write :="
            },
            {
                "n : exp int |- «n» := 3",
                "not-assignable: only a variable can be assigned to, but n is an integer expression"
            },
            {"f : com -> com |- f(skip, «skip»)", "argument-count: f takes 1 argument, but is given 2"},
            {"void f(void, int); |- «f({})»; : void", "argument-count: f takes 2 arguments, but is given 1"},
            {"x[3] : var int |- «x» := 1", "array-use: x is an array and needs an index, as in x[0]"},
            {"x : var int |- «x»[0] := 1", "array-use: only an array can be indexed, but x is an integer variable"},
            {
                "|- int f(int x) { if (x > 0) «return 1;» return 2; } : void",
                "misplaced-return: return must be the last thing that a function does; put what follows it in an else branch"
            },
            {
                "|- int f(int x) { «skip»; } : void",
                "missing-return: f must end by returning an integer, whichever way it goes"
            },
            {"n : exp «int[5..2]» |- n", "empty-domain: this domain is empty: its first value, 5, is above its last, 2"
            },
            {"|- new int a[«0»] in a[0]", "bad-length: an array needs at least one cell, but the length of a is 0"},
            {
                "n : exp int |- new int a[«n»] in a[0]",
                "not-constant: an array's length must be known before the program runs, but n is not a constant with a value"
            },
            {
                "|- for i := 1 to 3 do «i» := 2",
                "not-assignable: i is the counter of a for loop, which cannot be assigned; to move it yourself, write a while loop"
            },
            {"|- for i := 1 to «i» do skip", "undeclared: i is not declared"},
            {
                "|- new bool b in «b» += 1",
                "type-mismatch: what stands before += must be an integer variable, but b is a boolean variable"
            },
            {
                "|- new int x in «(skip; x)» -= 1",
                "not-assignable: only a name or an array's cell can stand before -=; write the assignment out"
            },
            {"|- «uniform(6)»", "argument-count: uniform takes 2 arguments, as in uniform(1, 6), but is given 1"},
            {"|- «max» := 1", "undeclared: max is not declared"},
            {"|- new int a[3] := «[1, 2]» in a[0]", "bad-length: this gives 2 values, but a has 3 cells"},
            {
                "const t = [1, «tt»]; |- t[0]",
                "type-mismatch: like the first entry, each one must be an integer, but tt is a boolean"
            },
            {"const t = [1, 2]; |- «t» + 1", "array-use: t is a table and needs an index, as in t[0]"},
            {
                "const t = [1, 2]; const k = «t[2]»; |- k",
                "bad-constant: the value of a constant indexes outside its table"
            },
            {
                "const k = «2 ^ -1»; |- k",
                "bad-constant: an exponent cannot be negative; for a small ratio write 1e-3, or 1 / 2^10"
            },
            {"const k = «9 ^ 9 ^ 9»; |- k", "too-large: the value of a constant has more than 10,000 digits"},
            {"|- coin(«1e-99999»)", "too-large: a number may have at most 10,000 digits"},
            {"|- draw {0: «1 - 2», 1: 3}", "bad-profile: a weight cannot be negative, but this is -1"},
            {"|- coin(«tt»)", "type-mismatch: a chance must be a number, but tt is a boolean"},
            {
                "const p = 0.5; |- coin(«p» % 2)",
                "type-mismatch: p is a ratio, and only a chance or a weight can be one, as in coin(0.25); terms are whole numbers, so scale it up, as in x * 3 / 2 for 1.5 times x"
            },
            {"const k = «1 / 0»; |- k", "bad-constant: the value of a constant divides by zero"},
            {
                "«n» : exp int |- n",
                "unbounded-input: n can give any integer, so its values cannot be counted; give its int a domain, as in int[100] or int[1..6]"
            },
            {
                "int «n»; |- if (n > 0) abort(); : void",
                "unbounded-input: n can give any integer, so its values cannot be counted; give its int a domain, as in int$100"
            },
            {
                "x[«k»] : var int[2] |- x[k - 1] := 0",
                "unknown-length: the array length k has no value, so nothing can be counted; declare it, as in const k = 10; or set it for the run"
            },
            {
                "x : var int[2] |- «x» : var int[2]",
                "no-reliability: a variable has an automaton but no reliability; to read it, end the file with : exp int[2]"
            },
        };
    }

    @Test
    public void hasOneErrorAtTheRightPlace() {
        String text = marked.replaceAll("[«»]", "");
        List<Problem> errors = new ReliabilityTask(
                        new RunSettings(Map.of(), OptionalInt.empty(), OptionalInt.empty(), OptionalInt.empty()),
                        EngineChoice.AUTO,
                        PlayRequest.any(ReliabilityTask.DEFAULT_PLAYS),
                        BuiltinCounter::new)
                .run(Program.of(text), Budget.unlimited()).problems().stream()
                        .filter(Problem::isError)
                        .toList();
        assertEquals(
                List.of(marked + " " + expected),
                errors.stream()
                        .map(error -> new StringBuilder(text)
                                        .insert(error.range().end(), '»')
                                        .insert(error.range().offset(), '«')
                                + " " + error.code().id() + ": " + error.message())
                        .toList());
    }
}
