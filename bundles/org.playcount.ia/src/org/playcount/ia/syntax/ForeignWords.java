package org.playcount.ia.syntax;

import java.util.List;
import java.util.Optional;

/** What to write in place of a word from another language, where the file does not declare it. */
public final class ForeignWords {
    private record Entry(String words, String paper, String gameChecker) {
        Entry(String words, String both) {
            this(words, both, both);
        }
    }

    private static final List<Entry> ENTRIES = List.of(
            new Entry(
                    "flip bernoulli Bernoulli toss",
                    "a boolean that is true by chance is coin(0.3), or coin for a fair one",
                    "a random boolean is an input: declare boolean b; before |-"),
            new Entry(
                    "rand random randint randrange nextInt Random Math",
                    "draw a whole number with uniform(1, 6), or a boolean with coin(0.3)",
                    "draw a whole number with uniform(1, 6), or declare an input such as int$6 die; before |-"),
            new Entry(
                    "choose choice choices categorical Categorical discrete pick",
                    "draw from weighted values with draw {1: 0.5, 2: 0.5}",
                    "draw a whole number with uniform(1, 6)"),
            new Entry(
                    "ref",
                    "a variable is declared as new int r := 0 in …, and is assigned by r := 1",
                    "a variable is declared as int r = 0;"),
            new Entry("return", "the value of a term is its last part, so end with the expression itself, as in x + 1"),
            new Entry(
                    "break continue goto",
                    "break leaves a loop; to skip the rest of a round, put that rest in an if",
                    "a loop ends only by its guard, so put the condition there, as in while (!done) …"),
            new Entry(
                    "print println printf puts System console cout",
                    "a program prints nothing; end it with an expression, and reliability gives that one's distribution",
                    "a program prints nothing; end it with return x; and : int, and reliability gives the distribution of x"),
            new Entry("elif elsif elseif", "write else if"),
            new Entry("True False TRUE FALSE", "write true or false"),
            new Entry("pass", "the command that does nothing is skip"),
            new Entry(
                    "exit fail error throw raise",
                    "the command that fails is abort",
                    "the statement that fails is abort();"),
            new Entry(
                    "observe require",
                    "to keep only the runs in which c holds, write assume c; to fail in the others, assert c",
                    "write if (!c) abort();"),
            new Entry(
                    "assert assume", "write if (!c) abort(); or use the paper's notation, which has assert and assume"),
            new Entry("pow", "a power is written a ^ b", "multiply it out"),
            new Entry("mod div", "the remainder is a % b, and the quotient a / b"),
            new Entry(
                    "len length",
                    "name an array's length by a constant, as in const n = 5;",
                    "write the array's length as a number"),
            new Entry(
                    "def function fun",
                    "a function is defined as let f(x : int) = x + 1 in …",
                    "a function is defined as int f(int x) { return x + 1; }"),
            new Entry(
                    "begin end endif fi od done",
                    "commands are grouped with { }, and nothing else ends an if or a loop"),
            new Entry(
                    "repeat until loop",
                    "the loops are while c do … and for i := 1 to n do …",
                    "the only loop is while (c) …"),
            new Entry("switch case match", "write a chain of if and else if"),
            new Entry(
                    "float double real",
                    "values are integers or booleans; a chance is declared as const p = 0.25;",
                    "values are integers or booleans"),
            new Entry(
                    "dtmc mdp ctmc module endmodule formula label rewards",
                    "a model is a program here, not a set of PRISM's guarded commands: |- new int s in while s < 3 do if coin(0.5) then s += 1"));

    private ForeignWords() {}

    public static Optional<String> adviceFor(String word, Notation notation) {
        return ENTRIES.stream()
                .filter(entry -> List.of(entry.words.split(" ", -1)).contains(word))
                .findFirst()
                .map(entry -> notation.choose(entry.paper, entry.gameChecker));
    }
}
