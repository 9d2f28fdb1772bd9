package org.playcount.tasks.conversion;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.playcount.base.Budget;
import org.playcount.base.DeepStack;
import org.playcount.convert.Conversion;
import org.playcount.convert.Place;
import org.playcount.convert.Source;
import org.playcount.convert.export.PrismExport;
import org.playcount.convert.openpsa.FaultTreeImport;
import org.playcount.convert.prism.PrismImport;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.Program;
import org.playcount.ia.source.SourceFiles;
import org.playcount.tasks.CompiledProgram;
import org.playcount.tasks.Report;
import org.playcount.tasks.Tasks;
import org.playcount.tasks.Watchdog;

/** Converts other tools' models to programs, and programs to PRISM. Each method throws a {@link Refusal} if it cannot. */
public final class Conversions {
    private Conversions() {}

    /** Reads a file, in any of the encodings that a program may have. */
    public static Source read(String path) {
        try {
            return new Source(path, SourceFiles.read(path));
        } catch (SourceFiles.UnreadableException unreadable) {
            throw Place.allOf(path).refusal(String.valueOf(unreadable.getMessage()));
        }
    }

    public static boolean isFaultTree(Source model) {
        return model.text().replace("\uFEFF", "").stripLeading().startsWith("<");
    }

    /** What selects each property of a properties file. */
    public static List<String> propertiesOf(Source properties) {
        return deeply(properties, () -> PrismImport.propertiesOf(properties));
    }

    /**
     * Gives a program without errors for a PRISM model or a fault tree.
     *
     * @param question the property, or the top gate; may be empty if there is only one
     */
    public static Conversion toProgram(
            Source model, Optional<Source> properties, String question, Map<String, String> settings) {
        Conversion conversion = deeply(
                model,
                () -> isFaultTree(model)
                        ? FaultTreeImport.convert(model, question, settings)
                        : PrismImport.convert(model, properties, question, settings));
        if (conversion.text().length() > SourceFiles.MOST_BYTES) {
            throw Place.allOf(model.name()).refusal("the program would be larger than a file may be");
        }
        Tasks.check(Program.of(conversion.text()), Map.of()).problems().stream()
                .filter(Problem::isError)
                .findFirst()
                .ifPresent(error -> {
                    throw Place.allOf(model.name()).refusal("the program would have an error: " + error.shortMessage());
                });
        return conversion;
    }

    /** Gives the program's problems, and a PRISM model if it has no error. */
    public static Report<Conversion> toPrism(
            String file, Program program, Map<String, String> constants, Budget budget) {
        Source source = new Source(file, "");
        Report<CompiledProgram> compiled =
                Watchdog.run(program, budget, interim -> Tasks.compile(program, constants, true, budget));
        return compiled.then(found -> Watchdog.stage(
                program,
                budget,
                "the model was written",
                () -> deeply(source, () -> PrismExport.convert(found.automaton(), source, budget))));
    }

    private static <T> T deeply(Source source, Supplier<T> work) {
        try {
            return DeepStack.call(work);
        } catch (StackOverflowError tooDeep) {
            throw Place.allOf(source.name()).refusal("this is nested too deeply");
        }
    }
}
