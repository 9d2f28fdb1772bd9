package org.playcount.analysis.planning;

import java.util.ArrayList;
import java.util.List;
import org.playcount.analysis.engine.Engine;
import org.playcount.analysis.factors.FactorEngine;
import org.playcount.analysis.planning.Stage.Entrant;
import org.playcount.analysis.planning.Stage.Need;
import org.playcount.analysis.plays.PlayEngine;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.EngineId;
import org.playcount.analysis.sampling.SamplingEngine;
import org.playcount.analysis.symbolic.SymbolicEngine;
import org.playcount.analysis.tables.TableEngine;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.counting.ModelCounter;
import org.playcount.counting.builtin.BuiltinCounter;

/** Says which engines are to answer a query, in which order, and why. It is a pure function of the query's features. */
public record Planner(EngineChoice choice, ModelCounter counter, Thresholds thresholds) {
    /** Factoring is tried first if so many registers are live at once. */
    private static final Threshold MANY_REGISTERS = new Threshold("MANY_REGISTERS", 0, 12);
    /** The table engine is the favourite if no draw has more values, or if symbols would suit the program badly. */
    private static final Threshold NARROW_DRAW = new Threshold("NARROW_DRAW", 0, 64);
    /** With a wider draw, the table engine does not take part. */
    private static final Threshold TABULATED_DRAW = new Threshold("TABULATED_DRAW", 0, 1 << 24);

    private static final Threshold TABLES_HEAD_START = new Threshold("TABLES_HEAD_START", 0, 200_000);
    /** With many registers, the symbolic engine seldom wins. */
    private static final Threshold WIDE_TABLES_HEAD_START = new Threshold("WIDE_TABLES_HEAD_START", 0, 2_000_000);

    private static final Threshold SYMBOLIC_HEAD_START = new Threshold("SYMBOLIC_HEAD_START", 0, 500_000);
    /** On narrow draws the symbolic engine mostly wins soon or never, so it is slowed down after this work. */
    private static final Threshold SYMBOLIC_PATIENCE = new Threshold("SYMBOLIC_PATIENCE", 0, 1_000_000);
    /** Likewise with non-linear operations, where it mostly goes value by value, and far more slowly than a table. */
    private static final Threshold NON_LINEAR_PATIENCE = new Threshold("NON_LINEAR_PATIENCE", 0, 150_000);

    /** A table of several registers that takes more work may hold the product of independent parts, so factoring joins it. */
    private static final Threshold HEAD_START_ON_FACTORS = new Threshold("HEAD_START_ON_FACTORS", 0, 500_000);

    private static final int SEVERAL_REGISTERS = 4;
    private static final int SLOWDOWN = 4;
    private static final int NON_LINEAR_SLOWDOWN = 8;

    /** The symbolic engine's work before counting plays may join it. */
    private static final Threshold HEAD_START_ON_PLAYS = new Threshold("HEAD_START_ON_PLAYS", 1, 200_000);

    private static final Threshold EXACT_MEAN_WORK = new Threshold("EXACT_MEAN_WORK", 0, 3_000_000);

    private static final Engine SYMBOLIC = new SymbolicEngine();
    private static final Engine TABLES = new TableEngine();
    private static final String ASKED = "it was asked for";

    /** The stages for the automaton as it was built. If they answer the query, no pass is run. */
    public List<Stage> beforePasses(Features features) {
        if (choice == EngineChoice.SAMPLING) {
            return List.of();
        } else if (!(counter instanceof BuiltinCounter)) {
            return List.of(Stage.alone(Need.TOTALS, new PlayEngine(counter), "the chosen counter counts plays"));
        } else if (choice == EngineChoice.FACTORS) {
            return List.of(Stage.alone(Need.TOTALS, new FactorEngine(false), ASKED));
        }
        return choice == EngineChoice.AUTO
                        && thresholds.admit(features.widestDraw(), NARROW_DRAW)
                        && (features.arrays() || features.liveRegisters() >= thresholds.of(MANY_REGISTERS))
                ? List.of(Stage.alone(Need.TOTALS, new FactorEngine(true), "there are many small variables"))
                : List.of();
    }

