package org.playcount.ui.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.playcount.render.Json;
import org.playcount.render.sheet.SheetJson;

/**
 * Past runs on disk: a folder for each source file, named by a hash of its path, with a gzipped JSON file for each run.
 * So damage to a file costs one run, and gzip's checksum reveals it. For one thread at a time.
 */
public final class HistoryStore {
    private static final int VERSION = 1;
    private static final String EXTENSION = ".json.gz";
    // A name starts with the run's time, in a fixed width.
    private static final Comparator<Path> NEWEST_FIRST =
            Comparator.comparing(Path::getFileName).reversed();

    private final Path root;
    private final int runsPerFile;
    private final long mostBytes;

    public HistoryStore(Path root, int runsPerFile, long mostBytes) {
        this.root = root;
        this.runsPerFile = runsPerFile;
        this.mostBytes = mostBytes;
    }

    /** The newest first. A run that is damaged, or of a later version, is left out. */
    public List<PastRun> read(String source) throws IOException {
        return filesIn(folderOf(source)).stream()
                .flatMap(file -> parse(file).stream())
                .toList();
    }

    /** Drops the oldest runs that exceed a bound, but never this one. */
    public void add(String source, PastRun run) throws IOException {
        Path folder = Files.createDirectories(folderOf(source));
        Path file = fileOf(source, run);
        try (Writer writer = new OutputStreamWriter(new GZIPOutputStream(Files.newOutputStream(file)), UTF_8)) {
            writer.write(Json.line(toJson(run)));
        }
        dropOldest(folder, file, any -> 1, runsPerFile);
        dropOldest(root, file, other -> other.toFile().length(), mostBytes);
    }

    private void dropOldest(Path folder, Path kept, ToLongFunction<Path> size, long most) throws IOException {
        long used = size.applyAsLong(kept);
        for (Path file : filesIn(folder)) {
            used += file.equals(kept) ? 0 : size.applyAsLong(file);
            if (used > most && !file.equals(kept)) {
                delete(file);
            }
        }
    }

    public void remove(String source, PastRun run) throws IOException {
        Files.deleteIfExists(fileOf(source, run));
    }

    public void clear(String source) throws IOException {
        for (Path file : filesIn(folderOf(source))) {
            delete(file);
        }
    }

    /** Takes the new paths by the old. Files may have changed places. */
    public void move(Map<String, String> targets) throws IOException {
        Map<Path, String> aside = new LinkedHashMap<>();
        for (Map.Entry<String, String> move : targets.entrySet()) {
            Path folder = folderOf(move.getKey());
            if (Files.isDirectory(folder)) {
                aside.put(Files.move(folder, root.resolve("moving-" + PastRun.now())), move.getValue());
            }
        }
        for (String target : targets.values()) {
            clear(target);
        }
        for (Map.Entry<Path, String> move : aside.entrySet()) {
            Files.move(move.getKey(), folderOf(move.getValue()), StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private static void delete(Path file) throws IOException {
        Files.delete(file);
        try {
            Files.delete(file.getParent());
        } catch (DirectoryNotEmptyException inUse) { // The source has other runs.
        }
    }

    private Path fileOf(String source, PastRun run) {
        return folderOf(source).resolve(String.format(Locale.ROOT, "%019d%s", run.time(), EXTENSION));
    }

    private Path folderOf(String source) {
        return root.resolve(UUID.nameUUIDFromBytes(source.getBytes(UTF_8)).toString());
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(path -> path.toString().endsWith(EXTENSION))
                    .sorted(NEWEST_FIRST)
                    .toList();
        }
    }

    private static JsonObject toJson(PastRun run) {
        JsonObject json = new JsonObject();
        json.addProperty("version", VERSION);
        json.addProperty("time", run.time());
        json.addProperty("analysis", run.analysis());
        json.addProperty("configuration", run.configuration());
        json.add("constants", Json.object(run.constants(), JsonPrimitive::new));
        json.add("options", Json.object(run.options(), JsonPrimitive::new));
        json.add("sheet", SheetJson.of(run.sheet()));
        return json;
    }

    private static Optional<PastRun> parse(Path file) {
        try (InputStream raw = Files.newInputStream(file);
                InputStream bytes = new GZIPInputStream(raw)) {
            JsonObject json = JsonParser.parseString(new String(bytes.readAllBytes(), UTF_8))
                    .getAsJsonObject();
            return json.get("version").getAsInt() > VERSION
                    ? Optional.empty()
                    : Optional.of(new PastRun(
                            json.get("time").getAsLong(),
                            json.get("analysis").getAsString(),
                            json.get("configuration").getAsString(),
                            texts(json, "constants"),
                            texts(json, "options"),
                            SheetJson.read(json.getAsJsonObject("sheet"))));
        } catch (IOException | RuntimeException damaged) {
            return Optional.empty();
        }
    }

    private static Map<String, String> texts(JsonObject json, String key) {
        Map<String, String> texts = new LinkedHashMap<>();
        json.getAsJsonObject(key).asMap().forEach((name, value) -> texts.put(name, value.getAsString()));
        return texts;
    }
}
