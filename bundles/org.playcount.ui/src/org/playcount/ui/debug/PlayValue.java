package org.playcount.ui.debug;

import java.math.BigInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.debug.core.model.DebugElement;
import org.eclipse.debug.core.model.IIndexedValue;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IVariable;

/** What a variable holds at one halt. */
class PlayValue extends DebugElement implements IValue {
    /** Eclipse asks a long one only for the cells in sight. */
    static final class Array extends PlayValue implements IIndexedValue {
        private final int size;
        private final IntFunction<IVariable> cells;

        Array(PlayVariable variable, String text, BigInteger length, IntFunction<IVariable> cells) {
            super(variable, text);
            // Eclipse counts the parts of an array in ints.
            this.size = length.min(BigInteger.valueOf(1_000_000_000)).intValueExact();
            this.cells = cells;
        }

        @Override
        public IVariable getVariable(int offset) {
            return cells.apply(offset);
        }

        @Override
        public IVariable[] getVariables(int offset, int length) {
            return IntStream.range(offset, offset + length).mapToObj(cells).toArray(IVariable[]::new);
        }

        @Override
        public IVariable[] getVariables() {
            return getVariables(0, size);
        }

        @Override
        public boolean hasVariables() {
            return true;
        }

        @Override
        public int getSize() {
            return size;
        }

        @Override
        public int getInitialOffset() {
            return 0;
        }
    }

    private final PlayVariable variable;
    private final String text;

    PlayValue(PlayVariable variable, String text) {
        super(variable.getDebugTarget());
        this.variable = variable;
        this.text = text;
    }

    @Override
    public String getValueString() {
        return text;
    }

    @Override
    public String getReferenceTypeName() {
        return variable.getReferenceTypeName();
    }

    @Override
    public boolean isAllocated() {
        return true;
    }

    @Override
    public IVariable[] getVariables() {
        return new IVariable[0];
    }

    @Override
    public boolean hasVariables() {
        return false;
    }

    @Override
    public String getModelIdentifier() {
        return PlayElement.MODEL;
    }
}
