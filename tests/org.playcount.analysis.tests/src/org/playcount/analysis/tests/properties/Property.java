package org.playcount.analysis.tests.properties;

import static org.playcount.analysis.tests.properties.Claims.claim;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.playcount.analysis.factors.FactorEngine;
import org.playcount.analysis.plays.PlaySearch;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.EngineId;
import org.playcount.analysis.results.Listing;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.PlayFilter;
import org.playcount.analysis.results.PlayRequest;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.tests.Options;
import org.playcount.analysis.tests.Programs;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.ModelCounter;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.tasks.Report;
import org.playcount.tasks.reliability.ReliabilityQueries;
import org.playcount.tasks.reliability.ReliabilityResult;

/** The kinds of random program, each with its judge. */
public enum Property {
    /** All of the language on small domains, with bounds, against the interpreter. */
    BOUNDED(Property::bounded),
    /** The same without a depth, which may only fill in what was grey. */
    UNBOUNDED(Property::unbounded),
    /** Sums and comparisons of draws in a counted loop, by the engine and by the plays. */
    ACCUMULATING(Property::accumulating),
    /** Domains of 65 to 200 values, against the reference. */
    WIDE(Property::wide),
    /** Domains of 32 bits, against another wording of the same program. */
    REWORDED(Property::reworded),
    /** Counters, means, long loops and walks, against the reference. */
    COUNTING(Property::counting),
    /** The most probable plays of loops without a depth, with bounds on what a run can come to and without. */
    RANKED(Property::ranked),
    /** Stepping through plays, against those plays and the interpreter. */
    STEPPING(SteppingChecks::trial),
    /** Many small variables, by the factor engine, against the interpreter or else the table engine. */
    FACTORED(Property::factored),
    /** Best and worst case of bounded programs, against the interpreter's tree of runs. */
    EXTREMES(ExtremesChecks::againstRuns),
    /** Best and worst case of small games with cycles, against trying every strategy. */
    STRATEGIES(ExtremesChecks::againstStrategies),
    /** The extremes of the mean, against the interpreter's tree of runs, or against trying every strategy of a game with cycles. */
    MEANS(MeanChecks::trial),
    /** Random runs, against the interpreter. */
    SAMPLED(SamplingChecks::trial),
    /** Each pass against the automaton that it was given. */
    PASSES(PassChecks::trial),
    /** Two spellings of a program, against each other. */
    RESPELT(SpellingChecks::trial),
    /** Tail bounds on results, against the reference. */
    TAILS(TailChecks::trial),
    /** Arrays, sums of draws and masks, by the factor engine or all passes and engines, against the interpreter. */
    NATURAL(Property::natural),
    /** The chances of edges, against walks through the automaton. */
    EDGES(EdgeChecks::trial),
    /** Each part of a tuple and their joint distribution, against the interpreter on terms with one result. */
    TUPLES(TupleChecks::trial),
    /** Converted PRISM models, against backward induction on their commands. */
    GUARDED(ConversionChecks::guardedCommands),
    /** Converted fault trees, by the factor engine, against the sum over all cases. */
    FAULT_TREES(ConversionChecks::faultTree),
    /** Equivalence of a program with its respelling or a mutant, against a listing of all observations. */
    COMPARED(ObserverChecks::comparing),
    /** Leakage, and the extremes of a context that sees only moves, against the same listing. */
    OBSERVED(ObserverChecks::knowing),
    /** Formulas against ordinary runs, and derivatives against formulas. */
    PARAMETERS(ParameterChecks::trial);

    private static final int MOST_RUNS = 1500;
    private static final long WORK = 100_000;
    private static final long AMPLE_WORK = 3_000_000;

    @SuppressWarnings("ImmutableEnumChecker") // They have no state.
    private final Function<Choices, Trial> generator;

    Property(Function<Choices, Trial> generator) {
        this.generator = generator;
    }

    Trial trial(Choices choices) {
        return generator.apply(choices);
    }

