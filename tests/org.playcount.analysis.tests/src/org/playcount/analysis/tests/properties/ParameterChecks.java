package org.playcount.analysis.tests.properties;

import static java.util.Objects.requireNonNull;
import static org.playcount.analysis.tests.properties.Claims.claim;
import static org.playcount.analysis.tests.properties.Claims.claimEqual;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Formulas;
import org.playcount.analysis.results.PlayRequest;
import org.playcount.analysis.results.RationalFunction;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Sensitivity;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Program;
import org.playcount.render.FormulaText;
import org.playcount.tasks.Report;
import org.playcount.tasks.RunSettings;
import org.playcount.tasks.Task;
import org.playcount.tasks.TaskResult;
import org.playcount.tasks.parameters.FormulaResult;
import org.playcount.tasks.parameters.FormulaTask;
import org.playcount.tasks.parameters.SensitivityTask;
import org.playcount.tasks.reliability.ReliabilityResult;
import org.playcount.tasks.reliability.ReliabilityTask;

/** Holds formulas against ordinary runs, and derivatives against formulas. */
final class ParameterChecks {
    private static final long WORK = 150_000;
    private static final List<String> NAMES = List.of("p", "q", "c");

    /** A value and its derivative by one name. */
    private record Slope(Rational value, Rational derivative) {
        Slope plus(Slope other) {
            return new Slope(value.plus(other.value), derivative.plus(other.derivative));
        }

        Slope times(Slope other) {
            return new Slope(
                    value.times(other.value), derivative.times(other.value).plus(value.times(other.derivative)));
        }
    }

    private ParameterChecks() {}

    static Trial trial(Choices choices) {
        return choices.oneIn(5) ? wholeLanguage(choices) : parametric(choices);
    }

    private static EngineChoice engine(Choices choices) {
        return choices.one(EngineChoice.AUTO, EngineChoice.TABLES, EngineChoice.SYMBOLIC, EngineChoice.FACTORS);
    }

    /** The figure that is differentiated is that of an ordinary run, whatever constructs the program has. */
    private static Trial wholeLanguage(Choices choices) {
        RunSettings settings =
                new RunSettings(Map.of(), OptionalInt.of(choices.below(3)), OptionalInt.of(1), OptionalInt.empty());
        EngineChoice engine = engine(choices);
        String text = new RandomPrograms(choices).next(RandomPrograms.NARROW);
        return new Trial(
                "// " + settings + " " + engine + "\n" + text,
                thresholds -> run(text, settings)
                        .flatMap(run -> run.outcomes().givenNotRejected())
                        .flatMap(totals -> attempt(
                                        new SensitivityTask(settings, Sensitivity.Subject.FAILURE, engine),
                                        text,
                                        thresholds,
                                        WORK)
                                .map(found -> {
                                    // The work may run out between the bounds and the exact figure.
                                    claim(
                                            totals.failure() + " is outside "
                                                    + found.sensitivity().figure(),
                                            found.sensitivity().figure().contains(totals.failure()));
                                    return true;
                                }))
                        .orElse(false));
    }

    private static Trial parametric(Choices choices) {
        EngineChoice forFormulas = engine(choices);
        EngineChoice forDerivatives = engine(choices);
        OptionalInt digits = choices.oneIn(3) ? OptionalInt.of(6) : OptionalInt.empty();
        int subject = choices.below(8);
        int cutShort = 500 << choices.below(5);
        Map<String, Rational> elsewhere = NAMES.stream()
                .collect(Collectors.toMap(
                        name -> name,
                        name -> Rational.of(1L + choices.below(6), 7),
                        (first, second) -> first,
                        TreeMap::new));
        String text = new RandomParametric(choices).next();
        RunSettings exact = new RunSettings(Map.of(), OptionalInt.empty(), OptionalInt.of(1), OptionalInt.empty());
        return new Trial(
                "// formulas by " + forFormulas + " at " + elsewhere + ", derivatives by " + forDerivatives + " to "
                        + digits + "\n" + text,
                thresholds -> {
                    FormulaResult found = attempt(
                                    new FormulaTask(exact, NAMES, FormulaText.Style.PLAIN, forFormulas),
                                    text,
                                    thresholds,
                                    WORK)
                            .orElse(null);
                    if (found == null) {
                        return false;
                    }
                    Formulas formulas = found.formulas();
                    Map<String, String> set = new TreeMap<>();
                    elsewhere.forEach((name, value) -> set.put(name, value.toString()));
                    run(text, new RunSettings(set, exact.depth(), exact.calls(), exact.digits()))
                            .ifPresent(run -> new Formulas(
                                            NAMES,
                                            formulas.byKey(),
                                            elsewhere,
                                            true,
                                            formulas.bounds(),
                                            formulas.engine())
                                    .checkAgainst(run));
                    formulas.byKey()
                            .values()
                            .forEach(formula -> claimEqual(
                                    formula.at(elsewhere),
                                    new Spelling(FormulaText.Style.PLAIN.write(formula), elsewhere).whole()));
                    List<Formulas.Key> keys = formulas.byKey().keySet().stream()
                            .filter(key -> !found.automaton().assumes()
                                    || key.compareTo(Formulas.Key.GREY) > 0
                                    || key == Formulas.Key.REJECTED)
                            .toList();
                    if (keys.isEmpty()) {
                        return false;
                    }
                    Formulas.Key key = keys.get(keys.size() - 1 - subject % Math.min(3, keys.size()));
                    SensitivityTask task = new SensitivityTask(
                            new RunSettings(Map.of(), exact.depth(), exact.calls(), digits),
                            key == Formulas.Key.CONDITIONAL
                                    ? Sensitivity.Subject.SUCCESS
                                    : Sensitivity.Subject.of(key.id()).orElseThrow(),
                            forDerivatives);
                    RationalFunction formula = requireNonNull(formulas.byKey().get(key));
                    attempt(task, text, thresholds, cutShort)
                            .ifPresent(partial -> compare(partial.sensitivity(), formula));
                    return attempt(task, text, thresholds, WORK)
                            .map(derivatives -> compare(derivatives.sensitivity(), formula))
                            .orElse(false);
                });
    }

