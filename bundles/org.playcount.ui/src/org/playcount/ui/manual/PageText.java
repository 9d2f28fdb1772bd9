package org.playcount.ui.manual;

import java.nio.file.Files;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.PaintObjectEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** Shows one page. Its links follow a click, and Tab and Enter. */
final class PageText {
    private static final int MARGIN = 10;
    private static final int RESIZE_DELAY_MILLIS = 60;

    private final StyledText text;
    private final Manual manual;
    private final ResourceManager resources;
    private final Consumer<String> onLink;
    private final Runnable reflow = this::reflow;
    private Topic topic = Topic.START;
    private Map<String, Integer> anchors = Map.of();
    private int setWidth;
    // Whether the user may have left the topic for another part of the page.
    private boolean scrolled;

    PageText(Composite parent, Manual manual, Consumer<String> onLink) {
        this.manual = manual;
        this.onLink = onLink;
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        resources = new LocalResourceManager(JFaceResources.getResources(), text);
        text.setMargins(MARGIN, 0, MARGIN, 0);
        text.setLineSpacing(2);
        text.addListener(SWT.Resize, event -> text.getDisplay().timerExec(RESIZE_DELAY_MILLIS, reflow));
        text.addPaintObjectListener(PageText::paintPicture);
        text.addListener(
                SWT.MouseMove,
                event -> text.setCursor(
                        linkUnder(event).isPresent() ? text.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null));
        text.addListener(
                SWT.MouseUp,
                event -> linkUnder(event)
                        .filter(link -> event.button == 1 && text.getSelectionCount() == 0)
                        .ifPresent(onLink));
        text.addListener(SWT.Traverse, this::traverse);
        text.addListener(SWT.KeyDown, event -> scrolled = true);
        text.getVerticalBar().addListener(SWT.Selection, event -> scrolled = true);
    }

    StyledText control() {
        return text;
    }

    Topic topic() {
        return topic;
    }

    void show(Topic next) {
        topic = next;
        setWidth = text.getSize().x;
        anchors = new Typesetter(
                        text,
                        new Inlines(
                                resources,
                                text.getBackground(),
                                target -> Manual.isExternal(target) || manual.has(next.resolve(target))),
                        this::picture)
                .set(manual.page(next));
        int line = anchors.getOrDefault(next.anchor(), 0);
        int start = text.getOffsetAtLine(line);
        // The end of a page cannot scroll to the top, so the line is marked too.
        text.setSelectionRange(
                start, next.anchor().isEmpty() ? 0 : text.getLine(line).length());
        text.setTopIndex(line);
        scrolled = false;
    }

    /** Selects the next place of the words on this page, whatever their case. */
    boolean findNext(String words) {
        Matcher matcher = Pattern.compile(Pattern.quote(words), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .matcher(text.getText());
        boolean found = matcher.find(text.getSelection().y);
        if (found) {
            select(matcher.start(), matcher.end());
        }
        return found;
    }

    /** The widget would scroll only as far as its edge. */
    private void select(int start, int end) {
        scrolled = true;
        text.setSelectionRange(start, end - start);
        if (text.getLocationAtOffset(start).y < 0
                || text.getLocationAtOffset(end).y > text.getClientArea().height - 2 * text.getLineHeight()) {
            text.setTopIndex(text.getLineAtOffset(start));
        }
    }

    private void reflow() {
        if (!text.isDisposed() && text.getSize().x != setWidth) {
            int top = text.getTopIndex();
            show(
                    !scrolled
                            ? topic
                            : new Topic(
                                    topic.page(),
                                    anchors.entrySet().stream()
                                            .filter(anchor -> anchor.getValue() <= top)
                                            .map(Map.Entry::getKey)
                                            .reduce("", (above, below) -> below)));
        }
    }

    private Optional<Image> picture(String target) {
        return Optional.of(manual.file(topic.resolve(target)))
                .filter(Files::isRegularFile)
                .map(file -> resources.create(ImageDescriptor.createFromFile(null, file.toString())));
    }

    private static void paintPicture(PaintObjectEvent event) {
        if (event.style.data instanceof Image image) {
            GlyphMetrics room = event.style.metrics;
            event.gc.setInterpolation(SWT.HIGH);
            event.gc.drawImage(
                    image,
                    0,
                    0,
                    image.getBounds().width,
                    image.getBounds().height,
                    event.x,
                    event.y + event.ascent - room.ascent,
                    room.width,
                    room.ascent);
        }
    }

    private Optional<String> linkUnder(Event mouse) {
        return linkAt(text.getOffsetAtPoint(new Point(mouse.x, mouse.y)));
    }

    private Optional<String> linkAt(int offset) {
        StyleRange style = offset >= 0 && offset < text.getCharCount() ? text.getStyleRangeAtOffset(offset) : null;
        return style != null && style.data instanceof String target ? Optional.of(target) : Optional.empty();
    }

    private void traverse(Event event) {
        Point selection = text.getSelection();
        Stream<StyleRange> links = Stream.of(text.getStyleRanges()).filter(style -> style.data instanceof String);
        if (event.detail == SWT.TRAVERSE_RETURN) {
            linkAt(selection.x).ifPresent(onLink);
        } else if ((event.stateMask & SWT.MOD1) == 0
                && (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS)) {
            Optional<StyleRange> next = event.detail == SWT.TRAVERSE_TAB_NEXT
                    ? links.filter(link -> link.start >= selection.y).findFirst()
                    : links.filter(link -> link.start < selection.x).reduce((earlier, later) -> later);
            next.ifPresent(link -> select(link.start, link.start + link.length));
            event.doit = next.isEmpty();
        }
    }
}
