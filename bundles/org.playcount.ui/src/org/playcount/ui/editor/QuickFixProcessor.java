package org.playcount.ui.editor;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.jspecify.annotations.Nullable;
import org.playcount.ia.ide.fixes.Fix;
import org.playcount.ia.ide.fixes.QuickFixes;

/** Offers the quick fixes at the cursor. */
public record QuickFixProcessor(IaEditor editor) implements IQuickAssistProcessor {
    private static final ListenerList<Function<IaEditor, Optional<Fix>>> CONTRIBUTORS = new ListenerList<>();

    /** Those that offer a fix from what they know beyond the text. */
    public static ListenerList<Function<IaEditor, Optional<Fix>>> contributors() {
        return CONTRIBUTORS;
    }

    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        return Stream.concat(
                        QuickFixes.at(editor.snapshot().checked(), context.getOffset()).stream(),
                        CONTRIBUTORS.stream().flatMap(contributor -> contributor.apply(editor).stream()))
                .map(fix -> new FixProposal(editor, fix))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return annotation instanceof MarkerAnnotation marked && new MarkerFixes().hasResolutions(marked.getMarker());
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return true;
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }

    private record FixProposal(IaEditor editor, Fix fix) implements ICompletionProposal {
        @Override
        public void apply(IDocument document) {
            editor.apply(fix.edits());
        }

        @Override
        public String getDisplayString() {
            return fix.title();
        }

        @Override
        public @Nullable Point getSelection(IDocument document) {
            return null;
        }

        @Override
        public @Nullable String getAdditionalProposalInfo() {
            return null;
        }

        @Override
        public @Nullable Image getImage() {
            return null;
        }

        @Override
        public @Nullable IContextInformation getContextInformation() {
            return null;
        }
    }
}
