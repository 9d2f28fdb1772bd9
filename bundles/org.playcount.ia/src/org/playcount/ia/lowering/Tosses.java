package org.playcount.ia.lowering;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.Binder;
import org.playcount.games.term.Chance;
import org.playcount.games.term.Duals;
import org.playcount.games.term.Failure;
import org.playcount.games.term.Judgement;
import org.playcount.games.term.Lot;
import org.playcount.games.term.Operator;
import org.playcount.games.term.ParametricJudgement;
import org.playcount.games.term.Profile;
import org.playcount.games.term.RatioConstant;
import org.playcount.games.term.Sort;
import org.playcount.games.term.SourceRange;
import org.playcount.games.term.Term;
import org.playcount.ia.model.Application;
import org.playcount.ia.model.Assignment;
import org.playcount.ia.model.Coin;
import org.playcount.ia.model.Constant;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.Definition;
import org.playcount.ia.model.Draw;
import org.playcount.ia.model.Group;
import org.playcount.ia.model.Local;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.ProfileSyntax;
import org.playcount.ia.model.Reference;
import org.playcount.ia.model.WeightedRange;
import org.playcount.ia.syntax.BuiltinFunction;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.syntax.Places;
import org.playcount.ia.typing.ConstantValue;
import org.playcount.ia.typing.Typing;

/** Lowers coins, and the draws and inputs whose weights name a ratio constant, to tosses of {@link Lot}s. */
final class Tosses {
    private static final int LONGEST_NAME = 40;

    private final Lowering lowering;
    private final Typing typing;
    private final Places places;
    private final Map<Declaration, List<Chance>> named = new HashMap<>();
    private final List<RatioConstant> constants = new ArrayList<>();
    private final Set<Lot.Coin> coins = new LinkedHashSet<>();
    private final Map<Binder, Term> redraws = new HashMap<>();
    private final Duals values = new Duals(Map.of());

    Tosses(Lowering lowering, Typing typing, Places places) {
        this.lowering = lowering;
        this.typing = typing;
        this.places = places;
    }

    /** A constant that the run sets no longer follows its definition. */
    void declare(Constant constant, boolean isSet) {
        ConstantValue value = requireNonNull(typing.values().get(constant));
        if (value.kind() != ConstantValue.Kind.RATIO) {
            return;
        }
        List<Phrase> written = Phrases.entriesOf(constant.getValue());
        List<Chance> entries = new ArrayList<>();
        for (Rational entry : value.entries()) {
            int position = entries.size();
            RatioConstant made = new RatioConstant(
                    constant.getName() + indexesOf(position, value.shape()),
                    value.isTable() && !isSet ? places.of(written.get(position)) : places.nameOf(constant),
                    entry,
                    isSet ? new Chance.Literal(entry) : chances().lower(written.get(position)));
            constants.add(made);
            entries.add(new Chance.Named(made));
        }
        named.put(constant, entries);
    }

    private static String indexesOf(int position, List<Integer> shape) {
        return shape.isEmpty()
                ? ""
                : indexesOf(position / shape.get(shape.size() - 1), shape.subList(0, shape.size() - 1)) + "["
                        + position % shape.get(shape.size() - 1) + "]";
    }

    private ChanceLowering chances() {
        return new ChanceLowering(lowering, typing, places, named);
    }

    /** Nothing for a phrase that is lowered as usual. */
    Optional<Term> lower(Phrase phrase) {
        if (phrase instanceof Coin coin) {
            return Optional.of(coin(coinAt(coin), coin.getChance()));
        } else if (phrase instanceof Draw draw && namesRatio(draw.getProfile())) {
            return Optional.of(weighted(draw.getProfile(), places.of(draw)));
        }
        return BuiltinFunction.calledBy(phrase)
                .filter(function -> function == BuiltinFunction.BINOMIAL)
                .map(any -> binomial((Application) phrase));
    }

    /** Takes note of an input, with its profile if it has one. */
    void input(Binder input, BaseType type, @Nullable ProfileSyntax profile) {
        if (type.hasValue() && type.sort() == Sort.BOOL) {
            redraws.put(
                    input,
                    coin(new Lot.Coin(input.name(), input.range()), profile == null ? null : profile.getChance()));
        } else if (profile != null && namesRatio(profile)) {
            redraws.put(input, weighted(profile, input.range()));
        }
    }

    ParametricJudgement with(Judgement judgement) {
        return new ParametricJudgement(
                judgement,
                redraws,
                constants,
                coins.stream().sorted(Comparator.comparing(Lot.Coin::range)).toList());
    }

