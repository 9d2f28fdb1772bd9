package org.playcount.ui.debug;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.results.Interruption;
import org.playcount.base.DeepStack;
import org.playcount.base.Progress;
import org.playcount.tasks.stepping.Ending;
import org.playcount.tasks.stepping.Halt;
import org.playcount.tasks.stepping.Moment;
import org.playcount.tasks.stepping.Playback;
import org.playcount.ui.Playcount;
import org.playcount.ui.preferences.Preferences;

/** Moves a playback in the background, one command at a time, and tells Eclipse when it rests. */
final class PlayThread extends PlayElement implements IThread {
    enum State {
        SUSPENDED,
        STEPPING,
        RUNNING,
        TERMINATED
    }

    /** So far ahead the answers are listed, and the end is told. */
    private static final int HALTS_AHEAD = 5000;

    private final PlayTarget target;
    private final Playback playback;
    private final AtomicReference<State> state = new AtomicReference<>(State.SUSPENDED);
    private volatile Sight sight;
    private volatile boolean interrupted;

    PlayThread(PlayTarget target, Playback playback) {
        super(target);
        this.target = target;
        this.playback = playback;
        Moment first = DeepStack.call(playback::moment);
        sight = DeepStack.call(() -> after(progress -> {}, first));
    }

    State state() {
        return Objects.requireNonNull(state.get());
    }

    Sight sight() {
        return sight;
    }

    /** Tells Eclipse of the run, which rests at its first halt. */
    void start() {
        target.fireCreationEvent();
        fireSuspendEvent(DebugEvent.CLIENT_REQUEST);
    }

    void move(Motion motion, int depth) {
        perform(motion.detail, progress -> {
            Predicate<Halt> goal = motion.goal(depth, atAny(PlayBreakpoint.activeLines(target.source())));
            if (motion.goesBack()) {
                playback.back(goal, progress);
            } else {
                playback.forward(goal, progress);
            }
        });
    }

    void runTo(int line) {
        perform(
                DebugEvent.CLIENT_REQUEST,
                progress -> playback.forward(
                        Motion.RESUME.goal(
                                0,
                                atAny(PlayBreakpoint.activeLines(target.source()))
                                        .or(atAny(List.of(line)))),
                        progress));
    }

    void goTo(long halt) {
        perform(DebugEvent.STEP_INTO, progress -> playback.goTo(halt, progress));
    }

    void pick(int answer, BigInteger value) {
        perform(DebugEvent.STEP_INTO, progress -> playback.pick(answer, value, progress));
    }

    void interrupt() {
        interrupted = true;
    }

    void end() {
        if (state.getAndSet(State.TERMINATED) != State.TERMINATED) {
            interrupt();
            fireTerminateEvent();
            target.fireTerminateEvent();
        }
    }

    /** A line in which no statement starts stands for the next in which one does. */
    private Predicate<Halt> atAny(List<Integer> lines) {
        Set<Integer> starts = lines.stream()
                .flatMap(line -> playback.statementLineFrom(line).stream())
                .collect(Collectors.toSet());
        return halt -> halt.kind() == Halt.Kind.STATEMENT
                && halt.startsLine()
                && starts.contains(halt.range().line());
    }

    private void perform(int detail, Consumer<Progress> command) {
        State busy = detail == DebugEvent.CLIENT_REQUEST ? State.RUNNING : State.STEPPING;
        if (!state.compareAndSet(State.SUSPENDED, busy)) {
            return;
        }
        interrupted = false;
        fireResumeEvent(detail);
        Job.createSystem("Stepping through a play", (ICoreRunnable) monitor -> {
                    try {
                        sight = DeepStack.call(() -> after(command, sight.moment()));
                        if (state.compareAndSet(busy, State.SUSPENDED)) {
                            target.fireChangeEvent(DebugEvent.STATE);
                            fireSuspendEvent(busy == State.STEPPING ? DebugEvent.STEP_END : DebugEvent.CLIENT_REQUEST);
                        }
                    } catch (RuntimeException fault) {
                        end();
                        Playcount.report("A fault in Playcount ended the play", fault);
                    }
                })
                .schedule();
    }

    private Sight after(Consumer<Progress> command, Moment before) {
        Progress progress = new Progress(Preferences.timeLimit(), () -> interrupted, status -> {});
        Optional<Interruption> interruption = Interruption.during(progress, () -> command.accept(progress));
        List<Ending> ahead = new ArrayList<>();
        Interruption.during(
                progress, () -> playback.lookAhead(HALTS_AHEAD, progress).ifPresent(ahead::add));
        return new Sight(
                playback.moment(),
                before,
                playback.answers(),
                ahead.stream().findFirst(),
                playback.isChanged(),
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
        return new IBreakpoint[0];
    }
}
