package org.playcount.analysis.tables;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.machine.Ending;
import org.playcount.analysis.machine.Machine;
import org.playcount.analysis.machine.Site;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.walk.ControlFlowGraph;
import org.playcount.base.Budget;
import org.playcount.base.Stopped;
import org.playcount.base.numbers.Weight;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Input;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Transition;
import org.playcount.games.term.SourceRange;

/** Runs a term on concrete values from one draw or visible move to the next. A configuration is a packed long. */
public final class DialogueSteps {
    /**
     * One way to go on.
     *
     * @param move as it is written; null for a pause
     * @param seen null if the context does not see the step
     * @param use what an undefined function has decided, with the chance of that under a random context
     * @param value what is drawn, with its chance
     */
    public record Step(
            long next,
            @Nullable Move move,
            @Nullable Move seen,
            Machine.@Nullable Option use,
            @Nullable BigInteger value,
            Weight chance) {}

    private final Machine machine;
    private final Packings packings;
    private final Budget budget;
    private final long start;
    private final IdentityHashMap<Move.Drawn, Move> movesOfDraws = new IdentityHashMap<>();

    public DialogueSteps(Automaton automaton, Bounds bounds, Budget budget) {
        this.machine = new Machine(
                new ControlFlowGraph(automaton.withLoopHeads(), budget.thresholds()),
                Optional.empty(),
                bounds,
                true,
                budget);
        this.packings = new Packings(machine, false, budget.thresholds());
        this.budget = budget;
        this.start = packings.pack(0);
        automaton.withLoopHeads().transitions().stream().map(Transition::move).forEach(move -> {
            if (move != null && move.data() instanceof Move.Drawn drawn) {
                movesOfDraws.put(drawn, move);
            }
        });
    }

    public long start() {
        return start;
    }

    public long ending(Outcome outcome) {
        return packings.pack(machine.numberOf(new Ending.Plain(outcome)));
    }

    /** How a run that gets here ends, unless it goes on. A run with an answer ends only after that move. */
    public Optional<Outcome> outcomeAt(long configuration) {
        int halt = packings.haltOf(configuration);
        if (halt < 0 && machine.ending(halt) instanceof Ending.TooLong) {
            throw new Stopped(Stopped.Reason.NUMBER_LIMIT);
        }
        return halt < 0 ? Optional.of(machine.ending(halt).outcome()) : Optional.empty();
    }

    public Optional<SourceRange> failureAt(long configuration) {
        int halt = packings.haltOf(configuration);
        return halt < 0 && machine.ending(halt) instanceof Ending.Failure failure
                ? Optional.of(failure.place().range())
                : Optional.empty();
    }

    private Optional<Site.Fork> forkAt(long configuration) {
        int halt = packings.haltOf(configuration);
        return halt < 0
                ? Optional.empty()
                : Optional.of(machine.sites().get(halt).fork());
    }

    public boolean isHidden(long configuration) {
        return forkAt(configuration)
                .filter(fork -> fork instanceof Site.Pause
                        || (fork instanceof Site.Draw draw && draw.input().isBuiltin()))
                .isPresent();
    }

    /** The next move as it is written, if only one can follow and the context sees that. */
    public Optional<Move> forcedAt(long configuration) {
        return forkAt(configuration).filter(Site.Visible.class::isInstance).map(fork -> ((Site.Visible) fork).move());
    }

    /** If a move is wanted, a visible draw tries only the value of that, however wide the draw is. */
    public List<Step> from(long configuration, @Nullable Move wanted) {
        List<Step> steps = new ArrayList<>();
        add(configuration, wanted, null, steps);
        return steps;
    }

    private void add(long configuration, @Nullable Move wanted, Machine.@Nullable Option use, List<Step> steps) {
        budget.check();
        Site.Fork fork = forkAt(configuration).orElse(null);
        packings.unpack(configuration);
        if (fork instanceof Site.Pause pause) {
            steps.add(new Step(
                    packings.pack(machine.run(machine.addressAfter(pause))), null, null, null, null, Weight.ONE));
        } else if (fork instanceof Site.Visible visible) {
            Move seen = visible.move()
                    .seenWith(visible.operands().stream().map(machine::valueOf).toList());
            steps.add(new Step(
                    packings.pack(machine.run(machine.addressAfter(visible))),
                    visible.move(),
                    seen,
                    use,
                    null,
                    Weight.ONE));
        } else if (fork instanceof Site.Call call) {
            for (Machine.Option option : machine.optionsAt(call)) {
                packings.unpack(configuration);
                add(packings.pack(machine.run(option)), wanted, option, steps);
            }
        } else if (fork instanceof Site.Draw draw) {
            Input input = machine.inputAt(draw);
            Move move = requireNonNull(movesOfDraws.get(draw.drawn()));
            BiConsumer<BigInteger, Weight> take = (value, chance) -> {
                budget.check();
                packings.unpack(configuration);
                machine.slots()[machine.slotOf(draw.register())] =
                        machine.words().of(value);
                steps.add(new Step(
                        packings.pack(machine.run(machine.addressAfter(draw))),
                        move,
                        input.isBuiltin() ? null : move.seenWith(List.of(value)),
                        use,
                        value,
                        chance));
            };
            if (wanted == null || input.isBuiltin()) {
                forEachValue(input, take);
            } else if (wanted.data() instanceof Move.Given given
                    && (input.domain() == null
                            || input.bands().stream()
                                    .anyMatch(band ->
                                            band.values().contains(given.value().constant())))) {
                take.accept(given.value().constant(), Weight.ONE);
            }
        }
    }

    private static void forEachValue(Input input, BiConsumer<BigInteger, Weight> receiver) {
        if (input.domain() == null || input.values().bitLength() >= Integer.SIZE) {
            throw new Stopped(Stopped.Reason.SIZE_LIMIT);
        }
        BigInteger total = input.total();
        input.bands().forEach(band -> {
            Weight chance = new Weight(band.weight(), total);
            band.values().forEach(value -> receiver.accept(value, chance));
        });
    }
}
