package org.playcount.analysis.tests.properties;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes random well-typed programs in the paper's notation, with small domains. */
public final class RandomPrograms {
    /** Few enough values to try them all. */
    public static final String NARROW =
            "n : exp int[3], m : exp int[-2..2], s : exp int[6] ~ {0: 1, 2..3: 0.5, 4: 0}, ";
    /** Enough values for sums over them to be polynomials. */
    static final String WIDE =
            "n : exp int[70], m : exp int[-100..1000], s : exp int[500] ~ {0..99: 1, 300..420: 0.5}, ";

    private static final String CONSTANTS = """
            const price = [5, -2, 0, 1]; const odds = [0.5, 1/3, 1, 0]; const rate = 2.5e-1;
            const grid = [[1, -1, 0], [2, 0, 3]];
            """;
    private static final String CONTEXT = "b : exp bool, v : var int[2], w[2] : var int[1..3], "
            + "c : com, f : com -> com, g : exp int -> exp int[2], h : var int[2] -> com, k : exp bool -> com -> var int[2]";

    /** The names in scope, by what they can be used as. */
    private record Names(
            List<String> integers,
            List<String> variables,
            List<String> flags,
            List<String> commands,
            List<String> functions) {
        static List<String> plus(List<String> names, String name) {
            return Stream.concat(names.stream(), Stream.of(name)).toList();
        }

        Names withVariable(String name) {
            return new Names(plus(integers, name), plus(variables, name), flags, commands, functions);
        }

        Names withInteger(String name) {
            return new Names(plus(integers, name), variables, flags, commands, functions);
        }

        Names withCommand(String name) {
            return new Names(integers, variables, flags, plus(commands, name), functions);
        }

        Names withFunction(String name) {
            return new Names(integers, variables, flags, commands, plus(functions, name));
        }
    }

    private final Choices random;
    private int fresh;

    public RandomPrograms(Choices choices) {
        random = choices;
    }

    /** A counted loop that adds, compares and copies draws, which is what makes weights polynomials. */
    String nextAccumulating(String inputs) {
        Supplier<String> value = () -> one(
                "x",
                "y",
                "t",
                "t",
                "n",
                "m",
                "s",
                "2 * t",
                "x + t",
                "y - t",
                "x + y",
                "x + n",
                "3 * i",
                "t / 3",
                "t % 4",
                "40",
                "min(x, t)",
                "abs(y - t)",
                "uniform(t, t + 70)",
                "uniform(-i, t % 3)",
                "(2 * (t % 2) + 1) * x");
        Supplier<String> test = () -> random.oneIn(12)
                ? "coin(n / (69 + i))"
                : value.get() + one(" < ", " >= ", " > ", " = ", " != ") + value.get();
        Supplier<String> step = () -> one("", "", "if " + test.get() + " then ")
                + one("x := " + value.get(), "y := " + value.get(), "x := x + t", "if " + test.get() + " then abort");
        return inputs + "c : com |- new int x := n in new int y := " + one("0", "m") + " in new int i in while i "
                + one("<", "!=") + " " + one("2", "3") + " do { new int t := " + one("n", "m", "s") + " in "
                + step.get() + "; " + step.get() + "; i := i + 1 }; if "
                + test.get().replaceAll("\\bt\\b", "x") + " then abort";
    }

    /** Arrays that are mostly read at fixed places, and registers of which few matter. */
    String nextTallying() {
        Supplier<String> index = () -> one("0", "1", "n", "x", "x", "i", "a[1] % 3");
        Supplier<String> value = () -> one(
                "1", "x", "y", "n", "m", "a[0]", "a[2] + y", "d[1]", "x + 1", "(new int a[2] := a[0] + 1 in a[1] + 0)");
        Supplier<String> test = () -> one("coin", "b", value.get() + one(" < ", " = ") + value.get());
        Supplier<String> step = () -> one("", "", "if " + test.get() + " then ")
                + one(
                        "x := n",
                        one("x", "y") + " := " + value.get(),
                        "y := y + 1",
                        "v := y",
                        "f(y := y + x)",
                        "a[x] := a[x] + " + value.get(),
                        "a[x] := a[x] + 1",
                        "a[" + index.get() + "] += " + value.get(),
                        "x := uniform(0, x)",
                        "if coin(x / 2) then y += 1",
                        "d[i] := d[i] + a[" + index.get() + "]",
                        one("a", "d") + "[" + index.get() + "] := " + value.get(),
                        "a[(x := n; x)] := a[x] + 1",
                        "{ new int t := a[x] in x := i; a[x] := t }",
                        "assert " + test.get());
        return NARROW + CONTEXT + " |-\nnew int x := n in new int y in new int a[3] := " + one("0", "m")
                + " in new int d[3] in new int i in\nwhile i < 2 do { "
                + Stream.generate(step).limit(1 + random.below(4)).collect(Collectors.joining("; "))
                + "; i := i + 1 };\n"
                + one("assert a[0] < 2", "a[0] + d[1]", "assume a[1] = 0; y + 0", "skip");
    }