    /** The stages for the simplified automaton. */
    public List<Stage> afterPasses(Features features) {
        if (choice == EngineChoice.SAMPLING) {
            return List.of(Stage.alone(Need.TOTALS, new SamplingEngine(true), ASKED));
        }
        List<Stage> plan = new ArrayList<>();
        if (counter instanceof BuiltinCounter) {
            plan.addAll(
                    switch (choice) {
                        case AUTO -> unaided(features);
                        case SYMBOLIC -> List.of(race(ASKED, Entrant.first(SYMBOLIC), plays()));
                        case SAMPLING -> List.<Stage>of();
                        case TABLES -> List.of(Stage.alone(Need.TOTALS, TABLES, ASKED));
                        case FACTORS -> List.of(Stage.alone(Need.TOTALS, TABLES, "the factor engine gave no answer"));
                    });
        }
        plan.add(Stage.alone(Need.DISTRIBUTION, SYMBOLIC, "plays give no distribution"));
        plan.add(Stage.alone(Need.ESTIMATE, new SamplingEngine(false), "a limit has left the totals open"));
        return plan;
    }

    /** The engines that may find the chain of a simplified automaton with tosses, the favourite first. */
    public List<EngineId> forChains(Features features) {
        if (choice == EngineChoice.SYMBOLIC
                || (choice == EngineChoice.AUTO && !thresholds.admit(features.widestDraw(), TABULATED_DRAW))) {
            return List.of(EngineId.SYMBOLIC);
        }
        return choice != EngineChoice.AUTO || thresholds.admit(features.widestDraw(), NARROW_DRAW)
                ? List.of(EngineId.TABLES)
                : List.of(EngineId.SYMBOLIC, EngineId.TABLES);
    }

    private List<Stage> unaided(Features features) {
        if (!thresholds.admit(features.widestDraw(), TABULATED_DRAW)) {
            return List.of(race("a draw is too wide for a table", Entrant.first(SYMBOLIC), plays()));
        }
        boolean suitsSymbols = features.linear() && !features.endlessCounter();
        List<Stage> plan = new ArrayList<>();
        if (!suitsSymbols || thresholds.admit(features.widestDraw(), NARROW_DRAW)) {
            List<Entrant> entrants =
                    new ArrayList<>(List.of(Entrant.first(TABLES), symbolsBesideTables(features), plays()));
            if (thresholds.admit(features.widestDraw(), NARROW_DRAW) && features.liveRegisters() >= SEVERAL_REGISTERS) {
                long headStart = thresholds.of(HEAD_START_ON_FACTORS);
                entrants.add(
                        new Entrant(new FactorEngine(true), EngineId.TABLES, headStart, false, headStart, SLOWDOWN));
            }
            plan.add(race(
                    suitsSymbols
                            ? "the draws are narrow"
                            : "a table can hold the draws, and symbols would suit the program badly",
                    entrants.toArray(Entrant[]::new)));
        } else {
            plan.add(race(
                    "the draws are wide",
                    Entrant.first(SYMBOLIC),
                    new Entrant(TABLES, EngineId.SYMBOLIC, thresholds.of(SYMBOLIC_HEAD_START), false),
                    plays()));
            plan.add(Stage.alone(Need.TOTALS, TABLES, "the symbolic engine ran out of room"));
        }
        plan.add(race("the table ran out of room", Entrant.first(SYMBOLIC), plays()));
        if (features.endlessCounter()) {
            plan.add(new Stage(
                    Need.EXACT_MEAN,
                    List.of(Entrant.first(TABLES)),
                    thresholds.of(EXACT_MEAN_WORK),
                    "a table may give the exact mean"));
        }
        return plan;
    }

    private Entrant symbolsBesideTables(Features features) {
        return new Entrant(
                SYMBOLIC,
                EngineId.TABLES,
                thresholds.of(
                        features.liveRegisters() >= thresholds.of(MANY_REGISTERS)
                                ? WIDE_TABLES_HEAD_START
                                : TABLES_HEAD_START),
                false,
                thresholds.of(features.linear() ? SYMBOLIC_PATIENCE : NON_LINEAR_PATIENCE),
                features.linear() ? SLOWDOWN : NON_LINEAR_SLOWDOWN);
    }

    /** A sum with many different coefficients splits symbolic weights by ever more residues, yet may be a single polytope. */
    private Entrant plays() {
        return new Entrant(
                new PlayEngine(new BuiltinCounter()), EngineId.SYMBOLIC, thresholds.of(HEAD_START_ON_PLAYS), true);
    }

    private static Stage race(String why, Entrant... entrants) {
        return new Stage(Need.TOTALS, List.of(entrants), Stage.UNLIMITED, why);
    }
}
