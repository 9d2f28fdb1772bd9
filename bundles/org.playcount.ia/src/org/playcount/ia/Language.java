package org.playcount.ia;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.playcount.base.DeepStack;
import org.playcount.ia.source.Program;
import org.playcount.ia.validation.CheckedProgram;

/** The way from a text to a checked program. */
public final class Language {
    private Language() {}

    /** The settings are values that replace those of constants, or give unknown lengths one. */
    public static CheckedProgram check(String text, Map<String, String> settings) {
        return check(Program.of(text), settings);
    }

    public static CheckedProgram check(Program program, Map<String, String> settings) {
        return DeepStack.call(
                () -> CheckedProgram.of(program, parse(program.main().text()), Language::parse, settings));
    }

    /** For a main file that Xtext has parsed already. */
    public static CheckedProgram check(XtextResource resource, Function<String, Program> loader) {
        return DeepStack.call(() -> CheckedProgram.of(
                loader.apply(resource.getParseResult().getRootNode().getText()), resource, Language::parse, Map.of()));
    }

    private static XtextResource parse(String text) {
        XtextResource resource = IaStandaloneSetup.injector().getInstance(XtextResource.class);
        resource.setURI(URI.createURI("program.ia"));
        new XtextResourceSet().getResources().add(resource);
        try {
            resource.load(
                    new LazyStringInputStream(text, UTF_8.name()), Map.of(XtextResource.OPTION_ENCODING, UTF_8.name()));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return resource;
    }
}
