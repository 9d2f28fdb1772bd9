package org.playcount.convert.export;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.convert.Conversion;
import org.playcount.convert.Lines;
import org.playcount.convert.Place;
import org.playcount.convert.Source;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.DrawDistribution;
import org.playcount.games.automaton.Input;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.Transition;
import org.playcount.games.construction.Intervals;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Profile;
import org.playcount.games.term.SourceRange;

/** Writes an automaton as one PRISM module: a variable for its state and for each register, and a command for each transition. */
public final class PrismExport {
    /** A draw with more values counts through them, one in each step. */
    private static final int MOST_LISTED = 256;

    private static final List<String> ENDINGS = List.of("success", "failure", "rejected", "divergence");

    private final Automaton automaton;
    private final Place place;
    private final Intervals.OfRegisters ranges;
    private final PrismExpressions expressions;
    private final String at;
    private final String last;
    private final String result;
    private final List<String> commands = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    // The range of each variable that is written.
    private final Map<String, Interval> variables = new LinkedHashMap<>();
    // The automaton's states keep their numbers. After them come the answer, the endings, and the draws that count.
    private final int answered;
    private int locations;
    private boolean hasChoices;

    private PrismExport(Automaton automaton, Place place, Budget budget) {
        this.automaton = automaton;
        this.place = place;
        this.ranges = Intervals.ofRegisters(automaton, budget);
        this.expressions = new PrismExpressions(ranges, place);
        this.at = expressions.fresh("at");
        this.last = expressions.fresh("last");
        this.result = expressions.fresh("result");
        this.answered = automaton.states().size();
        this.locations = answered + 1 + ENDINGS.size();
    }

    /** Throws a {@link Refusal} for a term that PRISM's language cannot express. */
    public static Conversion convert(Automaton automaton, Source source, Budget budget) {
        PrismExport export = new PrismExport(automaton, Place.allOf(source.name()), budget);
        if (!automaton.unknowns().isEmpty()) {
            throw export.place.unsupported("an array of unknown length");
        }
        for (Transition transition : automaton.transitions()) {
            budget.check();
            export.write(transition);
        }
        return new Conversion(export.text(source), List.copyOf(export.remarks));
    }

    private int ending(String name) {
        return answered + 1 + ENDINGS.indexOf(name);
    }

    private int locationOf(State state) {
        return switch (state.kind()) {
            case INNER -> state.id();
            case ACCEPTING -> answered;
            case FAILED -> ending("failure");
            case REJECTED -> ending("rejected");
            case DIVERGENT -> ending("divergence");
        };
    }

    private void write(Transition transition) {
        transition.steps().stream()
                .filter(Step.Call.class::isInstance)
                .findFirst()
                .ifPresent(call -> {
                    throw placeOf(call.range()).unsupported("a call of an undefined function");
                });
        Transition.Label label = transition.label();
        State target = automaton.states().get(transition.to());
        List<Variable> live = transition.fails() ? List.of() : target.live();
        Map<String, String> updates = new LinkedHashMap<>(
                Map.of(at, String.valueOf(transition.fails() ? ending("failure") : locationOf(target))));
        // A dead register is cleared, so that it does not multiply the states.
        automaton.states().get(transition.from()).live().stream()
                .filter(register -> !live.contains(register))
                .flatMap(register -> variablesOf(register).stream())
                .forEach(variable -> updates.put(variable, "0"));
        for (Transition.Update update : label.updates()) {
            if (live.contains(update.register())) {
                Iterator<String> values =
                        expressions.valuesOf(update.register(), update.value()).iterator();
                variablesOf(update.register()).forEach(variable -> updates.put(variable, values.next()));
            }
        }
        String guard = at + "=" + transition.from()
                + (label.guard().isTrue() ? "" : " & (" + expressions.of(label.guard()) + ")");
        Move.Data data = label.move() == null ? null : label.move().data();
        if (data instanceof Move.Given answer && target.isAccepting()) {
            variables.put(result, automaton.results());
            updates.put(result, expressions.of(answer.value()));
        }
        if (data instanceof Move.Drawn drawn && live.contains(drawn.register())) {
            draw(drawn, transition.range(), guard, updates);
        } else {
            command(guard, List.of(Map.entry("1", updates)));
        }
    }