    public String next(String inputs) {
        Names names = new Names(List.of("x", "y"), List.of("x", "y"), List.of("p"), List.of(), List.of());
        boolean hasResult = random.oneIn(3);
        return CONSTANTS + inputs + CONTEXT + " |-\nnew int x := " + one("n", "m", "0") + " in new int y := "
                + one("m", "1")
                + " in new bool p in new int a[3] := " + one("0", "x", "[1, x, 0]") + " in new int q[2][2]"
                + one("", " := [[0, 1], [y, 2]]") + " in\n"
                + command(names, 3) + ";\n" + command(names, 2) + ";\n"
                + (hasResult ? integer(names, 2) + " : exp int" : "if " + truth(names, 2) + " then abort : com");
    }

    private String command(Names names, int size) {
        int less = size - 1;
        return switch (size <= 0 ? random.below(7) : 5 + random.below(26)) {
            case 0 -> one("skip", "c", "abort", "abort", "diverge");
            case 1 -> names.commands.isEmpty() ? "x := x + 1" : one(names.commands);
            case 2 -> "y := y - x";
            case 3, 4, 5, 6, 7 -> variable(names, less) + " := " + integer(names, less);
            case 8 -> "p := " + truth(names, less);
            case 9, 10 -> "{" + command(names, less) + "; " + command(names, less) + "}";
            case 11, 12 -> "{if " + truth(names, less) + " then " + command(names, less) + "}";
            case 13, 14 ->
                "{if " + truth(names, less) + " then " + command(names, less) + " else " + command(names, less) + "}";
            case 15, 16 -> "{while " + truth(names, less) + " do " + command(names, less) + "}";
            case 17 -> {
                String counter = "i" + fresh++;
                yield "{new int " + counter + " in while " + counter + " < " + one("2", "3", "x") + " do {"
                        + command(names.withInteger(counter), less) + "; " + counter + " := " + counter + " + 1}}";
            }
            case 18 -> {
                String local = one("x", "t", "z");
                yield "{new int " + local + " := " + integer(names, less) + " in "
                        + command(names.withVariable(local), less) + "}";
            }
            case 19 -> one("f(" + command(names, less) + ")", "h(" + variable(names, less) + ")");
            case 20 -> {
                String function = "fun" + fresh++;
                yield "{let " + function + "(e : " + one("exp int", "int") + ", r : var int) = "
                        + command(names.withInteger("e").withVariable("r"), less) + "; r + e in "
                        + command(names.withFunction(function), size) + "}";
            }
            case 21 -> "(\\d : com . " + command(names.withCommand("d"), less) + "; d)(" + command(names, less) + ")";
            case 22 -> one("assert ", "assume ") + truth(names, less);
            case 23, 24 ->
                one(one(names.variables), "a[" + integer(names, less) + "]", "v")
                        + one(" += ", " -= ", " *= ")
                        + integer(names, less);
            case 25, 26 -> {
                String counter = "i" + fresh++;
                yield "{for " + counter + " := " + integer(names, less - 1) + one(" to ", " downto ")
                        + integer(names, less - 1) + " do " + command(names.withInteger(counter), less) + "}";
            }
            case 27, 28 ->
                "{" + one("while " + truth(names, less), "for i" + fresh++ + " := 0 to 2") + " do {"
                        + one("", command(names, less) + "; ")
                        + one(
                                "if " + truth(names, less) + " then break",
                                "{new int t := x in if coin then {y := t; break; abort} else x += 1}")
                        + "; " + command(names, less) + "}}";
            default -> "{if " + truth(names, less) + " then abort}";
        };
    }

