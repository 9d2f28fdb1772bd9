package org.playcount.analysis.machine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.walk.ControlFlowGraph;
import org.playcount.analysis.walk.ProgramPoint;
import org.playcount.base.Numbering;
import org.playcount.games.automaton.DrawDistribution;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.symbolic.Cells;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Sort;

/**
 * Compiles an automaton's control-flow graph to instructions that run from one {@link Site} to the next, or to an
 * ending.
 */
final class Compiler implements Step.Visitor {

    final Code code;
    final Controls controls;
    final int weightSlot;
    final List<Site> sites = new ArrayList<>();
    final Set<Variable> arrays = new HashSet<>();
    final Numbering<Ending> endings = new Numbering<>();
    final Set<Variable> counters = new LinkedHashSet<>();
    final Map<Variable, String> variables = new HashMap<>();

    private final boolean depthBounded;
    private final boolean countsCalls;
    private final boolean showsDialogue;
    private final Map<ProgramPoint, Integer> labels = new HashMap<>();
    // The label just after each pause, so that a resumed run does not pause again.
    private final Map<ProgramPoint, Integer> resumptions = new HashMap<>();
    private final Deque<ProgramPoint> open = new ArrayDeque<>();
    private final Optional<Variable> weight;
    private boolean goesOn;
    private Step.@Nullable Interchangeable lastSorted;

    Compiler(ControlFlowGraph graph, Optional<Variable> weight, Bounds bounds, boolean showsDialogue, Words words) {
        this.showsDialogue = showsDialogue;
        this.countsCalls = bounds.calls() != Bounds.ANY_CALLS;
        this.weight = weight;
        code = new Code(words);
        controls = new Controls(bounds);

        depthBounded = bounds.depth().isPresent();
        addSite(List.of(), new Site.Pause(graph.initial()));
        weightSlot = weight.map(code::slotOf).orElseGet(code::newSlot);
        labelOf(graph.initial());
        while (!open.isEmpty()) {
            ProgramPoint point = open.pop();
            lastSorted = null;
            while (point != null && !code.isPlaced(labelOf(point))) {
                code.place(labelOf(point));
                point = compile(point);
                if (point != null && code.isPlaced(labelOf(point))) {
                    code.jump(labelOf(point));
                }
            }
        }
    }

    int addressOf(ProgramPoint point) {
        return code.addressOf(labelOf(point));
    }

    int resumptionOf(ProgramPoint pause) {
        return code.addressOf(resumptions.getOrDefault(pause, labelOf(pause)));
    }

    /** The ending's negative number, which equal endings share. */
    int numberOf(Ending ending) {
        return ~endings.numberOf(ending);
    }

    private int labelOf(ProgramPoint point) {
        return labels.computeIfAbsent(point, absent -> {
            open.push(point);
            return code.newLabel();
        });
    }

    private int addSite(List<Variable> live, Site.Fork fork) {
        live.forEach(code::slotOf);
        sites.add(new Site(
                live.stream()
                        .filter(register -> !weight.equals(Optional.of(register)))
                        .toList(),
                fork));
        return sites.size() - 1;
    }

    /** Gives the point that follows, unless the instructions go elsewhere themselves. */
    private @Nullable ProgramPoint compile(ProgramPoint point) {
        Optional<Outcome> end = point.end();
        List<ProgramPoint.Arc> arcs = point.arcs();
        if (end.isPresent()) {
            code.emit(Code.HALT, numberOf(new Ending.Plain(end.get())));
            return null;
        }
        ProgramPoint.Arc arc = arcs.get(0);
        Step step = arc.step();
        if (arcs.size() > 1 && step instanceof Step.Branch branch) {
            expressions()
                    .decide(
                            branch.condition(),
                            labelOf(arc.next()),
                            labelOf(arcs.get(1).next()));
            return null;
        } else if (step instanceof Step.CutOff) {
            code.emit(Code.HALT, numberOf(new Ending.Plain(Outcome.GREY)));
            return null;
        } else if (step instanceof Step.UseArgument || step instanceof Step.Return) {
            arcs.forEach(choice -> labelOf(choice.next()));
            code.emit(Code.HALT, addSite(liveAt(point), new Site.Call(point)));
            return null;
        } else if (step instanceof Step.Loop loop && loop.event() == Step.LoopEvent.TEST) {
            code.emit(Code.ROUND, addSite(liveAt(point), new Site.Pause(point)));
            resumptions.put(point, code.newLabel());
            code.place(requireNonNull(resumptions.get(point)));
        }
        Move move = arc.move();
        if ((step instanceof Step.Call && countsCalls)
                || (depthBounded && (step instanceof Step.Nesting || (move != null && move.usesContext())))) {
            code.emit(Code.NEST, controls.add(arc));
        }
        goesOn = true;
        if (step != null) {
            step.accept(this);
        } else if (move != null) {
            play(move, arc.next());
        }
        lastSorted =
                step instanceof Step.Interchangeable cells ? cells : step == null && move == null ? lastSorted : null;
        return goesOn ? arc.next() : null;
    }

