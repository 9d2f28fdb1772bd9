package org.playcount.analysis.tests.properties;

/** Writes programs that mask and shift words of a few bits, which may be negative, copied, changed or drawn in a loop. */
final class RandomMasks {
    private RandomMasks() {}

    static String of(Choices choices) {
        return "w : exp int[" + choices.one("16", "-8..7", "3..18", "12") + "] |-\nnew int x := w in new int y := "
                + choices.one("x", "uniform(0, 3)", "5") + " in\n"
                + choices.one(
                        "skip",
                        "if coin then x := x + 1",
                        "for i := 0 to 1 do { new int z := uniform(0, 3) in y := (y & 1) + (z >> 1); if i = 0 then x := z }",
                        "y := " + word(choices, 2))
                + ";\n"
                + "assert " + word(choices, 2) + choices.one(" != ", " < ", " >= ") + word(choices, 1) + ";\n"
                + word(choices, 2) + choices.one("", " + (uniform(0, 3) & 2)");
    }

    private static String word(Choices choices, int size) {
        if (size == 0) {
            return choices.one("x", "x", "x", "y", "(-x)", "(2 * x + 1)");
        }
        return "(" + word(choices, choices.below(size))
                + (choices.oneIn(2)
                        ? choices.one(" & ", " | ", " xor ") + "(" + (choices.below(40) - 8) + ")"
                        : choices.one(" >> 1", " >> 2", " << 1", " % 4", " / 2", " / 8", " + y"))
                + ")";
    }
}
