package org.playcount.ia.lowering;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.playcount.games.term.Binder;
import org.playcount.games.term.Failure;
import org.playcount.games.term.Operator;
import org.playcount.games.term.Ratio;
import org.playcount.games.term.Sort;
import org.playcount.games.term.SourceRange;
import org.playcount.games.term.Term;
import org.playcount.ia.model.Application;
import org.playcount.ia.model.Draw;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.WeightedRange;
import org.playcount.ia.syntax.Places;
import org.playcount.ia.typing.Typing;

/** Lowers {@code binomial}, and a {@code draw} with computed weights, to coins. Each operand is evaluated once. */
record ComputedDraws(Lowering lowering, Typing typing, Places places) {
    /** A ratio that has been evaluated. The denominator is positive. */
    private record Held(Term numerator, Term denominator) {
        Ratio ratio() {
            return new Ratio.Binary(
                    Operator.DIVIDE, new Ratio.Whole(numerator), new Ratio.Whole(denominator), numerator.range());
        }
    }

    /** A counted loop over coins, which a later pass turns into one draw where it can. */
    Term binomial(Application call) {
        SourceRange range = places.of(call);
        Term zero = Shorthands.number(0, range);
        return Shorthands.held(
                "coins",
                lowering.lower(call.getArguments().get(0)),
                range,
                coins -> hold(call.getArguments().subList(1, 2), List.of(), held -> {
                    Held chance = held.get(0);
                    Term isChance = new Term.Binary(
                            Operator.AND,
                            atLeast(chance.numerator, zero),
                            atLeast(chance.denominator, chance.numerator),
                            range);
                    Term tosses = heads(coins, new Term.Coin(chance.ratio(), range), range);
                    return new Term.Sequence(
                            List.of(
                                    checkOfCount(coins, range),
                                    new Term.Check(isChance, Failure.CHANCE, range),
                                    tosses),
                            range);
                }));
    }

    static Term checkOfCount(Term coins, SourceRange range) {
        return new Term.Check(atLeast(coins, Shorthands.number(0, range)), Failure.COUNT, range);
    }

    /** How often a coin comes up true in so many tosses. */
    static Term heads(Term coins, Term coin, SourceRange range) {
        Term zero = Shorthands.number(0, range);
        Term one = Shorthands.number(1, range);
        return Shorthands.held(
                "heads",
                zero,
                range,
                heads -> Shorthands.held("tossed", zero, range, tossed -> {
                    Term toss = new Term.If(
                            coin, new Term.Assign(heads, sum(heads, one), range), new Term.Skip(range), range);
                    Term round =
                            new Term.Sequence(List.of(toss, new Term.Assign(tossed, sum(tossed, one), range)), range);
                    return new Term.Sequence(
                            List.of(
                                    new Term.While(new Term.Binary(Operator.LESS, tossed, coins, range), round, range),
                                    heads),
                            range);
                }));
    }

    /** Each range in turn is taken with its share of the weights that are left. */
    Term weighted(Draw draw) {
        SourceRange range = places.of(draw);
        List<WeightedRange> ranges = draw.getProfile().getRanges();
        return hold(ranges.stream().map(WeightedRange::getWeight).toList(), List.of(), weights -> {
            int last = ranges.size() - 1;
            Term choice = valueFrom(ranges.get(last));
            Ratio remaining = weights.get(last).ratio();
            for (int i = last - 1; i >= 0; i--) {
                Ratio weight = weights.get(i).ratio();
                SourceRange place = places.of(ranges.get(i));
                remaining = new Ratio.Binary(Operator.PLUS, weight, remaining, place);
                choice = new Term.If(
                        new Term.Coin(new Ratio.Binary(Operator.DIVIDE, weight, remaining, place), place),
                        valueFrom(ranges.get(i)),
                        choice,
                        range);
            }
            Term areWeights = atLeast(
                    weights.stream()
                            .map(Held::numerator)
                            .reduce(ComputedDraws::sum)
                            .orElseThrow(),
                    Shorthands.number(1, range));
            for (Held weight : weights) {
                areWeights = new Term.Binary(
                        Operator.AND, areWeights, atLeast(weight.numerator, Shorthands.number(0, range)), range);
            }
            return new Term.Sequence(List.of(new Term.Check(areWeights, Failure.WEIGHT, range), choice), range);
        });
    }

    Term valueFrom(WeightedRange values) {
        SourceRange range = places.of(values);
        Term first = new Term.Literal(typing.integer(values.getFirst()), Sort.INT, range);
        return values.getLast() == null
                ? first
                : new Term.Uniform(first, new Term.Literal(typing.integer(values.getLast()), Sort.INT, range), range);
    }

    /** Evaluates the ratios that are not yet held, from left to right, and then the body. */
    private Term hold(List<Phrase> ratios, List<Held> held, Function<List<Held>, Term> body) {
        if (held.size() == ratios.size()) {
            return body.apply(held);
        }
        Phrase next = ratios.get(held.size());
        SourceRange range = places.of(next);
        Binder numerator = Binder.hidden("numerator", range);
        Binder denominator = Binder.hidden("denominator", range);
        Held value = new Held(new Term.Name(numerator, range), new Term.Name(denominator, range));
        return new Term.Fraction(
                new RatioLowering(lowering, typing, places).lower(next),
                numerator,
                denominator,
                hold(ratios, Stream.concat(held.stream(), Stream.of(value)).toList(), body),
                range);
    }

    private static Term atLeast(Term left, Term right) {
        return new Term.Binary(Operator.AT_LEAST, left, right, left.range());
    }

    private static Term sum(Term left, Term right) {
        return new Term.Binary(Operator.PLUS, left, right, left.range());
    }
}
