package org.playcount.analysis.factors;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.playcount.base.Budget;

/**
 * Finds the marginals of many variables for a few times the work of one (Shafer and Shenoy). Bucket elimination passes
 * messages up a tree. A second pass sends each bucket the product of all that lies outside its subtree.
 */
final class BucketTree {
    private static final class Bucket {
        final List<Factor> own = new ArrayList<>();
        final List<Bucket> children = new ArrayList<>();
        // The product of the subtree's factors, with the subtree's variables summed out.
        Factor upward = Factor.one();
        // Whether the subtree holds a variable whose marginal is wanted.
        boolean isWanted;
        Optional<RandomVariable> asked = Optional.empty();

        List<Factor> inside() {
            return Stream.concat(own.stream(), children.stream().map(child -> child.upward))
                    .toList();
        }
    }

    private record Visit(Bucket bucket, Factor downward) {}

    private final EliminationOrder order;
    private final Budget budget;
    private final NavigableMap<Integer, Bucket> buckets = new TreeMap<>();
    private final Bucket root = new Bucket();
    private final Deque<Visit> open = new ArrayDeque<>();

    private BucketTree(EliminationOrder order, Budget budget) {
        this.order = order;
        this.budget = budget;
    }

    /** For each wanted variable, the joint chance of its values and that no exit happens. The order must rank all the variables. */
    static Map<RandomVariable, Factor> marginals(
            List<RandomVariable> variables,
            List<BayesianNetwork.Exit> exits,
            List<RandomVariable> wanted,
            EliminationOrder order,
            Budget budget) {
        BucketTree tree = new BucketTree(order, budget);
        Stream.concat(
                        exits.stream().map(exit -> Factor.where(exit.happens().not())),
                        variables.stream().map(Factor::of))
                .forEach(factor -> tree.bucketAt(order.firstRankIn(factor)).own.add(factor));
        wanted.forEach(variable -> tree.bucketAt(order.rankOf(variable)).asked = Optional.of(variable));
        tree.collect();
        return tree.distribute();
    }

    private Bucket bucketAt(int rank) {
        return rank == Integer.MAX_VALUE ? root : buckets.computeIfAbsent(rank, absent -> new Bucket());
    }

    private void collect() {
        while (!buckets.isEmpty()) {
            Map.Entry<Integer, Bucket> first = requireNonNull(buckets.pollFirstEntry());
            Bucket bucket = first.getValue();
            bucket.upward =
                    Factor.product(bucket.inside(), variable -> order.rankOf(variable) != first.getKey(), budget);
            bucket.isWanted |= bucket.asked.isPresent();
            Bucket parent = bucketAt(order.firstRankIn(bucket.upward));
            parent.children.add(bucket);
            parent.isWanted |= bucket.isWanted;
        }
    }

    private Map<RandomVariable, Factor> distribute() {
        Map<RandomVariable, Factor> marginals = new HashMap<>();
        open.add(new Visit(root, Factor.one()));
        while (!open.isEmpty()) {
            Visit visit = open.pop();
            Bucket bucket = visit.bucket;
            List<Factor> outside = new ArrayList<>(bucket.own);
            outside.add(visit.downward);
            bucket.children.stream().filter(child -> !child.isWanted).forEach(child -> outside.add(child.upward));
            List<Bucket> wanted =
                    bucket.children.stream().filter(child -> child.isWanted).toList();
            // Every child's message has the bucket's variable, so a child's two messages are enough for its marginal.
            List<Factor> whole = outside;
            if (!wanted.isEmpty()) {
                send(outside, wanted);
                whole = List.of(open.element().downward, open.element().bucket.upward);
            }
            if (bucket.asked.isPresent()) {
                marginals.put(bucket.asked.get(), Factor.product(whole, bucket.asked.get()::equals, budget));
            }
        }
        return marginals;
    }

    /** Halves the children, so that each gets the messages of all others without a division, and in few products. */
    private void send(List<Factor> outside, List<Bucket> children) {
        Set<RandomVariable> separators = new HashSet<>();
        children.forEach(child -> separators.addAll(child.upward.variables()));
        Factor downward = Factor.product(outside, separators::contains, budget);
        if (children.size() == 1) {
            open.push(new Visit(children.get(0), downward));
            return;
        }
        List<Bucket> first = children.subList(0, children.size() / 2);
        List<Bucket> second = children.subList(first.size(), children.size());
        send(withMessages(downward, second), first);
        send(withMessages(downward, first), second);
    }

    private static List<Factor> withMessages(Factor downward, List<Bucket> siblings) {
        return Stream.concat(Stream.of(downward), siblings.stream().map(sibling -> sibling.upward))
                .toList();
    }
}
