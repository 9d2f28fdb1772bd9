package org.playcount.analysis.tests.properties;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out a model with a table of concrete stores. It uses nothing of Playcount, not even its numbers. */
final class Reference {
    /** Where some probability is. */
    sealed interface Place {}

    record Store(long x, long y, long k) implements Place {
        /** Zero for an input. */
        long get(String name) {
            return switch (name) {
                case "x" -> x;
                case "y" -> y;
                case "k" -> k;
                default -> 0;
            };
        }

        Store with(String local, long value) {
            return new Store(
                    local.equals("x") ? value : x, local.equals("y") ? value : y, local.equals("k") ? value : k);
        }

        // A record's own hash makes most stores of a table collide.
        @Override
        public int hashCode() {
            return Long.hashCode((x * 1_000_003 + y) * 8191 + k);
        }
    }

    /** A store that is about to test a loop's guard. */
    private record Head(Store store) implements Place {}

    record Failed(int assertion) implements Place {}

    record Answered(long value) implements Place {}

    enum End implements Place {
        DIVERGED,
        REJECTED,
        UNEXPLORED
    }

    private static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** In how many ways the draws of a form give each sum, and a sum below each. */
    private record Draws(NavigableMap<Long, Long> ways, NavigableMap<Long, Long> waysBelow, long all) {}

    private static final long MOST_WORK = 200_000;
    private static final int MOST_NEW_HEADS = 300;

    private final Model model;
    private final Map<List<Model.Product>, Draws> draws = new HashMap<>();
    private long work;

    private Reference(Model model) {
        this.model = model;
    }

    /** Where the runs end. A command answers 0. Nothing if the tables get too large. */
    static Optional<Map<Place, Fraction>> of(Model model) {
        Reference reference = new Reference(model);
        Model.Form result = model.result().orElse(new Model.Form(List.of(), 0));
        try {
            return Optional.of(reference.each(
                    reference.run(model.body(), Map.of(new Store(0, 0, 0), Fraction.ONE)),
                    store -> reference.spread(result, store, Answered::new)));
        } catch (TooLarge | ArithmeticException tooLarge) {
            return Optional.empty();
        }
    }

    private Map<Place, Fraction> run(Model.Statement statement, Map<Place, Fraction> table) {
        if (statement instanceof Model.Assign assign) {
            return each(
                    table,
                    store -> spread(
                            assign.value(), store, value -> store.with(assign.local(), operate(assign, value, store))));
        } else if (statement instanceof Model.Assert assertion) {
            return branch(
                    table,
                    assertion.condition(),
                    kept -> kept,
                    lost -> each(lost, store -> Map.of(new Failed(assertion.number()), Fraction.ONE)));
        } else if (statement instanceof Model.Assume assumption) {
            return branch(
                    table,
                    assumption.condition(),
                    kept -> kept,
                    lost -> each(lost, store -> Map.of(End.REJECTED, Fraction.ONE)));
        } else if (statement instanceof Model.If choice) {
            return branch(
                    table,
                    choice.condition(),
                    part -> run(choice.whenTrue(), part),
                    part -> run(choice.whenFalse(), part));
        } else if (statement instanceof Model.While loop) {
            return solve(loop, table);
        }
        Map<Place, Fraction> result = table;
        for (Model.Statement next : statement instanceof Model.Repeat loop
                ? Collections.nCopies(loop.times(), loop.body())
                : ((Model.Sequence) statement).statements()) {
            result = run(next, result);
        }
        return result;
    }

    private static long operate(Model.Assign assign, long value, Store store) {
        long operand = localPart(assign.operand(), store);
        return switch (assign.operator()) {
            case '/' -> value / operand;
            case '%' -> value % operand;
            default -> Math.multiplyExact(value, operand);
        };
    }

    /** Eliminates one head after the other from the rounds that lead to it. */
    private Map<Place, Fraction> solve(Model.While loop, Map<Place, Fraction> table) {
        UnaryOperator<Map<Place, Fraction>> toHeads =
                part -> each(part, store -> Map.of(new Head(store), Fraction.ONE));
        Map<Place, Fraction> result = toHeads.apply(table);
        Map<Head, Map<Place, Fraction>> eliminated = new LinkedHashMap<>();
        Map<Place, Integer> order = new HashMap<>();
        Deque<Head> open = new ArrayDeque<>(headsIn(result));
        int most = open.size() + MOST_NEW_HEADS;
        while (!open.isEmpty()) {
            Head head = open.pop();
            if (!eliminated.containsKey(head)) {
                Map<Place, Fraction> round = eliminated.size() >= most
                        ? new HashMap<>(Map.of(End.UNEXPLORED, Fraction.ONE))
                        : branch(
                                Map.of(head.store, Fraction.ONE),
                                loop.condition(),
                                part -> toHeads.apply(run(loop.body(), part)),
                                part -> part);
                open.addAll(headsIn(round));
                // A round that was eliminated earlier leads only to heads that were eliminated later.
                for (Optional<Head> known = firstOf(round, order); known.isPresent(); known = firstOf(round, order)) {
                    addAll(round, eliminated.get(known.get()), round.remove(known.get()));
                }
                Fraction leaving =
                        requireNonNullElse(round.remove(head), Fraction.ZERO).complement();
                round.replaceAll((place, chance) -> chance.times(leaving.reciprocal()));
                order.put(head, order.size());
                eliminated.put(head, round.isEmpty() ? Map.of(End.DIVERGED, Fraction.ONE) : round);
            }
        }
        eliminated.forEach((head, round) -> addAll(result, round, result.remove(head)));
        return result;
    }

