package org.playcount.render.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Two runs side by side. Sections are matched by their titles, so a posterior is never set against a prior. */
public record Comparison(List<Part> parts) {
    public record Part(String title, List<Change> changes) {}

    /** The settings come first. */
    public static Comparison of(Sheet earlier, Sheet later) {
        return new Comparison(Stream.of(later, earlier)
                .flatMap(sheet -> sheet.sections().stream())
                .filter(Section::compared)
                .map(Section::title)
                .distinct()
                .sorted(Comparator.comparing(title -> !title.equals(Sheet.SETTINGS)))
                .map(title -> new Part(title, match(rowsOf(earlier, title), rowsOf(later, title))))
                .toList());
    }

    private static List<Row> rowsOf(Sheet sheet, String title) {
        return sheet.sections().stream()
                .filter(section -> section.title().equals(title))
                .flatMap(section -> section.rows().stream())
                .toList();
    }

    /** In the later run's order. A row that only the earlier run has stays where it was among the others. */
    private static List<Change> match(List<Row> earlier, List<Row> later) {
        Set<String> kept = later.stream().map(Row::key).collect(Collectors.toSet());
        Map<String, Integer> positions = new HashMap<>();
        IntStream.range(0, earlier.size())
                .forEach(i -> positions.putIfAbsent(earlier.get(i).key(), i));
        List<Change> changes = new ArrayList<>();
        int next = 0;
        for (Row row : later) {
            int position = positions.getOrDefault(row.key(), -1);
            for (;
                    next < earlier.size()
                            && (position < 0 ? !kept.contains(earlier.get(next).key()) : next <= position);
                    next++) {
                if (!kept.contains(earlier.get(next).key())) {
                    changes.add(new Change(Optional.of(earlier.get(next)), Optional.empty()));
                }
            }
            changes.add(
                    new Change(position < 0 ? Optional.empty() : Optional.of(earlier.get(position)), Optional.of(row)));
        }
        earlier.subList(next, earlier.size()).stream()
                .filter(row -> !kept.contains(row.key()))
                .forEach(row -> changes.add(new Change(Optional.of(row), Optional.empty())));
        return changes;
    }

    /** How the chief figures have moved; empty if the runs share none. */
    public String summary() {
        return parts.stream()
                .flatMap(part -> part.changes.stream())
                .filter(change -> change.before().isPresent()
                        && change.after().isPresent()
                        && !change.row().chief().isEmpty())
                .map(Change::sentence)
                .collect(Collectors.joining("; "));
    }
}
