package org.playcount.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.playcount.render.sheet.Row;
import org.playcount.render.sheet.Section;
import org.playcount.render.sheet.Sheet;
import org.playcount.ui.history.HistoryStore;
import org.playcount.ui.history.PastRun;

public class HistoryStoreTest {
    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private static PastRun run(long time) {
        return new PastRun(
                time,
                "reliability",
                "",
                Map.of("k", "2"),
                Map.of("depth", "3"),
                new Sheet(
                        "a.ia",
                        "Reliability",
                        "depth 3",
                        "|- skip // " + time,
                        List.of(Section.ofFigures(
                                "Totals", List.of(Row.of("failure", "0 %")), "Outcome", "Probability"))));
    }

    private HistoryStore store(int runsPerFile, long bytes) {
        return new HistoryStore(folder.getRoot().toPath(), runsPerFile, bytes);
    }

    private static List<Long> times(HistoryStore store, String source) throws IOException {
        return store.read(source).stream().map(PastRun::time).toList();
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> all = Files.walk(folder.getRoot().toPath())) {
            return all.filter(Files::isRegularFile)
                    .sorted(Comparator.comparing(Path::getFileName))
                    .toList();
        }
    }

    @Test
    public void aFileThatIsCutShortAnywhereLosesOnlyItsRun() throws Exception {
        HistoryStore store = store(9, 1 << 20);
        for (long time = 1; time <= 3; time++) {
            store.add("p/a.ia", run(time));
        }
        assertEquals(List.of(run(3), run(2), run(1)), store.read("p/a.ia"));
        Path middle = files().get(1);
        byte[] whole = Files.readAllBytes(middle);
        for (int length = 0; length < whole.length; length++) {
            Files.write(middle, Arrays.copyOf(whole, length));
            assertEquals("cut at " + length, List.of(3L, 1L), times(store, "p/a.ia"));
        }
    }

    @Test
    public void bothBoundsDropTheOldestRuns() throws Exception {
        for (long time = 1; time <= 5; time++) {
            store(3, 1 << 20).add("p/a.ia", run(time));
        }
        assertEquals(List.of(5L, 4L, 3L), times(store(3, 1), "p/a.ia"));
        HistoryStore small = store(3, Files.size(files().get(0)) * 5 / 2);
        small.add("p/b.ia", run(6));
        assertEquals(List.of(5L), times(small, "p/a.ia"));
        store(3, 1).add("p/b.ia", run(7));
        assertEquals(List.of(7L), times(small, "p/b.ia"));
        assertEquals(1, folder.getRoot().list().length);
    }

    @Test
    public void filesThatChangePlacesKeepTheirRuns() throws Exception {
        HistoryStore store = store(3, 1 << 20);
        store.add("p/a.ia", run(1));
        store.add("p/b.ia", run(2));
        store.add("p/deleted.ia", run(3));
        store.move(Map.of("p/a.ia", "p/b.ia", "p/b.ia", "p/a.ia", "p/new.ia", "p/deleted.ia"));
        assertEquals(
                List.of(List.of(2L), List.of(1L), List.of()),
                List.of(times(store, "p/a.ia"), times(store, "p/b.ia"), times(store, "p/deleted.ia")));
    }

    @Test
    public void versionOneIsReadAndALaterOneIsLeftAlone() throws Exception {
        HistoryStore store = store(3, 1 << 20);
        store.add("p/a.ia", run(1));
        String stored = """
                {"version":1,"time":1,"analysis":"reliability","configuration":"c","constants":{"k":"2"},"options":{},"sheet":{
                "file":"p/a.ia","analysis":"Reliability","method":"m","source":"|- skip","sections":[{"title":"T","note":"",
                "compared":true,"columns":["a","b"],"rows":[{"key":"failure","name":"failure","chief":"failure","rest":[],
                "probability":true,"digits":6,"low":"1/4","high":"1/2"}],"chart":{"width":9,"height":9,"hints":[],
                "marks":[{"shape":"line","spots":[0,0,1,1],"width":1,"ink":"TEXT"}]}}]}}""";
        write(stored);
        assertEquals("failure 25 % to 50 %", store.read("p/a.ia").get(0).sheet().summary());
        write(stored.replace("\"version\":1", "\"version\":2"));
        assertEquals(List.of(), store.read("p/a.ia"));
        assertEquals(1, files().size());
    }

    private void write(String json) throws IOException {
        try (OutputStream file = new GZIPOutputStream(Files.newOutputStream(files().get(0)))) {
            file.write(json.getBytes(UTF_8));
        }
    }
}
