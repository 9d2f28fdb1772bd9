package org.playcount.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.analysis.results.ExtremeMeans;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Strategy;
import org.playcount.base.numbers.Rational;

/** The best and the worst case as plain text. */
public final class ExtremesText {
    public static final String NO_RULES = "its rules would take too long to find";
    public static final String SEES_STATE = "the context sees every variable, also the local ones";
    private static final int MOST_RULES = 12;
    private static final int MOST_TURNS = 40;

    private ExtremesText() {}

    public static String of(Extremes result) {
        int digits = Numbers.digitsFor(result.bounds());
        List<List<String>> rows = new ArrayList<>();
        List<Goal> shown = result.shownGoals();
        for (Goal goal : shown) {
            Extremes.Figure figure = result.of(goal);
            rows.add(List.of(
                    goal.greatest() && shown.contains(goal.opposite())
                            ? ""
                            : goal.measure().inWords(),
                    goal.end(),
                    Numbers.probability(figure.enclosure(), digits),
                    Numbers.fraction(figure.low(), figure.grey())));
        }
        if (shown.stream().anyMatch(Goal::isTotal)) {
            rows.add(List.of(
                    Outcome.GREY.totalName(), "", Numbers.probability(result.grey()), Numbers.fraction(result.grey())));
        }
        StringBuilder text = new StringBuilder(aligned("  ", rows))
                .append(Goal.bothOf(Goal.Measure.MEAN).stream()
                        .flatMap(goal -> result.means().of(goal).stream()
                                .map(figure -> "  " + goal.name() + ": " + mean(goal, figure, digits) + "\n"))
                        .collect(Collectors.joining()))
                .append("  ")
                .append(settings(result))
                .append('\n');
        caveats(result).forEach(caveat -> text.append("  ").append(caveat).append('\n'));
        for (Strategy strategy : result.allStrategies()) {
            text.append("\n  for ").append(goals(strategy)).append(":\n");
            strategy.choices().forEach(choice -> text.append(rules(choice)));
        }
        result.worstPlay()
                .ifPresent(play ->
                        text.append("\n  ").append(heading(play)).append(":\n").append(turns(play)));
        return text.toString();
    }

    public static String mean(Goal goal, ExtremeMeans.Figure figure, int digits) {
        return figure.isInfinite() ? (goal.greatest() ? "∞" : "−∞") : ReliabilityText.figure(figure.bounds(), digits);
    }

    /** Why figures are missing or open. The goals are those that were asked by name. */
    public static List<String> remarks(Extremes result, Set<Goal> goals) {
        boolean lacksConditional = goals.isEmpty()
                ? result.of(new Goal(Outcome.REJECTED, false)).low().equals(Rational.ONE)
                : goals.stream()
                        .anyMatch(goal -> goal.measure() == Goal.Measure.CONDITIONAL
                                && !result.figures().containsKey(goal));
        return Stream.concat(
                        Stream.of("success given not rejected has no extremes, since every run is rejected")
                                .filter(any -> lacksConditional),
                        result.means().remark().stream())
                .toList();
    }

    public static String settings(Extremes result) {
        if (result.sight() == Extremes.Sight.MOVES) {
            return result.bounds().describe()
                    + String.format(Locale.ROOT, ", sees moves, %,d beliefs", result.states());
        }
        if (result.figures().isEmpty()) {
            return result.bounds().describe()
                    + (result.means().states() > 0
                            ? String.format(
                                    Locale.ROOT, ", %,d states", result.means().states())
                            : "");
        }
        return result.bounds().describe()
                + (result.states() > 0
                        ? String.format(Locale.ROOT, ", %,d states", result.states())
                        : result.interruption().isEmpty() ? ", no choice of the context moves these totals" : "");
    }

    /** What a reader must know so as not to take the figures for others. */
    public static List<String> caveats(Extremes result) {
        List<String> caveats = new ArrayList<>();
        if (result.sight() == Extremes.Sight.MOVES) {
            caveats.add("the context chooses by the moves that it has seen, and sees no local variable or hidden draw");
        } else if (result.states() > 0 || result.means().states() > 0) {
            List<String> read = result.allStrategies().stream()
                    .flatMap(strategy -> strategy.choices().stream())
                    .flatMap(choice -> choice.rules().stream())
                    .flatMap(rule -> rule.variables().stream())
                    .distinct()
                    .toList();
            caveats.add(SEES_STATE
                    + (read.isEmpty()
                            ? ""
                            : ": here it reads " + String.join(", ", read.subList(0, Math.min(read.size(), MOST_RULES)))
                                    + (read.size() > MOST_RULES ? " and more" : "")));
            caveats.add("a context that sees less gets figures between these, and may not reach them");
        }
        if (!result.means().figures().isEmpty()) {
            caveats.add("the mean is over the contexts under which the run succeeds with probability 1");
        } else if (result.choicesReachResult()) {
            caveats.add("the choices may move the result and its mean, which these figures do not show");
        }
        return caveats;
    }

