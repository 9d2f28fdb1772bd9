package org.playcount.ia.ide.lsp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.contentassist.ContentAssistService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.playcount.ia.ide.completion.Completion;
import org.playcount.ia.ide.completion.Proposal;

/** Completion for Xtext's language server. */
final class CompletionService extends ContentAssistService {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{(\\w+)}|[\\\\$]");

    private final Client client;
    private final Programs programs;

    CompletionService(Client client, Programs programs) {
        this.client = client;
        this.programs = programs;
    }

    @Override
    public CompletionList createCompletionList(
            Document document, XtextResource resource, CompletionParams request, CancelIndicator cancelled) {
        int offset = document.getOffSet(request.getPosition());
        Completion completion = Completion.at(programs.of(resource, document.getContents()), offset);
        Range replaced = new Range(document.getPosition(completion.start()), document.getPosition(offset));
        List<CompletionItem> items = new ArrayList<>();
        for (Proposal proposal : completion.proposals()) {
            CompletionItem item = new CompletionItem(proposal.label());
            item.setDetail(proposal.detail());
            item.setKind(
                    proposal.isTemplate()
                            ? CompletionItemKind.Snippet
                            : proposal.name().isPresent() ? CompletionItemKind.Variable : CompletionItemKind.Keyword);
            boolean isSnippet = proposal.isTemplate() && client.takesSnippets();
            item.setInsertTextFormat(isSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
            item.setTextEdit(Either.forLeft(
                    new TextEdit(replaced, isSnippet ? snippet(proposal.pattern()) : plain(proposal.pattern()))));
            item.setSortText(String.format(Locale.ROOT, "%05d", items.size()));
            items.add(item);
        }
        return new CompletionList(items);
    }

    private static String plain(String pattern) {
        return PLACEHOLDER
                .matcher(pattern.replace("${cursor}", ""))
                .replaceAll(found -> found.group(1) == null ? "$0" : "$1");
    }

    private static String snippet(String pattern) {
        Map<String, Integer> numbers = new HashMap<>();
        return PLACEHOLDER.matcher(pattern).replaceAll(found -> {
            String name = found.group(1);
            return Matcher.quoteReplacement(
                    name == null
                            ? "\\" + found.group()
                            : name.equals("cursor")
                                    ? "$0"
                                    : "${" + numbers.computeIfAbsent(name, absent -> numbers.size() + 1) + ":" + name
                                            + "}");
        });
    }
}
