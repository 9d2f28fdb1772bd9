package org.playcount.ia.ide.lsp;

import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.FoldingRangeCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.jspecify.annotations.Nullable;

/** What the client has said that it can do. What it has not said, it cannot. */
final class Client {
    private volatile Optional<TextDocumentClientCapabilities> documents = Optional.empty();

    void announce(@Nullable ClientCapabilities capabilities) {
        documents = Optional.ofNullable(capabilities).map(ClientCapabilities::getTextDocument);
    }

    boolean takesSnippets() {
        return documents
                .map(TextDocumentClientCapabilities::getCompletion)
                .map(CompletionCapabilities::getCompletionItem)
                .map(CompletionItemCapabilities::getSnippetSupport)
                .orElse(false);
    }

    boolean prefersMarkdown() {
        return documents
                .map(TextDocumentClientCapabilities::getHover)
                .map(HoverCapabilities::getContentFormat)
                .filter(formats -> formats.indexOf(MarkupKind.MARKDOWN) == 0)
                .isPresent();
    }

    boolean takesCodeActions() {
        return documents
                .map(TextDocumentClientCapabilities::getCodeAction)
                .map(CodeActionCapabilities::getCodeActionLiteralSupport)
                .isPresent();
    }

    boolean takesNestedSymbols() {
        return documents
                .map(TextDocumentClientCapabilities::getDocumentSymbol)
                .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
                .orElse(false);
    }

    int mostFolds() {
        return documents
                .map(TextDocumentClientCapabilities::getFoldingRange)
                .map(FoldingRangeCapabilities::getRangeLimit)
                .orElse(Integer.MAX_VALUE);
    }
}
