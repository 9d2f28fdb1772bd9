package org.playcount.ui.runs;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.tasks.RunSettings;
import org.playcount.ui.Playcount;
import org.playcount.ui.preferences.Preferences;
import org.playcount.ui.workspace.Source;

/** The settings of a file's runs, kept in the workspace. */
public enum SavedSettings {
    RELIABILITY("runSettings"),
    EXTREMES("extremesSettings"),
    SAFETY("safetySettings");

    private static final int VERSION = 1;

    private final String key;

    SavedSettings(String key) {
        this.key = key;
    }

    public RunSettings of(Source source) {
        RunSettings defaults = RunSettings.DEFAULT.withPlays(Preferences.plays());
        try {
            // A property follows its file when that is renamed.
            String stored = source.file().isPresent()
                    ? source.file().get().getPersistentProperty(property())
                    : outsideFiles().get(source.path(), null);
            if (stored == null) {
                return defaults;
            }
            JsonObject json = JsonParser.parseString(stored).getAsJsonObject();
            Map<String, String> constants = new LinkedHashMap<>();
            json.getAsJsonObject("constants")
                    .asMap()
                    .forEach((name, value) -> constants.put(name, value.getAsString()));
            return new RunSettings(
                    constants,
                    number(json, "depth"),
                    number(json, "calls"),
                    defaults.plays(),
                    engine(json),
                    number(json, "digits"));
        } catch (CoreException gone) {
            return defaults;
        }
    }

    void save(Source source, RunSettings settings) {
        JsonObject json = new JsonObject();
        json.addProperty("version", VERSION);
        settings.depth().ifPresent(depth -> json.addProperty("depth", depth));
        settings.calls().ifPresent(calls -> json.addProperty("calls", calls));
        json.addProperty("engine", settings.engine().id());
        settings.digits().ifPresent(digits -> json.addProperty("digits", digits));
        JsonObject constants = new JsonObject();
        settings.constants().forEach(constants::addProperty);
        json.add("constants", constants);
        try {
            if (source.file().isEmpty()) {
                outsideFiles().put(source.path(), json.toString());
            } else if (source.file().get().isAccessible()) {
                source.file().get().setPersistentProperty(property(), json.toString());
            }
        } catch (CoreException failure) {
            Playcount.report("The settings of " + source.name() + " could not be stored", failure);
        }
    }

    private QualifiedName property() {
        return new QualifiedName(Playcount.ID, key);
    }

    private IEclipsePreferences outsideFiles() {
        return InstanceScope.INSTANCE.getNode(Playcount.ID + "/" + key);
    }

    private static EngineChoice engine(JsonObject json) {
        return Stream.of(EngineChoice.values())
                .filter(engine -> json.has("engine")
                        && engine.id().equals(json.get("engine").getAsString()))
                .findFirst()
                .orElse(EngineChoice.AUTO);
    }

    private static OptionalInt number(JsonObject json, String key) {
        return json.has(key) ? OptionalInt.of(json.get(key).getAsInt()) : OptionalInt.empty();
    }
}
