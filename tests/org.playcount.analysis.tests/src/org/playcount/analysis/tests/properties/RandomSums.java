package org.playcount.analysis.tests.properties;

/** Makes loops that add up independent draws, and counters whose remainders are read; or that miss being such by one detail. */
final class RandomSums {
    private RandomSums() {}

    static String of(Choices choices) {
        return "|- new int n := " + choices.one("3", "uniform(0, 5)", "uniform(-2, 12)") + " in new int x := "
                + choices.one(0, 0, 5, -4)
                + " in new int y in\n"
                + loop(choices) + ";\n"
                + (choices.oneIn(3) ? "n := min(x, 6); " + loop(choices) + ";\n" : "")
                + choices.one(
                        "!x",
                        "x + 7 * y",
                        "x % 3",
                        "x > 2",
                        "(x - y) % 4 = 0",
                        "assert x % 2 = 0; !y",
                        "assume x % 4 != 1; !x");
    }

    private static String loop(Choices choices) {
        String body = step(choices) + (choices.oneIn(3) ? "; " + step(choices) : "");
        return choices.one(
                "for i := 1 to n do { " + body + " }",
                "for i := n downto 2 do { " + body + " }",
                "{ new int i in while i < n do { " + body + "; i += 2 }; y += i }",
                "{ new int i := n in while i > 0 do { i -= 1; " + body + " } }",
                "{ new int i in while i < n do { " + body + "; i += uniform(1, 2) } }",
                "{ new int i in while i + x < n and i < 4 do { " + body + "; i += 1 } }",
                "{ new int i in while i + x < n + i + i - 3 * i do { x += uniform(0, 1); i += 1 } }");
    }

    private static String step(Choices choices) {
        if (choices.oneIn(3)) {
            return choices.one(
                    "x += i",
                    "y := uniform(0, 1)",
                    "if coin then y += 1",
                    "if x < 2 then x += 1",
                    "if coin then x := 2 * x",
                    "if coin(1 / (i * i + 1)) then x += 1",
                    "assert coin(0.9)",
                    "assume coin",
                    "if x % 3 = 0 then y += 1",
                    "if (x + i) % 2 = 1 then y -= 1",
                    "if x % 3 = -1 then x += 2",
                    "y += (2 * x - 1) % 4",
                    "if i % 2 != 0 then x := y",
                    "x := (x + uniform(0, 2)) % 2",
                    "x += x % 3",
                    "x := x * x % 5 + y % 2",
                    "y := (x + y + 8) % 4; x += y % 2");
        }
        return choices.one(
                "if coin(1/3) then x += 1",
                "x += uniform(1, 3)",
                "x -= draw {0: 2, 4: 1, 6: 1}",
                "if coin then x += 2 else x -= 1",
                "{ new int d := uniform(1, 4) in if d > 2 && coin then x += d * d }",
                "y += 3");
    }
}