    private static Trial bounded(Choices choices) {
        int depth = choices.below(3);
        int calls = 1 + choices.below(2);
        int cutShort = 100 << choices.below(6);
        String text = new RandomPrograms(choices).next(RandomPrograms.NARROW);
        Optional<Outcome> only = anyOrOneOutcome(choices);
        Options settings = new Options(Map.of(), OptionalInt.of(depth), OptionalInt.of(calls), MOST_RUNS)
                .withMethod(EngineChoice.SYMBOLIC, OptionalInt.empty());
        return new Trial("// --depth " + depth + " --calls " + calls + "\n" + text, thresholds -> {
            List<Interpreter.Run> runs = Interpreter.allRuns(Programs.judgement(text), depth, calls, MOST_RUNS)
                    .orElse(null);
            if (runs == null) {
                return false;
            }
            Truth truth = Truth.ofRuns(runs);
            ReliabilityResult plays = analyse(text, settings, Programs.playByPlay(), thresholds, AMPLE_WORK);
            PlayChecks.check(
                    runs,
                    plays.reliability().plays(),
                    listsAll(thresholds) && plays.reliability().interruption().isEmpty());
            plays.reliability().plays().stream().limit(3).forEach(play -> PlayChecks.checkReplay(play, plays));
            boolean judged = truth.check(plays);
            for (Options engine : List.of(
                    settings.withPlays(3).withOutcome(only),
                    Programs.byTables(settings.withPlays(0)),
                    Programs.byFactors(settings.withPlays(0)))) {
                ReliabilityResult result = analyse(text, engine, new BuiltinCounter(), thresholds, AMPLE_WORK);
                judged &= truth.check(result);
                checkFigures(runs, result, thresholds);
                RankingChecks.check(
                        PlayChecks.wholePlays(runs), result.reliability().listing());
                attempt(text, engine, new BuiltinCounter(), thresholds, cutShort)
                        .ifPresent(truth::check);
            }
            return judged;
        });
    }

    private static boolean listsAll(Thresholds thresholds) {
        Threshold work = PlaySearch.LISTING_WORK_PER_PLAY;
        return thresholds.of(work) == work.usual();
    }

    private static void checkFigures(List<Interpreter.Run> runs, ReliabilityResult result, Thresholds thresholds) {
        List<ReliabilityQueries.Reached> figures = limited(
                        AMPLE_WORK, thresholds, budget -> ReliabilityQueries.reach(result, budget))
                .orElseThrow();
        for (ReliabilityQueries.Reached figure : figures) {
            Rational chance = runs.stream()
                    .filter(run -> run.reached().contains(figure.block().way()))
                    .map(Interpreter.Run::probability)
                    .reduce(Rational.ZERO, Rational::plus);
            claim(figure + " should be " + chance, chance.equals(figure.reach().chance()));
        }
        if (result.reliability().plays().isEmpty()) {
            return;
        }
        BiConsumer<PlayFilter, Rational> behind = (filter, figure) -> PlayChecks.checkBehind(
                figure,
                limited(
                                AMPLE_WORK,
                                thresholds,
                                budget -> ReliabilityQueries.playsBehind(
                                        result,
                                        Optional.of(filter),
                                        PlayRequest.any(MOST_RUNS),
                                        new BuiltinCounter(),
                                        budget))
                        .orElseThrow()
                        .plays(),
                listsAll(thresholds));
        figures.stream()
                .limit(1)
                .forEach(figure -> behind.accept(
                        PlayFilter.taking(figure.block().way()), figure.reach().chance()));
        result.reliability().failures().stream()
                .limit(1)
                .forEach(failure -> behind.accept(PlayFilter.failingAt(failure.place()), failure.probability()));
    }

    private static Trial unbounded(Choices choices) {
        Options other = otherMethod(choices);
        String text = new RandomPrograms(choices).next(RandomPrograms.NARROW);
        return new Trial(
                optionsOf(other) + text,
                thresholds -> agree(
                        analyse(text, Programs.settings(4, 0), Programs.playByPlay(), thresholds, WORK),
                        analyse(text, Programs.settings(-1, 2), new BuiltinCounter(), thresholds, WORK),
                        analyse(text, other, new BuiltinCounter(), thresholds, WORK)));
    }

    private static Trial accumulating(Choices choices) {
        String text = new RandomPrograms(choices).nextAccumulating(RandomPrograms.WIDE);
        return new Trial(text, thresholds -> {
            ReliabilityResult symbolic =
                    analyse(text, Programs.settings(-1, 0), new BuiltinCounter(), thresholds, WORK);
            boolean unused = agree(
                    symbolic,
                    analyse(
                            text,
                            Programs.byTables(Programs.settings(-1, 0)),
                            new BuiltinCounter(),
                            thresholds,
                            WORK / 4));
            return agree(symbolic, analyse(text, Programs.settings(-1, 0), Programs.playByPlay(), thresholds, WORK));
        });
    }

