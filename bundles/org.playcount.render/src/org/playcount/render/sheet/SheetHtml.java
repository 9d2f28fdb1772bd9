package org.playcount.render.sheet;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.render.canvas.Markup;
import org.playcount.render.chart.ChartSvg;

/** Sheets as one HTML page, with its style and its charts inside, and no script. */
final class SheetHtml {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <style>
            body { font: 15px/1.45 system-ui, sans-serif; color: #1f1f1f; background: white; max-width: 62em; margin: 2em auto; padding: 0 1em }
            h1 { font-size: 1.5em; margin-bottom: 0; overflow-wrap: anywhere }
            h2 { font-size: 1.1em; margin: 1.7em 0 0.4em }
            p { margin: 0.4em 0; color: #555 }
            p.summary { font-size: 1.15em; font-weight: 600; color: inherit }
            table { border-collapse: collapse }
            th, td { text-align: left; vertical-align: top; padding: 0.2em 1.4em 0.2em 0; border-bottom: 1px solid #e2e2e2 }
            td { overflow-wrap: anywhere }
            td.short { white-space: nowrap }
            svg { max-width: 100%; height: auto }
            pre { background: #f6f7f8; padding: 0.8em 0; overflow-x: auto; counter-reset: line }
            pre span::before { counter-increment: line; content: counter(line); display: inline-block; width: 3em; margin-right: 1em; text-align: right; color: #888 }
            </style>
            """;
    // In characters. A figure that wraps could read as two.
    private static final int SHORT_CELL = 30;

    private SheetHtml() {}

    static String of(List<Sheet> sheets) {
        return HEAD + element("title", sheets.size() == 1 ? sheets.get(0).title() : "Playcount report")
                + "</head>\n<body>\n" + sheets.stream().map(SheetHtml::of).collect(Collectors.joining())
                + "</body>\n</html>\n";
    }

    private static String of(Sheet sheet) {
        StringBuilder html = new StringBuilder(element("h1", sheet.title())).append(element("p", sheet.method()));
        if (!sheet.summary().isEmpty()) {
            html.append("<p class=\"summary\">")
                    .append(Markup.escape(sheet.summary()))
                    .append("</p>\n");
        }
        for (Section section : sheet.sections()) {
            html.append(element("h2", section.title())).append(element("p", section.note()));
            section.chart().map(ChartSvg::of).ifPresent(html::append);
            html.append("<table>\n<tr>");
            section.columns()
                    .forEach(column ->
                            html.append("<th>").append(Markup.escape(column)).append("</th>"));
            for (Row row : section.rows()) {
                html.append("</tr>\n<tr>");
                row.cells()
                        .forEach(cell -> html.append(cell.length() <= SHORT_CELL ? "<td class=\"short\">" : "<td>")
                                .append(Markup.escape(cell))
                                .append("</td>"));
            }
            html.append("</tr>\n</table>\n");
        }
        html.append(element("h2", "Source")).append("<pre>");
        sheet.source()
                .lines()
                .forEach(line -> html.append(Stream.of(line.split("\t", -1))
                        .map(Markup::escape)
                        .collect(Collectors.joining("\t", "<span>", "</span>\n"))));
        return html.append("</pre>\n").toString();
    }

    private static String element(String tag, String text) {
        return text.isEmpty() ? "" : "<" + tag + ">" + Markup.escape(text) + "</" + tag + ">\n";
    }
}
