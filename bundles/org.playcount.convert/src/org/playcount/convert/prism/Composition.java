package org.playcount.convert.prism;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.playcount.base.numbers.Rational;

/** The parallel composition of a model's modules, in which those that share an action take it together. */
final class Composition {
    /** Commands of one module, of which at most one is enabled. */
    record Share(Model.Module module, List<Model.Command> commands, Exclusion.Cover cover) {
        Expr guard() {
            return commands.stream()
                    .map(Model.Command::guard)
                    .reduce(Expr.Operator.OR::of)
                    .orElseThrow();
        }
    }

    /** A move of the whole model. It is enabled if each share has an enabled command, and then runs those. */
    record Move(String action, List<Share> shares) {
        Expr guard() {
            return shares.stream()
                    .map(Share::guard)
                    .filter(guard -> !guard.is(Rational.ONE))
                    .reduce(Expr.Operator.AND::of)
                    .orElse(shares.get(0).guard());
        }

        boolean excludes(Move other) {
            return shares.stream()
                    .anyMatch(share -> other.shares.stream().anyMatch(second -> share.cover.excludes(second.cover)));
        }
    }

    private static final int MOST_COMBINATIONS = 2000;

    private Composition() {}

    /** In the order of the model's text. */
    static List<Move> of(Model model, Exclusion exclusion) {
        List<Move> moves = new ArrayList<>();
        Set<String> composed = new HashSet<>();
        for (Model.Module module : model.modules) {
            for (Model.Command command : module.commands()) {
                if (command.action().isEmpty()) {
                    moves.add(
                            new Move("", List.of(new Share(module, List.of(command), exclusion.of(command.guard())))));
                } else if (composed.add(command.action())) {
                    moves.addAll(movesOf(command, model, exclusion));
                }
            }
        }
        return moves;
    }

    /** Where commands of one module may be enabled together, each combination is a move of its own. */
    private static List<Move> movesOf(Model.Command first, Model model, Exclusion exclusion) {
        List<List<Share>> combinations = List.of(List.of());
        for (Model.Module module : model.modules) {
            List<Share> single = module.commands().stream()
                    .filter(command -> command.action().equals(first.action()))
                    .map(command -> new Share(module, List.of(command), exclusion.of(command.guard())))
                    .toList();
            List<Share> shares = Exclusion.groups(single, (one, other) -> one.cover.excludes(other.cover)).stream()
                    .map(group -> new Share(
                            module,
                            group.stream().map(share -> share.commands.get(0)).toList(),
                            group.stream()
                                    .map(Share::cover)
                                    .reduce(Exclusion.Cover::or)
                                    .orElseThrow()))
                    .toList();
            if (!shares.isEmpty()) {
                combinations = combinations.stream()
                        .flatMap(earlier -> shares.stream()
                                .filter(share -> earlier.stream().noneMatch(other -> other.cover.excludes(share.cover)))
                                .map(share -> Stream.concat(earlier.stream(), Stream.of(share))
                                        .toList()))
                        .toList();
            }
            if (combinations.size() > MOST_COMBINATIONS) {
                throw first.guard()
                        .place()
                        .unsupported("the action " + first.action() + ", whose commands combine in more than "
                                + MOST_COMBINATIONS + " ways,");
            }
        }
        return combinations.stream()
                .map(shares -> new Move(first.action(), shares))
                .toList();
    }
}