    private static Trial wide(Choices choices) {
        ModelCounter counter = choices.oneIn(8) ? Programs.playByPlay() : new BuiltinCounter();
        Options other = otherMethod(choices);
        Model model = RandomModels.wide(choices);
        String text = Wording.PLAIN.of(model);
        return new Trial(optionsOf(other) + text, thresholds -> {
            ReliabilityResult first = analyse(text, Programs.settings(-1, 0), counter, thresholds, WORK);
            ReliabilityResult second = analyse(text, other, new BuiltinCounter(), thresholds, WORK / 2);
            boolean agreed = agree(first, second);
            return Reference.of(model)
                            .map(table -> Truth.ofTable(table, text))
                            .filter(truth -> Stream.of(first, second)
                                            .filter(truth::check)
                                            .count()
                                    > 0)
                            .isPresent()
                    || agreed;
        });
    }

    private static Trial counting(Choices choices) {
        Options settings = choices.oneIn(6) ? Programs.settings(-1, 0) : otherMethod(choices);
        Model model = RandomCounters.of(choices);
        String text = Wording.PLAIN.of(model);
        int firstShortcut = choices.below(4);
        boolean eager = !choices.oneIn(4);
        return new Trial(
                optionsOf(settings) + (eager ? "// skipping rounds from " + firstShortcut + " on\n" : "") + text,
                thresholds -> Reference.of(model)
                        .map(table -> Truth.ofTable(table, text)
                                .check(analyse(
                                        text,
                                        settings,
                                        new BuiltinCounter(),
                                        eager ? RandomCounters.eager(thresholds, firstShortcut) : thresholds,
                                        WORK)))
                        .orElse(false));
    }

    private static Trial ranked(Choices choices) {
        Options settings =
                Programs.byTables(Programs.settings(-1, 1 + choices.below(4))).withOutcome(anyOrOneOutcome(choices));
        String text = choices.oneIn(2)
                ? new RandomPrograms(choices).next(RandomPrograms.NARROW)
                : Wording.PLAIN.of(RandomCounters.of(choices));
        return new Trial("// " + settings.listed() + "\n" + text, thresholds -> {
            Listing guided = analyse(
                            text,
                            settings,
                            new BuiltinCounter(),
                            thresholds.with("LISTING_HEAD_START", 0).with("LISTING_WORK_PER_PLAY", WORK / 50),
                            WORK)
                    .reliability()
                    .listing();
            Listing blind = analyse(
                            text,
                            settings.withPlays(8),
                            new BuiltinCounter(),
                            Thresholds.USUAL.with("LISTING_HEAD_START", Long.MAX_VALUE),
                            WORK / 2)
                    .reliability()
                    .listing();
            RankingChecks.check(RankingChecks.playsOf(blind), guided);
            RankingChecks.check(RankingChecks.playsOf(guided), blind);
            return Stream.of(guided, blind)
                    .allMatch(listing -> listing.request().count() > 0 && !listing.gaveUp());
        });
    }

    private static Optional<Outcome> anyOrOneOutcome(Choices choices) {
        return choices.oneIn(2) ? Optional.empty() : Optional.of(choices.one(Outcome.values()));
    }

    private static Trial natural(Choices choices) {
        Options settings = otherMethod(choices);
        Options chosen = choices.oneIn(2) ? Programs.byFactors(settings) : settings;
        int cutShort = 500 << choices.below(5);
        String text = choices.oneIn(4)
                ? RandomMasks.of(choices)
                : choices.oneIn(2) ? RandomArrays.of(choices) : RandomSums.of(choices);
        return new Trial(
                optionsOf(chosen) + text,
                thresholds -> Interpreter.allRuns(Programs.judgement(text), 20, 1, 2 * MOST_RUNS)
                        .filter(runs -> runs.stream().noneMatch(run -> run.outcome() == Outcome.GREY))
                        .map(Truth::ofRuns)
                        .map(truth -> {
                            attempt(text, chosen, new BuiltinCounter(), thresholds, cutShort)
                                    .ifPresent(truth::check);
                            return truth.check(analyse(text, chosen, new BuiltinCounter(), thresholds, AMPLE_WORK));
                        })
                        .orElse(false));
    }

