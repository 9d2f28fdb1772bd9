package org.playcount.tasks.stepping;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.playcount.games.automaton.Transition;
import org.playcount.games.construction.Activation;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Binder;
import org.playcount.games.term.Sort;
import org.playcount.games.term.SourceRange;

/**
 * What the debugger shows at one stop point: the call stack, the variables, and the automaton's path.
 *
 * @param frames the innermost first
 * @param choicesMade how many choice points the run has passed
 * @param path the transitions that are complete
 * @param transition the transition that is under way, or at the end the last one
 */
public record RunState(
        StopPoint stopPoint,
        List<Frame> frames,
        int choicesMade,
        List<Transition> path,
        Optional<Transition> transition,
        Optional<Termination> termination) {
    /** A stack frame. Its range is the current term, or in a caller the call site. */
    public record Frame(String name, SourceRange range, List<Binding> bindings) {
        public Optional<Binding> bindingOf(Binder binder) {
            return bindings.stream()
                    .filter(binding -> binding.binder().equals(binder))
                    .findFirst();
        }
    }

    static RunState of(SourceInterpreter run) {
        List<Frame> frames = new ArrayList<>();
        StopPoint stop = run.stopPoint();
        Optional<Activation.Call> place = Optional.of(new Activation.Call(stop.activation(), stop.range()));
        for (; place.isPresent(); place = place.get().caller().call()) {
            Activation activation = place.get().caller();
            List<Binding> bindings = activation.locals().stream()
                    .map(local -> bind(local, run.store()))
                    .toList();
            frames.add(new Frame(activation.name(), place.get().range(), bindings));
        }
        List<Transition> path = run.simulator().path();
        Optional<Transition> transition =
                transitionOf(run).or(() -> path.stream().reduce((earlier, later) -> later));
        return new RunState(stop, List.copyOf(frames), run.choicesMade(), path, transition, run.termination());
    }

    private static Optional<Transition> transitionOf(SourceInterpreter run) {
        if (run.stopPoint().kind() == StopPoint.Kind.STATEMENT) {
            return run.simulator().ahead();
        } else if (run.stopPoint().kind() != StopPoint.Kind.CHOICE) {
            return Optional.empty();
        }
        // Which of the context's moves comes next depends on the choice.
        SourceInterpreter probe = new SourceInterpreter(run);
        int completed = run.simulator().completed();
        while (probe.simulator().completed() == completed && probe.termination().isEmpty()) {
            probe.advance();
        }
        return probe.simulator().path().stream().skip(completed).findFirst();
    }

    private static Binding bind(Activation.Local local, Store store) {
        if (local instanceof Activation.Scalar scalar) {
            Sort sort = scalar.value().sort();
            BigInteger value = store.valueOf(scalar.value().value());
            return new Binding.Scalar(local.binder(), sort, ChoicePoint.spell(value, sort));
        } else if (local instanceof Activation.Array array) {
            Variable cells = array.register();
            return new Binding.Array(local.binder(), cells.sort(), store.valueOf(array.length()), store.cellsOf(cells));
        }
        return new Binding.ByName(local.binder(), ((Activation.ByName) local).argument());
    }

    /** The frame with so many callers, if there is one. */
    public Optional<Frame> frameAt(int depth) {
        return depth < frames.size() ? Optional.of(frames.get(frames.size() - 1 - depth)) : Optional.empty();
    }
}