    private static List<Variable> liveAt(ProgramPoint point) {
        return requireNonNull(point.state()).live();
    }

    private void play(Move move, ProgramPoint next) {
        if (move.data() instanceof Move.Drawn drawn) {
            List<Variable> operands = held(
                    move.distribution().map(DrawDistribution::operands).orElse(List.of()),
                    drawn.input().symbol());
            List<Variable> live = Stream.concat(
                            liveAt(next).stream().filter(register -> !register.equals(drawn.register())),
                            operands.stream())
                    .toList();
            code.slotOf(drawn.register());
            labelOf(next);
            Optional<Step.Interchangeable> among = Optional.ofNullable(lastSorted)
                    .filter(cells -> cells.pick().equals(Optional.of(move)) && live.contains(cells.array()));
            code.emit(Code.HALT, addSite(live, new Site.Draw(drawn, List.copyOf(operands), among, next, move.range())));
            goesOn = false;
        } else if (showsDialogue && !asksBuiltin(next)) {
            List<Variable> operands = held(move.player() == Move.Player.P ? move.operands() : List.of(), move.tag());
            labelOf(next);
            code.emit(
                    Code.HALT,
                    addSite(
                            Stream.concat(liveAt(next).stream(), operands.stream())
                                    .toList(),
                            new Site.Visible(move, operands, next)));
            goesOn = false;
        } else if (next.end().isPresent() && move.data() instanceof Move.Given answer) {
            code.emit(Code.ANSWER, expressions().slotOf(answer.value()));
            goesOn = false;
        }
    }

    private List<Variable> held(List<Sum> values, String name) {
        List<Variable> registers = new ArrayList<>();
        for (Sum value : values) {
            Variable register = new Variable(-1 - registers.size(), name, Sort.INT, Interval.ALL);
            expressions().evaluate(value, code.slotOf(register));
            registers.add(register);
        }
        return registers;
    }

    private static boolean asksBuiltin(ProgramPoint next) {
        return next.arcs().stream()
                .map(ProgramPoint.Arc::move)
                .anyMatch(answer -> answer != null
                        && answer.data() instanceof Move.Drawn drawn
                        && drawn.input().isBuiltin());
    }

    /** Only one way out of this decision can be taken. */
    @Override
    public void branch(Step.Branch branch) {}

    @Override
    public void assign(Step.Assign assign) {
        int target = code.slotOf(assign.register());
        assign.register().identifier().ifPresent(name -> variables.putIfAbsent(assign.register(), name));
        if (!(assign.value() instanceof Cells cells)) {
            expressions().evaluate((Sum) assign.value(), target);
            Sum step = ((Sum) assign.value()).minus(Sum.of(assign.register()));
            if (!depthBounded && !step.variables().contains(assign.register())) {
                counters.add(assign.register());
            }
            return;
        }
        arrays.add(assign.register());
        if (cells.base() instanceof Sum fill) {
            code.emit(Code.FILL, target, expressions().slotOf(fill));
        } else {
            Cells.Write write = cells.writes().get(0);
            code.emit(
                    Code.STORE,
                    target,
                    expressions().slotOf(write.index()),
                    expressions().slotOf(write.value()));
        }
    }

    @Override
    public void interchange(Step.Interchangeable cells) {
        code.emit(
                Code.SORT,
                code.slotOf(cells.array()),
                expressions().slotOf(cells.first()),
                expressions().slotOf(cells.last()));
    }

    @Override
    public void fail(Step.Fail fail) {
        code.emit(Code.HALT, numberOf(new Ending.Failure(fail)));
        goesOn = false;
    }

    /** {@link #compile} has already emitted the instruction, if the bounds count this step. */
    @Override
    public void nest(Step.Nesting nesting) {}

    @Override
    public void mark() {}

    private ExpressionCompiler expressions() {
        return new ExpressionCompiler(code);
    }
}
