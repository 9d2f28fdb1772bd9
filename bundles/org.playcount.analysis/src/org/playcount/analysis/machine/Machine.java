package org.playcount.analysis.machine;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.walk.ControlFlowGraph;
import org.playcount.analysis.walk.ControlStack;
import org.playcount.analysis.walk.ProgramPoint;
import org.playcount.base.Budget;
import org.playcount.base.Cache;
import org.playcount.base.Meter;
import org.playcount.base.Stopped;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Weight;
import org.playcount.games.automaton.DrawDistribution;
import org.playcount.games.automaton.Input;
import org.playcount.games.automaton.Step;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Profile;

/** A register machine that runs a compiled automaton on concrete values, from site 0 on. It serves one thread. */
public final class Machine {
    /** A next move of an undefined function. The chances of a call's options share their denominator. */
    public record Option(Step step, Weight chance, int control, int address) {}

    private record Decision(ProgramPoint point, int control) {}

    /** After so many rounds of loops without a draw, a state is stored, so that a cycle shows. */
    private static final Threshold ROUNDS_UNSTORED = new Threshold("ROUNDS_UNSTORED", 0, 4096);

    /** How many distributions are kept of a draw whose chances depend on the state. */
    private static final Threshold CACHED_DISTRIBUTIONS = new Threshold("CACHED_DISTRIBUTIONS", 0, 8192);

    /** A loop's round is long if it has so many instructions before its draws. */
    private static final Threshold LONG_ROUND = new Threshold("LONG_ROUND", 0, 24);

    private static final int INSTRUCTIONS_PER_UNIT = 256;
    private static final int UNITS_PER_PAYMENT = 256;
    // Costs, in instructions.
    private static final int DISTRIBUTION_COST = 256;
    private static final int OBSERVING_COST = 16;
    private static final int GIVING_UP_COST = 1024;

    private final Compiler compiled;
    private final Bounds bounds;
    private final Budget budget;
    private final Meter meter;
    private final int[] code;
    private final long[] slots;
    private final Words words;
    private final LocalArrays arrays;
    private final int cutOff;
    private final long mostRounds;
    private final SlotLiveness liveness;
    private final TraceTrees traces;
    private final Map<Long, Integer> answers = new HashMap<>();
    private final Map<Decision, List<Option>> decisions = new HashMap<>();
    private final boolean weighted;
    private boolean metTooLongNumber;
    private boolean sorts = true;
    private long instructionsRun;
    private boolean haltsAtLongRounds;
    private @Nullable ShiftAnalysis analysis;

    /**
     * Compiles the graph of an automaton that has a state at the head of every loop.
     *
     * @param weight a register that is only ever multiplied; it is no part of the state, and is 1 when a run begins
     */
    public Machine(ControlFlowGraph graph, Optional<Variable> weight, Bounds bounds, Budget budget) {
        this(graph, weight, bounds, false, budget);
    }

    /** With {@code showsDialogue}, the machine halts at every move that the context sees. */
    public Machine(
            ControlFlowGraph graph, Optional<Variable> weight, Bounds bounds, boolean showsDialogue, Budget budget) {
        this.meter = new Meter(budget, INSTRUCTIONS_PER_UNIT, UNITS_PER_PAYMENT);
        this.words = new Words(budget.thresholds(), meter);
        this.compiled = new Compiler(graph, weight, bounds, showsDialogue, words);
        this.weighted = weight.isPresent();
        this.bounds = bounds;
        this.budget = budget;
        this.code = compiled.code.linked();

        this.slots = compiled.code.initialSlots();
        this.arrays = new LocalArrays(slots, meter);
        this.cutOff = compiled.numberOf(new Ending.Plain(Outcome.GREY));
        this.mostRounds = budget.thresholds().of(ROUNDS_UNSTORED);
        Code.markLongRounds(code, budget.thresholds().of(LONG_ROUND));
        this.liveness = new SlotLiveness(code, compiled);
        this.traces = new TraceTrees(code, compiled.code.constants(), liveness, budget.thresholds(), meter);
    }

    public List<Site> sites() {
        return compiled.sites;
    }

    /** The ending of a negative number that {@link #run} has given. */
    public Ending ending(int number) {
        return endings().get(~number);
    }

    /** The endings that the instructions name, and the answers that runs have given so far. */
    public List<Ending> endings() {
        return compiled.endings.values();
    }

    public int numberOf(Ending ending) {
        return compiled.numberOf(ending);
    }

    /** The word that the last run left in the weight. */
    public long weight() {
        return slots[compiled.weightSlot];
    }

    /** The registers that are added to somewhere, except those whose shifts are being analysed. */
    public List<Variable> counters() {
        return compiled.counters.stream()
                .filter(counter -> analysis == null || !analysis.covers(slotOf(counter)))
                .toList();
    }

    /** Does the work under a shift analysis of the counter. Meanwhile runs halt at the head of every loop. */
    public <T> T analysingShifts(Variable counter, Function<ShiftAnalysis, T> work) {
        ShiftAnalysis outer = analysis;
        ShiftAnalysis inner = new ShiftAnalysis(slotOf(counter), words, slots, outer);
        analysis = inner;
        try {
            return work.apply(inner);
        } finally {
            analysis = outer;
        }
    }

