package org.playcount.ia.scoping;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.diagnostics.IDiagnosticConsumer;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.playcount.base.DeepStack;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.Program;
import org.playcount.ia.model.Reference;
import org.playcount.ia.syntax.ImplicitDeclarations;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.syntax.Scanner;

/**
 * Links all names in one pass, by the rules of {@link LexicalScopes}. Xtext's lazy linker walks out to the root for each
 * name, which takes quadratic time where each {@code new} holds the rest of the program. An undeclared name has no target.
 */
public class LexicalLinker implements ILinker {
    @Override
    public void linkModel(EObject model, IDiagnosticConsumer diagnostics) {
        link(model);
    }

    static void link(EObject model) {
        String text = NodeModelUtils.getNode(model).getRootNode().getText();
        DeepStack.call(() -> {
            Phrases.all(Declaration.class, model).stream()
                    .filter(declaration -> declaration.getName() != null)
                    .forEach(declaration -> declaration.setName(Scanner.normalName(declaration.getName())));
            Pass pass = new Pass(text);
            pass.link(model);
            ImplicitDeclarations.install(model.eResource(), pass.unlinked);
            return pass;
        });
    }

    private static final class Pass {
        final String text;
        // Each name's declarations, innermost first.
        final Map<String, Deque<Declaration>> visible = new HashMap<>();
        final Map<Reference, String> unlinked = new LinkedHashMap<>();

        Pass(String text) {
            this.text = text;
        }

        void link(EObject object) {
            if (object instanceof Reference reference) {
                String name = spelling(reference);
                Optional.ofNullable(named(name).peek())
                        .ifPresentOrElse(reference::setTarget, () -> unlinked.put(reference, name));
            }
            for (EObject child : object.eContents()) {
                // A long context is not put in scope again for each of its entries that mentions no name.
                List<? extends Declaration> declared = object instanceof Program
                                && child instanceof Declaration
                                && Phrases.all(Reference.class, child).isEmpty()
                        ? List.of()
                        : LexicalScopes.declaredByContainer(child).toList();
                for (int i = declared.size() - 1; i >= 0; i--) {
                    named(declared.get(i).getName()).push(declared.get(i));
                }
                link(child);
                declared.forEach(declaration -> named(declaration.getName()).pop());
            }
        }

        private Deque<Declaration> named(@Nullable String name) {
            return visible.computeIfAbsent(requireNonNullElse(name, " "), absent -> new ArrayDeque<>(1));
        }

        // A node's own getText walks out to the root.
        private String spelling(Reference reference) {
            StringBuilder name = new StringBuilder();
            for (ILeafNode leaf : NodeModelUtils.getNode(reference).getLeafNodes()) {
                if (!leaf.isHidden()) {
                    name.append(text, leaf.getTotalOffset(), leaf.getTotalEndOffset());
                }
            }
            return Scanner.normalName(name.toString());
        }
    }
}
