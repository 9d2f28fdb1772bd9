package org.playcount.analysis;

import java.util.List;
import java.util.Optional;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.planning.Answer;
import org.playcount.analysis.planning.Findings;
import org.playcount.analysis.planning.Planner;
import org.playcount.analysis.planning.Portfolio;
import org.playcount.analysis.plays.PlaySearch;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Interim;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.Listing;
import org.playcount.analysis.results.Method;
import org.playcount.analysis.results.PlayFilter;
import org.playcount.analysis.results.PlayRequest;
import org.playcount.analysis.results.Ranking;
import org.playcount.analysis.results.Reliability;
import org.playcount.base.Budget;
import org.playcount.base.SelfCheck;
import org.playcount.counting.ModelCounter;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.term.BaseType;

/** Computes how likely a term is to fail: the totals and the results by a portfolio of engines, and then the plays. */
public final class ReliabilityAnalysis {
    private ReliabilityAnalysis() {}

    /**
     * A limit, a cancel or a failing counter gives a result with more grey. With a counter other than the built-in one, the
     * totals are the sums of all plays as counted by it.
     *
     * @param interim is offered what is known as the work goes on
     * @throws SelfCheck.Failed if a result cannot be right
     */
    public static Reliability analyse(
            Query query,
            EngineChoice engine,
            ModelCounter counter,
            PlayRequest listed,
            Budget budget,
            Interim<Reliability> interim) {
        Automaton automaton = query.automaton();
        if (automaton.type().result().kind() == BaseType.Kind.VAR
                || !automaton.unknowns().isEmpty()
                || automaton.inputs().stream().anyMatch(input -> input.domain() == null)) {
            throw new IllegalArgumentException("the term has no reliability");
        }
        budget.startOver();
        long start = budget.spent();
        Planner planner = new Planner(engine, counter, budget.thresholds());
        Reliability found;
        if (automaton.type().result().isTuple()) {
            TupleAnalysis tuple = new TupleAnalysis(query, engine, budget, interim);
            Optional<Reliability> factored = counter instanceof BuiltinCounter ? tuple.factored() : Optional.empty();
            found = tuple.complete(
                    factored.orElseGet(() -> solve(query, planner, budget, interim.through(tuple::withoutParts))),
                    start);
        } else {
            found = solve(query, planner, budget, interim);
        }
        if (found.interruption().isPresent() || listed.count() == 0 || engine == EngineChoice.SAMPLING) {
            return found;
        }

        // The totals are final by now, so running out of time only shortens the list.
        budget.announce("listing plays");
        PlaySearch search = new PlaySearch(automaton, query.bounds(), counter, Optional.empty(), budget);
        PlayListing plays = new PlayListing(search, found.totals(), query.bounds(), budget.spent() - start);
        interim.offer(stop -> found.with(plays.givenUp(listed), Optional.empty()));
        return found.with(plays.list(listed), search.counterFailure());
    }

    /** All figures but the plays and the parts of a tuple. */
    static Reliability solve(Query query, Planner planner, Budget budget, Interim<Reliability> interim) {
        ModelCounter counter = planner.counter();
        Portfolio portfolio = new Portfolio(
                planner,
                query,
                budget,
                known -> interim.offer(stop -> resultOf(query, counter, known, List.of(), Optional.of(stop))));
        Answer answer = portfolio.run();
        return resultOf(query, counter, answer.findings(), portfolio.trace(), answer.interruption());
    }

    /** Without plays, and with the built-in counter. */
    public static Reliability totals(Query query, EngineChoice engine, Budget budget) {
        return analyse(query, engine, new BuiltinCounter(), PlayRequest.any(0), budget, Interim.unwanted());
    }

    private static Reliability resultOf(
            Query query, ModelCounter counter, Findings found, List<String> trace, Optional<Interruption> stop) {
        return new Reliability(
                found.outcomes(),
                Listing.NONE,
                query.automaton().assumes(),
                found.distribution(),
                found.mean(),
                found.estimate(),
                query.bounds(),
                new Method(counter.name(), found.engine(), found.rounded(), trace),
                stop);
    }

    /** Searches anew for plays of a result, as far as a bounded effort finds them. With a filter, only for those that it picks. */
    public static Ranking plays(
            Automaton automaton,
            Reliability result,
            ModelCounter counter,
            PlayRequest listed,
            Optional<PlayFilter> filter,
            Budget budget) {
        PlaySearch search = new PlaySearch(automaton, result.bounds(), counter, filter, budget);
        return new PlayListing(search, result.totals(), result.bounds(), Long.MAX_VALUE).find(listed);
    }
}
