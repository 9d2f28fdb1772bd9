package org.playcount.ui.manual;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.eclipse.core.runtime.FileLocator;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.playcount.ia.source.Code;

/** The README and the pages of docs/, in the order in which the README links to them. */
public final class Manual {
    /** A heading. The title of a page has the level 1. */
    public record Section(Topic topic, String title, int level) {}

    private static final String PROBLEMS = "docs/problems.md";

    private final Path root;
    private final Map<String, Node> pages = new LinkedHashMap<>();

    private Manual(Path root) throws IOException {
        this.root = root;
        Node start = read(Topic.START.page());
        pages.put(Topic.START.page(), start);
        List<String> linked = Markdown.all(Link.class, start)
                .filter(link -> link.getParent() instanceof TableCell)
                .map(Link::getDestination)
                .toList();
        try (Stream<Path> files = Files.list(root.resolve("docs"))) {
            for (String page : files.map(file -> "docs/" + file.getFileName())
                    .filter(name -> name.endsWith(".md"))
                    .sorted()
                    .sorted(Comparator.comparingInt(
                            name -> linked.contains(name) ? linked.indexOf(name) : linked.size()))
                    .toList()) {
                pages.put(page, read(page));
            }
        }
    }

    public static Manual load() throws IOException {
        Bundle bundle = FrameworkUtil.getBundle(Manual.class);
        URL packaged = bundle.getEntry("manual/");
        // A bundle that is launched from PDE is a folder of the checkout.
        return new Manual(
                packaged != null
                        ? new File(FileLocator.toFileURL(packaged).getPath()).toPath()
                        : FileLocator.getBundleFileLocation(bundle)
                                .orElseThrow()
                                .toPath()
                                .resolve("../.."));
    }

    private Node read(String page) throws IOException {
        return Markdown.parse(Files.readString(root.resolve(page), UTF_8));
    }

    public List<String> pages() {
        return List.copyOf(pages.keySet());
    }

    public List<Section> sections() {
        return pages.entrySet().stream()
                .flatMap(page -> Markdown.all(Heading.class, page.getValue())
                        .map(heading -> new Section(
                                new Topic(
                                        page.getKey(),
                                        heading.getLevel() == 1
                                                ? ""
                                                : Markdown.anchorOf(heading).orElseThrow()),
                                Markdown.plainText(heading),
                                heading.getLevel())))
                .toList();
    }

    public boolean has(Topic topic) {
        return pages.containsKey(topic.page()) && (topic.anchor().isEmpty() || has(Node.class, topic));
    }

    private boolean has(Class<? extends Node> kind, Topic topic) {
        return Markdown.all(kind, page(topic))
                .anyMatch(node -> Markdown.anchorOf(node).equals(Optional.of(topic.anchor())));
    }

    /** The row that explains a code, on whichever page it stands, or else the page of problems. */
    public Topic topicOf(Code code) {
        return pages.keySet().stream()
                .map(page -> new Topic(page, code.id()))
                .filter(topic -> has(TableRow.class, topic))
                .findFirst()
                .orElse(Topic.of(PROBLEMS));
    }

    static boolean isExternal(String target) {
        return target.matches("https?://.*");
    }

    Node page(Topic topic) {
        return Objects.requireNonNull(pages.get(topic.page()));
    }

    Path file(Topic topic) {
        return root.resolve(topic.page());
    }
}
