package org.playcount.render.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.render.chart.Chart;
import org.playcount.render.chart.ChartSvg;

/** Sheets as Markdown, with GitHub's tables. A chart is an image whose address holds its data. */
final class SheetMarkdown {
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>|~&$#]");
    private static final Pattern BACKTICKS = Pattern.compile("`+");

    private SheetMarkdown() {}

    static String of(List<Sheet> sheets) {
        List<String> blocks = new ArrayList<>();
        List<Chart> charts = new ArrayList<>();
        for (Sheet sheet : sheets) {
            blocks.addAll(List.of(
                    "# " + escape(sheet.title()),
                    escape(sheet.method()),
                    sheet.summary().isEmpty() ? "" : "**" + escape(sheet.summary()) + "**"));
            for (Section section : sheet.sections()) {
                blocks.addAll(List.of("## " + escape(section.title()), escape(section.note())));
                section.chart().ifPresent(chart -> {
                    charts.add(chart);
                    blocks.add("![Chart][chart-" + charts.size() + "]");
                });
                blocks.add(Stream.concat(
                                Stream.of(
                                        line(section.columns()),
                                        "|" + "---|".repeat(section.columns().size())),
                                section.rows().stream().map(row -> line(row.cells())))
                        .collect(Collectors.joining("\n")));
            }
            blocks.addAll(List.of("## Source", fenced(sheet.source())));
        }
        // The data stand last, where they do not disturb a reader of the plain text.
        for (int i = 0; i < charts.size(); i++) {
            blocks.add("[chart-" + (i + 1) + "]: data:image/svg+xml;base64,"
                    + Base64.getEncoder()
                            .encodeToString(ChartSvg.of(charts.get(i)).getBytes(UTF_8)));
        }
        return blocks.stream().filter(block -> !block.isEmpty()).collect(Collectors.joining("\n\n", "", "\n"));
    }

    private static String line(List<String> cells) {
        return cells.stream().map(SheetMarkdown::escape).collect(Collectors.joining(" | ", "| ", " |"));
    }

    /** The fence is longer than any run of backticks in the text. */
    private static String fenced(String text) {
        String fence = "`"
                .repeat(BACKTICKS
                        .matcher(text)
                        .results()
                        .mapToInt(run -> run.group().length() + 1)
                        .reduce(3, Math::max));
        return text.lines().collect(Collectors.joining("\n", fence + "ia\n", "\n" + fence));
    }

    private static String escape(String text) {
        return MARKUP.matcher(text.replaceAll("\\p{Cntrl}", " ")).replaceAll("\\\\$0");
    }
}
