package org.playcount.ui.debug;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.DebugElement;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IVariable;
import org.jspecify.annotations.Nullable;
import org.playcount.games.term.Binder;
import org.playcount.games.term.Sort;
import org.playcount.tasks.stepping.Binding;

/** A name in a frame, or a cell of the array that it names. */
final class PlayVariable extends DebugElement implements IVariable {
    private final PlayFrame frame;
    private final Binder binder;
    private final OptionalInt cell;

    PlayVariable(PlayFrame frame, Binder binder, OptionalInt cell) {
        super(frame.target());
        this.frame = frame;
        this.binder = binder;
        this.cell = cell;
    }

    private Optional<Binding> now() {
        return frame.now().bindingOf(binder);
    }

    /** What it held where the run rested last, if that was something else. */
    private Optional<Binding> former() {
        return frame.thread()
                .sight()
                .before()
                .frameAt(frame.depth())
                .flatMap(earlier -> earlier.bindingOf(binder))
                .filter(old -> now().filter(present -> isWholeArray(present)
                                ? !((Binding.Array) present).hasCellsOf(old)
                                : !textOf(present).equals(textOf(old)))
                        .isPresent());
    }

    private boolean isWholeArray(Binding binding) {
        return binding instanceof Binding.Array && cell.isEmpty();
    }

    private String textOf(Binding binding) {
        return binding instanceof Binding.Array array && cell.isPresent()
                ? array.cell(cell.getAsInt())
                : frame.target().textOf(binding);
    }

    @Override
    public IValue getValue() {
        Optional<Binding> present = now();
        String text = present.map(this::textOf).orElse("");
        Optional<Binding.Array> array = present.filter(this::isWholeArray).map(Binding.Array.class::cast);
        return array.isPresent()
                ? new PlayValue.Array(
                        this,
                        text,
                        array.get().length(),
                        index -> new PlayVariable(frame, binder, OptionalInt.of(index)))
                : new PlayValue(
                        this,
                        text
                                + former().map(old -> "  (was " + textOf(old) + ")")
                                        .orElse(""));
    }

    @Override
    public String getName() {
        return cell.isEmpty()
                ? binder.name()
                : now().orElse(null) instanceof Binding.Array array
                        ? array.nameOfCell(cell.getAsInt())
                        : "[" + cell.getAsInt() + "]";
    }

    @Override
    public String getReferenceTypeName() {
        Binding binding = now().orElse(null);
        if (binding instanceof Binding.Array array) {
            return nameOf(array.sort()) + (cell.isPresent() ? "" : array.dimensions());
        }
        return binding instanceof Binding.Scalar scalar ? nameOf(scalar.sort()) : "";
    }

    private static String nameOf(Sort sort) {
        return sort.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public boolean hasValueChanged() {
        return former().isPresent();
    }

    @Override
    public String getModelIdentifier() {
        return PlayElement.MODEL;
    }

    // A store that no draws lead to would be no run of the program.
    @Override
    public boolean supportsValueModification() {
        return false;
    }

    @Override
    public boolean verifyValue(String expression) {
        return false;
    }

    @Override
    public boolean verifyValue(IValue value) {
        return false;
    }

    @Override
    public void setValue(String expression) throws DebugException {
        notSupported("Only draws can be changed", null);
    }

    @Override
    public void setValue(IValue value) throws DebugException {
        setValue(value.getValueString());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PlayVariable variable
                && frame.equals(variable.frame)
                && binder.equals(variable.binder)
                && cell.equals(variable.cell);
    }

    @Override
    public int hashCode() {
        return Objects.hash(binder, cell);
    }
}
