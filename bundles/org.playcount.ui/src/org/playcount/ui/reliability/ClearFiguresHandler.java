package org.playcount.ui.reliability;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.jspecify.annotations.Nullable;
import org.playcount.ui.parameters.CoinMinings;

/** The command that clears the probabilities in all editors. */
public final class ClearFiguresHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        EditorFigures.clear();
        CoinMinings.clear();
        return null;
    }
}
