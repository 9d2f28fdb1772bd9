package org.playcount.tasks.stepping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.playcount.games.automaton.Transition;
import org.playcount.games.construction.Activation;
import org.playcount.games.term.Binder;
import org.playcount.games.term.Sort;
import org.playcount.games.term.SourceRange;

/**
 * All that there is to see of a run at one halt.
 *
 * @param frames the innermost first
 * @param answered how many questions lie behind it
 * @param path the transitions that are complete
 * @param transition the one that is under way, or at the end the last
 */
public record Moment(
        Halt halt,
        List<Frame> frames,
        int answered,
        List<Transition> path,
        Optional<Transition> transition,
        Optional<Ending> ending) {
    /** The range is the current term, or in a caller the name that it uses. */
    public record Frame(String name, SourceRange range, List<Binding> bindings) {
        public Optional<Binding> bindingOf(Binder binder) {
            return bindings.stream()
                    .filter(binding -> binding.binder().equals(binder))
                    .findFirst();
        }
    }

    static Moment of(Walk walk) {
        List<Frame> frames = new ArrayList<>();
        Optional<Activation.Call> place = Optional.of(
                new Activation.Call(walk.halt().activation(), walk.halt().range()));
        for (; place.isPresent(); place = place.get().caller().call()) {
            Activation activation = place.get().caller();
            frames.add(new Frame(
                    activation.name(),
                    place.get().range(),
                    activation.locals().stream()
                            .map(local -> bind(local, walk.store()))
                            .toList()));
        }
        List<Transition> path = walk.follower().path();
        return new Moment(
                walk.halt(),
                List.copyOf(frames),
                walk.answered(),
                path,
                transitionOf(walk).or(() -> path.isEmpty() ? Optional.empty() : Optional.of(path.get(path.size() - 1))),
                walk.ending());
    }

    private static Optional<Transition> transitionOf(Walk walk) {
        if (walk.halt().kind() == Halt.Kind.STATEMENT) {
            return walk.follower().ahead();
        } else if (walk.halt().kind() != Halt.Kind.QUESTION) {
            return Optional.empty();
        }
        // Which of the context's moves comes next depends on the answer.
        Walk scout = walk.copy();
        int completed = walk.follower().completed();
        while (scout.follower().completed() == completed && scout.ending().isEmpty()) {
            scout.advance();
        }
        return scout.follower().path().stream().skip(completed).findFirst();
    }

    private static Binding bind(Activation.Local local, Store store) {
        if (local instanceof Activation.Scalar scalar) {
            Sort sort = scalar.value().sort();
            return new Binding.Scalar(
                    local.binder(),
                    sort,
                    Question.spell(store.valueOf(scalar.value().value()), sort));
        } else if (local instanceof Activation.Array array) {
            return new Binding.Array(
                    local.binder(),
                    array.register().sort(),
                    store.valueOf(array.length()),
                    store.cellsOf(array.register()));
        }
        return new Binding.ByName(local.binder(), ((Activation.ByName) local).argument());
    }

    /** The frame with so many callers, if there is one. */
    public Optional<Frame> frameAt(int depth) {
        return depth < frames.size() ? Optional.of(frames.get(frames.size() - 1 - depth)) : Optional.empty();
    }
}
