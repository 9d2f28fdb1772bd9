package org.playcount.tasks.generation;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.generator.AbstractGenerator;
import org.eclipse.xtext.generator.IFileSystemAccess2;
import org.eclipse.xtext.generator.IGeneratorContext;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.playcount.base.Budget;
import org.playcount.base.DeepStack;
import org.playcount.ia.Language;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.Program;
import org.playcount.ia.validation.CheckedProgram;
import org.playcount.render.AutomatonDot;
import org.playcount.render.AutomatonJson;
import org.playcount.render.Json;
import org.playcount.render.graph.Diagram;
import org.playcount.tasks.CompiledProgram;
import org.playcount.tasks.Report;
import org.playcount.tasks.Tasks;
import org.playcount.tasks.Watchdog;

/** Writes a program's automaton as JSON and DOT. The resource's path, without {@code .ia}, names the two files. */
public class AutomatonGenerator extends AbstractGenerator {
    /** The program is correct, but its automaton could not be built. */
    public static final class NotGenerated extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient List<Problem> problems;

        NotGenerated(List<Problem> problems) {
            this.problems = problems;
        }

        public List<Problem> problems() {
            return problems;
        }
    }

    private static final Duration TIME_LIMIT = Duration.ofSeconds(60);

    private final Function<String, Program> loader;

    /** @param loader gives the resource's text its libraries */
    public AutomatonGenerator(Function<String, Program> loader) {
        this.loader = loader;
    }

    /** The URI that a resource must have for a source's path, which is relative and has forward slashes. */
    public static URI uriOf(String source) {
        return URI.createHierarchicalURI(
                "ia",
                null,
                null,
                Stream.of(source.split("/", -1))
                        .map(segment -> URI.encodeSegment(segment, false))
                        .toArray(String[]::new),
                null,
                null);
    }

    /** The names of the files for a source, both relative and with forward slashes. */
    public static List<String> outputsOf(String source) {
        String stem = source.replaceFirst("\\.ia$", "");
        return List.of(stem + ".json", stem + ".dot");
    }

    @Override
    public void doGenerate(Resource resource, IFileSystemAccess2 files, IGeneratorContext context) {
        CancelIndicator cancel = requireNonNullElse(context.getCancelIndicator(), CancelIndicator.NullImpl);
        CheckedProgram checked = Language.check((XtextResource) resource, loader);
        if (checked.isLibrary() || checked.problems().stream().anyMatch(Problem::isError)) {
            return;
        }

        List<String> names = outputsOf(URI.decode(resource.getURI().path()).replaceFirst("^/", ""));
        Program program = checked.files();
        Budget budget = new Budget(TIME_LIMIT, cancel::isCanceled, status -> {});
        Report<List<String>> report = Watchdog.guarded(
                program,
                () -> DeepStack.call(() -> Tasks.build(program, checked, Set.of(), budget))
                        .map(CompiledProgram::automaton)
                        .map(automaton -> List.of(
                                Checksum.onJson(names.get(0), Json.indented(AutomatonJson.of(automaton))),
                                Checksum.onDot(names.get(1), AutomatonDot.of(Diagram.full(automaton))))));
        List<String> contents = report.result().orElseThrow(() -> new NotGenerated(report.problems()));
        files.generateFile(names.get(0), contents.get(0));
        files.generateFile(names.get(1), contents.get(1));
    }
}