    private Place placeOf(SourceRange range) {
        return range.isInMain() ? new Place(place.source(), range.line(), 1) : place;
    }

    private List<String> variablesOf(Variable register) {
        List<String> names = expressions.variablesOf(register);
        names.forEach(name -> variables.putIfAbsent(name, ranges.values().getOrDefault(register, Interval.ALL)));
        return names;
    }

    private void draw(Move.Drawn drawn, SourceRange range, String guard, Map<String, String> updates) {
        String register = variablesOf(drawn.register()).get(0);
        List<Map.Entry<String, Map<String, String>>> ways = new ArrayList<>();
        boolean chosen = drawn.input().profile().chosen();
        hasChoices |= chosen;
        if (drawn.distribution() instanceof DrawDistribution.Bernoulli coin) {
            String chance = expressions.operand(coin.numerator()) + "/" + expressions.operand(coin.denominator());
            ways.add(Map.entry(chance, with(updates, register, "1")));
            ways.add(Map.entry("1-" + chance, with(updates, register, "0")));
        } else if (drawn.distribution() instanceof DrawDistribution.Uniform ends) {
            ways.add(Map.entry(
                    "1", counting(drawn, updates, expressions.of(ends.first()), expressions.of(ends.last()))));
        } else if (drawn.input().domain() == null) {
            throw placeOf(range)
                    .unsupported("the input " + drawn.input().owner().name() + ", which has endlessly many values,");
        } else {
            Input input = drawn.input();
            for (Profile.Band band : input.bands()) {
                Range values = band.values();
                if (input.values().compareTo(BigInteger.valueOf(MOST_LISTED)) > 0) {
                    ways.add(Map.entry(
                            chance(band.weight().multiply(values.size()), input.total()),
                            counting(drawn, updates, expressions.of(values.first()), expressions.of(values.last()))));
                } else {
                    Stream.iterate(values.first(), values::contains, BigInteger.ONE::add)
                            .forEach(value -> ways.add(Map.entry(
                                    chance(band.weight(), input.total()),
                                    with(updates, register, expressions.of(value)))));
                }
            }
        }
        fork(guard, ways, chosen);
    }

    /** The updates that start to count through a range. The count stops at each value with the chance that makes all equally likely. */
    private Map<String, String> counting(Move.Drawn drawn, Map<String, String> updates, String from, String to) {
        String register = variablesOf(drawn.register()).get(0);
        String location = String.valueOf(locations++);
        variables.merge(last, requireNonNull(variables.get(register)), Interval::join);
        String left = "(" + last + "-" + register + ")";
        Map<String, String> stop = with(Map.of(at, requireNonNull(updates.get(at))), last, "0");
        command(at + "=" + location + " & " + register + ">=" + last, List.of(Map.entry("1", stop)));
        fork(
                at + "=" + location + " & " + register + "<" + last,
                List.of(
                        Map.entry("1/(" + left + "+1)", stop),
                        Map.entry(left + "/(" + left + "+1)", Map.of(register, register + "+1"))),
                drawn.input().profile().chosen());
        return with(with(with(updates, at, location), register, from), last, to);
    }

    private static Map<String, String> with(Map<String, String> updates, String variable, String value) {
        Map<String, String> more = new LinkedHashMap<>(updates);
        more.put(variable, value);
        return more;
    }

    /** Long numbers are written as reals, which PRISM does not limit to 32 bits. */
    private static String chance(BigInteger weight, BigInteger total) {
        Rational chance = Rational.of(weight, total);
        return chance.denominator().bitLength() < Integer.SIZE
                ? chance.toString()
                : new BigDecimal(weight)
                        .divide(new BigDecimal(total), MathContext.DECIMAL128)
                        .toPlainString();
    }

