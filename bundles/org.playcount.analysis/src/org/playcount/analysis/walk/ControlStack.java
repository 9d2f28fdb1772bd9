package org.playcount.analysis.walk;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.walk.ProgramPoint.Arc;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;

/** The stack of loops and calls of undefined functions that a run is inside, as far as the bounds count them. */
public record ControlStack(List<Frame> frames) {
    public static final ControlStack TOP = new ControlStack(List.of());

    public sealed interface Frame {}

    /** A loop is {@code last} once it has used up its rounds, and only evaluates its guard once more. */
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
    public boolean cutsOff(Arc arc) {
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
    public boolean allows(Arc arc) {
        return allows(arc.step());
    }

    public boolean allows(@Nullable Step step) {
        return !(step instanceof Step.UseArgument) || ((InCall) innermost()).usesLeft > 0;
    }

    public ControlStack after(Step.Nesting step, Bounds bounds) {
        return step.apply(new Step.Nesting.Cases<>() {
            @Override
            public ControlStack loop(Step.Loop loop) {
                return bounds.depth().isPresent()
                        ? after(loop.event(), bounds.depth().getAsInt())
                        : ControlStack.this;
            }

            @Override
            public ControlStack call(Step.Call call) {
                return replace(0, new InCall(call.choices(), bounds.calls()));
            }

            @Override
            public ControlStack useArgument() {
                InCall call = (InCall) innermost();
                return replace(1, new InCall(call.choices, call.usesLeft - 1));
            }

            @Override
            public ControlStack returned() {
                return replace(1);
            }
        });
    }

    private ControlStack after(Step.LoopEvent event, int depth) {
        return switch (event) {
            case ENTER -> replace(0, new InLoop(0, false));
            case TEST -> replace(1, new InLoop(rounds(), rounds() > depth));
            case ROUND -> replace(1, new InLoop(rounds() + 1, false));
            case EXIT -> replace(1);
        };
    }

    /** The chance that an undefined function chooses this step; 1 for a step that is no choice. */
    public Rational chanceOf(Step.Nesting step, Bounds bounds) {
        return step instanceof Step.Loop || step instanceof Step.Call
                ? Rational.ONE
                : Rational.of(after(step, bounds).sequences(), sequences());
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

    private ControlStack replace(int dropped, Frame... added) {
        return new ControlStack(Stream.concat(frames.subList(0, frames.size() - dropped).stream(), Stream.of(added))
                .toList());
    }
}
