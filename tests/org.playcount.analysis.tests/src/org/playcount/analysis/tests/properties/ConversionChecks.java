package org.playcount.analysis.tests.properties;

import static org.playcount.analysis.tests.properties.Claims.claim;
import static org.playcount.analysis.tests.properties.Claims.claimEqual;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Totals;
import org.playcount.analysis.tests.Options;
import org.playcount.analysis.tests.Programs;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Rational;
import org.playcount.convert.Source;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.ia.source.Program;
import org.playcount.tasks.conversion.Conversions;
import org.playcount.tasks.extremes.ExtremesResult;
import org.playcount.tasks.extremes.ExtremesTask;

/** Holds converted models and fault trees against their own meaning. */
final class ConversionChecks {
    private static final long WORK = 200_000;

    private ConversionChecks() {}

    /** A property with step bounds, against backward induction. */
    static Trial guardedCommands(Choices choices) {
        RandomGuardedModel model = new RandomGuardedModel(choices);
        boolean greatest = choices.oneIn(2);
        boolean rewards = choices.oneIn(3);
        int last = choices.below(8);
        int first = choices.oneIn(3) ? choices.below(last + 1) : 0;
        RandomGuardedModel.Expression meanwhile = model.condition(1);
        RandomGuardedModel.Expression goal = model.condition(2);
        RandomGuardedModel.Expression amount = model.number();
        String text = model.text() + "rewards\n  " + meanwhile.text() + " : " + amount.text() + ";\n  [a] "
                + goal.text() + " : 1.5;\n  [] true : 2;\nendrewards\n";
        String property = (rewards ? "R" : "P") + (!model.hasChoices ? "" : greatest ? "max" : "min") + "=? [ "
                + (rewards
                        ? "C<=" + last
                        : meanwhile.text() + " U" + (first > 0 ? "[" + first + "," + last + "] " : "<=" + last + " ")
                                + goal.text())
                + " ]";
        class Induction {
            private final Map<List<Object>, Rational> known = new HashMap<>();

            Rational from(List<Integer> state, int step) {
                if (!rewards && step >= first && goal.in(state) > 0) {
                    return Rational.ONE;
                }
                if (step == last || (!rewards && meanwhile.in(state) == 0)) {
                    return Rational.ZERO;
                }
                Rational value = known.get(List.of(state, step));
                if (value == null) {
                    List<Rational> ways = model.stepsFrom(state).stream()
                            .map(way -> way.next().entrySet().stream()
                                    .map(next -> next.getValue().times(from(next.getKey(), step + 1)))
                                    .reduce(
                                            Rational.of(
                                                    !rewards
                                                            ? 0
                                                            : way.action().isEmpty()
                                                                    ? 4
                                                                    : way.action()
                                                                                    .equals("a")
                                                                            ? 3L * goal.in(state)
                                                                            : 0,
                                                    2),
                                            Rational::plus))
                            .toList();
                    value = ways.isEmpty()
                            ? from(state, step + 1)
                            : !model.hasChoices
                                    ? ways.stream()
                                            .reduce(Rational.ZERO, Rational::plus)
                                            .dividedBy(Rational.of(ways.size(), 1))
                                    : greatest ? Collections.max(ways) : Collections.min(ways);
                    value = value.plus(Rational.of(rewards ? (long) meanwhile.in(state) * amount.in(state) : 0, 1));
                    known.put(List.of(state, step), value);
                }
                return value;
            }
        }
        Goal asked = new Goal(rewards ? Goal.Measure.MEAN : new Goal(Outcome.SAFE, greatest).measure(), greatest);
        return new Trial(
                "// " + property + "\n" + text,
                thresholds -> holds(
                        Conversions.toProgram(new Source("model", text), Optional.empty(), property, Map.of())
                                .text(),
                        asked,
                        new Induction().from(model.start(), 0),
                        thresholds));
    }

    /** A fault tree with shared events, against the sum over all its cases. */
    static Trial faultTree(Choices choices) {
        int events = 2 + choices.below(8);
        StringBuilder text = new StringBuilder("<opsa-mef><define-fault-tree name='tree'>\n");
        List<IntPredicate> occurs = new ArrayList<>();
        int[] tenths = new int[events];
        for (int i = 0; i < events; i++) {
            int bit = 1 << i;
            tenths[i] = choices.below(10);
            occurs.add(failed -> (failed & bit) != 0);
            text.append("<define-basic-event name='n%d'><float value='0.%d'/></define-basic-event>\n"
                    .formatted(i, tenths[i]));
        }
        for (int gates = 1 + choices.below(14); gates > 0; gates--) {
            String kind = choices.one("and", "or", "and", "or", "atleast", "xor", "not", "nand", "nor");
            List<Integer> inputs = Stream.generate(() -> occurs.size() - 1 - choices.below(occurs.size()))
                    .limit(kind.equals("not") ? 1 : 2 + choices.below(3))
                    .toList();
            text.append("<define-gate name='n%d'><%s min='2'>%s</%2$s></define-gate>\n"
                    .formatted(
                            occurs.size(),
                            kind,
                            inputs.stream()
                                    .map(input -> "<event name='n" + input + "'/>")
                                    .collect(Collectors.joining())));
            occurs.add(failed -> {
                long count = inputs.stream()
                        .filter(input -> occurs.get(input).test(failed))
                        .count();
                return switch (kind) {
                    case "and" -> count == inputs.size();
                    case "nand" -> count < inputs.size();
                    case "or" -> count > 0;
                    case "atleast" -> count >= 2;
                    case "xor" -> count % 2 == 1;
                    default -> count == 0;
                };
            });
        }
        String tree = text + "</define-fault-tree></opsa-mef>";
        int top = occurs.size() - 1;
        return new Trial(tree, thresholds -> {
            Rational success = IntStream.range(0, 1 << events)
                    .filter(occurs.get(top).negate())
                    .mapToObj(failed -> IntStream.range(0, events)
                            .mapToObj(i -> Rational.of(occurs.get(i).test(failed) ? tenths[i] : 10 - tenths[i], 10))
                            .reduce(Rational.ONE, Rational::times))
                    .reduce(Rational.ZERO, Rational::plus);
            String program = Conversions.toProgram(new Source("tree", tree), Optional.empty(), "n" + top, Map.of())
                    .text();
            Optional<Totals> found = Property.limited(
                            WORK,
                            thresholds,
                            budget -> Programs.reliability(
                                    program,
                                    Programs.byFactors(Programs.settings(-1, 0)),
                                    new BuiltinCounter(),
                                    budget))
                    .map(result -> result.reliability().totals())
                    .filter(totals -> totals.grey().signum() == 0);
            found.ifPresent(totals -> claimEqual(success, totals.success()));
            return found.isPresent();
        });
    }

    private static boolean holds(String program, Goal goal, Rational truth, Thresholds thresholds) {
        Optional<Mean> found = Property.limited(
                        WORK,
                        Tuning.usualFor(thresholds, "CHOSEN_VALUES"),
                        budget -> new ExtremesTask(Options.DEFAULT.settings(), Rational.ZERO, Set.of(goal))
                                .run(Program.of(program), budget))
                .map(ExtremesResult::extremes)
                .map(extremes -> goal.measure() == Goal.Measure.MEAN
                        ? extremes.means().figures().get(goal).bounds()
                        : new Mean(
                                Optional.of(extremes.of(goal).low()),
                                Optional.of(extremes.of(goal).high())));
        found.ifPresent(bounds -> claim(truth + " is not within " + bounds, bounds.contains(truth)));
        return found.flatMap(Mean::exact).isPresent();
    }
}
