package org.playcount.analysis.tests.properties;

/** Writes programs of many small variables that each depend on a few others, with evidence, in loops that soon end. */
final class RandomNetworks {
    /** No loop goes round more often. */
    static final int MOST_ROUNDS = 4;

    private static final int CELLS = 4;

    private final Choices choices;
    private int flags;
    private int drawsLeft;

    private RandomNetworks(Choices choices, int draws) {
        this.choices = choices;
        this.drawsLeft = draws;
    }

    /** @param draws about how many places may draw */
    static String of(Choices choices, int draws) {
        return new RandomNetworks(choices, draws).program();
    }

    private String program() {
        StringBuilder text = new StringBuilder(
                "s : exp int[3] ~ {0: 2, 1..2: 1}, f : com -> com |-\nnew int n in new int i in new bool a[" + CELLS
                        + "] in\n");
        for (int nodes = 3 + choices.below(2 * drawsLeft); flags < nodes; flags++) {
            text.append(flags > 0 && choices.oneIn(3) ? command(2, false) + ";\n" : "");
            text.append("new bool x" + flags + " := " + node() + " in\n");
        }
        return text + command(2, false) + ";\n"
                + switch (choices.below(4)) {
                    case 0 -> "assert " + truth(2);
                    case 1 -> truth(2) + " : exp bool";
                    default -> "n + (if " + truth(1) + " then 2 else 0) : exp int";
                };
    }

    private String node() {
        return flags == 0
                ? coin()
                : switch (choices.below(4)) {
                    case 0 -> coin();
                    case 1 -> truth(2);
                    default ->
                        "(if " + truth(1) + " then " + coin() + " else " + (choices.oneIn(3) ? truth(1) : coin()) + ")";
                };
    }

    private String coin() {
        return drawsLeft-- > 0
                ? choices.one("coin", "coin(0.1)", "coin(2/3)", "coin(1 / (n % 3 + 1))", "(s = 1)")
                : flags > 0 ? flag() : "tt";
    }

    private String flag() {
        return "x" + (flags - 1 - choices.below(flags));
    }

    private String cell() {
        return "a[" + choices.one("0", "1", "i % " + CELLS, "(i + 1) % " + CELLS, "n % " + CELLS, "n") + "]";
    }

    private String truth(int size) {
        return switch (choices.below(size > 0 ? 10 : 5)) {
            case 0, 1, 2 -> flag();
            case 3 -> cell();
            case 4 -> "(n " + choices.one("< 2", "= 1", "% 2 = 0") + ")";
            case 5 -> "(not " + truth(size - 1) + ")";
            default ->
                "(" + truth(size - 1) + choices.one(" && ", " || ", " != ", " and ", " = ") + truth(size - 1) + ")";
        };
    }

    private String command(int size, boolean inLoop) {
        return switch (choices.below(size <= 0 ? 9 : inLoop ? 13 : 17)) {
            case 0, 1 -> "{ if " + truth(1) + " then n += 1 }";
            case 2 -> cell() + " := " + node();
            case 3 -> flag() + " := " + node();
            case 4, 5 -> "assume " + truth(1) + " || " + choices.one(truth(0), "n < 1");
            case 6 -> "assert " + truth(1) + " || " + truth(0);
            case 7 -> "{ if " + truth(1) + " && " + truth(0) + " then " + choices.one("diverge", "abort") + " }";
            case 8 -> drawsLeft-- > 0 ? choices.one("n += s", "n := uniform(0, n % 3)", "f(n += 1)") : "n := 0";
            case 9, 10 -> "{ " + command(size - 1, inLoop) + "; " + command(size - 1, inLoop) + " }";
            case 11, 12 ->
                "{ if " + truth(1) + " then " + command(size - 1, inLoop) + " else " + command(size - 1, inLoop) + " }";
            default ->
                "{ i := 0; while i < " + (2 + choices.below(MOST_ROUNDS - 1))
                        + (choices.oneIn(2) ? " && " + truth(1) : "") + " do { " + command(size, true) + "; i += 1 } }";
        };
    }
}
