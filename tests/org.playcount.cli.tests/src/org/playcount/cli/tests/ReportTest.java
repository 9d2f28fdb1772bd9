package org.playcount.cli.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.playcount.cli.Main;

/** The option --report. */
public class ReportTest {
    private static final String HOSTILE = "// </pre><script>alert(1)</script> ![x](y) <img src=z> & ``` |";
    private static final String PROGRAM = HOSTILE
            + "\n/*\n```\n# end\n*/\nconst cap = 5;\nmy_n_1 : exp int[8] |-\nassert my_n_1 < cap /* <b>*a*</b> | `c` */ || false;\nuniform(1, 2)";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private Path file(String name) {
        return folder.getRoot().toPath().resolve(name);
    }

    private int run(String program, String command) throws IOException {
        Files.writeString(file("a.ia"), program);
        return Main.run(
                Stream.of(command.split(" ", -1))
                        .map(word -> word.matches(".*\\.(ia|html|md|txt)")
                                ? file(word).toString()
                                : word)
                        .toArray(String[]::new),
                new PrintWriter(out),
                new PrintWriter(err));
    }

    private static void assertHas(String text, String... parts) {
        Stream.of(parts).forEach(part -> assertTrue(part + " is not in " + text, text.contains(part)));
    }

    private static Set<String> tagsIn(String html) {
        return Pattern.compile("<(\\w+)")
                .matcher(html)
                .results()
                .map(tag -> tag.group(1))
                .collect(Collectors.toSet());
    }

    @Test
    public void htmlHasTheWholeResultAndTheUsersTextAsText() throws Exception {
        assertEquals(0, run(PROGRAM, "reliability a.ia --set cap=6 --report r.html"));
        String html = Files.readString(file("r.html"));
        assertHas(
                html.replaceAll("(<[^>]*>)+", "|"),
                "|with cap = 6; no depth bound",
                "|failure|25 %|1/4|",
                "|const cap|6|set for this run|",
                "|First failure by place|",
                "|Most probable unsafe play|",
                "|2|37.5 %|3/8|",
                "|// &lt;/pre&gt;&lt;script&gt;");
        assertEquals(
                Set.of(
                        "html",
                        "head",
                        "meta",
                        "style",
                        "title",
                        "body",
                        "h1",
                        "h2",
                        "p",
                        "table",
                        "tr",
                        "th",
                        "td",
                        "pre",
                        "span",
                        "svg",
                        "rect",
                        "polyline",
                        "polygon",
                        "text"),
                tagsIn(html));
        assertHas(out.toString(), "failure     25 %");
    }

    @Test
    public void markdownKeepsTheUsersTextAsTextToo() throws Exception {
        assertEquals(0, run(PROGRAM, "reliability a.ia --json --report r.md"));
        List<Extension> tables = List.of(TablesExtension.create());
        String html = HtmlRenderer.builder()
                .extensions(tables)
                .build()
                .render(Parser.builder().extensions(tables).build().parse(Files.readString(file("r.md"))));
        assertEquals(
                Set.of("h1", "h2", "p", "strong", "table", "thead", "tbody", "tr", "th", "td", "pre", "code", "img"),
                tagsIn(html));
        assertHas(
                html,
                "<td>line 8: assert my_n_1 &lt; cap /* &lt;b&gt;*a*&lt;/b&gt; | `c` */ || false</td>\n<td>37.5 %</td>",
                "<img src=\"data:image/svg+xml;base64,",
                "\n```\n# end\n*/\nconst cap = 5;");
    }

    @Test
    public void everyAnalysisWritesOneAndABadFileHasItsPart() throws Exception {
        String chosen = "const k = 2; go : exp bool ~ any |- if go then assert coin(1 / k)";
        Files.writeString(file("bad.ia"), "|- oops");
        assertEquals(2, run(chosen, "extremes a.ia bad.ia --report r.md"));
        assertHas(
                Files.readString(file("r.md")),
                "| greatest failure | 50 % | 1/2 |",
                "| line 1: go | true | chosen |",
                "bad.ia\n\nno result",
                "| line 1 | error | oops is not declared |");
        assertEquals(1, run(chosen, "safety a.ia --report r.md"));
        assertHas(Files.readString(file("r.md")), "| verdict | unsafe |", "## Unsafe play");
        assertEquals(0, run(chosen, "sweep a.ia --vary k=2,4 --extremes --log-y --report r.md"));
        assertHas(Files.readString(file("r.md")), "## Greatest failure", "| k = 4 | 75 % |", "![Chart]");
    }

    @Test
    public void aPosteriorAndAnEstimateSayWhatTheyAre() throws Exception {
        String given = "|- new int x := uniform(1, 8) in assume x <= 4; x = 2";
        run(given, "reliability a.ia --report r.md");
        assertHas(
                Files.readString(file("r.md")),
                "**failure given not rejected 0 %; true given not rejected 25 %**",
                "## Result, given not rejected",
                "## Totals of all runs",
                "share of all runs");
        run(given, "reliability a.ia --engine sampling --runs 100 --report r.md");
        String sampled = Files.readString(file("r.md"));
        assertHas(sampled, "**estimated failure given not rejected ", "Not proved: from 100 random runs");
        assertFalse(sampled.contains("## Totals"));
    }

    @Test
    public void aBadNameIsRefusedAndAFailedWriteKeepsTheResult() throws Exception {
        assertEquals(2, run("|- skip", "reliability a.ia --report r.txt"));
        Files.writeString(file("notes.md"), "|- skip");
        assertEquals(2, run("|- skip", "reliability notes.md --report notes.md"));
        assertEquals("|- skip", Files.readString(file("notes.md")));
        assertEquals(3, run("|- skip", "reliability a.ia --report no/r.html"));
        assertHas(
                err.toString(),
                "ends in .html or .md",
                "would overwrite",
                "the report could not be written: there is no such folder");
        assertHas(out.toString(), "success     100 %");
    }
}
