package org.playcount.ia.ide.lsp;

import com.google.inject.Binder;
import org.eclipse.xtext.generator.IShouldGenerate;
import org.eclipse.xtext.ide.DefaultIdeModule;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeProvider;
import org.eclipse.xtext.ide.server.codeActions.ICodeActionService2;
import org.eclipse.xtext.ide.server.contentassist.ContentAssistService;
import org.eclipse.xtext.ide.server.formatting.FormattingService;
import org.eclipse.xtext.ide.server.hover.IHoverService;
import org.eclipse.xtext.ide.server.occurrences.IDocumentHighlightService;
import org.eclipse.xtext.ide.server.rename.IRenameService2;
import org.eclipse.xtext.ide.server.symbol.DocumentSymbolService;
import org.eclipse.xtext.ide.server.symbol.HierarchicalDocumentSymbolService;
import org.eclipse.xtext.validation.IResourceValidator;

/** Puts the language services in place of Xtext's defaults. */
public class IaIdeModule extends DefaultIdeModule {
    private final Client client;
    private final Programs programs;

    IaIdeModule(Client client, Programs programs) {
        this.client = client;
        this.programs = programs;
    }

    // Through providers, so that Guice leaves the inherited fields alone: they ask for a parser that is not used.
    public void configureServices(Binder binder) {
        binder.bind(ContentAssistService.class).toProvider(() -> new CompletionService(client, programs));
        binder.bind(DocumentSymbolService.class).toProvider(() -> new Navigation(client, programs));
        binder.bind(IHoverService.class).toProvider(() -> new Navigation(client, programs));
        binder.bind(IDocumentHighlightService.class).toProvider(() -> new Navigation(client, programs));
        binder.bind(HierarchicalDocumentSymbolService.class).toProvider(() -> new Structure(client, programs));
        binder.bind(IFoldingRangeProvider.class).toProvider(() -> new Structure(client, programs));

        binder.bind(FormattingService.class).toProvider(() -> new Changes(client, programs));
        binder.bind(IRenameService2.class).toProvider(() -> new Changes(client, programs));
        binder.bind(ICodeActionService2.class).toProvider(() -> new Changes(client, programs));
        binder.bind(IResourceValidator.class).toInstance(new Diagnostics(programs));
        // A language server should write nothing into the folders that it is shown.
        binder.bind(IShouldGenerate.class).toInstance((resource, cancelled) -> false);
    }
}
