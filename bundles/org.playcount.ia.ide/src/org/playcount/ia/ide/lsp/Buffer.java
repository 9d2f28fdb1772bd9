package org.playcount.ia.ide.lsp;

import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.TextRegion;
import org.playcount.ia.ide.Edit;
import org.playcount.ia.source.SourceText;

/** A text with the protocol's positions: a line may end in CR alone, and what lies past an end means that end. */
final class Buffer extends Document {
    private final SourceText source;

    Buffer(String text) {
        super(0, text, false);
        this.source = new SourceText(text);
    }

    @Override
    public int getOffSet(Position position) {
        int end = source.text().length();
        if (position.getLine() >= source.lineOf(end)) {
            return end;
        }
        int line = Math.max(0, position.getLine()) + 1;
        return source.lineStart(line)
                + Math.max(
                        0, Math.min(position.getCharacter(), source.line(line).length()));
    }

    @Override
    public Position getPosition(int offset) {
        int line = source.lineOf(offset);
        return new Position(line - 1, offset - source.lineStart(line));
    }

    @Override
    public ITextRegion getTextRegion(Range range) {
        int start = getOffSet(range.getStart());
        int end = getOffSet(range.getEnd());
        return new TextRegion(Math.min(start, end), Math.abs(end - start));
    }

    @Override
    public Document applyTextDocumentChanges(Iterable<? extends TextDocumentContentChangeEvent> changes) {
        Buffer changed = this;
        for (TextDocumentContentChangeEvent change : changes) {
            changed = changed.with(change);
        }
        return changed;
    }

    private Buffer with(TextDocumentContentChangeEvent change) {
        if (change.getRange() == null) {
            return new Buffer(change.getText());
        }
        ITextRegion region = getTextRegion(change.getRange());
        return new Buffer(
                Edit.apply(List.of(new Edit(region.getOffset(), region.getLength(), change.getText())), source.text()));
    }
}
