package org.playcount.cli.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.BeforeClass;
import org.junit.Test;
import org.playcount.base.graphs.StrongComponents;

/** Keeps the packages of all bundles running one way. It reads their sources. */
public class ArchitectureTest {
    private static final String PREFIX = "org.playcount.";
    private static final Pattern MENTION = Pattern.compile("org\\.playcount\\.([a-z][a-z.]*)\\.[A-Z]");

    // By package, without the prefix.
    private static final Map<String, Set<String>> USES = new TreeMap<>();
    private static final Set<String> DESCRIBED = new TreeSet<>();

    @BeforeClass
    public static void readSources() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("../../bundles"))) {
            for (Path file : files.toList()) {
                Matcher source = Pattern.compile(".*/src/org/playcount/(.*)/(.*)\\.java")
                        .matcher(file.toString().replace('\\', '/'));
                if (source.matches()) {
                    String own = source.group(1).replace('/', '.');
                    USES.computeIfAbsent(own, absent -> new TreeSet<>())
                            .addAll(MENTION.matcher(Files.readString(file))
                                    .results()
                                    .map(used -> used.group(1))
                                    .toList());
                    if (source.group(2).equals("package-info")) {
                        DESCRIBED.add(own);
                    }
                }
            }
        }
        assertTrue(USES.keySet().toString(), USES.keySet().containsAll(List.of("base", "ui.editor", "cli")));
    }

    @Test
    public void noPackagesUseEachOther() {
        assertEquals(
                List.of(),
                StrongComponents.of(USES.keySet(), name -> USES.getOrDefault(name, Set.of())).stream()
                        .filter(component -> component.size() > 1)
                        .toList());
    }

    @Test
    public void eachPackageSaysItsJob() {
        assertEquals(USES.keySet(), DESCRIBED);
    }

    @Test
    public void theLanguageNeedsNoAnalysis() {
        assertNoUse("ia(?!\\.ide).*", "(counting|analysis|safety|render|tasks).*");
    }

    @Test
    public void renderingAndTheViewsSeeOnlyResults() {
        assertNoUse("(render|ui|cli|ia\\.ide).*", "analysis(?!\\.results).*|safety");
    }

    private static void assertNoUse(String users, String used) {
        assertEquals(
                List.of(),
                USES.entrySet().stream()
                        .filter(user -> user.getKey().matches(users))
                        .flatMap(user -> user.getValue().stream()
                                .filter(name -> name.matches(used))
                                .map(name -> PREFIX + user.getKey() + " uses " + name))
                        .toList());
    }
}
