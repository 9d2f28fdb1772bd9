package org.playcount.ia.ide.lsp;

import java.util.List;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.hover.IHoverService;
import org.eclipse.xtext.ide.server.occurrences.IDocumentHighlightService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.playcount.ia.ide.names.Description;
import org.playcount.ia.ide.names.Names;

/** Hovers and occurrences for Xtext's language server. */
final class Navigation implements IHoverService, IDocumentHighlightService {
    @Override
    public Hover hover(Document document, XtextResource resource, HoverParams request, CancelIndicator cancelled) {
        return new Names(Documents.check(resource))
                .at(document.getOffSet(request.getPosition()))
                .map(found -> {
                    Description description = found.symbol().description();
                    return new Hover(
                            new MarkupContent(
                                    MarkupKind.MARKDOWN,
                                    "`" + description.heading() + "`\n\n" + String.join("\n\n", description.notes())),
                            Documents.range(document, found.range()));
                })
                .orElse(EMPTY_HOVER);
    }

    @Override
    public List<? extends DocumentHighlight> getDocumentHighlights(
            Document document, XtextResource resource, DocumentHighlightParams request, CancelIndicator cancelled) {
        return new Names(Documents.check(resource))
                .likeAt(document.getOffSet(request.getPosition())).stream()
                        .map(found -> new DocumentHighlight(
                                Documents.range(document, found.range()),
                                found.writes() || found.declares()
                                        ? DocumentHighlightKind.Write
                                        : DocumentHighlightKind.Read))
                        .toList();
    }
}
