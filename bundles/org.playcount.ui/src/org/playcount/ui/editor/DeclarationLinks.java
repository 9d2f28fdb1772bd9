package org.playcount.ui.editor;

import java.util.Optional;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.jspecify.annotations.Nullable;
import org.playcount.games.term.SourceRange;

/** Leads from a name to its declaration, and from an import to its library. */
record DeclarationLinks(IaEditor editor) implements IHyperlinkDetector {
    @Override
    public IHyperlink @Nullable [] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        return editor.readySnapshot()
                .flatMap(snapshot -> linkAt(snapshot, region.getOffset()))
                .map(link -> new IHyperlink[] {link})
                .orElse(null);
    }

    Optional<IHyperlink> linkAt(Snapshot snapshot, int offset) {
        return snapshot.names().linkAt(offset).map(link -> new Link(editor, link.from(), link.to()));
    }

    private record Link(IaEditor editor, SourceRange from, SourceRange to) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(from.offset(), from.length());
        }

        @Override
        public String getTypeLabel() {
            return getHyperlinkText();
        }

        @Override
        public String getHyperlinkText() {
            return "Open Declaration";
        }

        @Override
        public void open() {
            if (to.isInMain()) {
                editor.selectAndReveal(to.offset(), to.length());
            } else {
                IaEditor.openAt(editor.getSite().getPage(), editor.source(), to);
            }
        }
    }
}
