package org.playcount.ia.syntax;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.resource.Resource;
import org.playcount.games.term.Judgement;
import org.playcount.ia.model.Implicit;
import org.playcount.ia.model.ModelFactory;
import org.playcount.ia.model.Reference;

/** Declares what needs no declaration: {@code abort}, and each undeclared name that is an array's length. */
public final class ImplicitDeclarations {
    private ImplicitDeclarations() {}

    /** Adds them to the resource, beside its program, in place of any earlier ones. */
    public static Map<String, Implicit> install(Resource resource, Map<Reference, String> undeclared) {
        resource.getContents().removeIf(Implicit.class::isInstance);
        Map<String, Implicit> byName = new LinkedHashMap<>();
        Stream.concat(
                        Stream.of(Judgement.ABORT),
                        undeclared.keySet().stream()
                                .filter(ImplicitDeclarations::isLength)
                                .map(undeclared::get))
                .distinct()
                .forEach(name -> {
                    Implicit implicit = ModelFactory.eINSTANCE.createImplicit();
                    implicit.setName(name);
                    byName.put(name, implicit);
                });
        resource.getContents().addAll(byName.values());
        return byName;
    }

    public static Stream<Implicit> in(Resource resource) {
        return resource.getContents().stream()
                .filter(Implicit.class::isInstance)
                .map(Implicit.class::cast);
    }

    /** The first array length that names an unknown constant; nothing for {@code abort}. */
    public static Optional<Reference> originOf(Implicit implicit) {
        return Phrases.all(Reference.class, implicit.eResource().getContents().get(0)).stream()
                .filter(reference -> implicit.equals(reference.getTarget()) && isLength(reference))
                .findFirst();
    }

    private static boolean isLength(Reference reference) {
        return reference.equals(Phrases.lengthOf(reference.eContainer()));
    }
}
