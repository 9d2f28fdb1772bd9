package org.playcount.ui.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.junit.Test;
import org.playcount.ui.Playcount;

/** Reads the key bindings of all plug-ins as Eclipse does on each system. */
public class KeysTest {
    private static final List<String> SYSTEMS = List.of("gtk", "win32", "cocoa");

    /** @param strokes each a set of modifiers and a key */
    private record Key(String command, List<Set<String>> strokes) {
        boolean isOurs() {
            return command.startsWith(Playcount.ID);
        }

        /** Whether the two are the same, or one begins the other. */
        boolean overlaps(Key other) {
            int shared = Math.min(strokes.size(), other.strokes.size());
            return strokes.subList(0, shared).equals(other.strokes.subList(0, shared));
        }

        boolean startsWithACharacterAnd(String... modifiers) {
            Set<String> first = strokes.get(0);
            return first.containsAll(List.of(modifiers)) && first.stream().anyMatch(key -> key.length() == 1);
        }
    }

    private static List<Key> keysOn(String system) {
        return Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui.bindings"))
                .filter(key -> key.getName().equals("key") && key.getAttribute("commandId") != null)
                .filter(key -> "org.eclipse.ui.defaultAcceleratorConfiguration".equals(key.getAttribute("schemeId")))
                .filter(key -> includes(Objects.requireNonNullElse(key.getAttribute("platform"), system), system))
                .map(key -> new Key(key.getAttribute("commandId"), strokes(sequenceOf(key, system), system)))
                .toList();
    }

    private static boolean includes(String platforms, String system) {
        return platforms.replace("carbon", "cocoa").contains(system);
    }

    private static String sequenceOf(IConfigurationElement key, String system) {
        String sequence = key.getAttribute("sequence");
        for (IConfigurationElement modifier : key.getDeclaringExtension().getConfigurationElements()) {
            if (modifier.getName().equals("sequenceModifier") && includes(modifier.getAttribute("platforms"), system)) {
                sequence = sequence.replace(modifier.getAttribute("find"), modifier.getAttribute("replace"));
            }
        }
        return sequence;
    }

    private static List<Set<String>> strokes(String sequence, String system) {
        Map<String, String> modifiers =
                Map.of("M1", system.equals("cocoa") ? "COMMAND" : "CTRL", "M2", "SHIFT", "M3", "ALT", "M4", "CTRL");
        return Stream.of(sequence.toUpperCase(Locale.ROOT).split(" ", -1))
                .map(stroke -> Stream.of(stroke.split("\\+(?!$)", -1))
                        .map(key -> modifiers.getOrDefault(key, key))
                        .collect(Collectors.toSet()))
                .toList();
    }

    private static List<Key> oursOn(String system) {
        List<Key> ours = keysOn(system).stream().filter(Key::isOurs).toList();
        assertTrue(ours.toString(), ours.size() > 10);
        return ours;
    }

    @Test
    public void noKeyOfOursIsTakenOnAnySystem() {
        List<String> clashes = new ArrayList<>();
        for (String system : SYSTEMS) {
            List<Key> all = keysOn(system);
            oursOn(system)
                    .forEach(ours -> all.stream()
                            .filter(other -> !other.command().equals(ours.command()) && other.overlaps(ours))
                            .forEach(other -> clashes.add(system + ": " + ours + " and " + other)));
        }
        assertEquals(List.of(), clashes);
    }

    @Test
    public void noneIsAltGrWithACharacterOnWindows() {
        assertEquals(
                List.of(),
                oursOn("win32").stream()
                        .filter(key -> key.startsWithACharacterAnd("CTRL", "ALT"))
                        .toList());
    }

    @Test
    public void noneTypesACharacterWithOptionOnMacOs() {
        assertEquals(
                List.of(),
                oursOn("cocoa").stream()
                        .filter(key -> key.startsWithACharacterAnd("ALT") && !key.startsWithACharacterAnd("COMMAND"))
                        .toList());
    }

    @Test
    public void theManualNamesEachKey() throws Exception {
        String manual = Files.readString(Path.of("../../docs/eclipse.md"))
                + Files.readString(Path.of("../../docs/debugger.md"));
        List<List<Set<String>>> named = Pattern.compile("((Ctrl|Shift|Alt)\\+)+(F\\d+|\\S)(, then \\w)?|F\\d+")
                .matcher(manual)
                .results()
                .map(key -> strokes(key.group().replace(", then", ""), "gtk"))
                .toList();
        assertEquals(
                List.of(),
                oursOn("gtk").stream()
                        .filter(key -> !named.contains(key.strokes()))
                        .toList());
    }
}
