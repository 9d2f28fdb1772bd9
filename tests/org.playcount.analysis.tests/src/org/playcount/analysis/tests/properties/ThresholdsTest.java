package org.playcount.analysis.tests.properties;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.Test;

/** Thresholds are private to their owners, and tests set them by name, so a wrong name must not go unnoticed. */
public class ThresholdsTest {
    private static List<String> matches(String folder, String pattern) throws IOException {
        List<String> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("../..", folder))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".java")).toList()) {
                Pattern.compile(pattern)
                        .matcher(Files.readString(file))
                        .results()
                        .forEach(match -> found.add(match.group(1)));
            }
        }
        return found;
    }

    static List<String> declaredIn(String folder) throws IOException {
        return matches(folder, "new Threshold\\(\\s*\"(\\w+)\"");
    }

    @Test
    public void eachBearsTheNameOfItsFieldAndNoOtherDoes() throws IOException {
        List<String> declared = declaredIn("bundles");
        assertEquals(declared, matches("bundles", "Threshold (\\w+) =\\s+new Threshold\\("));
        assertEquals(declared, declared.stream().distinct().toList());
    }

    @Test
    public void testsSetOnlyThoseThatExist() throws IOException {
        List<String> named = matches("tests", "(?:\\.with\\(|usualFor\\([^)]*?|\\G,)\\s*\"([A-Z]+_[A-Z_]+)\"");
        assertTrue(named.contains("ACCELERATION_WORK"));
        named.removeAll(declaredIn("bundles"));
        assertEquals(List.of(), named);
    }
}
