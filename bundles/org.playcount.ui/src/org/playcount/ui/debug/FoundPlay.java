package org.playcount.ui.debug;

import java.util.Map;
import org.playcount.analysis.results.Play;
import org.playcount.ia.source.Program;
import org.playcount.tasks.Task;
import org.playcount.ui.workspace.Source;

/** A play, with the file, the program and the task in which it was found. */
public record FoundPlay(Source source, Program program, Task<?> task, Map<String, String> overrides, Play play) {
    /** The main file's text when the play was found. */
    public String text() {
        return program.main().text();
    }
}
