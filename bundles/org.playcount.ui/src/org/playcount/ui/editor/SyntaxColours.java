package org.playcount.ui.editor;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextAttribute;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.IToken;
import org.eclipse.jface.text.rules.ITokenScanner;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.playcount.ia.syntax.Notation;
import org.playcount.ia.syntax.Scanner;
import org.playcount.ia.syntax.Token;
import org.playcount.ui.Palette;

/** Colours keywords, numbers and comments at once, from the changed lines alone. */
final class SyntaxColours implements ITokenScanner {
    private final Supplier<Notation> notation;
    private final StyledText widget;
    private final boolean comment;
    private Iterator<Token> tokens = Collections.emptyIterator();
    private Token current = new Token(Token.Kind.SPACE, "", 0, 0);
    private int start;

    private SyntaxColours(Supplier<Notation> notation, StyledText widget, boolean comment) {
        this.notation = notation;
        this.widget = widget;
        this.comment = comment;
    }

    static IPresentationReconciler reconciler(IaEditor editor, ISourceViewer viewer) {
        AtomicReference<Notation> notation =
                new AtomicReference<>(Scanner.scan(editor.document().get()).notation());
        editor.snapshotListeners().add(snapshot -> {
            if (notation.getAndSet(snapshot.checked().notation())
                    != snapshot.checked().notation()) {
                viewer.invalidateTextPresentation();
            }
        });
        PresentationReconciler reconciler = new PresentationReconciler();
        reconciler.setDocumentPartitioning(Partitions.ID);
        for (String type : List.of(IDocument.DEFAULT_CONTENT_TYPE, Partitions.COMMENT)) {
            DefaultDamagerRepairer repairer = new DefaultDamagerRepairer(new SyntaxColours(
                    () -> requireNonNull(notation.get()), viewer.getTextWidget(), type.equals(Partitions.COMMENT)));
            reconciler.setDamager(repairer, type);
            reconciler.setRepairer(repairer, type);
        }
        return reconciler;
    }

    @Override
    public void setRange(IDocument document, int offset, int length) {
        start = offset;
        try {
            tokens = (comment
                            ? List.of(new Token(Token.Kind.BLOCK_COMMENT, "", 0, length))
                            : Scanner.scan(document.get(offset, length), notation.get())
                                    .tokens())
                    .iterator();
        } catch (BadLocationException outside) {
            tokens = Collections.emptyIterator();
        }
    }

    @Override
    public IToken nextToken() {
        if (!tokens.hasNext()) {
            return org.eclipse.jface.text.rules.Token.EOF;
        }
        current = tokens.next();
        return new org.eclipse.jface.text.rules.Token(
                switch (current.kind()) {
                    case KEYWORD, TURNSTILE, SUBSCRIPT ->
                        new TextAttribute(Palette.KEYWORD.on(widget.getBackground()), null, SWT.BOLD);
                    case NUMBER, DECIMAL, PATH -> new TextAttribute(Palette.NUMBER.on(widget.getBackground()));
                    case LINE_COMMENT, BLOCK_COMMENT -> new TextAttribute(Palette.COMMENT.on(widget.getBackground()));
                    default -> new TextAttribute(null);
                });
    }

    @Override
    public int getTokenOffset() {
        return start + current.offset();
    }

    @Override
    public int getTokenLength() {
        return current.length();
    }
}