    private String integer(Names names, int size) {
        int less = size - 1;
        return switch (size <= 0 ? random.below(5) : 2 + random.below(25)) {
            case 0 -> Integer.toString(random.below(4));
            case 1 -> one("n", "m", "v", "s");
            case 2, 3, 4 -> one(names.integers);
            case 5, 6, 7 -> "(" + integer(names, less) + one(" + ", " - ") + integer(names, less) + ")";
            case 8 -> "(" + integer(names, less) + one(" * ", " / ", " % ") + integer(names, less) + ")";
            case 9 -> "(" + integer(names, less) + one(" * ", " / ", " % ") + one("2", "3", "-2") + ")";
            case 10 -> "!" + variable(names, size);
            case 11 -> "(" + command(names, less) + "; " + integer(names, less) + ")";
            case 12 ->
                "(if " + truth(names, less) + " then " + integer(names, less) + " else " + integer(names, less) + ")";
            case 13 -> one("g(", "-(") + integer(names, less) + ")";
            case 14 -> "(new int t := " + integer(names, less) + " in " + integer(names.withVariable("t"), less) + ")";
            case 15 -> one("min(", "max(", "max(1, ") + integer(names, less) + ", " + integer(names, less) + ")";
            case 16 ->
                one(
                        "abs(" + integer(names, less) + ")",
                        "price[" + integer(names, less) + "]",
                        "draw {-1: rate, 1..2: 1}");
            case 17 -> "(" + small(names, less) + " ^ " + one("2", "5", small(names, less)) + ")";
            case 18 -> "uniform(" + one("0", "-1", small(names, less)) + ", " + small(names, less) + ")";
            case 19 -> one("uniform(0, 1)", "uniform(x, x + 1)", "uniform(y - 1, max(y, x % 2 + y))");
            case 20 ->
                "(" + integer(names, less) + one(" & ", " | ", " xor ")
                        + one("5", "-3", "6", integer(names, less), integer(names, less)) + ")";
            case 21 -> "(" + integer(names, less) + one(" << ", " >> ") + one("1", "2", small(names, less)) + ")";
            case 22 -> one("grid[", "q[") + integer(names, less) + "][" + one("1", integer(names, less)) + "]";
            case 23 ->
                one(
                        "binomial(" + small(names, less) + ", " + chance(names, less) + " + 0 * x)",
                        "draw {0: " + chance(names, less) + " + 0 * x, 2..3: " + small(names, less) + " + 0 * x, -1: "
                                + one("1", "y") + "}");
            case 24 ->
                "(\\t : int . \\z : int . " + integer(names.withInteger("z"), less) + " - t * t)("
                        + integer(names, less) + ", " + integer(names, less) + ")";
            default ->
                names.functions.isEmpty()
                        ? "a[" + integer(names, less) + "]"
                        : one(names.functions) + "(" + integer(names, less) + ", " + variable(names, less) + ")";
        };
    }

    private String truth(Names names, int size) {
        int less = size - 1;
        return switch (size <= 0 ? random.below(4) : 1 + random.below(11)) {
            case 0 -> one("b", "p", "coin", "coin(1/3)", "tt");
            case 1, 2, 3, 4, 5 ->
                "(" + integer(names, less) + one(" = ", " != ", " < ", " <= ", " > ", " >= ") + integer(names, less)
                        + ")";
            case 6, 7 ->
                "(" + truth(names, less) + one(" and ", " or ", " && ", " || ", " => ", " = ", " != ")
                        + truth(names, less) + ")";
            case 8 -> "(not " + truth(names, less) + ")";
            case 9, 10 -> "coin(" + chance(names, less) + " + 0 * x)";
            default -> "(" + command(names, less) + "; " + truth(names, less) + ")";
        };
    }

    /** Often from 0 to 1. */
    private String chance(Names names, int size) {
        int less = size - 1;
        return switch (size <= 0 ? random.below(4) : 1 + random.below(10)) {
            case 0 -> one("rate", "0.5", "1/3", "1", "exp(-rate)");
            case 1 -> "odds[" + integer(names, less) + "]";
            case 2 -> small(names, less) + " / " + one("3", "4", "-2");
            case 3 -> one("1", "x", "-1") + " / (" + small(names, less) + one(" + 3)", " - 3)", ")");
            case 4, 5 ->
                "(" + chance(names, less) + ")" + one(" * ", " + ", " - ", " / ") + "(" + chance(names, less) + ")";
            case 6 -> "(" + chance(names, less) + ") ^ " + small(names, less);
            case 7 -> one("min(", "max(") + chance(names, less) + ", " + chance(names, less) + ")";
            case 8 -> one("abs(", "1 - (", "-(") + chance(names, less) + ")";
            default ->
                "(if " + truth(names, less) + " then " + chance(names, less) + " else " + chance(names, less) + ")";
        };
    }

    /** Within a few of zero, as the ends of a range and an exponent must be for all runs to be tried. */
    private String small(Names names, int size) {
        return "(" + integer(names, size) + " % " + one("3", "4", "7") + ")";
    }

    private String variable(Names names, int size) {
        int less = size - 1;
        return switch (size <= 0 ? random.below(5) : random.below(11)) {
            case 0, 1, 2, 3 -> one(names.variables);
            case 4, 5, 6 -> "a[" + integer(names, less) + "]";
            case 7 ->
                one(
                        "v",
                        "w[" + integer(names, less) + "]",
                        "q[" + integer(names, less) + "][" + integer(names, less) + "]");
            case 8 ->
                "(if " + truth(names, less) + " then " + variable(names, less) + " else " + variable(names, less) + ")";
            case 9 ->
                "mkvar(\\u : exp int . " + command(names.withInteger("u"), less) + "; y := u, " + integer(names, less)
                        + ")";
            default ->
                one(
                        "k(" + truth(names, less) + ", " + command(names, less) + ")",
                        "(" + command(names, less) + "; " + variable(names, less) + ")");
        };
    }

    private String one(String... choices) {
        return one(List.of(choices));
    }

    private String one(List<String> choices) {
        return choices.get(random.below(choices.size()));
    }
}
