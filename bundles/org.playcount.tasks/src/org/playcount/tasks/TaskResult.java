package org.playcount.tasks;

import java.util.Map;
import org.playcount.games.automaton.Automaton;

/** What a {@link Task} found out about a program. */
public interface TaskResult {
    CompiledProgram compiled();

    default Automaton automaton() {
        return compiled().automaton();
    }

    default Map<String, String> overrides() {
        return compiled().overrides();
    }
}
