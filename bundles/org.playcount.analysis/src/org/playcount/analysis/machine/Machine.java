package org.playcount.analysis.machine;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.walk.Control;
import org.playcount.analysis.walk.DecisionGraph;
import org.playcount.analysis.walk.Point;
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Weight;
import org.playcount.games.automaton.Input;
import org.playcount.games.automaton.Law;
import org.playcount.games.automaton.Step;
import org.playcount.games.symbolic.Variable;

/** Runs an automaton on concrete values. Its state is its slots; it starts at site 0. It serves one thread. */
public final class Machine {
    /** One of the things that an undefined function can do next. The chances of all share their denominator. */
    public record Option(Step step, Weight chance, int control, int address) {}

    private record Decision(Point point, int control) {}

    private static final int INSTRUCTIONS_PER_UNIT = 256;
    private static final int UNITS_PER_PAYMENT = 256;
    // In instructions.
    private static final int LAW_COST = 256;
    private static final int WATCHING_COST = 16;

    private final Compiler compiled;
    private final Bounds bounds;
    private final Progress progress;
    private final int[] code;
    private final long[] slots;
    private final Words words;
    private final LocalArrays arrays;
    private final int cutOff;
    private final long mostRounds;
    private final Map<Long, Integer> answers = new HashMap<>();
    private final Map<Decision, List<Option>> decisions = new HashMap<>();
    private long unpaid;
    private @Nullable Watch watch;

    /**
     * For an automaton with a state at the head of every loop.
     *
     * @param weight a register that is only ever multiplied; it is no part of the state, and is 1 when a run begins
     */
    public Machine(DecisionGraph graph, Optional<Variable> weight, Bounds bounds, Progress progress) {
        this.compiled = new Compiler(graph, weight, bounds, progress.thresholds());
        this.bounds = bounds;
        this.progress = progress;
        this.code = compiled.code.linked();
        this.slots = compiled.code.initialSlots();
        this.words = compiled.words;
        this.arrays = new LocalArrays(slots);
        this.cutOff = compiled.numberOf(new Ending.Plain(Outcome.GREY));
        this.mostRounds = progress.thresholds().of(Threshold.ROUNDS_UNSTORED);
    }

    public List<Site> sites() {
        return compiled.sites;
    }

    /** For a negative number that {@link #run} has given. */
    public Ending ending(int number) {
        return compiled.endings.get(~number);
    }

    /** Those that its instructions have, and the answers that runs have given. */
    public List<Ending> endings() {
        return compiled.endings;
    }

    public int numberOf(Ending ending) {
        return compiled.numberOf(ending);
    }

    /** The word that the last run left in the weight. */
    public long weight() {
        return slots[compiled.weightSlot];
    }

    /** The registers that change by constant steps somewhere, but for those that are being watched. */
    public List<Variable> counters() {
        Watch current = watch;
        return compiled.counters.stream()
                .filter(counter -> current == null || !current.covers(slotOf(counter)))
                .toList();
    }

    /** Does work during which a counter is watched, and runs halt at the head of every loop. */
    public <T> T watching(Variable counter, Function<Watch, T> work) {
        Watch outer = watch;
        Watch inner = new Watch(slotOf(counter), words, slots, outer);
        watch = inner;
        try {
            return work.apply(inner);
        } finally {
            watch = outer;
        }
    }

    public Words words() {
        return words;
    }

    /** The machine's own, to be read and written between runs. */
    public long[] slots() {
        return slots;
    }

    public int slotOf(Variable register) {
        return compiled.code.slotOf(register);
    }

    /** The slot with the number of the run's control, which is 0 at the start; nothing if that never changes. */
    public OptionalInt controlSlot() {
        return compiled.controls.matter() ? OptionalInt.of(Code.CONTROL) : OptionalInt.empty();
    }

    /** Of the present state. */
    public Control control() {
        return compiled.controls.get((int) slots[Code.CONTROL]);
    }

    /** For an array that is stored: the word that filled it, then its cells up to the last that differs. It must not be changed. */
    public long[] contentsOf(Variable array) {
        return arrays.stored(slotOf(array));
    }

    public boolean isArray(Variable register) {
        return compiled.arrays.contains(register);
    }

    /** Afterwards an array's slot holds a number for its contents, which can be put back later. */
    public void store(int arraySlot) {
        arrays.store(arraySlot);
    }

    public int addressAfter(Site.Pause pause) {
        return compiled.resumptionOf(pause.point());
    }