    private static Trial factored(Choices choices) {
        boolean forward = choices.oneIn(2);
        boolean withFigures = choices.oneIn(3);
        int cutShort = 200 << choices.below(6);
        String text = RandomNetworks.of(choices, choices.one(5, 8, 20));
        Options settings = Programs.byFactors(Programs.settings(-1, 0));
        return new Trial((forward ? "// in the order of the text\n" : "") + text, tuned -> {
            Thresholds thresholds = forward ? tuned.with("FORWARD_PERCENTAGE", Integer.MAX_VALUE) : tuned;
            ReliabilityResult result = analyse(text, settings, new BuiltinCounter(), thresholds, AMPLE_WORK);
            Optional<List<Interpreter.Run>> runs =
                    Interpreter.allRuns(Programs.judgement(text), RandomNetworks.MOST_ROUNDS, 2, MOST_RUNS);
            boolean judged;
            if (runs.isPresent()) {
                Truth truth = Truth.ofRuns(runs.get());
                judged = truth.check(result);
                if (withFigures) {
                    checkFigures(runs.get(), result, thresholds);
                }
                attempt(text, settings, new BuiltinCounter(), thresholds, cutShort)
                        .ifPresent(truth::check);
            } else {
                judged = agree(
                        result,
                        analyse(text, Programs.byTables(settings), new BuiltinCounter(), Thresholds.USUAL, WORK));
            }
            // With low thresholds, declining a program is the path to test.
            return judged
                    && (result.reliability().method().engine() == EngineId.FACTORS
                            || tuned.of(FactorEngine.FACTOR_BITS) == FactorEngine.FACTOR_BITS.lowest());
        });
    }

    /** Mostly the table engine, exactly. */
    private static Options otherMethod(Choices choices) {
        return Programs.settings(-1, 0)
                .withMethod(
                        choices.oneIn(4) ? choices.one(EngineChoice.AUTO, EngineChoice.FACTORS) : EngineChoice.TABLES,
                        choices.oneIn(3) ? OptionalInt.of(choices.one(2, 9, 20)) : OptionalInt.empty());
    }

    private static String optionsOf(Options settings) {
        return "// also with --engine " + settings.engine().id()
                + (settings.digits().isPresent()
                        ? " --digits " + settings.digits().getAsInt()
                        : "") + "\n";
    }

    private static Trial reworded(Choices choices) {
        Wording wording =
                choices.one(EnumSet.complementOf(EnumSet.of(Wording.PLAIN)).toArray(Wording[]::new));
        Model model = RandomModels.ofWords(choices);
        String plain = Wording.PLAIN.of(model);
        String other = wording.of(model);
        return new Trial(
                plain + "\n/* must have the same totals as\n" + other + "\n*/",
                thresholds -> agree(
                        analyse(plain, Programs.settings(-1, 0), new BuiltinCounter(), thresholds, WORK / 2),
                        analyse(other, Programs.settings(-1, 0), new BuiltinCounter(), thresholds, WORK / 2)));
    }

    /** Throws unless all can be right, and tells whether they leave hardly any grey. */
    private static boolean agree(ReliabilityResult... results) {
        for (int pair = 0; pair < results.length * results.length; pair++) {
            Reliability one = results[pair / results.length].reliability();
            Reliability other = results[pair % results.length].reliability();
            for (Outcome outcome : EnumSet.complementOf(EnumSet.of(Outcome.GREY))) {
                claim(
                        "the totals contradict each other in " + outcome.totalName(),
                        one.totals()
                                        .of(outcome)
                                        .compareTo(other.totals()
                                                .of(outcome)
                                                .plus(other.totals().grey()))
                                <= 0);
            }
            Optional<Rational> low = one.mean().flatMap(Mean::low);
            Optional<Rational> high = other.mean().flatMap(Mean::high);
            claim(
                    "the means contradict each other",
                    low.isEmpty() || high.isEmpty() || low.get().compareTo(high.get()) <= 0);
        }
        return Stream.of(results)
                .allMatch(result -> result.reliability().totals().grey().approximate() < 1e-9);
    }

    static ReliabilityResult analyse(
            String text, Options settings, ModelCounter counter, Thresholds thresholds, long work) {
        return attempt(text, settings, counter, thresholds, work).orElseThrow();
    }

    /** Nothing if the work does not even build the automaton. */
    private static Optional<ReliabilityResult> attempt(
            String text, Options settings, ModelCounter counter, Thresholds thresholds, long work) {
        return limited(work, thresholds, budget -> Programs.reliability(text, settings, counter, budget));
    }

    /** Arithmetic on long fractions spends no work, but looks for a cancel, so the looks are limited too. */
    static <T> Optional<T> limited(long work, Thresholds thresholds, Function<Budget, Report<T>> task) {
        Thread waiting = Thread.currentThread();
        AtomicLong looks = new AtomicLong();
        BooleanSupplier cancelled = () -> !Thread.currentThread().equals(waiting) && looks.incrementAndGet() > work;
        return Programs.unlessFaulty(
                Programs.within(work, new Budget(Duration.ofDays(1), cancelled, confidence -> {}, thresholds), task));
    }
}
