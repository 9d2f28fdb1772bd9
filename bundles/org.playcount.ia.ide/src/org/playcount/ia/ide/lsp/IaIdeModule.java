package org.playcount.ia.ide.lsp;

import com.google.inject.Binder;
import org.eclipse.xtext.generator.IShouldGenerate;
import org.eclipse.xtext.ide.DefaultIdeModule;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeProvider;
import org.eclipse.xtext.ide.editor.syntaxcoloring.ISemanticHighlightingCalculator;
import org.eclipse.xtext.ide.server.codeActions.ICodeActionService2;
import org.eclipse.xtext.ide.server.contentassist.ContentAssistService;
import org.eclipse.xtext.ide.server.formatting.FormattingService;
import org.eclipse.xtext.ide.server.hover.IHoverService;
import org.eclipse.xtext.ide.server.occurrences.IDocumentHighlightService;
import org.eclipse.xtext.ide.server.rename.IRenameService2;
import org.eclipse.xtext.ide.server.symbol.HierarchicalDocumentSymbolService;

/** Puts the language services in place of Xtext's defaults. */
public class IaIdeModule extends DefaultIdeModule {
    // Through providers, so that Guice leaves the inherited fields alone: they ask for a parser that is not used.
    public void configureServices(Binder binder) {
        binder.bind(ContentAssistService.class).toProvider(CompletionService::new);
        binder.bind(IHoverService.class).toProvider(Navigation::new);
        binder.bind(IDocumentHighlightService.class).toProvider(Navigation::new);
        binder.bind(HierarchicalDocumentSymbolService.class).toProvider(Structure::new);
        binder.bind(IFoldingRangeProvider.class).toProvider(Structure::new);
        binder.bind(ISemanticHighlightingCalculator.class).toProvider(Structure::new);
        binder.bind(FormattingService.class).toProvider(Changes::new);
        binder.bind(IRenameService2.class).toProvider(Changes::new);
        binder.bind(ICodeActionService2.class).toProvider(Changes::new);
        // A language server should write nothing into the folders that it is shown.
        binder.bind(IShouldGenerate.class).toInstance((resource, cancelled) -> false);
    }
}
