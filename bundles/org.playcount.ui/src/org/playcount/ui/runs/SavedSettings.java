package org.playcount.ui.runs;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.playcount.ia.ide.names.Settable;
import org.playcount.ui.Playcount;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.editor.Snapshot;
import org.playcount.ui.workspace.Source;

/** The settings of each file's runs of one analysis, kept in the workspace. For the UI thread. */
public final class SavedSettings {
    private static final int VERSION = 1;

    private static final ListenerList<Consumer<Source>> LISTENERS = new ListenerList<>();

    private final String key;

    private final List<String> users;

    /** The key names the settings in the workspace, and so must never change. */
    public SavedSettings(String key, String... users) {
        this.key = key;
        this.users = List.of(users);
    }

    static List<SavedSettings> all() {
        return Analysis.all().stream().map(Analysis::saved).distinct().toList();
    }

    /** Those that hear when the constants that are set for a file may have changed. */
    public static ListenerList<Consumer<Source>> listeners() {
        return LISTENERS;
    }

    /** From now on, the value that is set for a constant follows when an editor renames that. */
    public static void followEditors() {
        IaEditor.pauseListeners().add(source -> {
            if (all().stream().anyMatch(kind -> kind.setsConstantsOf(source))) {
                // Each step is taken as it comes: in one leap, a rename and a new value would look like another
                // constant.
                UnsavedRenames.of(source);
                tell(source);
            }
        });
        IaEditor.savingListeners().add(source -> {
            Map<SavedSettings, FieldValues> renamed = new LinkedHashMap<>();
            all().stream()
                    .filter(kind -> kind.setsConstantsOf(source))
                    .forEach(kind -> renamed.put(kind, kind.remembered(source)));
            return () -> {
                UnsavedRenames.forget(source);
                renamed.forEach((kind, settings) -> kind.store(source, settings));
            };
        });
    }

    private boolean setsConstantsOf(Source source) {
        return !stored(source).constants().isEmpty();
    }

    /** The analyses that run with these settings, in words. */
    public List<String> users() {
        return users;
    }

    /** For the next run. A value whose constant the present text lacks is left out, but kept in case that comes back. */
    public FieldValues of(Source source) {
        FieldValues settings = remembered(source);
        if (settings.constants().isEmpty()) {
            return settings;
        }
        Map<String, String> constants = new LinkedHashMap<>(settings.constants());
        IaEditor.snapshotOf(source)
                .flatMap(Snapshot::settables)
                .ifPresent(present -> constants
                        .keySet()
                        .retainAll(present.stream().map(Settable::name).toList()));
        return settings.withConstants(constants);
    }

    /** With every value that is set, under the name that its constant has in the present text. */
    public FieldValues remembered(Source source) {
        FieldValues stored = stored(source);
        return stored.constants().isEmpty() ? stored : renamed(stored, UnsavedRenames.of(source)::presentName);
    }

    /** Has runs take the constant's value from the file again. */
    public void clear(Source source, String constant) {
        FieldValues settings = remembered(source);
        Map<String, String> others = new LinkedHashMap<>(settings.constants());
        others.remove(constant);
        save(source, settings.withConstants(others));
    }

    /** Sets some options for the file's next runs. */
    public void change(Source source, Map<String, String> options) {
        save(source, remembered(source).withOptions(options));
    }

    /** Keeps the options that the changes do not name, since analyses may share their settings. */
    void save(Source source, FieldValues changes) {
        FieldValues settings = stored(source).withOptions(changes.options()).withConstants(changes.constants());
        store(
                source,
                settings.constants().isEmpty() ? settings : renamed(settings, UnsavedRenames.of(source)::savedName));
    }

    private static FieldValues renamed(FieldValues settings, UnaryOperator<String> renaming) {
        Map<String, String> constants = new LinkedHashMap<>();
        settings.constants().forEach((name, value) -> constants.put(renaming.apply(name), value));
        return settings.withConstants(constants);
    }

    private static void tell(Source source) {
        LISTENERS.forEach(listener -> listener.accept(source));
    }

    private FieldValues stored(Source source) {

        try {
            // A property follows its file when that is renamed.
            String stored = source.file().isPresent()
                    ? source.file().get().getPersistentProperty(property())
                    : outsideFiles().get(source.path(), null);
            if (stored == null) {
                return FieldValues.NONE;
            }
            JsonObject json = JsonParser.parseString(stored).getAsJsonObject();
            Map<String, String> constants = new LinkedHashMap<>();
            json.getAsJsonObject("constants")
                    .asMap()
                    .forEach((name, value) -> constants.put(name, value.getAsString()));
            Map<String, String> options = new LinkedHashMap<>();
            json.asMap().forEach((option, value) -> {
                if (value.isJsonPrimitive() && !option.equals("version")) {
                    options.put(option, value.getAsString());
                }
            });
            return new FieldValues(constants, options);
        } catch (CoreException gone) {
            return FieldValues.NONE;
        }
    }

    private void store(Source source, FieldValues settings) {
        JsonObject json = new JsonObject();
        json.addProperty("version", VERSION);
        // Every record of version 1 has this key, whether or not its analysis has such a field.
        json.addProperty("engine", "auto");
        settings.options().forEach((option, value) -> {
            if (value.matches("\\d{1,9}")) {
                json.addProperty(option, Integer.valueOf(value));
            } else if (!value.isEmpty()) {
                json.addProperty(option, value);
            }
        });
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
        Playcount.later(() -> tell(source));
    }

    private QualifiedName property() {
        return new QualifiedName(Playcount.ID, key);
    }

    private IEclipsePreferences outsideFiles() {
        return InstanceScope.INSTANCE.getNode(Playcount.ID + "/" + key);
    }
}
