package org.playcount.ui.editor;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.jface.text.templates.DocumentTemplateContext;
import org.eclipse.jface.text.templates.GlobalTemplateVariables;
import org.eclipse.jface.text.templates.Template;
import org.eclipse.jface.text.templates.TemplateContextType;
import org.eclipse.jface.text.templates.TemplateProposal;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.playcount.ia.ide.completion.Completion;
import org.playcount.ia.ide.completion.Proposal;
import org.playcount.ia.source.SourceText;
import org.playcount.ui.Playcount;
import org.playcount.ui.workspace.SourceEditor;

/** Offers names, keywords and templates. */
public final class CompletionProcessor implements IContentAssistProcessor {
    private final TemplateContextType templates = new TemplateContextType(Playcount.ID);
    private final ResourceManager images;

    private final SourceEditor editor;

    public CompletionProcessor(SourceEditor editor, Control owner) {
        this.editor = editor;
        images = new LocalResourceManager(JFaceResources.getResources(), owner);
        templates.addResolver(new GlobalTemplateVariables.Cursor());
    }

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        IDocument document = viewer.getDocument();
        Completion completion = Completion.at(editor.source().programOf(document.get()), offset);
        Region replaced = new Region(completion.start(), offset - completion.start());
        return completion.proposals().stream()
                .map(proposal ->
                        proposal.isTemplate() ? template(proposal, document, replaced) : word(proposal, replaced))
                .toArray(ICompletionProposal[]::new);
    }

    private ICompletionProposal word(Proposal proposal, Region replaced) {
        Image image = images.create(proposal.name().map(IaOutlinePage::iconOf).orElse(Playcount.icon("keyword")));
        String label = proposal.detail().isEmpty() ? proposal.label() : proposal.label() + " : " + proposal.detail();
        return new CompletionProposal(
                proposal.pattern(),
                replaced.getOffset(),
                replaced.getLength(),
                proposal.pattern().length(),
                image,
                label,
                null,
                null);
    }

    private ICompletionProposal template(Proposal proposal, IDocument document, Region replaced) {
        SourceText text = new SourceText(document.get());
        String line = text.line(text.lineOf(replaced.getOffset()));
        String pattern = proposal.pattern()
                .replaceAll("\\$(?!\\{)", "\\$\\$")
                .replace(
                        "\n",
                        text.lineDelimiter()
                                + line.substring(
                                        0, line.length() - line.stripLeading().length()));
        Template template = new Template(proposal.label(), proposal.detail(), templates.getId(), pattern, false);
        return new TemplateProposal(
                template,
                new DocumentTemplateContext(templates, document, replaced.getOffset(), replaced.getLength()),
                replaced,
                images.create(Playcount.icon("template")));
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return new IContextInformation[0];
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }

    @Override
    public @Nullable IContextInformationValidator getContextInformationValidator() {
        return null;
    }
}
