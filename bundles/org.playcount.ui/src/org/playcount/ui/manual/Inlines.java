package org.playcount.ui.manual;

import java.util.function.Predicate;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.jspecify.annotations.Nullable;
import org.playcount.ui.Palette;

/**
 * Styles the words of a block.
 *
 * @param leadsSomewhere whether a link's target can be shown; the others are plain text
 */
record Inlines(ResourceManager resources, Color background, Predicate<String> leadsSomewhere) {
    /** The style is of SWT's bold and italic, and the font is larger by so many points. */
    record Face(int style, int enlarged, @Nullable String link) {
        static final Face PLAIN = new Face(SWT.NORMAL, 0, null);
        static final Face BOLD = new Face(SWT.BOLD, 0, null);
    }

    Passage of(Node block, Face face) {
        Passage passage = new Passage();
        add(block, face, passage);
        return passage;
    }

    private void add(Node node, Face face, Passage passage) {
        if (node instanceof Text text) {
            passage.add(text.getLiteral(), styleOf(face, false));
        } else if (node instanceof HtmlInline brackets) {
            passage.add(brackets.getLiteral(), styleOf(face, false));
        } else if (node instanceof Code code) {
            passage.add(code.getLiteral(), styleOf(face, true));
        } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
            passage.add(" ", styleOf(face, false));
        } else {
            Face inner = new Face(
                    face.style
                            | (node instanceof StrongEmphasis
                                    ? SWT.BOLD
                                    : node instanceof Emphasis ? SWT.ITALIC : SWT.NORMAL),
                    face.enlarged,
                    node instanceof Link link && leadsSomewhere.test(link.getDestination())
                            ? link.getDestination()
                            : face.link);
            Markdown.children(node).forEach(child -> add(child, inner, passage));
        }
    }

    StyleRange styleOf(Face face, boolean code) {
        FontDescriptor text = JFaceResources.getDialogFontDescriptor();
        StyleRange style = new StyleRange();
        style.font = resources.create((code ? JFaceResources.getTextFontDescriptor() : text)
                .setHeight(text.getFontData()[0].getHeight() + face.enlarged)
                .setStyle(face.style));
        style.foreground = (face.link == null ? Palette.TEXT : Palette.ACCENT).on(background);
        if (face.link != null) {
            style.data = face.link;
            style.underline = true;
        }
        return style;
    }
}