    public int addressAfter(Site.Draw draw) {
        return compiled.addressOf(draw.next());
    }

    /** With the present values of its law's operands. */
    public Input inputAt(Site.Draw draw) {
        Law law = draw.drawn().law();
        if (law == null) {
            return draw.input();
        }
        charge(LAW_COST);
        return law.fix(
                draw.input(),
                draw.operands().stream()
                        .map(operand -> words.valueOf(slots[slotOf(operand)]))
                        .toList());
    }

    /** With the present control. */
    public List<Option> optionsAt(Site.Call call) {
        return decisions.computeIfAbsent(new Decision(call.point(), (int) slots[Code.CONTROL]), decision -> {
            Control control = compiled.controls.get(decision.control);
            progress.spend(control.sequences().bitLength());
            return call.point().arcs().stream()
                    .filter(control::allows)
                    .map(arc -> {
                        Control after = control.after((Step.Nesting) requireNonNull(arc.step()), bounds);
                        return new Option(
                                requireNonNull(arc.step()),
                                new Weight(after.sequences(), control.sequences()),
                                compiled.controls.numberOf(after),
                                compiled.addressOf(arc.next()));
                    })
                    .toList();
        });
    }

    public int run(Option option) {
        slots[Code.CONTROL] = option.control;
        return run(option.address);
    }

    /** Gives the number of the site at which it halts, or the negative number of an ending. */
    public int run(int address) {
        int[] instructions = code;
        long[] values = slots;
        Watch watching = watch;
        long rounds = watching == null ? mostRounds : 0;
        values[compiled.weightSlot] = 1;
        if (watching != null) {
            watching.begin();
            charge(values.length);
        }
        for (int at = address, executed = 1; ; executed++) {
            int first = instructions[at + 1];
            int second = instructions[at + 2];
            int third = instructions[at + 3];
            int operation = instructions[at];
            at += Code.WIDTH;
            if (watching != null) {
                watching.observe(operation, first, second, third);
            }
            switch (operation) {
                case Code.COPY -> values[first] = values[second];
                case Code.PLUS -> values[first] = words.plus(values[second], values[third]);
                case Code.MINUS -> values[first] = words.minus(values[second], values[third]);
                case Code.TIMES -> values[first] = words.times(values[second], values[third]);
                case Code.QUOTIENT -> values[first] = words.quotient(values[second], values[third]);
                case Code.REMAINDER -> values[first] = words.remainder(values[second], values[third]);
                case Code.POWER -> values[first] = words.power(values[second], values[third]);
                case Code.LOAD -> values[first] = arrays.get(second, words.indexOf(values[third]));
                case Code.STORE -> arrays.set(first, words.indexOf(values[second]), values[third]);
                case Code.FILL -> arrays.fill(first, values[second]);
                case Code.IF_LESS -> at = words.isLess(values[first], values[second]) ? third : instructions[at - 1];
                case Code.IF_EQUAL -> at = values[first] == values[second] ? third : instructions[at - 1];
                case Code.JUMP -> at = third;
                case Code.NEST -> {
                    int control = compiled.controls.after(first, (int) values[Code.CONTROL]);
                    if (control == Controls.CUT_OFF) {
                        return halt(cutOff, executed);
                    }
                    values[Code.CONTROL] = control;
                }
                case Code.ROUND -> {
                    if (--rounds < 0) {
                        return halt(first, executed);
                    }
                }
                case Code.ANSWER -> {
                    return halt(answer(values[first]), executed);
                }
                default -> {
                    return halt(first, executed);
                }
            }
        }
    }

    private int answer(long word) {
        return answers.computeIfAbsent(word, absent -> compiled.numberOf(new Ending.Answer(words.valueOf(word))));
    }

    private int halt(int where, int executed) {
        if (watch != null) {
            Stream<Variable> live = where < 0 ? Stream.empty() : sites().get(where).live().stream();
            watch.end(IntStream.concat(live.mapToInt(this::slotOf), IntStream.of(compiled.weightSlot))
                    .toArray());
            charge((long) WATCHING_COST * executed);
        }
        charge(executed + words.takeWork() + arrays.takeWork());
        return where;
    }

    /** For work that takes as long as so many instructions. */
    public void charge(long instructions) {
        unpaid += instructions;
        if (unpaid >= (long) INSTRUCTIONS_PER_UNIT * UNITS_PER_PAYMENT) {
            long units = unpaid / INSTRUCTIONS_PER_UNIT;
            unpaid = 0;
            progress.spend(units);
        }
    }
}
