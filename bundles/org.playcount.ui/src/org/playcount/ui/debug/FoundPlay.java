package org.playcount.ui.debug;

import java.util.Map;
import java.util.Optional;
import org.playcount.ia.source.Program;
import org.playcount.ia.source.SourceText;
import org.playcount.render.Numbers;
import org.playcount.tasks.Task;
import org.playcount.tasks.stepping.Scenario;
import org.playcount.ui.workspace.Source;

/** A play, with the file, the program and the task that it belongs to. */
public record FoundPlay(
        Source source, Program program, Task<?> task, Map<String, String> overrides, Scenario scenario) {

    /** The name within the program of one of its files. */
    Optional<String> nameOf(Source file) {
        return program.files()
                .map(SourceText::file)
                .filter(name -> source.fileNamed(name).equals(file))
                .findFirst();
    }

    /** As {@code unsafe play, 8.1 %}. */
    String name() {
        if (scenario instanceof Scenario.Listed listed) {
            return listed.play().outcome().playName() + " play"
                    + listed.play()
                            .chance()
                            .map(chance -> ", " + Numbers.probability(chance.probability()))
                            .orElse("");
        }
        return scenario instanceof Scenario.Compared
                ? "witness of a comparison"
                : scenario instanceof Scenario.Worst ? "unsafe play of the worst context" : "run with random draws";
    }
}
