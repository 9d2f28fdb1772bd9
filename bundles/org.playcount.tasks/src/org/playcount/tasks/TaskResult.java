package org.playcount.tasks;

import java.util.LinkedHashMap;
import java.util.Map;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.term.SourceRange;

/** What a {@link Task} found out about a program. */
public interface TaskResult {
    CompiledProgram compiled();

    default Automaton automaton() {
        return compiled().automaton();
    }

    default Map<String, String> overrides() {
        return compiled().overrides();
    }

    /** The value of each constant, whether it was set or not. */
    default Map<String, String> constants() {
        Map<String, String> values = new LinkedHashMap<>(compiled().constants());
        values.putAll(overrides());
        return values;
    }

    /** The start of the text at a place, in one line. */
    default String codeAt(SourceRange place) {
        return compiled().program().oneLine(place, 60);
    }
}
