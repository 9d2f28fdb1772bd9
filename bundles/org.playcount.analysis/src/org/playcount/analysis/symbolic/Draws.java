package org.playcount.analysis.symbolic;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.DrawDistribution;
import org.playcount.games.automaton.Input;
import org.playcount.games.automaton.Move;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Profile;

/** Gives a run a new symbol for each draw. Only the denominator of a computed distribution is enumerated. */
record Draws(Densities densities, CaseSplitter splitter) {
    void take(Move.Drawn drawn, SymbolicRun run, Consumer<SymbolicRun> next) {
        Variable register = drawn.register();
        DrawDistribution distribution =
                drawn.distribution() == null ? null : drawn.distribution().substitute(run.evaluation());
        if (distribution == null
                || (distribution.operands().stream().allMatch(Sum::isConstant)
                        && distribution.isValid().isTrue())) {
            Input input = distribution == null
                    ? drawn.input()
                    : distribution.fix(
                            drawn.input(),
                            distribution.operands().stream().map(Sum::constant).toList());
            next.accept(extended(run, input.bands(), input.total()).with(register, newSymbol(run)));
        } else if (distribution instanceof DrawDistribution.Uniform ends) {
            splitter.byValue(
                    ends.last().minus(ends.first()).plus(Sum.ONE),
                    run,
                    (size, part) -> below(
                            size,
                            part,
                            (offset, drew) -> splitter.linearise(
                                    ends.first().plus(offset),
                                    drew,
                                    (value, last) -> next.accept(last.with(register, value)))));
        } else if (distribution instanceof DrawDistribution.Convolution sum) {
            splitter.byValue(sum.count(), run, (count, part) -> {
                // The loop's guard was checked, so a run with an impossible count has no weight.
                if (densities.total(part.density()).signum() != 0) {
                    Input input = sum.fix(drawn.input(), List.of(count));
                    next.accept(extended(part, input.bands(), input.total()).with(register, newSymbol(part)));
                }
            });
        } else {
            DrawDistribution.Bernoulli chance = (DrawDistribution.Bernoulli) distribution;
            splitter.byValue(
                    chance.denominator(),
                    run,
                    (whole, part) -> below(
                            whole.abs(),
                            part,
                            (ticket, drew) -> splitter.decide(
                                    Comparison.atLeast(
                                            ticket, chance.numerator().times(BigInteger.valueOf(whole.signum()))),
                                    drew,
                                    (lost, last) -> next.accept(last.with(register, lost ? Sum.ZERO : Sum.ONE)))));
        }
    }

    /** Draws uniformly from 0 to size − 1. The distribution was checked, so a run with no such value has no weight. */
    private void below(BigInteger size, SymbolicRun run, BiConsumer<Sum, SymbolicRun> next) {
        if (size.signum() > 0) {
            next.accept(
                    newSymbol(run),
                    extended(
                            run,
                            Profile.UNIFORM.bandsOver(new Range(BigInteger.ZERO, size.subtract(BigInteger.ONE))),
                            size));
        }
    }

    private static Sum newSymbol(SymbolicRun run) {
        return Sum.of(SymbolicRun.symbol(run.density().nextVariable()));
    }

    private SymbolicRun extended(SymbolicRun run, List<Profile.Band> bands, BigInteger total) {
        return run.with(densities.extend(run.density(), bands)).with(run.control(), Rational.of(BigInteger.ONE, total));
    }
}
