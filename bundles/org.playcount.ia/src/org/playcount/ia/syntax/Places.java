package org.playcount.ia.syntax;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.Implicit;
import org.playcount.ia.model.ModelPackage;
import org.playcount.ia.model.Reference;
import org.playcount.ia.scoping.ImplicitDeclarations;
import org.playcount.ia.source.SourceText;

/** Leads from the model back to the text. */
public record Places(SourceText source) {
    public SourceRange of(EObject object) {
        return of(NodeModelUtils.getNode(object));
    }

    /** Where a feature's value is written, or the whole object if it is not. */
    public SourceRange of(EObject object, EStructuralFeature feature) {
        List<INode> nodes = NodeModelUtils.findNodesForFeature(object, feature);
        return nodes.isEmpty() ? of(object) : of(nodes.get(0));
    }

    /** For an unknown length, its first use as one. */
    public SourceRange nameOf(Declaration declaration) {
        return declaration instanceof Implicit implicit
                ? ImplicitDeclarations.originOf(implicit).map(this::of).orElse(source.range(0, 0))
                : of(declaration, ModelPackage.Literals.DECLARATION__NAME);
    }

    /** The name that a reference spells, whether or not it is declared. */
    public static String spelling(Reference reference) {
        return NodeModelUtils.getTokenText(NodeModelUtils.getNode(reference));
    }

    private SourceRange of(@Nullable INode node) {
        if (node == null) {
            return source.range(0, 0);
        }
        int offset = node.getOffset();
        return source.range(offset, Math.max(0, node.getTotalEndOffset() - offset));
    }
}
