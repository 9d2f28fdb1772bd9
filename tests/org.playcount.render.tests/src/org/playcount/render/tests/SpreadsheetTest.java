package org.playcount.render.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assume.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.playcount.render.Csv;

public class SpreadsheetTest {
    private static final Path GNUMERIC = Path.of("/usr/bin/ssconvert");

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Test
    public void onlyWholeCellsThatLookLikeDatesChange() {
        assertEquals(
                "\"=\"\"1/2\"\"\",0.5,1/20000,\"a,1/2,\"\"b\"\"\",x = 1/2,\"=\"\"-1/3\"\"\"\r\n",
                Csv.forSpreadsheet(Csv.row(List.of("1/2", "0.5", "1/20000", "a,1/2,\"b\"", "x = 1/2", "-1/3"))));
        assertEquals("\uFEFFN ≥ 3\r\n", Csv.forSpreadsheet(Csv.row(List.of("N ≥ 3"))));
    }

    @Test
    public void gnumericKeepsTheFractions() throws Exception {
        assumeTrue(Files.isExecutable(GNUMERIC));
        String rows = Csv.row(List.of("k", "a", "b", "c"))
                + Csv.row(List.of("1", "9/10", "1/2000", "1/10000"))
                + Csv.row(List.of("2", "1/2", "7/25", "2001/12"));
        Path written = Files.writeString(folder.newFile("in.csv").toPath(), Csv.forSpreadsheet(rows));
        Path shown = folder.newFile("out.csv").toPath();
        assertEquals(
                0,
                new ProcessBuilder(GNUMERIC.toString(), written.toString(), shown.toString())
                        .start()
                        .waitFor());
        assertEquals(rows.lines().toList(), Files.readAllLines(shown));
    }
}
