package org.playcount.ui.debug;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.results.Interruption;
import org.playcount.base.Budget;
import org.playcount.base.DeepStack;
import org.playcount.tasks.stepping.Playback;
import org.playcount.tasks.stepping.RunState;
import org.playcount.tasks.stepping.StopPoint;
import org.playcount.tasks.stepping.Termination;
import org.playcount.ui.Playcount;
import org.playcount.ui.preferences.Preferences;
import org.playcount.ui.workspace.Source;

/** Moves a playback in the background, one command after another, and tells Eclipse when it rests. */
final class PlayThread extends PlayElement implements IThread {
    enum State {
        SUSPENDED,
        STEPPING,
        RUNNING,
        TERMINATED
    }

    /** So far ahead the answers are listed, and the end is told. */
    private static final int HALTS_AHEAD = 5000;

    /**
     * @param detail of the event that tells Eclipse of the command
     * @param applies whether the command can start from a moment; otherwise it is passed over
     */
    private record Command(int detail, boolean heedsBreakpoints, Predicate<RunState> applies, Consumer<Budget> work) {
        State state() {
            return detail == DebugEvent.CLIENT_REQUEST ? State.RUNNING : State.STEPPING;
        }
    }

    private final PlayTarget target;
    private final Playback playback;
    private final Stops stops;
    // This thread's monitor guards the queue and each change of the state.
    private final Queue<Command> waiting = new ArrayDeque<>();
    private volatile State state = State.SUSPENDED;
    private volatile Sight sight;
    private volatile boolean interrupted;

    PlayThread(PlayTarget target, Playback playback, Stops stops) {
        super(target);
        this.target = target;
        this.playback = playback;
        this.stops = stops;
        sight = DeepStack.call(() -> look(playback.runState(), List.of(), Optional.empty(), newProgress()));
    }

    State state() {
        return state;
    }

    Sight sight() {
        return sight;
    }

    /** Tells Eclipse of the run, which rests at its first halt. */
    void start() {
        target.fireCreationEvent();
        fireSuspendEvent(DebugEvent.CLIENT_REQUEST);
    }

    /** @param selected the depth of the frame to start from; a motion that has to wait starts from the top frame */
    synchronized void move(Motion motion, OptionalInt selected) {
        OptionalInt chosen = isSuspended() ? selected : OptionalInt.empty();
        IntSupplier depth = () -> chosen.orElse(playback.stopPoint().depth());
        submit(new Command(
                motion.detail, motion.heedsBreakpoints(), from -> motion.isPossible(from, depth.getAsInt()), budget -> {
                    Predicate<StopPoint> goal = motion.goal(depth.getAsInt(), stops::isAt);
                    if (motion.goesBack()) {
                        playback.back(goal, budget);
                    } else {
                        playback.forward(goal, budget);
                    }
                }));
    }

    /** @param line of the editor */
    void runTo(Source file, int line) {
        submit(new Command(
                DebugEvent.CLIENT_REQUEST,
                true,
                from -> true,
                budget -> playback.forward(
                        Motion.RESUME.goal(0, stops.atLine(file, line).or(stops::isAt)), budget)));
    }

    void goTo(long stopPoint) {
        submit(new Command(DebugEvent.STEP_INTO, false, from -> true, budget -> playback.goTo(stopPoint, budget)));
    }

    /** Only at rest, since a command under way could replace the answers. */
    synchronized void pick(int choice, BigInteger value) {
        if (isSuspended()) {
            submit(new Command(
                    DebugEvent.STEP_INTO, false, from -> true, budget -> playback.pick(choice, value, budget)));
        }
    }

    /** Stops the command under way, and drops those that wait. */
    synchronized void interrupt() {
        waiting.clear();
        interrupted = true;
    }

    synchronized void end() {
        if (state != State.TERMINATED) {
            state = State.TERMINATED;
            interrupt();
            fireTerminateEvent();
            target.fireTerminateEvent();
        }
    }

