package org.playcount.ia.ide.lsp;

import java.util.List;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.ide.server.Document;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.ide.Edit;

/** Converts between the language services' terms and the protocol's. */
final class Documents {
    private Documents() {}

    static ResponseErrorException refusal(String reason) {
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, reason, null));
    }

    static Range range(Document document, SourceRange range) {
        return new Range(document.getPosition(range.offset()), document.getPosition(range.end()));
    }

    static List<TextEdit> edits(Document document, List<Edit> edits) {
        return edits.stream()
                .map(edit -> new TextEdit(
                        new Range(
                                document.getPosition(edit.offset()),
                                document.getPosition(edit.offset() + edit.length())),
                        edit.text()))
                .toList();
    }
}
