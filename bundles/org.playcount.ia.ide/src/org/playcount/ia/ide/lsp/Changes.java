package org.playcount.ia.ide.lsp;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.codeActions.ICodeActionService2;
import org.eclipse.xtext.ide.server.formatting.FormattingService;
import org.eclipse.xtext.ide.server.rename.IRenameService2;
import org.eclipse.xtext.resource.XtextResource;
import org.playcount.ia.ide.fixes.QuickFixes;
import org.playcount.ia.ide.formatting.Formatting;
import org.playcount.ia.ide.names.Names;
import org.playcount.ia.ide.names.Renaming;
import org.playcount.ia.ide.names.SharedName;
import org.playcount.ia.validation.CheckedProgram;

/** Formatting, renaming and quick fixes for Xtext's language server. */
final class Changes extends FormattingService implements IRenameService2, ICodeActionService2 {
    private final Client client;
    private final Programs programs;

    Changes(Client client, Programs programs) {
        this.client = client;
        this.programs = programs;
    }

    @Override
    public List<TextEdit> format(
            XtextResource resource, Document document, int offset, int length, FormattingOptions options) {
        return Documents.edits(
                document,
                Formatting.of(
                                programs.check(resource),
                                options.isInsertSpaces() ? " ".repeat(options.getTabSize()) : "\t")
                        .stream()
                        .filter(edit -> offset <= edit.offset() + edit.length() && edit.offset() <= offset + length)
                        .toList());
    }

    @Override
    public WorkspaceEdit rename(IRenameService2.Options options) {
        RenameParams request = options.getRenameParams();
        String uri = request.getTextDocument().getUri();
        return options.getLanguageServerAccess().doSyncRead(uri, context -> {
            CheckedProgram checked = programs.check(context.getResource());
            int offset = context.getDocument().getOffSet(request.getPosition());
            Optional<SharedName> shared = programs.sharedName(context.getResource(), new Names(checked), offset);
            if (shared.isPresent()) {
                return rename(shared.get(), request.getNewName());
            }
            Renaming renaming = Renaming.of(checked, offset, request.getNewName());
            renaming.refusal().ifPresent(Changes::refuse);
            return new WorkspaceEdit(Map.of(uri, Documents.edits(context.getDocument(), renaming.edits())));
        });
    }

    @Override
    public Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior> prepareRename(
            IRenameService2.PrepareRenameOptions options) {
        PrepareRenameParams request = options.getParams();
        return options.getLanguageServerAccess()
                .doSyncRead(request.getTextDocument().getUri(), context -> {
                    CheckedProgram checked = programs.check(context.getResource());
                    Names names = new Names(checked);
                    int offset = context.getDocument().getOffSet(request.getPosition());
                    Renaming.obstacle(checked, names, offset).ifPresent(Changes::refuse);
                    return Either3.forFirst(Documents.range(
                            context.getDocument(),
                            names.at(offset).orElseThrow().range()));
                });
    }

    private WorkspaceEdit rename(SharedName shared, String name) {
        SharedName.Renamed renamed = shared.renamed(name);
        renamed.refusal().ifPresent(Changes::refuse);
        Map<String, List<TextEdit>> edits = new LinkedHashMap<>();
        renamed.edits()
                .forEach((file, own) -> edits.put(
                        programs.uriOf(file),
                        Documents.edits(
                                new Buffer(requireNonNull(shared.users().get(file))
                                        .source()
                                        .text()),
                                own)));
        return new WorkspaceEdit(edits);
    }

    private static void refuse(String reason) {
        throw Documents.refusal(reason);
    }

    @Override
    public List<Either<Command, CodeAction>> getCodeActions(ICodeActionService2.Options options) {
        List<String> kinds = options.getCodeActionParams().getContext().getOnly();
        if (!client.takesCodeActions() || (kinds != null && !kinds.contains(CodeActionKind.QuickFix))) {
            return List.of();
        }
        String uri = options.getCodeActionParams().getTextDocument().getUri();
        return options.getLanguageServerAccess().doSyncRead(uri, context -> {
            Document document = context.getDocument();
            return QuickFixes.at(
                            programs.check(context.getResource()),
                            document.getOffSet(
                                    options.getCodeActionParams().getRange().getStart()))
                    .stream()
                    .map(fix -> {
                        CodeAction action = new CodeAction(fix.title());
                        action.setKind(CodeActionKind.QuickFix);
                        action.setEdit(new WorkspaceEdit(Map.of(uri, Documents.edits(document, fix.edits()))));
                        return Either.<Command, CodeAction>forRight(action);
                    })
                    .toList();
        });
    }
}
