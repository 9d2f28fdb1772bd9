package org.playcount.ia.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.semantictokens.SemanticTokensService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.playcount.ia.ide.names.NameKind;
import org.playcount.ia.ide.names.Names;
import org.playcount.ia.syntax.Scanner;
import org.playcount.ia.syntax.Token;
import org.playcount.ia.validation.CheckedProgram;

/** Semantic tokens. They cover keywords, numbers and comments too, since other editors have no grammar for the language. */
final class Colours extends SemanticTokensService {
    private record Coloured(int length, String type) {}

    private static final Pattern LINE = Pattern.compile("[^\r\n]+");

    private final Programs programs;

    Colours(Programs programs) {
        this.programs = programs;
    }

    @Override
    public SemanticTokens semanticTokensFull(
            Document document, XtextResource resource, SemanticTokensParams request, CancelIndicator cancelled) {
        List<Integer> data = new ArrayList<>();
        Position last = new Position(0, 0);
        for (Map.Entry<Integer, Coloured> entry :
                byOffset(programs.check(resource)).entrySet()) {
            Position start = document.getPosition(entry.getKey());
            int lines = start.getLine() - last.getLine();
            data.addAll(List.of(
                    lines,
                    start.getCharacter() - (lines == 0 ? last.getCharacter() : 0),
                    entry.getValue().length,
                    getTokenTypes().indexOf(entry.getValue().type),
                    0));
            last = start;
        }
        return new SemanticTokens(data);
    }

    private static Map<Integer, Coloured> byOffset(CheckedProgram checked) {
        Map<Integer, Coloured> coloured = new TreeMap<>();
        String text = checked.source().text();
        for (Token token : Scanner.scan(text).tokens()) {
            // Not every client takes a token of several lines.
            typeOf(token)
                    .ifPresent(type -> LINE.matcher(text)
                            .region(token.offset(), token.end())
                            .results()
                            .forEach(
                                    line -> coloured.put(line.start(), new Coloured(line.end() - line.start(), type))));
        }
        new Names(checked)
                .all().stream()
                        .filter(name -> name.range().length() > 0)
                        .forEach(name -> coloured.put(
                                name.range().offset(),
                                new Coloured(
                                        name.range().length(),
                                        typeOf(name.symbol().kind()))));
        return coloured;
    }

    private static Optional<String> typeOf(Token token) {
        return switch (token.kind()) {
            case KEYWORD -> Optional.of(SemanticTokenTypes.Keyword);
            case PATH -> Optional.of(SemanticTokenTypes.String);
            case NUMBER, DECIMAL -> Optional.of(SemanticTokenTypes.Number);
            case LINE_COMMENT, BLOCK_COMMENT -> Optional.of(SemanticTokenTypes.Comment);
            default -> Optional.empty();
        };
    }

    private static String typeOf(NameKind kind) {
        return switch (kind) {
            case CONSTANT -> SemanticTokenTypes.EnumMember;
            case FREE, ABORT -> SemanticTokenTypes.Property;
            case DEFINITION, BUILTIN -> SemanticTokenTypes.Function;
            case LOCAL -> SemanticTokenTypes.Variable;
            case PARAMETER -> SemanticTokenTypes.Parameter;
        };
    }
}
