package org.playcount.ia.scoping;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.DerivedStateAwareResource;
import org.eclipse.xtext.resource.IDerivedStateComputer;
import org.playcount.games.term.Judgement;
import org.playcount.ia.model.Implicit;
import org.playcount.ia.model.ModelFactory;
import org.playcount.ia.model.Reference;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.syntax.Places;

/** Declares what needs no declaration: {@code abort}, and each undeclared name that is an array's length. */
public class ImplicitDeclarations implements IDerivedStateComputer {
    @Override
    public void installDerivedState(DerivedStateAwareResource resource, boolean preLinkingPhase) {
        if (resource.getContents().isEmpty()) {
            return;
        }
        Set<String> names = new LinkedHashSet<>(List.of(Judgement.ABORT));
        undeclaredLengths(resource).map(Places::spelling).forEach(names::add);
        for (String name : names) {
            Implicit implicit = ModelFactory.eINSTANCE.createImplicit();
            implicit.setName(name);
            resource.getContents().add(implicit);
        }
    }

    @Override
    public void discardDerivedState(DerivedStateAwareResource resource) {
        resource.getContents().removeIf(Implicit.class::isInstance);
    }

    public static Stream<Implicit> in(Resource resource) {
        return resource.getContents().stream()
                .filter(Implicit.class::isInstance)
                .map(Implicit.class::cast);
    }

    /** The first array length that names an unknown constant; nothing for {@code abort}. */
    public static Optional<Reference> originOf(Implicit implicit) {
        return undeclaredLengths(implicit.eResource())
                .filter(length -> Places.spelling(length).equals(implicit.getName()))
                .findFirst();
    }

    private static Stream<Reference> undeclaredLengths(Resource resource) {
        return Phrases.all(Reference.class, resource.getContents().get(0)).stream()
                .filter(reference -> reference.equals(Phrases.lengthOf(reference.eContainer())))
                .filter(length -> LexicalScopes.declaredAround(length)
                        .noneMatch(declaration -> Places.spelling(length).equals(declaration.getName())));
    }
}
