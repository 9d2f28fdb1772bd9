package org.playcount.ui.editor;

import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.URLHyperlinkDetector;
import org.eclipse.jface.text.information.IInformationPresenter;
import org.eclipse.jface.text.information.InformationPresenter;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.MonoReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.playcount.ia.ide.formatting.Formatting;

/** Plugs the editor's features into its viewer. */
final class IaViewerConfiguration extends TextSourceViewerConfiguration {
    private static final int CHECK_DELAY_MILLIS = 250;

    private final IaEditor editor;

    IaViewerConfiguration(IaEditor editor, IPreferenceStore store) {
        super(store);
        this.editor = editor;
    }

    @Override
    public String getConfiguredDocumentPartitioning(ISourceViewer viewer) {
        return Partitions.ID;
    }

    @Override
    public String[] getConfiguredContentTypes(ISourceViewer viewer) {
        return new String[] {IDocument.DEFAULT_CONTENT_TYPE, Partitions.COMMENT};
    }

    @Override
    public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
        return SyntaxColours.reconciler(editor, viewer);
    }

    @Override
    public IReconciler getReconciler(ISourceViewer viewer) {
        MonoReconciler reconciler = new MonoReconciler(new BackgroundCheck(editor), false);
        reconciler.setDelay(CHECK_DELAY_MILLIS);
        return reconciler;
    }

    @Override
    public IContentAssistant getContentAssistant(ISourceViewer viewer) {
        ContentAssistant assistant = new ContentAssistant();
        assistant.setDocumentPartitioning(Partitions.ID);
        assistant.setContentAssistProcessor(
                new CompletionProcessor(editor, viewer.getTextWidget()), IDocument.DEFAULT_CONTENT_TYPE);
        assistant.setInformationControlCreator(getInformationControlCreator(viewer));
        assistant.enableColoredLabels(true);
        return assistant;
    }

    @Override
    public IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
        QuickAssistAssistant assistant = new QuickAssistAssistant();
        assistant.setQuickAssistProcessor(new QuickFixProcessor(editor));
        return assistant;
    }

    @Override
    public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
        return new NameHover(editor);
    }

    /** For Show Tooltip Description, which shows the hover at the cursor. */
    @Override
    public IInformationPresenter getInformationPresenter(ISourceViewer viewer) {
        NameHover hover = new NameHover(editor);
        InformationPresenter presenter = new InformationPresenter(shell -> new HoverPopup(shell, true));
        presenter.setDocumentPartitioning(Partitions.ID);
        presenter.setInformationProvider(hover, IDocument.DEFAULT_CONTENT_TYPE);
        return presenter;
    }

    @Override
    public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
        return new IHyperlinkDetector[] {new DeclarationLinks(editor), new URLHyperlinkDetector()};
    }

    @Override
    public IAutoEditStrategy[] getAutoEditStrategies(ISourceViewer viewer, String contentType) {
        return contentType.equals(Partitions.COMMENT)
                ? new IAutoEditStrategy[] {new AutoIndent()}
                : new IAutoEditStrategy[] {new BracketCloser(), new AutoIndent()};
    }

    @Override
    public int getTabWidth(ISourceViewer viewer) {
        return Formatting.INDENT.length();
    }

    @Override
    public String[] getIndentPrefixes(ISourceViewer viewer, String contentType) {
        return new String[] {Formatting.INDENT, "\t", " ", ""};
    }
}