    private Optional<Head> firstOf(Map<Place, Fraction> round, Map<Place, Integer> order) {
        spend(1 + round.size() / 10);
        return headsIn(round).stream().filter(order::containsKey).min(Comparator.comparing(order::get));
    }

    private static List<Head> headsIn(Map<Place, Fraction> table) {
        return table.keySet().stream()
                .filter(Head.class::isInstance)
                .map(Head.class::cast)
                .toList();
    }

    private Map<Place, Fraction> branch(
            Map<Place, Fraction> table,
            Model.Condition condition,
            UnaryOperator<Map<Place, Fraction>> whenTrue,
            UnaryOperator<Map<Place, Fraction>> whenFalse) {
        Map<Place, Fraction> result = new LinkedHashMap<>();
        Map<Place, Fraction> holds = new LinkedHashMap<>();
        Map<Place, Fraction> fails = new LinkedHashMap<>();
        table.forEach((place, weight) -> {
            if (place instanceof Store store) {
                Fraction chance = chance(condition, store);
                add(holds, store, weight.times(chance));
                add(fails, store, weight.times(chance.complement()));
            } else {
                add(result, place, weight);
            }
        });
        addAll(result, whenTrue.apply(holds), Fraction.ONE);
        addAll(result, whenFalse.apply(fails), Fraction.ONE);
        return result;
    }

    private Fraction chance(Model.Condition condition, Store store) {
        if (condition instanceof Model.Coin coin) {
            return Fraction.of(coin.heads(), coin.sides());
        } else if (condition instanceof Model.Join join) {
            Fraction left = chance(join.left(), store);
            Fraction right = chance(join.right(), store);
            return join.isConjunction()
                    ? left.times(right)
                    : left.complement().times(right.complement()).complement();
        }
        Model.Compare compare = (Model.Compare) condition;
        Draws difference = drawsOf(Stream.concat(
                compare.left().products().stream(),
                compare.right().products().stream()
                        .map(product -> new Model.Product(-product.factor(), product.name()))));
        long tie = Math.subtractExact(localPart(compare.right(), store), localPart(compare.left(), store));
        long equal = difference.ways.getOrDefault(tie, 0L);
        long less = difference.waysBelow.ceilingEntry(tie).getValue();
        return Fraction.of(
                switch (compare.sign()) {
                    case "=" -> equal;
                    case "!=" -> difference.all - equal;
                    case "<" -> less;
                    default -> difference.all - less;
                },
                difference.all);
    }

    private Map<Place, Fraction> spread(Model.Form form, Store store, LongFunction<Place> target) {
        Draws drawn = drawsOf(form.products().stream());
        long fixed = localPart(form, store);
        Map<Place, Fraction> table = new LinkedHashMap<>();
        drawn.ways.forEach(
                (sum, ways) -> add(table, target.apply(Math.addExact(fixed, sum)), Fraction.of(ways, drawn.all)));
        return table;
    }

    private static long localPart(Model.Form form, Store store) {
        long sum = form.constant();
        for (Model.Product product : form.products()) {
            sum = Math.addExact(sum, Math.multiplyExact(product.factor(), store.get(product.name())));
        }
        return sum;
    }

    private Draws drawsOf(Stream<Model.Product> products) {
        return draws.computeIfAbsent(
                products.filter(product -> !Model.LOCALS.contains(product.name()))
                        .toList(),
                this::convolve);
    }

    private Draws convolve(List<Model.Product> inputs) {
        Map<Long, Long> ways = Map.of(0L, 1L);
        for (Model.Product input : inputs) {
            Model.Domain domain = model.inputs().get(input.name());
            Map<Long, Long> next = new HashMap<>();
            ways.forEach((sum, count) -> LongStream.range(0, domain.size())
                    .forEach(i -> next.merge(
                            sum + input.factor() * (domain.first() + i),
                            count * (i < domain.favoured() ? domain.favour() : 1),
                            Long::sum)));
            ways = next;
        }
        NavigableMap<Long, Long> sorted = new TreeMap<>(ways);
        NavigableMap<Long, Long> below = new TreeMap<>();
        long all = 0;
        for (Map.Entry<Long, Long> sum : sorted.entrySet()) {
            below.put(sum.getKey(), all);
            all += sum.getValue();
        }
        below.put(Long.MAX_VALUE, all);
        return new Draws(sorted, below, all);
    }

    private Map<Place, Fraction> each(Map<Place, Fraction> table, Function<Store, Map<Place, Fraction>> step) {
        Map<Place, Fraction> result = new LinkedHashMap<>();
        table.forEach((place, weight) ->
                addAll(result, place instanceof Store store ? step.apply(store) : Map.of(place, Fraction.ONE), weight));
        return result;
    }

    /** A null factor is zero. */
    private void addAll(Map<Place, Fraction> table, Map<Place, Fraction> more, @Nullable Fraction factor) {
        if (factor != null) {
            more.forEach((place, weight) -> add(table, place, weight.times(factor)));
        }
    }

    private void add(Map<Place, Fraction> table, Place place, Fraction weight) {
        if (weight.above().signum() != 0) {
            long words = 1L + table.merge(place, weight, Fraction::plus).below().bitLength() / 64;
            spend(words * words);
        }
    }

    private void spend(long units) {
        work += units;
        if (work > MOST_WORK) {
            throw new TooLarge();
        }
    }
}
