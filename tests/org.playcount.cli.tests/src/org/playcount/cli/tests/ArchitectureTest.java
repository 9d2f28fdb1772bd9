package org.playcount.cli.tests;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.Test;
import org.playcount.cli.Main;

/**
 * Checks which packages may use which, on the compiled classes of all bundles but not on generated ones. The manifest
 * names the {@code ui} bundle only so that it is built first.
 */
public class ArchitectureTest {
    private static final String PACKAGE_INFO = ".package-info";
    private static final String ENGINE = "org.playcount.analysis.engine.Engine";

    // The qualified name of each source file.
    private static final Set<String> SOURCES = new TreeSet<>();
    private static JavaClasses classes;

    @BeforeClass
    public static void importClasses() throws IOException, URISyntaxException {
        Path checkout = Path.of("../..").toRealPath();
        List<URL> compiled = new ArrayList<>();
        try (Stream<Path> bundles = Files.list(checkout.resolve("bundles"))) {
            for (Path bundle : bundles.filter(path -> Files.isDirectory(path.resolve("src")))
                    .toList()) {
                SOURCES.addAll(namesIn(bundle.resolve("src")));
                compiled.add(classesOf(bundle, checkout).toUri().toURL());
            }
        }
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        classes = new ClassFileImporter()
                .importUrls(compiled)
                .that(belongTo(DescribedPredicate.describe("a source", type -> SOURCES.contains(type.getName()))));
        assertEquals(
                "not compiled",
                List.of(),
                SOURCES.stream()
                        .filter(name -> !name.endsWith(PACKAGE_INFO) && !classes.contain(name))
                        .toList());
    }

    @AfterClass
    public static void releaseClasses() {
        classes = null;
    }

    private static List<String> namesIn(Path sources) throws IOException {
        try (Stream<Path> files = Files.walk(sources)) {
            return files.map(file -> sources.relativize(file).toString())
                    .filter(file -> file.endsWith(".java"))
                    .map(file -> file.substring(0, file.lastIndexOf('.')).replace(File.separatorChar, '.'))
                    .toList();
        }
    }

    /** Each bundle is built to the same path as the command line, with its own name in place of {@code cli}. */
    private static Path classesOf(Path bundle, Path checkout) throws IOException, URISyntaxException {
        Path cli = Path.of(
                Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        String name = bundle.getFileName().toString().substring("org.playcount.".length());
        return checkout.resolve(checkout.relativize(cli.toRealPath()).toString().replace("cli", name))
                .normalize();
    }

    @Test
    public void noPackagesUseEachOther() {
        slices().matching("org.playcount.(**)").should().beFreeOfCycles().check(classes);
    }

    @Test
    public void eachPackageSaysItsJob() {
        assertEquals(
                List.of(),
                classes.stream()
                        .map(JavaClass::getPackageName)
                        .distinct()
                        .filter(name -> !SOURCES.contains(name + PACKAGE_INFO))
                        .toList());
    }

    @Test
    public void theLanguageNeedsNoAnalysis() {
        assertNoUse(
                in("ia..").and(resideOutsideOfPackage("org.playcount.ia.ide..")),
                in("counting..", "analysis..", "safety..", "render..", "tasks.."));
    }

    @Test
    public void noAnalysisReadsTheSyntaxTree() {
        assertNoUse(in("games..", "counting..", "analysis..", "safety..", "render.."), in("ia.."));
    }

    @Test
    public void renderingAndTheViewsSeeOnlyResults() {
        assertNoUse(
                in("render..", "ui..", "cli..", "ia.ide.."),
                in("analysis..", "safety..").and(resideOutsideOfPackages("org.playcount.analysis.results..")));
    }

    @Test
    public void noEngineUsesAnother() {
        for (String own : enginePackages()) {
            assertNoUse(
                    resideInAPackage(own),
                    belongTo(assignableTo(ENGINE)).and(resideOutsideOfPackages(own, "org.playcount.analysis.engine")));
        }
    }

    @Test
    public void noEngineUsesThePlanner() {
        assertNoUse(resideInAnyPackage(enginePackages().toArray(String[]::new)), in("analysis", "analysis.planning.."));
    }

    /** A pattern for each package that implements an engine, so that a new engine is under the rules at once. */
    private static List<String> enginePackages() {
        List<String> packages = classes.get(ENGINE).getAllSubclasses().stream()
                .map(engine -> engine.getPackageName() + "..")
                .distinct()
                .toList();
        assertTrue(
                packages.toString(),
                Stream.of("symbolic", "tables", "factors", "sampling", "plays")
                        .allMatch(name -> packages.contains("org.playcount.analysis." + name + "..")));
        return packages;
    }

    private static DescribedPredicate<JavaClass> in(String... patterns) {
        return resideInAnyPackage(
                Stream.of(patterns).map("org.playcount."::concat).toArray(String[]::new));
    }

    private static void assertNoUse(DescribedPredicate<JavaClass> users, DescribedPredicate<JavaClass> used) {
        noClasses().that(users).should().dependOnClassesThat(used).check(classes);
    }
}