    public boolean isAnalysingShifts() {
        return analysis != null;
    }

    public Words words() {
        return words;
    }

    /** The machine's state itself, which callers read and write between runs. */
    public long[] slots() {
        return slots;
    }

    public BigInteger valueOf(Variable register) {
        return words.valueOf(slots[slotOf(register)]);
    }

    public int slotOf(Variable register) {
        return compiled.code.slotOf(register);
    }

    /** The slot that numbers the run's control stack, 0 at the start; nothing if the stack never changes. */
    public OptionalInt controlSlot() {
        return compiled.controls.matter() ? OptionalInt.of(Code.CONTROL) : OptionalInt.empty();
    }

    /** The control stack of the present state. */
    public ControlStack control() {
        return compiled.controls.stacks.values().get((int) slots[Code.CONTROL]);
    }

    public BigInteger cellOf(Variable array, int index) {
        return words.valueOf(arrays.get(slotOf(array), index));
    }

    /** How many cells a stored array has, up to the last that differs from the value that filled the array. */
    public int cellsWritten(Variable array) {
        return arrays.written(slotOf(array));
    }

    public boolean isArray(Variable register) {
        return compiled.arrays.contains(register);
    }

    /** Numbers an array's draft, so that the array's slot can be saved and restored like any other. */
    public void store(int arraySlot) {
        arrays.store(arraySlot);
    }

    public int addressAfter(Site.Pause pause) {
        return compiled.resumptionOf(pause.point());
    }

    public int addressAfter(Site.Draw draw) {
        return compiled.addressOf(draw.next());
    }

    public int addressAfter(Site.Visible visible) {
        return compiled.addressOf(visible.next());
    }

    /** The draw's input, with its distribution fixed by the present values of the operands. */
    public Input inputAt(Site.Draw draw) {
        DrawDistribution distribution = draw.drawn().distribution();
        if (distribution == null) {
            return draw.input();
        }
        charge(DISTRIBUTION_COST);
        return distribution.fix(
                draw.input(), draw.operands().stream().map(this::valueOf).toList());
    }

    /** Gives what is made of the draw's distribution in the present state. Each distribution is made into that once. */
    public <T> Supplier<T> perDistribution(Site.Draw draw, Function<Input, T> maker) {
        if (draw.operands().isEmpty()) {
            T fixed = maker.apply(inputAt(draw));
            return () -> fixed;
        }
        int[] operands = draw.operands().stream().mapToInt(this::slotOf).toArray();
        Cache<List<Long>, T> known = new Cache<>(CACHED_DISTRIBUTIONS);
        return () -> {
            List<Long> key = new ArrayList<>(operands.length);
            for (int slot : operands) {
                key.add(slots()[slot]);
            }
            return known.get(key, budget, () -> maker.apply(inputAt(draw)));
        };
    }

    /** Leaves interchangeable cells unsorted, for work that stores no states. */
    public void keepOrderOfCells() {
        sorts = false;
    }

    /** For a draw that picks a cell: its input, with one value for each stretch of equal cells, since those give the same runs. */
    public Input distinctPicksAt(Site.Draw draw) {
        Step.Interchangeable among = draw.among().orElseThrow();
        int array = slotOf(among.array());
        int first = among.first().constant().intValueExact();
        int end = among.last().constant().intValueExact() + 1;
        Range values = draw.input().bands().get(0).values();
        List<Profile.Band> bands = new ArrayList<>();
        for (int start = first, next; start < end; start = next) {
            next = start + 1;
            while (next < end && arrays.get(array, next) == arrays.get(array, start)) {
                next = next < arrays.written(array) ? next + 1 : end;
            }
            bands.add(new Profile.Band(
                    Range.only(values.first().add(BigInteger.valueOf((long) start - first))),
                    BigInteger.valueOf((long) next - start)));
        }
        charge((long) DISTRIBUTION_COST + arrays.written(array));
        return draw.input().over(values, new Profile(bands, false));
    }

    /** The call's options under the present control stack. */
    public List<Option> optionsAt(Site.Call call) {
        return decisions.computeIfAbsent(new Decision(call.point(), (int) slots[Code.CONTROL]), decision -> {
            if (bounds.calls() == Bounds.ANY_CALLS) {
                return call.point().arcs().stream()
                        .map(arc -> new Option(
                                requireNonNull(arc.step()),
                                Weight.ONE,
                                decision.control,
                                compiled.addressOf(arc.next())))
                        .toList();
            }
            ControlStack control = control();
            budget.spend(control.sequences().bitLength());
            return call.point().arcs().stream()
                    .filter(control::allows)
                    .map(arc -> {
                        Step.Nesting step = (Step.Nesting) requireNonNull(arc.step());
                        ControlStack after = control.after(step, bounds);
                        Weight chance = new Weight(after.sequences(), control.sequences());
                        return new Option(
                                step, chance, compiled.controls.stacks.numberOf(after), compiled.addressOf(arc.next()));
                    })
                    .toList();
        });
    }

