package org.playcount.ia.ide.lsp;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.eclipse.xtext.util.CancelIndicator;

/** Xtext's server, less what it would announce and not do, and with answers that suit the client. */
final class Server extends LanguageServerImpl {
    private final Client client;

    Server(Client client) {
        this.client = client;
    }

    @Override
    protected ServerCapabilities createServerCapabilities(InitializeParams parameters) {
        client.announce(parameters.getCapabilities());
        ServerCapabilities capabilities = super.createServerCapabilities(parameters);
        capabilities.setSignatureHelpProvider(null);
        capabilities.setExecuteCommandProvider(null);
        // Xtext would have a dot start completion, as in 0.5 and 1..9.
        capabilities.setCompletionProvider(new CompletionOptions());
        capabilities.setCodeActionProvider(client.takesCodeActions());
        return capabilities;
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        return getRequestManager().runRead(cancelled -> null);
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams changes) {
        // Nothing is kept of a file that is not open, but an open one may import it.
        runBuildable(() -> getWorkspaceManager().didChangeFiles(List.of(), List.of()));
    }

    /** Xtext's flat symbols come from an index that holds no local names. */
    @Override
    protected boolean isHierarchicalDocumentSymbolSupport() {
        return true;
    }

    @Override
    @SuppressWarnings("deprecation") // Flat symbols are all that some clients take.
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams request) {
        if (client.takesNestedSymbols()) {
            return super.documentSymbol(request);
        }
        return getRequestManager()
                .runRead(cancelled -> Structure.flat(documentSymbol(request, cancelled))
                        .map(symbol -> Either.<SymbolInformation, DocumentSymbol>forLeft(new SymbolInformation(
                                symbol.getName(),
                                symbol.getKind(),
                                new Location(request.getTextDocument().getUri(), symbol.getRange()))))
                        .toList());
    }

    @Override
    protected List<WorkspaceSymbol> symbol(WorkspaceSymbolParams request, CancelIndicator cancelled) {
        return WorkspaceSearch.find(request.getQuery(), buffers(), cancelled);
    }

    Buffers buffers() {
        return (Buffers) getWorkspaceManager();
    }
}
