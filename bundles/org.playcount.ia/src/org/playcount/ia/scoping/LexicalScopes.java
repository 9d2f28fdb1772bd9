package org.playcount.ia.scoping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.Scopes;
import org.playcount.ia.model.Constant;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.Definition;
import org.playcount.ia.model.For;
import org.playcount.ia.model.Lambda;
import org.playcount.ia.model.Let;
import org.playcount.ia.model.New;
import org.playcount.ia.model.Program;
import org.playcount.ia.syntax.ImplicitDeclarations;
import org.playcount.ia.syntax.Phrases;

/** Which declarations can be seen from where. Inner ones shadow outer ones, and no name sees its own definition. */
public class LexicalScopes extends IaScopeProvider {
    /** Hangs on a file's model. */
    private static final class Imported extends AdapterImpl {
        final List<Declaration> declarations;

        Imported(List<Declaration> declarations) {
            this.declarations = declarations;
        }
    }

    /** Puts the names of libraries in scope throughout a file, and links it anew. Later names hide earlier ones. */
    public static void importInto(Program file, List<Declaration> declarations) {
        List<Declaration> innermostFirst = new ArrayList<>(declarations);
        Collections.reverse(innermostFirst);
        file.eAdapters().removeIf(Imported.class::isInstance);
        file.eAdapters().add(new Imported(innermostFirst));
        LexicalLinker.link(file);
    }

    @Override
    public IScope getScope(EObject context, EReference reference) {
        Iterable<Declaration> visible =
                () -> Stream.concat(declaredAround(context), ImplicitDeclarations.in(context.eResource()))
                        .iterator();
        return Scopes.scopeFor(visible);
    }

    /** The written declarations that an object sees, innermost first. Lazy, so finding a near one is cheap. */
    public static Stream<Declaration> declaredAround(EObject object) {
        return Stream.iterate(object, inner -> inner.eContainer() != null, EObject::eContainer)
                .flatMap(LexicalScopes::declaredByContainer);
    }

    /** What an object sees that its container does not; of two with one name, the first. */
    static Stream<? extends Declaration> declaredByContainer(EObject inner) {
        EObject outer = inner.eContainer();
        if (outer instanceof New block && inner.equals(block.getBody())) {
            return Stream.ofNullable(block.getVariable());
        } else if (outer instanceof For loop && inner.equals(loop.getBody())) {
            return Stream.ofNullable(loop.getCounter());
        } else if (outer instanceof Let let && inner.equals(let.getBody())) {
            return Stream.ofNullable(let.getDefinition());
        } else if (outer instanceof Lambda lambda && inner.equals(lambda.getBody())) {
            return Stream.ofNullable(lambda.getParameter());
        } else if (outer instanceof Definition definition && inner.equals(definition.getValue())) {
            return Phrases.parametersOf(definition.getSignature()).stream();
        } else if (outer instanceof Program program) {
            return Stream.concat(
                    inner instanceof Constant
                            ? program.getConstants().stream().takeWhile(constant -> !constant.equals(inner))
                            : Stream.concat(program.getConstants().stream(), program.getContext().stream()),
                    program.eAdapters().stream()
                            .filter(Imported.class::isInstance)
                            .flatMap(imported -> ((Imported) imported).declarations.stream()));
        }
        return Stream.empty();
    }
}