    public int run(Option option) {
        slots[Code.CONTROL] = option.control;
        return run(option.address);
    }

    /** Runs from the address. Gives the number of the site reached, or the negative number of an ending. */
    public int run(int address) {
        try {
            return execute(address);
        } catch (Stopped stopped) {
            // A moment would silently lack the share of a run that was given up.
            if (stopped.reason() != Stopped.Reason.NUMBER_LIMIT || weighted) {
                throw stopped;
            }
            metTooLongNumber = true;
            return halt(numberOf(new Ending.TooLong()), GIVING_UP_COST);
        }
    }

    /** Like {@link #run(int)}, but also halts at the head of each loop whose rounds are long. */
    public int runOneRound(int address) {
        haltsAtLongRounds = true;
        try {
            return run(address);
        } finally {
            haltsAtLongRounds = false;
        }
    }

    /** Whether {@link #runOneRound} always halts at the head. */
    public boolean hasLongRounds(Site.Pause head) {
        int at = addressAfter(head) - Code.WIDTH;
        return at >= 0 && code[at] == Code.ROUND && code[at + 2] != 0;
    }

    /** How many instructions all runs so far have executed. */
    public long instructionsRun() {
        return instructionsRun;
    }

    /** The slot of a number above which the draw's values all have the same effect. */
    public OptionalInt ceilingOf(Site.Draw draw) {
        return DrawCeiling.of(code, addressAfter(draw), slotOf(draw.register()), liveness);
    }

    /** Whether a run has ended grey because a number was too long to work out. */
    public boolean metTooLongNumber() {
        return metTooLongNumber;
    }

    /** The source variable that a register holds; nothing for a temporary. */
    public Optional<String> variableIn(Variable register) {
        return Optional.ofNullable(compiled.variables.get(register));
    }

    private int execute(int address) {
        ShiftAnalysis observer = analysis;
        int start = observer == null ? traces.rootOf(address) : address;
        int[] instructions = observer == null ? traces.code() : code;
        boolean tracing = false;
        long[] values = slots;
        long rounds = observer == null ? mostRounds : 0;
        values[compiled.weightSlot] = 1;
        if (observer != null) {
            observer.begin();
            charge(values.length);
        }
        for (int at = start, executed = 1; ; executed++) {
            int first = instructions[at + 1];
            int second = instructions[at + 2];
            int third = instructions[at + 3];
            int operation = instructions[at];
            at += Code.WIDTH;
            if (observer != null) {
                observer.observe(operation, first, second, third);
            }
            switch (operation) {
                case Code.COPY -> values[first] = values[second];
                case Code.PLUS -> values[first] = words.plus(values[second], values[third]);
                case Code.MINUS -> values[first] = words.minus(values[second], values[third]);
                case Code.TIMES -> values[first] = words.times(values[second], values[third]);
                case Code.QUOTIENT -> values[first] = words.quotient(values[second], values[third]);
                case Code.REMAINDER -> values[first] = words.remainder(values[second], values[third]);
                case Code.POWER -> values[first] = words.power(values[second], values[third]);
                case Code.BIT_AND -> values[first] = words.and(values[second], values[third]);
                case Code.LOAD -> values[first] = arrays.get(second, words.indexOf(values[third]));
                case Code.STORE -> arrays.set(first, words.indexOf(values[second]), values[third]);
                case Code.FILL -> arrays.fill(first, values[second]);
                case Code.SORT -> {
                    if (sorts) {
                        arrays.sort(first, words.indexOf(values[second]), words.indexOf(values[third]));
                    }
                }
                case Code.IF_LESS -> at = words.isLess(values[first], values[second]) ? third : instructions[at - 1];
                case Code.IF_EQUAL -> at = values[first] == values[second] ? third : instructions[at - 1];
                case Code.JUMP -> at = third;
                case Code.EXIT -> {
                    tracing |= --instructions[at - Code.WIDTH + 2] < 0;
                    at = tracing ? traces.grow(at - Code.WIDTH) : first;
                    instructions = traces.code();
                }
                case Code.NEST -> {
                    int control = compiled.controls.after(first, (int) values[Code.CONTROL]);
                    if (control == Controls.CUT_OFF) {
                        return halt(cutOff, executed);
                    }
                    values[Code.CONTROL] = control;
                }
                case Code.ROUND -> {
                    if (--rounds < 0 || (haltsAtLongRounds && second != 0)) {
                        return halt(first, executed);
                    }
                    at = third;
                    tracing = false;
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
        if (analysis != null) {
            Stream<Variable> live = where < 0 ? Stream.empty() : sites().get(where).live().stream();
            analysis.end(IntStream.concat(live.mapToInt(this::slotOf), IntStream.of(compiled.weightSlot))
                    .toArray());
            charge((long) OBSERVING_COST * executed);
        }
        instructionsRun += executed;

        charge(executed);
        return where;
    }

    /** Charges the budget for work that takes as long as the given instructions. */
    public void charge(long instructions) {
        meter.charge(instructions);
    }
}
