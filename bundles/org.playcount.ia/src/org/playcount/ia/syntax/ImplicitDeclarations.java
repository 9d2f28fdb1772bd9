package org.playcount.ia.syntax;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.playcount.games.term.Judgement;
import org.playcount.ia.model.Application;
import org.playcount.ia.model.Binary;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.Feature;
import org.playcount.ia.model.Group;
import org.playcount.ia.model.If;
import org.playcount.ia.model.Implicit;
import org.playcount.ia.model.ModelFactory;
import org.playcount.ia.model.Not;
import org.playcount.ia.model.Program;
import org.playcount.ia.model.Reference;

/**
 * Declares what needs no declaration: {@code abort}, each undeclared name that is an array's length or that an {@code #if}
 * tests, and the built-in functions.
 */
public final class ImplicitDeclarations {
    private ImplicitDeclarations() {}

    /** Adds them to the resource, beside its program and in place of any earlier ones, and links the references to them. */
    public static void install(Resource resource, Map<Reference, String> undeclared) {
        resource.getContents().removeIf(Declaration.class::isInstance);
        boolean isLibrary = resource.getContents().get(0) instanceof Program file && file.isLibrary();
        Map<String, Declaration> byName =
                new LinkedHashMap<>(Map.of(Judgement.ABORT, ModelFactory.eINSTANCE.createImplicit()));
        undeclared.forEach((reference, name) -> {
            if (isLength(reference) && !isLibrary) {
                byName.putIfAbsent(name, ModelFactory.eINSTANCE.createImplicit());
            } else if (isInFeatureTest(reference)) {
                byName.putIfAbsent(name, ModelFactory.eINSTANCE.createFeature());
            }
        });
        Map<String, Declaration> builtins = new LinkedHashMap<>();
        undeclared.forEach((reference, name) -> {
            if (byName.containsKey(name)) {
                reference.setTarget(byName.get(name));
            } else if (BuiltinFunction.named(name).isPresent()
                    && reference.eContainer() instanceof Application call
                    && reference.equals(call.getFunction())) {
                reference.setTarget(builtins.computeIfAbsent(name, absent -> ModelFactory.eINSTANCE.createBuiltin()));
            }
        });
        byName.putAll(builtins);
        byName.forEach((name, declaration) -> declaration.setName(name));
        resource.getContents().addAll(byName.values());
    }

    /** In the order of the text. */
    public static Stream<Feature> features(Resource resource) {
        return resource.getContents().stream().filter(Feature.class::isInstance).map(Feature.class::cast);
    }

    private static boolean isInFeatureTest(EObject phrase) {
        EObject outer = phrase.eContainer();
        return outer instanceof If conditional
                ? conditional.isFeatured() && phrase.equals(conditional.getGuard())
                : (outer instanceof Group
                                || outer instanceof Not
                                || (outer instanceof Binary binary
                                        && Phrases.operatorOf(binary).isLogical()))
                        && isInFeatureTest(outer);
    }

    /** Whether it is one of those that are added here. */
    public static boolean isImplicit(Declaration declaration) {
        return declaration.eContainer() == null;
    }

    public static Stream<Implicit> in(Resource resource) {
        return resource.getContents().stream()
                .filter(Implicit.class::isInstance)
                .map(Implicit.class::cast);
    }

    /** The first use that declares an unknown length or a feature; nothing for the others. */
    public static Optional<Reference> originOf(Declaration implicit) {
        return Phrases.all(Reference.class, implicit.eResource().getContents().get(0)).stream()
                .filter(reference ->
                        implicit.equals(reference.getTarget()) && (isLength(reference) || isInFeatureTest(reference)))
                .findFirst();
    }

    private static boolean isLength(Reference reference) {
        return reference.equals(Phrases.lengthOf(reference.eContainer()));
    }
}