    /** For a result that does not meet the bar. */
    public static String shortfall(Extremes result, Rational bar) {
        Extremes.Figure least = result.of(new Goal(Outcome.SAFE, false));
        String found = result.of(new Goal(Outcome.REJECTED, false)).low().equals(Rational.ONE)
                ? "every run is rejected"
                : !result.figures().containsKey(new Goal(Outcome.SAFE, false))
                                || !result.figures().containsKey(new Goal(Outcome.REJECTED, true))
                        ? "that is not proved for the worst context"
                        : result.of(new Goal(Outcome.REJECTED, true)).low().signum() > 0
                                ? "given not rejected, in the worst context "
                                        + (result.grey().signum() == 0 ? "it is less" : "it may be less")
                                : "in the worst context it "
                                        + (least.grey().signum() == 0 ? "is " : "is only known to be ")
                                        + Numbers.probability(least.enclosure());
        return "success is required to be at least " + Numbers.probability(bar) + ", but " + found;
    }

    /** As {@code least success and greatest failure}. */
    public static String goals(Strategy strategy) {
        List<String> names = strategy.goals().stream().map(Goal::name).toList();
        return names.size() == 1
                ? names.get(0)
                : String.join(", ", names.subList(0, names.size() - 1)) + " and " + names.get(names.size() - 1);
    }

    /** As {@code if x ≥ 3 ∧ ¬done}, {@code otherwise} or {@code always}. */
    public static String when(Strategy.Rule rule, Strategy.Choice choice) {
        return !rule.conditions().isEmpty()
                ? "if " + String.join(" ∧ ", rule.conditions())
                : choice.rules().size() > 1 ? "otherwise" : "always";
    }

    public static String heading(Extremes.UnsafePlay play) {
        return "most probable unsafe play of the worst context, " + Numbers.probability(play.probability()) + " ("
                + Numbers.fraction(play.probability()) + ")";
    }

    /** The chance, or that the context chose. */
    public static String origin(Extremes.Turn turn) {
        return turn.chance().map(Numbers::fraction).orElse("chosen");
    }

    static String rules(Strategy.Choice choice) {
        List<Strategy.Rule> rules = choice.rules();
        return "    " + choice.range().lineInWords() + ", " + choice.name() + ":"
                + (rules.isEmpty() ? " " + NO_RULES : "") + "\n"
                + aligned(
                        "      ",
                        rules.stream()
                                .limit(MOST_RULES)
                                .map(rule -> List.of(rule.pick(), when(rule, choice)))
                                .toList())
                + (rules.size() > MOST_RULES
                        ? String.format(
                                Locale.ROOT, "      … and %,d more, which --json lists\n", rules.size() - MOST_RULES)
                        : "");
    }

    private static String turns(Extremes.UnsafePlay play) {
        List<List<String>> rows = new ArrayList<>(play.turns().stream()
                .limit(MOST_TURNS)
                .map(turn -> List.of(turn.range().lineInWords(), turn.name(), turn.value(), origin(turn)))
                .toList());
        return aligned("    ", rows)
                + (play.turns().size() > MOST_TURNS
                        ? String.format(
                                Locale.ROOT,
                                "    … and %,d more, which --json lists\n",
                                play.turns().size() - MOST_TURNS)
                        : "")
                + "    fails at " + play.failure().range().lineInWords() + ", " + ReliabilityText.kindOf(play.failure())
                + "\n";
    }

    static String aligned(String indent, List<List<String>> rows) {
        IntUnaryOperator width = column ->
                rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
        return rows.stream()
                .map(row -> indent
                        + IntStream.range(0, row.size())
                                .mapToObj(column -> row.get(column)
                                        + " "
                                                .repeat(width.applyAsInt(column)
                                                        - row.get(column).length()))
                                .collect(Collectors.joining("  "))
                                .stripTrailing()
                        + "\n")
                .collect(Collectors.joining());
    }
}
