package org.playcount.ui.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextPresentationListener;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.jspecify.annotations.Nullable;
import org.playcount.ia.ide.names.NameKind;
import org.playcount.ui.Palette;

/** Colours names by what they are declared as. Between checks the colours move with the text. */
final class NameColours implements Consumer<Snapshot>, ITextPresentationListener {
    private record Coloured(int offset, int length, NameKind kind) {}

    private final SourceViewer viewer;
    private List<Coloured> names = List.of();

    NameColours(SourceViewer viewer) {
        this.viewer = viewer;
        viewer.addTextPresentationListener(this);
        viewer.addTextInputListener(new ITextInputListener() {
            @Override
            public void inputDocumentAboutToBeChanged(@Nullable IDocument old, @Nullable IDocument next) {
                if (old != null) {
                    old.removeDocumentListener(shifter);
                }
            }

            @Override
            public void inputDocumentChanged(@Nullable IDocument old, @Nullable IDocument next) {
                names = List.of();
                if (next != null) {
                    next.addDocumentListener(shifter);
                }
            }
        });
        viewer.getDocument().addDocumentListener(shifter);
    }

    private final IDocumentListener shifter = new IDocumentListener() {
        @Override
        public void documentAboutToBeChanged(DocumentEvent edit) {
            int shift = (edit.getText() == null ? 0 : edit.getText().length()) - edit.getLength();
            names = names.stream()
                    .filter(name -> name.offset + name.length <= edit.getOffset()
                            || name.offset >= edit.getOffset() + edit.getLength())
                    .map(name -> name.offset < edit.getOffset()
                            ? name
                            : new Coloured(name.offset + shift, name.length, name.kind))
                    .toList();
        }

        @Override
        public void documentChanged(DocumentEvent edit) {
            // Shifted already, before the viewer repaints.
        }
    };

    @Override
    public void accept(Snapshot snapshot) {
        List<Coloured> fresh = snapshot.names().all().stream()
                .map(name -> new Coloured(
                        name.range().offset(),
                        name.range().length(),
                        name.symbol().kind()))
                .toList();
        Set<Coloured> old = new HashSet<>(names);
        List<Coloured> changed =
                new ArrayList<>(fresh.stream().filter(name -> !old.remove(name)).toList());
        changed.addAll(old);
        names = fresh;
        if (!changed.isEmpty()) {
            int start = changed.stream().mapToInt(Coloured::offset).min().orElseThrow();
            int end = changed.stream()
                    .mapToInt(name -> name.offset + name.length)
                    .max()
                    .orElseThrow();
            viewer.invalidateTextPresentation(
                    start, Math.min(end, snapshot.text().length()) - start);
        }
    }

    @Override
    public void applyTextPresentation(TextPresentation presentation) {
        IRegion region = presentation.getExtent();
        Color background = viewer.getTextWidget().getBackground();
        presentation.mergeStyleRanges(names.stream()
                .filter(name -> name.offset >= region.getOffset()
                        && name.offset + name.length <= region.getOffset() + region.getLength())
                .map(name -> new StyleRange(
                        name.offset,
                        name.length,
                        Palette.of(name.kind).on(background),
                        null,
                        name.kind == NameKind.CONSTANT ? SWT.ITALIC : SWT.NORMAL))
                .toArray(StyleRange[]::new));
    }
}
