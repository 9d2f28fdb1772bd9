package org.playcount.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.jspecify.annotations.Nullable;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.render.canvas.Markup;

/** Shows the problems under the mouse, and what the name there is. */
public record NameHover(IaEditor editor) implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    public record Info(String html, List<Code> codes) {}

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return new Region(offset, 0);
    }

    @Override
    public @Nullable Info getHoverInfo2(ITextViewer viewer, IRegion region) {
        Snapshot snapshot = editor.snapshotOf(viewer.getDocument().get());
        List<String> paragraphs = new ArrayList<>();
        List<Problem> problems = snapshot.checked().problems().stream()
                .filter(problem -> problem.range().contains(region.getOffset()))
                .toList();
        problems.forEach(problem -> paragraphs.add(Markup.escape(problem.shortMessage())));
        snapshot.names()
                .at(region.getOffset())
                .map(occurrence -> occurrence.symbol().description())
                .ifPresent(description -> paragraphs.add("<b>" + Markup.escape(description.heading()) + "</b><br>"
                        + description.notes().stream().map(Markup::escape).collect(Collectors.joining("<br>"))));
        return paragraphs.isEmpty()
                ? null
                : new Info(
                        String.join("<br><br>", paragraphs),
                        problems.stream().map(Problem::code).distinct().toList());
    }

    @Override
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
        Info info = getHoverInfo2(viewer, region);
        return info == null ? null : info.html;
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return shell -> new HoverPopup(shell, false);
    }
}
