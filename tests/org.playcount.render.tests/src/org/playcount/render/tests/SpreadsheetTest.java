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
        assertKeepsTheFractions("/usr/bin/ssconvert", "sheet.csv", "shown/sheet.csv");
    }

    @Test
    public void libreOfficeKeepsThemEvenWhereItDetectsSpecialNumbers() throws Exception {
        assertKeepsTheFractions(
                "/usr/bin/localc",
                "-env:UserInstallation=" + folder.newFolder().toPath().toUri(),
                "--headless",
                "--infilter=CSV:44,34,76,1,,1033,false,true",
                "--convert-to",
                "csv",
                "--outdir",
                "shown",
                "sheet.csv");
    }

    /** The command reads sheet.csv, and writes what its cells show. */
    private void assertKeepsTheFractions(String... command) throws Exception {
        assumeTrue(Files.isExecutable(Path.of(command[0])));
        String rows = Csv.row(List.of("k", "a", "b", "c"))
                + Csv.row(List.of("1", "9/10", "1/2000", "1/10000"))
                + Csv.row(List.of("2", "1/2", "7/25", "2001/12"));
        Files.writeString(folder.newFile("sheet.csv").toPath(), Csv.forSpreadsheet(rows));
        Path shown = folder.newFolder("shown").toPath().resolve("sheet.csv");
        assertEquals(
                0,
                new ProcessBuilder(command)
                        .directory(folder.getRoot())
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .waitFor());
        assertEquals(rows.lines().toList(), Files.readAllLines(shown));
    }
}