    private boolean namesRatio(ProfileSyntax profile) {
        return Phrases.all(Reference.class, profile).stream().anyMatch(name -> named.containsKey(name.getTarget()));
    }

    /** Named after the variable or the definition that takes its value, or else by its text. */
    private Lot.Coin coinAt(Phrase coin) {
        EObject whole = coin;
        while (whole.eContainer() instanceof Group group) {
            whole = group;
        }
        EObject taker = whole.eContainer();
        SourceRange range = places.of(coin);
        String name = taker instanceof Local || taker instanceof Definition
                ? ((Declaration) taker).getName()
                : places.oneLine(
                        taker instanceof Assignment assignment && assignment.getUpdate() == null
                                ? assignment.getTarget()
                                : coin,
                        LONGEST_NAME);
        return new Lot.Coin(name, range);
    }

    private Lot lotOf(Lot.Coin coin, Chance chance) {
        coins.add(coin);
        return Lot.of(coin, chance);
    }

    private Term coin(Lot.Coin coin, @Nullable Phrase written) {
        ChanceLowering chances = chances();
        Lot lot = lotOf(coin, written == null ? new Chance.Literal(Rational.of(1, 2)) : chances.lower(written));
        return chances.before(isWay(drawn(new Term.Toss(lot, chances.operands(), false, coin.range())), 1));
    }

    /** The chance must be valid even if no coin is tossed, which a first toss finds out. */
    private Term binomial(Application call) {
        SourceRange range = places.of(call);
        return Shorthands.held("coins", lowering.lower(call.getArguments().get(0)), range, count -> {
            ChanceLowering chances = chances();
            Lot lot = lotOf(coinAt(call), chances.lower(call.getArguments().get(1)));
            Term.Toss toss = new Term.Toss(lot, chances.operands(), false, range);
            Term heads = ComputedDraws.heads(count, isWay(toss, 1), range);
            return chances.before(new Term.Sequence(
                    List.of(
                            ComputedDraws.checkOfCount(count, range),
                            Shorthands.held("way", mayFail(toss) ? checked(toss) : count, range, unused -> heads)),
                    range));
        });
    }

    private Term weighted(ProfileSyntax profile, SourceRange range) {
        ChanceLowering chances = chances();
        List<WeightedRange> ranges = profile.getRanges();
        Lot lot = Lot.weighted(
                ranges.stream().map(values -> chances.lower(values.getWeight())).toList(), range);
        ComputedDraws draws = new ComputedDraws(lowering, typing, places);
        Term.Toss toss = new Term.Toss(lot, chances.operands(), false, range);
        // Computed weights become one coin fewer than there are ranges.
        boolean drawsNothing = ranges.size() == 1 && !toss.operands().isEmpty();
        return chances.before(Shorthands.held("way", drawsNothing ? checked(toss) : drawn(toss), range, way -> {
            Term value = draws.valueFrom(ranges.get(ranges.size() - 1));
            for (int i = ranges.size() - 2; i >= 0; i--) {
                value = new Term.If(isWay(way, i), draws.valueFrom(ranges.get(i)), value, range);
            }
            return value;
        }));
    }

    private boolean mayFail(Term.Toss toss) {
        return !toss.operands().isEmpty()
                || toss.lot().chances(values, List.of()).isEmpty();
    }

    /**
     * A coin's chance is checked before it is drawn, so a depth must not cut the run off until after a toss that may fail: at a
     * draw of one value. A toss that needs no check can be sliced away.
     */
    private Term drawn(Term.Toss toss) {
        SourceRange range = toss.range();
        Term cutPoint = new Term.Draw(Range.only(BigInteger.ZERO), Profile.UNIFORM, range);
        return !mayFail(toss)
                ? toss
                : Shorthands.held(
                        "way", checked(toss), range, way -> Shorthands.held("drawn", cutPoint, range, unused -> way));
    }

    /** Fails where the chances are not valid. */
    private static Term checked(Term.Toss toss) {
        SourceRange range = toss.range();
        return Shorthands.held(
                "way",
                toss.asTrial(),
                range,
                way -> new Term.Sequence(
                        List.of(
                                new Term.Check(
                                        new Term.Not(isWay(way, toss.lot().ways()), range), Failure.CHANCE, range),
                                way),
                        range));
    }

    private static Term isWay(Term way, int number) {
        return new Term.Binary(Operator.EQUAL, way, Shorthands.number(number, way.range()), way.range());
    }
}
