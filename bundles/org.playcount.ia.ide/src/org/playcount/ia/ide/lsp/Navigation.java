package org.playcount.ia.ide.lsp;

import java.util.List;
import java.util.stream.Stream;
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
import org.playcount.ia.syntax.Imports;
import org.playcount.ia.validation.CheckedProgram;

/** Hovers, declarations and occurrences for Xtext's language server. */
final class Navigation extends DocumentSymbolService implements IHoverService, IDocumentHighlightService {
    private final Client client;
    private final Programs programs;

    Navigation(Client client, Programs programs) {
        this.client = client;
        this.programs = programs;
    }

    @Override
    public @Nullable Hover hover(
            Document document, XtextResource resource, HoverParams request, CancelIndicator cancelled) {
        return new Names(programs.check(resource))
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
        CheckedProgram checked = programs.check(resource);
        return new Names(checked)
                .linkAt(document.getOffSet(request.getPosition())).map(Names.Link::to).stream()
                        .map(range -> new Location(
                                range.isInMain()
                                        ? request.getTextDocument().getUri()
                                        : programs.uriOf(Imports.locate(
                                                programs.pathOf(resource).orElseThrow(), range.file())),
                                Documents.range(
                                        new Buffer(checked.files().fileOf(range).text()), range)))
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
        Names names = new Names(programs.check(resource));
        int offset = document.getOffSet(request.getPosition());
        return programs.sharedName(resource, names, offset)
                .map(shared -> shared.users().entrySet().stream()
                        .flatMap(user -> locations(
                                programs.uriOf(user.getKey()),
                                new Buffer(user.getValue().source().text()),
                                shared.occurrencesIn(user.getKey()),
                                request)))
                .orElseGet(() -> locations(request.getTextDocument().getUri(), document, names.likeAt(offset), request))
                .toList();
    }

    private static Stream<Location> locations(
            String uri, Document document, List<Names.Occurrence> occurrences, ReferenceParams request) {
        return occurrences.stream()
                .filter(found -> !found.declares() || request.getContext().isIncludeDeclaration())
                .map(found -> new Location(uri, Documents.range(document, found.range())));
    }

    @Override
    public List<? extends DocumentHighlight> getDocumentHighlights(
            Document document, XtextResource resource, DocumentHighlightParams request, CancelIndicator cancelled) {
        return new Names(programs.check(resource))
                .likeAt(document.getOffSet(request.getPosition())).stream()
                        .map(found -> new DocumentHighlight(
                                Documents.range(document, found.range()),
                                found.writes() || found.declares()
                                        ? DocumentHighlightKind.Write
                                        : DocumentHighlightKind.Read))
                        .toList();
    }
}
