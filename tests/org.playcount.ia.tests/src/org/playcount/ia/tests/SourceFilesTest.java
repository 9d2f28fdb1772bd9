package org.playcount.ia.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.Test;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.PlayRequest;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.Program;
import org.playcount.ia.source.SourceFiles;
import org.playcount.ia.source.SourceText;
import org.playcount.tasks.Report;
import org.playcount.tasks.RunSettings;
import org.playcount.tasks.Tasks;
import org.playcount.tasks.reliability.ReliabilityResult;
import org.playcount.tasks.reliability.ReliabilityTask;

public class SourceFilesTest {
    private static final String PROGRAM = "// café\nété : exp int[4] |-\nif été - 1 < 0 then abort // no line end";

    @Test
    public void everyCommonEncodingGivesTheSameText() throws Exception {
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
            assertEquals(charset, PROGRAM, SourceFiles.read(new ByteArrayInputStream(PROGRAM.getBytes(charset))));
            if (charset.startsWith("UTF")) {
                assertEquals(
                        charset,
                        PROGRAM,
                        SourceFiles.read(new ByteArrayInputStream(("\uFEFF" + PROGRAM).getBytes(charset))));
            }
        }
    }

    @Test
    public void lineEndsSpacesAccentsAndMinusSignsOfAnyKindMeanTheSame() {
        for (String text : List.of(
                PROGRAM,
                PROGRAM.replace("\n", "\r\n"),
                PROGRAM.replace('\n', '\r'),
                PROGRAM.replace(' ', '\u00A0'),
                PROGRAM.replace(' ', '\t'),
                PROGRAM.replace("été :", "e\u0301te\u0301 :"),
                PROGRAM.replace('-', '−'))) {
            Report<ReliabilityResult> report = new ReliabilityTask(
                            new RunSettings(Map.of(), OptionalInt.empty(), OptionalInt.empty(), OptionalInt.empty()),
                            EngineChoice.AUTO,
                            PlayRequest.any(ReliabilityTask.DEFAULT_PLAYS),
                            BuiltinCounter::new)
                    .run(Program.of(text), Budget.unlimited());
            assertEquals(
                    text,
                    Rational.of(3, 4),
                    report.result().orElseThrow().reliability().totals().success());
            Problem typo = Tasks.check(Program.of(text.replace("abort", "abrot")), Map.of())
                    .problems()
                    .get(0);
            assertEquals(
                    text,
                    "3:21",
                    typo.range().line() + ":"
                            + new SourceText(text).columnOf(typo.range().offset()));
        }
    }

    @Test
    public void binaryAndHugeFilesAreRefused() {
        assertEquals(
                "this is a binary file, not a program", refusal(new byte[] {0x7F, 'E', 'L', 'F', 0, 0, 0, 0, 1, 2}));
        assertEquals(
                "the file is larger than 4 MB, the most that Playcount reads",
                refusal(new byte[SourceFiles.MOST_BYTES + 1]));
    }

    private static String refusal(byte[] bytes) {
        return assertThrows(
                        SourceFiles.UnreadableException.class, () -> SourceFiles.read(new ByteArrayInputStream(bytes)))
                .getMessage();
    }
}
