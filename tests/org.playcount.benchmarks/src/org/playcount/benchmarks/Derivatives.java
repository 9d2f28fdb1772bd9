package org.playcount.benchmarks;

import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Sensitivity;
import org.playcount.base.Budget;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.ia.source.Program;
import org.playcount.tasks.parameters.SensitivityTask;

/** All derivatives of failure, beside one ordinary run: of a fault tree of 300 events that its gates share, and of a protocol's loops. */
@Warmup(iterations = 5)
@Measurement(iterations = 5)
public class Derivatives extends Timed {
    static final String TREE = "tree";
    static final String PROTOCOL = "brp N=64 MAX=5";

    private static final int EVENTS = 300;
    private static final int REACH = 12;

    @Param({TREE, PROTOCOL})
    public String problem;

    private Program program;

    @Setup
    public void write() {
        program = Program.of(problem.equals(TREE) ? tree() : program(modelOf(problem)));
    }

    /** Each event has a constant of its own. Layers of gates halve the signals, and each gate also reads a signal of a gate nearby. */
    private static String tree() {
        Random random = new Random(1);
        StringBuilder constants = new StringBuilder();
        StringBuilder term = new StringBuilder("|-\n");
        for (int event = 0; event < EVENTS; event++) {
            constants.append("const p%d = %de-4;\n".formatted(event, 1 + random.nextInt(500)));
            term.append("new bool g0_%d := coin(p%1$d) in\n".formatted(event));
        }
        int layer = 0;
        for (int width = EVENTS; width > 1; width = (width + 1) / 2, layer++) {
            for (int gate = 0; 2 * gate < width; gate++) {
                term.append("new bool g%d_%d := (g%d_%d or g%3$d_%d) %s g%3$d_%d in\n"
                        .formatted(
                                layer + 1,
                                gate,
                                layer,
                                2 * gate,
                                Math.min(width - 1, 2 * gate + 1),
                                layer % 2 == 0 ? "or" : "and",
                                (2 * gate + 2 + random.nextInt(layer < 3 ? REACH >> layer : 1)) % width));
            }
        }
        return constants + term.toString() + "if g" + layer + "_0 then abort";
    }

    @Benchmark
    public Reliability run() {
        return task(constantsOf(problem), 0, new BuiltinCounter())
                .run(program, Budget.unlimited())
                .result()
                .orElseThrow()
                .reliability();
    }

    @Benchmark
    public Sensitivity all() {
        Sensitivity found = new SensitivityTask(
                        task(constantsOf(problem), 0, new BuiltinCounter()).settings(),
                        Sensitivity.Subject.FAILURE,
                        EngineChoice.AUTO)
                .run(program, Budget.unlimited())
                .result()
                .orElseThrow()
                .sensitivity();
        if (!found.influences()
                .allMatch(influence -> influence.derivative().orElseThrow().isExact())) {
            throw new IllegalStateException(problem + " left a derivative open");
        }
        return found;
    }
}
