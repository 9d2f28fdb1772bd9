package org.playcount.render.sheet;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.playcount.render.chart.Chart;

/**
 * One run of any analysis, with all that a reader needs and nothing that refers to the automaton.
 *
 * @param analysis as {@code Reliability}
 * @param method the constants that were set, the bounds and the engine, in a line
 */
public record Sheet(String file, String analysis, String method, String source, List<Section> sections) {
    public static final String SETTINGS = "Settings";
    public static final String PROBLEMS = "Problems";

    public Sheet {
        sections =
                sections.stream().filter(section -> !section.rows().isEmpty()).toList();
    }

    public String title() {
        return analysis + " of " + file;
    }

    /** The chief figures, as {@code failure 27.1 %}. */
    public String summary() {
        return sections.stream()
                .flatMap(section -> section.rows().stream())
                .filter(row -> !row.chief().isEmpty())
                .map(row -> row.chief() + " " + row.value())
                .collect(Collectors.joining("; "));
    }

    public Optional<Chart> chart() {
        return sections.stream().flatMap(section -> section.chart().stream()).findFirst();
    }

    public Sheet ofFile(String name) {
        return new Sheet(name, analysis, method, source, sections);
    }

    /** With another chart in place of its own. */
    public Sheet withChart(Chart other) {
        return new Sheet(
                file,
                analysis,
                method,
                source,
                sections.stream()
                        .map(section -> section.chart().isPresent() ? section.withChart(other) : section)
                        .toList());
    }
}
