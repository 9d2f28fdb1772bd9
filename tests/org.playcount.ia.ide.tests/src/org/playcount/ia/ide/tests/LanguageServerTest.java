package org.playcount.ia.ide.tests;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.playcount.ia.ide.lsp.IaLanguageServer;

/** Talks to the server over a pair of pipes, as an editor would. */
public class LanguageServerTest {
    private static final String TEXT = "n : exp int[10] |-\nnew int x:=n in\nwhile x > 0 do {\nx := x - 1\n}";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private final BlockingQueue<List<Diagnostic>> published = new LinkedBlockingQueue<>();

    private final class Client implements LanguageClient {
        @Override
        public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
            published.add(diagnostics.getDiagnostics());
        }

        @Override
        public void telemetryEvent(Object event) {}

        @Override
        public void showMessage(MessageParams message) {}

        @Override
        public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
            return CompletableFuture.completedFuture(null);
        }

        @Override
        public void logMessage(MessageParams message) {}
    }

    @Test(timeout = 120_000)
    public void servesAnEditingExchange() throws Exception {
        Pipe up = Pipe.open();
        Pipe down = Pipe.open();
        FutureTask<Boolean> serving = new FutureTask<>(() ->
                IaLanguageServer.serve(Channels.newInputStream(up.source()), Channels.newOutputStream(down.sink())));
        new Thread(serving).start();
        Launcher<LanguageServer> launcher = LSPLauncher.createClientLauncher(
                new Client(), Channels.newInputStream(down.source()), Channels.newOutputStream(up.sink()));
        Future<Void> listening = launcher.startListening();
        LanguageServer server = launcher.getRemoteProxy();
        server.initialize(initialisation()).get();
        server.initialized(new InitializedParams());
        TextDocumentService service = server.getTextDocumentService();
        TextDocumentIdentifier file = new TextDocumentIdentifier(
                folder.getRoot().toPath().resolve("a.ia").toUri().toString());

        service.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(file.getUri(), "ia", 1, "|- abrot")));
        Diagnostic problem = published.take().get(0);
        assertEquals("abrot is not declared", problem.getMessage().getLeft());
        assertEquals(range(0, 3, 8), problem.getRange());
        CodeAction fix = service.codeAction(
                        new CodeActionParams(file, problem.getRange(), new CodeActionContext(List.of(problem))))
                .get()
                .get(0)
                .getRight();
        assertEquals(
                List.of(new TextEdit(range(0, 3, 8), "abort")),
                fix.getEdit().getChanges().get(file.getUri()));

        service.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(file.getUri(), 2),
                List.of(new TextDocumentContentChangeEvent(TEXT))));
        assertEquals(List.of(), published.take());
        checkServices(service, file);

        server.shutdown().get();
        server.exit();
        assertTrue(serving.get());
        listening.cancel(true);
        assertArrayEquals(new String[0], folder.getRoot().list());
    }

    private static void checkServices(TextDocumentService service, TextDocumentIdentifier file) throws Exception {
        Position onN = new Position(1, 11);
        Position onX = new Position(3, 0);
        assertTrue(service.hover(new HoverParams(file, onN))
                .get()
                .getContents()
                .getRight()
                .getValue()
                .contains("fresh draw"));
        assertEquals(
                range(0, 0, 1),
                service.definition(new DefinitionParams(file, onN))
                        .get()
                        .getLeft()
                        .get(0)
                        .getRange());
        assertEquals(
                4,
                service.documentHighlight(new DocumentHighlightParams(file, onX))
                        .get()
                        .size());
        assertEquals(
                4,
                service.rename(new RenameParams(file, onX, "y"))
                        .get()
                        .getChanges()
                        .get(file.getUri())
                        .size());
        assertEquals(
                "var int",
                service.completion(new CompletionParams(file, new Position(3, 1)))
                        .get()
                        .getRight()
                        .getItems()
                        .get(0)
                        .getDetail());
        assertEquals(
                List.of("n", "x"),
                service.documentSymbol(new DocumentSymbolParams(file)).get().stream()
                        .map(symbol -> symbol.getRight().getName())
                        .toList());
        assertEquals(
                2,
                service.foldingRange(new FoldingRangeRequestParams(file))
                        .get()
                        .get(0)
                        .getStartLine());
        assertEquals(
                6 * 5,
                service.semanticTokensFull(new SemanticTokensParams(file))
                        .get()
                        .getData()
                        .size());
        assertTrue(service.formatting(new DocumentFormattingParams(file, new FormattingOptions(2, true)))
                .get()
                .contains(new TextEdit(range(1, 9, 9), " ")));
    }

    private InitializeParams initialisation() {
        DocumentSymbolCapabilities symbols = new DocumentSymbolCapabilities();
        symbols.setHierarchicalDocumentSymbolSupport(true);
        TextDocumentClientCapabilities documents = new TextDocumentClientCapabilities();
        documents.setDocumentSymbol(symbols);
        WorkspaceClientCapabilities workspace = new WorkspaceClientCapabilities();
        workspace.setWorkspaceFolders(true);
        InitializeParams parameters = new InitializeParams();
        parameters.setCapabilities(new ClientCapabilities(workspace, documents, null));
        parameters.setWorkspaceFolders(
                List.of(new WorkspaceFolder(folder.getRoot().toPath().toUri().toString(), "test")));
        return parameters;
    }

    private static Range range(int line, int start, int end) {
        return new Range(new Position(line, start), new Position(line, end));
    }
}
