package org.playcount.analysis.tests.properties;

/**
 * Programs with finitely many states, whose chances are valid for all p and q from 0 to 1, or for none. Only the coin {@code lone} has the chance c.
 */
final class RandomParametric {
    private final Choices choices;
    private final boolean loops;

    RandomParametric(Choices choices) {
        this.choices = choices;
        this.loops = !choices.oneIn(3);
    }

    String next() {
        String head = "const p = %s; const q = %s; const c = %s; const r = 1 - p * q; const t = [p, 0.2, q / 2];\n"
                        .formatted(value(), value(), value())
                + "b : exp bool ~ q, fair : exp bool, m : exp int[4] ~ {0: p, 1..2: 1 - p, 3: 0.5}, w : exp int["
                + choices.one("3", "100", "2^32") + "], f : com -> exp bool ~ p |-\n"
                + "new int x := " + choices.one("0", "m", "uniform(0, 2)")
                + " in new int n in new bool a[2] in new int s := w in\n";
        return head + command(2) + ";\nnew bool lone := coin(c) in if lone then " + command(1) + ";\n" + command(2)
                + ";\n" + choices.one("assert " + truth(1), "n + x", "n - 2 * x", "x = 1", "n + s", truth(1));
    }

    private String value() {
        return choices.one("0.25", "0.1", "0.5", "0.7", "0.3", "0.0", "1.0");
    }

    private String chance() {
        return choices.one(
                "p",
                "q",
                "r",
                "1 - p",
                "p * q",
                "1 / 3",
                "p ^ x",
                "t[x]",
                "t[0]",
                "(x + p) / 4",
                "x / 2",
                "p / (1 + q)",
                "if a[0] then p else q * q",
                "if x < 2 then t[x + 1] else 0",
                "p - p",
                "abs(0 - 0.5) * q");
    }

    private String truth(int depth) {
        return switch (choices.below(depth > 0 ? 10 : 7)) {
            case 0, 1 -> "coin(" + chance() + ")";
            case 2 -> choices.one("b", "fair", "coin");
            case 3 -> "x " + choices.one("<", "=", "!=") + " " + choices.below(3);
            case 4 -> "a[" + choices.one("0", "1", "x % 2") + "]";
            case 5 -> choices.one("w < w", "w < 2", "s < w");
            case 6 -> number() + " = 1";
            case 7 -> "(not " + truth(depth - 1) + ")";
            case 8 -> choices.oneIn(3) ? "f(x := 1)" : "coin(p)";
            default -> "(" + truth(depth - 1) + choices.one(" && ", " || ", " and ") + truth(depth - 1) + ")";
        };
    }

    private String number() {
        return choices.one(
                "m",
                "(x + 1) % 4",
                "draw {0: p, 1: 0.5, 2..3: q}",
                "draw {0: 1 - p, 1: p / 2, 2: p / 2}",
                "draw {1: x * q, 2: 1}",
                "binomial(2, " + chance() + ")",
                "binomial(x, r)",
                "uniform(0, 1)");
    }

    private String command(int depth) {
        return switch (choices.below(depth > 0 ? 13 : 6)) {
            case 0, 1 -> "x := " + number();
            case 2 -> "a[" + choices.below(2) + "] := " + truth(1);
            case 3 -> "n += " + choices.one("1", "x", "-1", "w");
            case 4 -> "assert " + truth(1);
            case 5 -> choices.oneIn(3) ? "{ if " + truth(0) + " then diverge }" : "assume " + truth(1);
            case 6, 7 -> "{ if " + truth(1) + " then " + command(depth - 1) + " else " + command(depth - 1) + " }";
            case 8 -> "{ for i := 1 to 2 do " + command(depth - 1) + " }";
            case 9, 10 ->
                loops
                        ? "{ while " + choices.one("coin(" + chance() + ")", "x != 1", "b", "coin(q) && x < 3") + " do "
                                + command(depth - 1) + " }"
                        : command(depth - 1);
            default -> "{ " + command(depth - 1) + "; " + command(depth - 1) + " }";
        };
    }
}
