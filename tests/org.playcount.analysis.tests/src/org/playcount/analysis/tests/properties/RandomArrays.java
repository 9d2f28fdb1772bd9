package org.playcount.analysis.tests.properties;

import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes programs that treat the cells of an array alike, or only move their values; or that miss doing so by one detail. */
final class RandomArrays {
    private final Choices choices;
    private final int cells;

    private RandomArrays(Choices choices) {
        this.choices = choices;
        this.cells = 2 + choices.below(3);
    }

    static String of(Choices choices) {
        return new RandomArrays(choices).program();
    }

    private String program() {
        String start = choices.one(
                "",
                "a[0] := 2;\n",
                "for i := 0 to N - 1 do a[i] := i;\n",
                "for i := 0 to N - 1 do a[i] := uniform(0, 2);\n");
        String body = IntStream.range(0, 1 + choices.below(3))
                .mapToObj(i -> statement(1) + ";\n")
                .collect(Collectors.joining());
        String result = choices.one(
                "!x", "!f", "x + 10 * y", "!a[" + index() + "]", "a[" + index() + "] = 1", "a[0] >= 2 or f", "!a[1]");
        return "const N = " + cells + ";\n|- new int a[N] := " + choices.below(2)
                + " in new int b[N] in new int x in new int y in new bool f in\n" + start + body
                + (choices.oneIn(2) ? sweep() + ";\n" : "") + result;
    }

    /** Mostly the first, which meets a pass's condition. */
    private String mostly(Supplier<String> proper, String... nearMisses) {
        return choices.oneIn(7) ? choices.one(nearMisses) : proper.get();
    }

    private String index() {
        return mostly(
                () -> choices.one("uniform(0, N - 1)", "uniform(1, N) - 1"),
                "0",
                "uniform(0, N - 2)",
                "uniform(0, N)",
                "draw {0: 1, 1: 2}",
                "min(uniform(0, N), N - 1)",
                "x % N");
    }

    private String statement(int depth) {
        return switch (choices.below(depth > 0 ? 8 : 5)) {
            case 0 -> "a[" + index() + "] " + choices.one(":= 1", "+= 1", ":= uniform(0, 2)", ":= x");
            case 1, 2 -> "{ new int j := " + index() + " in new int k := " + index() + " in " + pair() + " }";
            case 3, 4 -> sweep();
            case 5 -> "for r := 1 to 2 do { " + statement(0) + "; " + statement(0) + " }";
            case 6 -> "while coin(1/3) do { new int j := " + index() + " in a[j] := (a[j] + 1) % 3 }";
            default -> "if " + choices.one("coin", "a[" + index() + "] = 1") + " then { " + statement(0) + " }";
        };
    }

    private String pair() {
        return mostly(
                () -> choices.one(
                        "new int t := a[j] in a[j] := a[k]; a[k] := t",
                        "if j != k then a[j] := a[k] + 1",
                        "a[j] := 1; if coin then x += a[k]",
                        "if coin then j := k; a[j] := 3",
                        "new int m := j + 1 in if m = k + 1 then a[m - 1] := 0 else f := a[k] = 0",
                        "assume a[j] <= a[k]"),
                "if j < k then a[j] := a[k] + 1",
                "a[j] := 1; x += j",
                "a[j] := k",
                "if j = 0 then a[j] := 3",
                "if j = k + 1 then a[j] := 3 else a[k] := 2",
                "a[j] := 2; a[(j + 1) % N] := 0",
                "a[j] := 2; b[j] := 1; y += b[0]",
                "a[j] += 1; if coin then j := 0; x += a[j]");
    }

    private String sweep() {
        String body = round() + (choices.oneIn(2) ? "; " + round() : "");
        return mostly(
                () -> choices.one(
                        "for i := 0 to N - 1 do { " + body + " }",
                        "for i := N - 1 downto 0 do { " + body + " }",
                        "{ new int i in while i < N do { " + body + "; i += 1 } }",
                        "{ new int i := -1 in while i < N - 1 do { i += 1; " + body + " } }"),
                "for i := 1 to N - 1 do { " + body + " }",
                "{ new int i in while i < N do { " + body + "; i += 2 } }",
                "{ new int i in while i < N do { " + body + "; i += uniform(1, 2) } }",
                "{ new int i := uniform(0, 1) in while i < N do { " + body + "; i += 1 } }",
                "{ new int i in while i < N and not f do { " + body + "; i += 1 } }");
    }

    private String round() {
        return mostly(
                () -> choices.one(
                        "x += a[i]",
                        "x := max(x, a[i])",
                        "if a[i] > x then x := a[i]",
                        "y := min(a[i] - 2, y)",
                        "if a[i] = 1 then f := true",
                        "f := f or a[i] > 1",
                        "if a[i] = 0 then y := 4",
                        "if coin then a[i] += 1",
                        "a[i] := uniform(0, a[i])",
                        "if coin(1/3) then y += a[i]",
                        "assert a[i] != 2",
                        "assume a[i] < 3 or coin"),
                "x := a[i]",
                "x := 2 * x + a[i]",
                "x += i * a[i]",
                "a[i] := x",
                "y += x",
                "y := 1; if a[i] = 1 then y := 2",
                "f := a[i] = 1",
                "if a[i] = 0 then f := false",
                "if a[i] > x then y := a[i]",
                "if x = 0 then x += a[i]",
                "b[i] := a[i]; y += b[0]",
                "a[i] := a[N - 1 - i]",
                "if a[i] = 0 then diverge",
                "while a[i] = 1 do skip");
    }
}
