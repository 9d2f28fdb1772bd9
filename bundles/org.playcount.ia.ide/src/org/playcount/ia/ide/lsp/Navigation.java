package org.playcount.ia.ide.lsp;

import java.util.List;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.xtext.findReferences.IReferenceFinder.IResourceAccess;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.hover.IHoverService;
import org.eclipse.xtext.ide.server.occurrences.IDocumentHighlightService;
import org.eclipse.xtext.ide.server.symbol.DocumentSymbolService;
import org.eclipse.xtext.resource.IResourceDescriptions;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.jspecify.annotations.Nullable;
import org.playcount.ia.ide.names.Description;
import org.playcount.ia.ide.names.Names;

/** Hovers, declarations and occurrences for Xtext's language server. */
final class Navigation extends DocumentSymbolService implements IHoverService, IDocumentHighlightService {
    private final Client client;

    Navigation(Client client) {
        this.client = client;
    }

    @Override
    public @Nullable Hover hover(
            Document document, XtextResource resource, HoverParams request, CancelIndicator cancelled) {
        return new Names(Documents.check(resource))
                .at(document.getOffSet(request.getPosition()))
                .map(found ->
                        new Hover(content(found.symbol().description()), Documents.range(document, found.range())))
                .orElse(null);
    }

    private MarkupContent content(Description description) {
        String notes = String.join("\n\n", description.notes());
        return client.prefersMarkdown()
                ? new MarkupContent(
                        MarkupKind.MARKDOWN,
                        "`" + description.heading() + "`\n\n" + notes.replaceAll("[\\\\`*_\\[<~]", "\\\\$0"))
                : new MarkupContent(MarkupKind.PLAINTEXT, description.heading() + "\n\n" + notes);
    }

    @Override
    public List<Location> getDefinitions(
            Document document,
            XtextResource resource,
            DefinitionParams request,
            IResourceAccess others,
            CancelIndicator cancelled) {
        return new Names(Documents.check(resource))
                        .at(document.getOffSet(request.getPosition()))
                        .flatMap(found -> found.symbol().declaration())
                        .stream()
                        .map(range ->
                                new Location(request.getTextDocument().getUri(), Documents.range(document, range)))
                        .toList();
    }

    @Override
    public List<Location> getReferences(
            Document document,
            XtextResource resource,
            ReferenceParams request,
            IResourceAccess others,
            IResourceDescriptions index,
            CancelIndicator cancelled) {
        return new Names(Documents.check(resource))
                .likeAt(document.getOffSet(request.getPosition())).stream()
                        .filter(found ->
                                !found.declares() || request.getContext().isIncludeDeclaration())
                        .map(found -> new Location(
                                request.getTextDocument().getUri(), Documents.range(document, found.range())))
                        .toList();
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