    private void fork(String guard, List<Map.Entry<String, Map<String, String>>> ways, boolean chosen) {
        (chosen ? ways.stream().map(List::of).toList() : List.of(ways)).forEach(part -> command(guard, part));
    }

    private void command(String guard, List<Map.Entry<String, Map<String, String>>> ways) {
        commands.add("[] " + guard + " -> "
                + ways.stream()
                        .map(way -> (ways.size() == 1 ? "" : way.getKey() + " : ")
                                + way.getValue().entrySet().stream()
                                        .map(update -> "(" + update.getKey() + "'=" + update.getValue() + ")")
                                        .collect(Collectors.joining(" & ")))
                        .collect(Collectors.joining("\n    + "))
                + ";");
    }

    private String text(Source source) {
        List<String> declarations = new ArrayList<>(List.of(at + " : [0.." + (locations - 1) + "] init 0;"));
        List<String> unbounded = new ArrayList<>();
        variables.forEach((name, values) -> {
            Interval range = values.join(Interval.only(BigInteger.ZERO));
            boolean fits = range.isAtLeast(BigInteger.valueOf(-Integer.MAX_VALUE / 2))
                    && range.isAtMost(BigInteger.valueOf(Integer.MAX_VALUE / 2));
            declarations.add(name + " : "
                    + (fits
                            ? "[" + range.least() + ".."
                                    + range.join(Interval.TRUTH).greatest() + "]"
                            : "int") + " init 0;");
            if (!fits) {
                unbounded.add(name);
            }
        });
        if (!unbounded.isEmpty()) {
            remarks.add("no bound is known for " + String.join(", ", unbounded)
                    + "; PRISM needs -explicit, and an answer needs finitely many states and numbers within 32 bits");
        }
        automaton
                .bound()
                .ifPresent(
                        bound -> remarks.add("the bound after the turnstile is left out, so loops go on to their end"));
        if (automaton.assumes()) {
            remarks.add(
                    "the labels are of all runs; divide by the chance of not \"rejected\" for the figures given not rejected");
        }
        Lines text = new Lines()
                .comment("Converted from " + source.fileName() + ". Ask " + (hasChoices ? "Pmax" : "P")
                        + "=? [ F \"failure\" ], and likewise for the other labels.");
        remarks.forEach(remark -> text.comment("Note: " + remark + "."));
        commands.add("[] " + at + "=" + answered + " -> (" + at + "'=" + ending("success") + ");");
        commands.add("[] " + at + ">" + answered + " & " + at + "<=" + (answered + ENDINGS.size()) + " -> true;");
        text.add((hasChoices ? "mdp" : "dtmc") + "\n\nmodule program")
                .add(Lines.indented(String.join("\n", declarations)))
                .add("")
                .add(Lines.indented(String.join("\n", commands)))
                .add("endmodule\n");
        // A loop that is never left has no state of its own, so divergence has no label.
        ENDINGS.subList(0, ENDINGS.indexOf("divergence"))
                .forEach(name -> text.add("label \"" + name + "\" = " + at + "=" + ending(name) + ";"));
        if (variables.containsKey(result)) {
            writeRewards(text);
        }
        return text.toString();
    }

    /** PRISM takes no negative reward, so the two signs are kept apart. */
    private void writeRewards(Lines text) {
        boolean signed = !automaton.results().isAtLeast(BigInteger.ZERO);
        text.add("")
                .comment("The mean given success is R{\"result\"}=? [ C ]"
                        + (signed ? ", less R{\"negative\"}=? [ C ]," : "") + " divided by the chance of success."
                        + (automaton.type().result().isInteger() ? "" : " True counts as 1."));
        text.add("rewards \"result\"\n  " + at + "=" + answered + " : max(" + result + ", 0);\nendrewards");
        if (signed) {
            text.add("rewards \"negative\"\n  " + at + "=" + answered + " : max(-" + result + ", 0);\nendrewards");
        }
    }
}
