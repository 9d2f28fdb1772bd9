package org.playcount.analysis.walk;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.results.Bounds;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;

/** The loops and calls of undefined functions that a run is inside, innermost last, as far as the bounds need them. */
public record Control(List<Frame> frames) {
    public static final Control TOP = new Control(List.of());

    public sealed interface Frame {}

    /** It is {@code last} once the loop has used up its rounds, while its guard is evaluated one more time. */
    public record InLoop(long rounds, boolean last) implements Frame {}

    public record InCall(int choices, int usesLeft) implements Frame {
        /** 1 + n + … + n^usesLeft. */
        BigInteger sequences() {
            BigInteger n = BigInteger.valueOf(choices);
            return choices == 1
                    ? BigInteger.valueOf(usesLeft + 1L)
                    : n.pow(usesLeft + 1).subtract(BigInteger.ONE).divide(n.subtract(BigInteger.ONE));
        }
    }

    /** Whether the depth bound turns the run grey rather than let it take the arc. */
    public boolean cutsOff(Point.Arc arc) {
        return cutsOff(arc.step(), arc.move());
    }

    public boolean cutsOff(@Nullable Step step, @Nullable Move move) {
        if (step instanceof Step.Loop loop) {
            return loop.event() == Step.LoopEvent.ROUND
                    && !frames.isEmpty()
                    && innermost() instanceof InLoop inLoop
                    && inLoop.last;
        }
        return (step instanceof Step.Call || (move != null && move.usesContext()))
                && frames.stream().anyMatch(frame -> frame instanceof InLoop inLoop && inLoop.last);
    }

    /** Whether the bound on calls leaves the undefined function this choice. */
    public boolean allows(Point.Arc arc) {
        return allows(arc.step());
    }

    public boolean allows(@Nullable Step step) {
        return !(step instanceof Step.UseArgument) || ((InCall) innermost()).usesLeft > 0;
    }

    public Control after(Step.Nesting step, Bounds bounds) {
        return step.apply(new Step.Nesting.Cases<>() {
            @Override
            public Control loop(Step.Loop loop) {
                return bounds.depth().isPresent()
                        ? after(loop.event(), bounds.depth().getAsInt())
                        : Control.this;
            }

            @Override
            public Control call(Step.Call call) {
                return replace(0, new InCall(call.choices(), bounds.calls()));
            }

            @Override
            public Control useArgument() {
                InCall call = (InCall) innermost();
                return replace(1, new InCall(call.choices, call.usesLeft - 1));
            }

            @Override
            public Control returned() {
                return replace(1);
            }
        });
    }

    private Control after(Step.LoopEvent event, int depth) {
        return switch (event) {
            case ENTER -> replace(0, new InLoop(0, false));
            case TEST -> replace(1, new InLoop(rounds(), rounds() > depth));
            case ROUND -> replace(1, new InLoop(rounds() + 1, false));
            case EXIT -> replace(1);
        };
    }

    /** The chance that an undefined function makes the choice that the step is; 1 for a step that is no choice. */
    public Rational chanceOf(Step.Nesting step, Bounds bounds) {
        return step instanceof Step.UseArgument || step instanceof Step.Return
                ? Rational.of(after(step, bounds).sequences(), sequences())
                : Rational.ONE;
    }

    /** In how many ways the open calls, taken together, can still go on. */
    public BigInteger sequences() {
        BigInteger product = BigInteger.ONE;
        for (Frame frame : frames) {
            if (frame instanceof InCall call) {
                product = product.multiply(call.sequences());
            }
        }
        return product;
    }

    public BigInteger sequencesOfInnermostCall() {
        return ((InCall) innermost()).sequences();
    }

    private long rounds() {
        return ((InLoop) innermost()).rounds;
    }

    private Frame innermost() {
        return frames.get(frames.size() - 1);
    }

    private Control replace(int dropped, Frame... added) {
        return new Control(Stream.concat(frames.subList(0, frames.size() - dropped).stream(), Stream.of(added))
                .toList());
    }
}
