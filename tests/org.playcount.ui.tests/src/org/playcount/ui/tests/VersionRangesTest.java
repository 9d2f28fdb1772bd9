package org.playcount.ui.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.osgi.util.ManifestElement;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;
import org.osgi.framework.namespace.BundleNamespace;
import org.osgi.framework.wiring.BundleWiring;
import org.playcount.ui.Playcount;

/**
 * OSGi gives each bundle the newest library that its range allows. Where two versions are installed, a bundle of ours
 * must get the same one as the libraries that it works with, or their classes do not link.
 */
public class VersionRangesTest {
    /** One entry of a manifest's Require-Bundle or Import-Package. */
    private record Need(String bundle, String library, VersionRange range, boolean passedOn) {
        boolean allowsNewerThan(Need other) {
            Version end = range.getRight();
            Version otherEnd = other.range.getRight();
            return otherEnd != null && (end == null || end.compareTo(otherEnd) > 0);
        }
    }

    private static List<Need> needsOf(Bundle bundle) throws BundleException {
        List<Need> needs = new ArrayList<>();
        for (String header : List.of(Constants.REQUIRE_BUNDLE, Constants.IMPORT_PACKAGE)) {
            String attribute = header.equals(Constants.REQUIRE_BUNDLE) ? "bundle-version" : "version";
            ManifestElement[] entries =
                    ManifestElement.parseHeader(header, bundle.getHeaders().get(header));
            for (ManifestElement entry : Objects.requireNonNullElse(entries, new ManifestElement[0])) {
                needs.add(new Need(
                        bundle.getSymbolicName(),
                        entry.getValue(),
                        new VersionRange(Objects.requireNonNullElse(entry.getAttribute(attribute), "0")),
                        "reexport".equals(entry.getDirective("visibility"))));
            }
        }
        return needs;
    }

    private static boolean isOurs(Bundle bundle) {
        return bundle.getSymbolicName().startsWith("org.playcount.");
    }

    private static List<Bundle> librariesOf(Bundle bundle) {
        return bundle.adapt(BundleWiring.class).getRequiredWires(BundleNamespace.BUNDLE_NAMESPACE).stream()
                .map(wire -> wire.getProvider().getBundle())
                .filter(library -> !isOurs(library))
                .toList();
    }

    @Test
    public void weGetTheSameVersionOfALibraryAsThoseThatShareIt() throws Exception {
        List<String> faults = new ArrayList<>();
        List<String> shared = new ArrayList<>();
        Bundle[] installed =
                FrameworkUtil.getBundle(Playcount.class).getBundleContext().getBundles();
        for (Bundle bundle :
                Stream.of(installed).filter(VersionRangesTest::isOurs).toList()) {
            for (Bundle partner : librariesOf(bundle)) {
                List<Need> theirNeeds = needsOf(partner);
                for (Need ours : needsOf(bundle)) {
                    for (Need theirs : theirNeeds) {
                        if (ours.library().equals(theirs.library())) {
                            shared.add(ours.library());
                            // Eclipse's own bundles are installed in one version, and released in step.
                            boolean inTheirApi =
                                    theirs.passedOn() && !theirs.library().startsWith("org.eclipse.");
                            if (ours.allowsNewerThan(theirs) || (inTheirApi && theirs.allowsNewerThan(ours))) {
                                faults.add(ours + " against " + theirs);
                            }
                        }
                    }
                }
            }
        }
        assertTrue(shared.toString(), shared.contains("org.antlr.runtime"));
        assertEquals(List.of(), faults);
    }
}
