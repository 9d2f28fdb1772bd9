package org.playcount.ia.syntax;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.ModelPackage;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.source.SourceText;

/** Leads from the models of a program's files back to their texts. One of the files is the {@link #source} in hand. */
public final class Places {
    private final SourceText source;
    // Xtext finds the ends of a node by descending through it, which would take quadratic time for all of them.
    private final IdentityHashMap<INode, SourceRange> ranges;
    // By the root of each file.
    private final IdentityHashMap<INode, SourceText> files;

    /** From a node's first visible token to its last token. */
    private static final class Extent {
        final INode node;
        final @Nullable Extent outer;
        int start;
        int end;

        Extent(INode node, @Nullable Extent outer) {
            this.node = node;
            this.outer = outer;
            start = node instanceof ILeafNode leaf && !leaf.isHidden() ? leaf.getTotalOffset() : Integer.MAX_VALUE;
            end = node instanceof ILeafNode ? node.getTotalEndOffset() : 0;
        }

        void widenOuter() {
            if (outer != null) {
                outer.start = Math.min(outer.start, start);
                outer.end = Math.max(outer.end, end);
            }
        }
    }

    public Places(SourceText source, ICompositeNode root) {
        this(source, root, new IdentityHashMap<>(), new IdentityHashMap<>());
    }

    /** Adds a file, and gives the places with that file in hand. */
    public Places and(SourceText other, ICompositeNode root) {
        return new Places(other, root, ranges, files);
    }

    private Places(
            SourceText source,
            ICompositeNode root,
            IdentityHashMap<INode, SourceRange> ranges,
            IdentityHashMap<INode, SourceText> files) {
        this.source = source;
        this.ranges = ranges;
        this.files = files;
        files.put(root, source);
        // Breadth first, so that backward a node comes after all that it holds.
        List<Extent> all = new ArrayList<>(List.of(new Extent(root, null)));
        for (int i = 0; i < all.size(); i++) {
            Extent outer = all.get(i);
            if (outer.node instanceof ICompositeNode composite) {
                composite.getChildren().forEach(child -> all.add(new Extent(child, outer)));
            }
        }
        for (int i = all.size() - 1; i >= 0; i--) {
            Extent extent = all.get(i);
            extent.widenOuter();
            if (extent.node.hasDirectSemanticElement() && extent.start < extent.end) {
                ranges.put(extent.node, source.range(extent.start, extent.end - extent.start));
            }
        }
    }

    public SourceText source() {
        return source;
    }

    /** The text of an object in any of the files, if it is short enough to quote in a message. */
    public Optional<String> excerpt(EObject object) {
        return fileOf(NodeModelUtils.getNode(object)).excerpt(of(object));
    }

    public String textOf(EObject object) {
        return fileOf(NodeModelUtils.getNode(object)).textOf(of(object));
    }

    public String oneLine(EObject object, int longest) {
        return fileOf(NodeModelUtils.getNode(object)).oneLine(of(object), longest);
    }

    private SourceText fileOf(@Nullable INode node) {
        return node == null || files.size() == 1 ? source : files.getOrDefault(node.getRootNode(), source);
    }

    public SourceRange of(EObject object) {
        return of(NodeModelUtils.getNode(object));
    }

    /** Where a feature's value is written, or the whole object if it is not. */
    public SourceRange of(EObject object, EStructuralFeature feature) {
        List<INode> nodes = NodeModelUtils.findNodesForFeature(object, feature);
        return nodes.isEmpty() ? of(object) : of(nodes.get(0));
    }

    /** For an unknown length or a feature, its first use as one. */
    public SourceRange nameOf(Declaration declaration) {
        return ImplicitDeclarations.isImplicit(declaration)
                ? ImplicitDeclarations.originOf(declaration).map(this::of).orElse(source.range(0, 0))
                : of(declaration, ModelPackage.Literals.DECLARATION__NAME);
    }

    /** The text of a phrase, with one space for each gap. For a reference, the name that it spells, whether or not that is declared. */
    public static String spelling(Phrase phrase) {
        return Scanner.normalName(NodeModelUtils.getTokenText(NodeModelUtils.getNode(phrase)));
    }

    private SourceRange of(@Nullable INode node) {
        if (node == null) {
            return source.range(0, 0);
        }
        SourceRange known = ranges.get(node);
        return known != null
                ? known
                : fileOf(node).range(node.getOffset(), Math.max(0, node.getTotalEndOffset() - node.getOffset()));
    }
}