    private synchronized void submit(Command command) {
        if (isSuspended()) {
            begin(command);
            Job.createSystem("Stepping through a play", (ICoreRunnable) monitor -> {
                        try {
                            DeepStack.call(() -> workFrom(command));
                        } catch (RuntimeException fault) {
                            end();
                            Playcount.report("A fault in Playcount ended the play", fault);
                        }
                    })
                    .schedule();
        } else if (!isTerminated()) {
            waiting.add(command);
        }
    }

    private synchronized void begin(Command command) {
        interrupted = false;
        if (state != command.state()) {
            state = command.state();
            fireResumeEvent(command.detail());
        }
    }

    /** Does commands until none waits. Only then are the views told, so they cannot slow quick presses down. */
    private Sight workFrom(Command first) {
        RunState before = sight.before();
        List<PlayBreakpoint> hit = sight.breakpoints();
        Command command = first;
        while (true) {
            Budget budget = newProgress();
            RunState from = playback.runState();
            Optional<Interruption> interruption = Optional.empty();
            if (command.applies().test(from)) {
                Consumer<Budget> work = command.work();
                stops.invalidate();
                interruption = Interruption.during(budget, () -> work.accept(budget));
                before = from;
                hit = command.heedsBreakpoints() && interruption.isEmpty() ? stops.at(playback.stopPoint()) : List.of();
            }
            if (interruption.filter(Interruption::isLimit).isPresent()) {
                interrupt();
            }
            Optional<Command> next = beginNext();
            if (next.isEmpty()) {
                next = beginNextOrRest(look(before, hit, interruption, budget));
            }
            if (next.isEmpty()) {
                return sight;
            }
            command = next.get();
        }
    }

    private synchronized Optional<Command> beginNext() {
        Optional<Command> next = Optional.ofNullable(waiting.poll());
        next.ifPresent(this::begin);
        return next;
    }

    private synchronized Optional<Command> beginNextOrRest(Sight seen) {
        Optional<Command> next = beginNext();
        if (next.isEmpty() && !isTerminated()) {
            int arrival = isStepping() ? DebugEvent.STEP_END : DebugEvent.CLIENT_REQUEST;
            sight = seen;
            state = State.SUSPENDED;
            target.fireChangeEvent(DebugEvent.STATE);
            fireSuspendEvent(seen.breakpoints().isEmpty() ? arrival : DebugEvent.BREAKPOINT);
        }
        return next;
    }

    private Budget newProgress() {
        return new Budget(Preferences.timeLimit(), () -> interrupted, status -> {});
    }

    private Sight look(RunState before, List<PlayBreakpoint> hit, Optional<Interruption> interruption, Budget budget) {
        List<Termination> ahead = new ArrayList<>();
        Interruption.during(
                budget, () -> playback.lookAhead(HALTS_AHEAD, budget).ifPresent(ahead::add));
        return new Sight(
                playback.runState(),
                before,
                playback.choices(),
                ahead.stream().findFirst(),
                playback.isChanged(),
                hit,
                interruption);
    }

    @Override
    PlayThread thread() {
        return this;
    }

    @Override
    public IStackFrame[] getStackFrames() {
        return isSuspended() ? PlayFrame.allOf(target).toArray(IStackFrame[]::new) : new IStackFrame[0];
    }

    @Override
    public boolean hasStackFrames() {
        return isSuspended();
    }

    @Override
    public @Nullable IStackFrame getTopStackFrame() {
        return Stream.of(getStackFrames()).findFirst().orElse(null);
    }

    @Override
    public String getName() {
        return isSuspended() ? sight.situation() : "running";
    }

    @Override
    public int getPriority() {
        return 0;
    }

    @Override
    public IBreakpoint[] getBreakpoints() {
        return isSuspended() ? sight.breakpoints().toArray(IBreakpoint[]::new) : new IBreakpoint[0];
    }
}
