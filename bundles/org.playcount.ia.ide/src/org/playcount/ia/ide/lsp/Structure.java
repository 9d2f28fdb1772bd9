package org.playcount.ia.ide.lsp;

import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.xtext.ide.editor.folding.FoldingRange;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeProvider;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.symbol.HierarchicalDocumentSymbolService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.playcount.ia.ide.structure.Folds;
import org.playcount.ia.ide.structure.Outline;
import org.playcount.ia.source.SourceText;
import org.playcount.ia.validation.CheckedProgram;

/** The outline and folds for Xtext's language server. */
final class Structure extends HierarchicalDocumentSymbolService implements IFoldingRangeProvider {
    private final Client client;
    private final Programs programs;

    Structure(Client client, Programs programs) {
        this.client = client;
        this.programs = programs;
    }

    @Override
    public List<DocumentSymbol> getSymbols(XtextResource resource, CancelIndicator cancelled) {
        return symbols(programs.check(resource));
    }

    static List<DocumentSymbol> symbols(CheckedProgram checked) {
        return symbols(Outline.of(checked), new Buffer(checked.source().text()));
    }

    static Stream<DocumentSymbol> flat(List<DocumentSymbol> symbols) {
        return symbols.stream().flatMap(symbol -> Stream.concat(Stream.of(symbol), flat(symbol.getChildren())));
    }

    private static List<DocumentSymbol> symbols(List<Outline.Item> items, Document document) {
        return items.stream()
                .map(item -> {
                    SymbolKind kind =
                            switch (item.kind()) {
                                case CONSTANT -> SymbolKind.Constant;
                                case FREE, ABORT -> SymbolKind.Property;
                                case DEFINITION, BUILTIN -> SymbolKind.Function;
                                case LOCAL, PARAMETER -> SymbolKind.Variable;
                            };
                    return new DocumentSymbol(
                            item.description().name(),
                            kind,
                            Documents.range(document, item.range()),
                            Documents.range(document, item.name()),
                            item.value()
                                    .map(value -> "= " + value)
                                    .orElse(item.description().type()),
                            symbols(item.children(), document));
                })
                .toList();
    }

    @Override
    public SortedSet<FoldingRange> getFoldingRanges(XtextResource resource, CancelIndicator cancelled) {
        SortedSet<FoldingRange> ranges = new TreeSet<>(Comparator.comparingInt(FoldingRange::getOffset));
        Folds.of(new SourceText(resource.getParseResult().getRootNode().getText())).stream()
                .limit(client.mostFolds())
                .forEach(fold -> ranges.add(new FoldingRange(fold.offset(), fold.length())));
        return ranges;
    }
}