    /** At a chance of 0 or 1 the formula need not hold. But if all derivatives are given, the figure has no jump there, and the formula does hold. */
    private static boolean compare(Sensitivity found, RationalFunction formula) {
        Map<String, Sensitivity.Influence> byName = new HashMap<>();
        found.influences().forEach(influence -> byName.put(influence.name(), influence));
        Map<String, Rational> point = NAMES.stream()
                .collect(Collectors.toMap(
                        name -> name,
                        name -> requireNonNull(byName.get(name)).value().orElseThrow()));
        if (found.parameters().stream()
                .anyMatch(influence -> influence.derivative().isEmpty())) {
            claim(
                    "a derivative is missing inside the domain",
                    point.values().stream().anyMatch(Rational::isWhole));
            return false;
        }
        for (String name : NAMES) {
            Slope above = slopeOf(formula.numerator(), name, point);
            Slope below = slopeOf(formula.denominator(), name, point);
            Rational value = above.value.dividedBy(below.value);
            Rational derivative =
                    above.derivative.minus(value.times(below.derivative)).dividedBy(below.value);
            claim(
                    "the figure is " + value + ", not " + found.figure(),
                    found.figure().contains(value));
            for (Sensitivity.Influence influence : Stream.of(name, name.equals("c") ? "lone" : name)
                    .map(byName::get)
                    .toList()) {
                claim(
                        influence + " should have " + derivative,
                        influence.derivative().orElseThrow().contains(derivative));
                influence
                        .elasticity()
                        .ifPresent(elasticity -> claim(
                                influence + " has a wrong elasticity",
                                elasticity.contains(derivative
                                        .times(requireNonNull(point.get(name)))
                                        .dividedBy(value))));
            }
        }
        return true;
    }

    private static Slope slopeOf(RationalFunction.Base base, String name, Map<String, Rational> point) {
        if (base instanceof RationalFunction.Name own) {
            return new Slope(own.at(point), own.text().equals(name) ? Rational.ONE : Rational.ZERO);
        }
        return ((RationalFunction.Polynomial) base)
                .products().stream()
                        .map(product -> product.powers().stream()
                                .flatMap(power ->
                                        Collections.nCopies(power.exponent(), slopeOf(power.base(), name, point))
                                                .stream())
                                .reduce(new Slope(Rational.of(product.coefficient()), Rational.ZERO), Slope::times))
                        .reduce(new Slope(Rational.ZERO, Rational.ZERO), Slope::plus);
    }

    private static Optional<Reliability> run(String text, RunSettings settings) {
        return attempt(
                        new ReliabilityTask(settings, EngineChoice.AUTO, PlayRequest.any(0), BuiltinCounter::new),
                        text,
                        Thresholds.USUAL,
                        WORK)
                .map(ReliabilityResult::reliability)
                .filter(run -> run.interruption().isEmpty());
    }

    /** Nothing after a limit, or a refusal that a correct program may get. */
    private static <T extends TaskResult> Optional<T> attempt(
            Task<T> task, String text, Thresholds thresholds, long work) {
        Set<Code> refusals = Set.of(Code.ENDLESS, Code.TOO_LARGE, Code.NO_FIGURE);
        return Property.limited(work, thresholds, budget -> {
            Report<T> report = task.run(Program.of(text), budget);
            return new Report<>(
                    report.program(),
                    report.problems().stream()
                            .filter(problem -> !refusals.contains(problem.code()))
                            .toList(),
                    report.result());
        });
    }

    /** Reads a formula's text back, with the usual precedence, and works it out at a point. */
    private static final class Spelling {
        private final Deque<String> tokens;
        private final Map<String, Rational> point;

        Spelling(String text, Map<String, Rational> point) {
            this.tokens = Pattern.compile("\\w+|\\S")
                    .matcher(text)
                    .results()
                    .map(MatchResult::group)
                    .collect(Collectors.toCollection(ArrayDeque::new));
            this.point = point;
        }

        Rational whole() {
            Rational value = sum();
            claim("a formula goes on with " + tokens, tokens.isEmpty());
            return value;
        }

        private boolean takes(String sign) {
            return sign.equals(tokens.peek()) && tokens.remove(sign);
        }

        private Rational sum() {
            Rational value = takes("-") ? product().negate() : product();
            while (true) {
                if (takes("+")) {
                    value = value.plus(product());
                } else if (takes("-")) {
                    value = value.minus(product());
                } else {
                    return value;
                }
            }
        }

        private Rational product() {
            Rational value = power();
            while (true) {
                if (takes("*")) {
                    value = value.times(power());
                } else if (takes("/")) {
                    value = value.dividedBy(power());
                } else {
                    return value;
                }
            }
        }

        private Rational power() {
            String token = tokens.remove();
            Rational base = token.equals("(")
                    ? sum()
                    : point.containsKey(token) ? point.get(token) : Rational.of(new BigInteger(token));
            claim("a bracket is not closed", !token.equals("(") || takes(")"));
            return takes("^") ? base.power(Integer.parseInt(tokens.remove())) : base;
        }
    }
}
