package org.playcount.analysis.symbolic;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Input;
import org.playcount.games.automaton.Law;
import org.playcount.games.automaton.Move;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Profile;

/** Gives a run a new symbol for each draw. Of a law, only what the weight is divided by is tried value by value. */
record Draws(Densities densities, Splitter splitter) {
    void take(Move.Drawn drawn, SymbolicRun run, Consumer<SymbolicRun> next) {
        Variable register = drawn.register();
        Law law = drawn.law() == null ? null : drawn.law().substitute(run.evaluation());
        if (law == null
                || (law.operands().stream().allMatch(Sum::isConstant)
                        && law.isValid().isTrue())) {
            Input input = law == null
                    ? drawn.input()
                    : law.fix(
                            drawn.input(),
                            law.operands().stream().map(Sum::constant).toList());
            next.accept(extended(run, input.bands(), input.total()).with(register, newSymbol(run)));
        } else if (law instanceof Law.Between ends) {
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
        } else if (law instanceof Law.Chance chance) {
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

    /** Draws from 0 up to the size. Since the law was checked, a run for which that is not positive has no weight. */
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
