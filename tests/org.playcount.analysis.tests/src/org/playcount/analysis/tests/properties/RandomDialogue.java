package org.playcount.analysis.tests.properties;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.analysis.results.Outcome;
import org.playcount.base.numbers.Rational;

/** A small program that talks with its context, in two spellings, and a listing of its runs straight from their meaning. */
final class RandomDialogue {
    /** Who decides on a move: the term, chance in full view, the context for an input, or the context in a call. */
    enum By {
        TERM,
        CHANCE,
        INPUT,
        CALL
    }

    record Seen(String move, By by) {}

    /**
     * A run so far.
     *
     * @param hidden the chance of its hidden draws
     * @param drawn the chance of the inputs that are drawn in full view
     * @param called the chance of what a random function has done
     */
    record Run(
            int x, int y, List<Seen> moves, Rational hidden, Rational drawn, Rational called, Optional<Outcome> end) {
        Run with(int newX, int newY, int parts) {
            return new Run(newX, newY, moves, hidden.times(Rational.of(1, parts)), drawn, called, end);
        }

        Run then(String move, By by) {
            return new Run(
                    x,
                    y,
                    Stream.concat(moves.stream(), Stream.of(new Seen(move, by))).toList(),
                    hidden,
                    by == By.CHANCE ? drawn.times(Rational.of(1, 2)) : drawn,
                    by == By.CALL ? called.times(Rational.of(1, 2)) : called,
                    end);
        }

        Run ending(Outcome outcome) {
            return new Run(x, y, moves, hidden, drawn, called, Optional.of(outcome));
        }
    }

    /** A command's two spellings, and the runs that it makes of one. */
    record Command(String text, String respelt, Function<Run, Stream<Run>> effect) {
        Stream<Run> after(Stream<Run> runs) {
            return runs.flatMap(run -> run.end.isPresent() ? Stream.of(run) : effect.apply(run));
        }
    }

    private final Choices choices;
    private final boolean draws;
    private final boolean attacks;

    RandomDialogue(Choices choices, boolean draws, boolean attacks) {
        this.choices = choices;
        this.draws = draws;
        this.attacks = attacks;
    }

    /** For a bound of one use in each call. The result is y. */
    String textOf(List<Command> commands, boolean respelt) {
        return "n : exp int[2], g : exp int[2]" + (attacks ? " ~ any" : "")
                + ", out : var int, p : com -> com |-\nnew int x in new int y := " + (draws ? "uniform(0, 2)" : "1")
                + " in\n"
                + commands.stream()
                        .map(command -> "{ " + (respelt ? command.respelt : command.text) + " };\n")
                        .collect(Collectors.joining())
                + "y + 0";
    }

    /** The opening move is listed, and the last one is not. */
    List<Run> runsOf(List<Command> commands) {
        Run start =
                new Run(0, 1, List.of(), Rational.ONE, Rational.ONE, Rational.ONE, Optional.empty()).then("q", By.TERM);
        Stream<Run> runs = draws ? Stream.of(0, 1, 2).map(y -> start.with(0, y, 3)) : Stream.of(start);
        for (Command command : commands) {
            runs = command.after(runs);
        }
        return runs.map(run -> run.end.isPresent() ? run : run.ending(Outcome.SAFE))
                .toList();
    }

    Command command(int depth) {
        int k = choices.below(3);
        return switch (choices.below(depth > 0 ? 14 : 11)) {
            case 0 ->
                new Command(
                        "x := (x + y) % 3",
                        "x += y; if x >= 3 then x -= 3", run -> Stream.of(run.with((run.x + run.y) % 3, run.y, 1)));
            case 1, 2 ->
                new Command(
                        "out := (if x = y then 1 else 0)",
                        "if y != x then out := 0 else out := 1",
                        run -> Stream.of(write(run, run.x == run.y ? 1 : 0)));
            case 3 ->
                new Command(
                        "out := x / 2",
                        "new int t := x in out := max(t - 1, 0)",
                        run -> Stream.of(write(run, run.x / 2)));
            case 4 -> read("n", By.CHANCE);
            case 5, 6 -> read("g", attacks ? By.INPUT : By.CHANCE);
            case 7 ->
                draws
                        ? new Command(
                                "x := uniform(0, 2); while x = y do x := uniform(0, 2)",
                                "x := (y + (if coin then 1 else 2)) % 3",
                                run -> Stream.of(1, 2).map(step -> run.with((run.y + step) % 3, run.y, 2)))
                        : new Command("while x < 2 do x += 1", "x := 2", run -> Stream.of(run.with(2, run.y, 1)));
            case 8 ->
                draws
                        ? new Command(
                                "if coin then x := y",
                                "if uniform(1, 4) > 2 then skip else x := y",
                                run -> Stream.of(run.with(run.y, run.y, 2), run.with(run.x, run.y, 2)))
                        : new Command("y := x", "y := x * 1", run -> Stream.of(run.with(run.x, run.x, 1)));
            case 9 -> ending("assert x != y", "if x = y then abort", Outcome.UNSAFE, run -> run.x == run.y);
            case 10 ->
                choices.oneIn(2)
                        ? ending(
                                "assume x + y != " + k,
                                "assume not (x = " + k + " - y)",
                                Outcome.REJECTED,
                                run -> run.x + run.y == k)
                        : ending(
                                "while x = 1 and y = " + k + " do skip",
                                "if x = 1 && y = " + k + " then diverge",
                                Outcome.DIVERGENT,
                                run -> run.x == 1 && run.y == k);
            case 11 -> {
                Command inner = command(depth - 1);
                yield new Command("p({ " + inner.text + " })", "let c = { " + inner.respelt + " } in p(c)", run -> {
                    Run called = run.then("run p", By.TERM);
                    return Stream.concat(
                            Stream.of(called.then("done p", By.CALL)),
                            inner.after(Stream.of(called.then("run p,1", By.CALL)))
                                    .map(back -> back.end.isPresent()
                                            ? back
                                            : back.then("done p,1", By.TERM).then("done p", By.TERM)));
                });
            }
            default -> {
                Command one = command(depth - 1);
                Command other = command(depth - 1);
                yield new Command(
                        "if x = " + k + " then { " + one.text + " } else { " + other.text + " }",
                        "if x != " + k + " then { " + other.respelt + " } else { " + one.respelt + " }",
                        run -> (run.x == k ? one : other).after(Stream.of(run)));
            }
        };
    }

    private static Run write(Run run, int value) {
        return run.then("write " + value, By.TERM).then("ok", By.TERM);
    }

    private static Command read(String input, By by) {
        return new Command(
                "x := " + input,
                "x := (if " + input + " = 1 then 1 else 0)",
                run -> Stream.of(0, 1)
                        .map(value -> run.then("q " + input, By.TERM)
                                .then(input + " = " + value, by)
                                .with(value, run.y, 1)));
    }

    private static Command ending(String text, String respelt, Outcome outcome, Predicate<Run> when) {
        return new Command(text, respelt, run -> Stream.of(when.test(run) ? run.ending(outcome) : run));
    }
}
