package org.playcount.ui.workspace;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResourceDelta;

/** Finds the programs that a change of the workspace has renamed or moved. */
public final class Moves {
    private Moves() {}

    /** The new paths by the old, each as {@link Source#path} gives it. */
    public static Map<String, String> in(IResourceDelta delta) {
        Map<String, String> moves = new LinkedHashMap<>();
        if (Source.isProgram(delta.getResource()) && delta.getMovedToPath() != null) {
            moves.put(
                    delta.getFullPath().makeRelative().toString(),
                    delta.getMovedToPath().makeRelative().toString());
        }
        Stream.of(delta.getAffectedChildren()).map(Moves::in).forEach(moves::putAll);
        return moves;
    }
}
