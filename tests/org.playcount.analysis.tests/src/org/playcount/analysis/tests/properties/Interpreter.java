package org.playcount.analysis.tests.properties;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Reach;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.Binder;
import org.playcount.games.term.Judgement;
import org.playcount.games.term.Operator;
import org.playcount.games.term.Profile;
import org.playcount.games.term.Ratio;
import org.playcount.games.term.Sort;
import org.playcount.games.term.SourceRange;
import org.playcount.games.term.Term;
import org.playcount.games.term.Type;

/** Runs a term on concrete inputs, straight from the language's definition. It shares no code with the analysis. */
final class Interpreter {
    /**
     * One run.
     *
     * @param way how each decision went and which arguments were used: runs with the same way are one play
     * @param failure the place of the first
     * @param reached the ways out of guards that it took before that
     */
    record Run(
            Outcome outcome,
            String way,
            Rational probability,
            Optional<SourceRange> failure,
            Set<Reach.Way> reached,
            BigInteger answer,
            List<Dice.Roll> rolls) {}

    /** Anything that a name can stand for. It is written to if there is a value, and otherwise run or read. */
    private interface Thunk {
        BigInteger use(List<Thunk> arguments, BigInteger written);
    }

    private static final class End extends RuntimeException {
        private static final long serialVersionUID = 1L;
        final Outcome outcome;

        End(Outcome outcome) {
            super(null, null, false, false);
            this.outcome = outcome;
        }
    }

    /** Marks a way with a computed chance or range. Such a way may be several plays, one for each value of that. */
    static final String COMPUTED = "~";

    private static final BigInteger NONE = BigInteger.ZERO;

    private final int depth;
    private final int calls;
    private final Dice dice;
    private final StringBuilder way = new StringBuilder();
    private final Set<Reach.Way> reached = new HashSet<>();
    private Optional<SourceRange> failure = Optional.empty();
    private final Map<Binder, Term> lengths = new HashMap<>();
    private int lastGuards;

    private Interpreter(int depth, int calls, Dice dice) {
        this.depth = depth;
        this.calls = calls;
        this.dice = dice;
    }

    /** The runs on every input, or nothing if there are more than {@code most}. */
    static Optional<List<Run>> allRuns(Judgement judgement, int depth, int calls, int most) {
        List<Run> runs = new ArrayList<>();
        Dice dice = new Dice();
        do {
            runs.add(new Interpreter(depth, calls, dice).run(judgement));
        } while (dice.advance() && runs.size() <= most);
        return runs.size() <= most ? Optional.of(runs) : Optional.empty();
    }

    private Run run(Judgement judgement) {
        Map<Binder, Thunk> names = new HashMap<>();
        for (Judgement.Free free : judgement.context()) {
            Thunk cell = (arguments, written) -> free(free.type(), free.profile(), arguments, written);
            names.put(free.binder(), free.length() == null ? cell : array(free.binder(), free.length(), index -> cell));
        }
        Outcome outcome = Outcome.SAFE;
        BigInteger answer = NONE;
        try {
            answer = value(judgement.term(), names);
        } catch (End end) {
            outcome = end.outcome;
        }
        return new Run(
                failure.isPresent() ? Outcome.UNSAFE : outcome,
                way.toString(),
                dice.probability(),
                failure,
                reached,
                answer,
                dice.made());
    }

    private BigInteger value(Term term, Map<Binder, Thunk> names) {
        return use(term, names, List.of(), null);
    }

    private BigInteger use(Term term, Map<Binder, Thunk> names, List<Thunk> arguments, BigInteger written) {
        if (term instanceof Term.Literal literal) {
            return literal.value();
        } else if (term instanceof Term.Name name) {
            return names.get(name.binder()).use(arguments, written);
        } else if (term instanceof Term.Element element) {
            BigInteger index = value(element.index(), names);
            Term length = lengths.get(element.array());
            require(index.signum() >= 0 && index.compareTo(((Term.Literal) length).value()) < 0, term);
            return names.get(element.array()).use(List.of((none, nothing) -> index), written);
        } else if (term instanceof Term.Not not) {
            return BigInteger.ONE.subtract(value(not.operand(), names));
        } else if (term instanceof Term.Binary binary) {
            return operate(binary, names);
        } else if (term instanceof Term.Sequence sequence) {
            sequence.steps().subList(0, sequence.steps().size() - 1).forEach(step -> value(step, names));
            return use(sequence.steps().get(sequence.steps().size() - 1), names, arguments, written);
        } else if (term instanceof Term.If conditional) {
            return use(
                    decide(conditional.guard(), names) ? conditional.whenTrue() : conditional.whenFalse(),
                    names,
                    arguments,
                    written);
        } else if (term instanceof Term.Assign assign) {
            return use(assign.target(), names, List.of(), value(assign.value(), names));
        } else if (term instanceof Term.New block) {
            BigInteger initial = value(block.initial(), names);
            Map<BigInteger, BigInteger> store = new HashMap<>();
            Function<BigInteger, Thunk> cell = index -> (none, value) -> value == null
                    ? store.getOrDefault(index, initial)
                    : store.merge(index, value, (old, later) -> later);
            return use(
                    block.body(),
                    with(
                            names,
                            block.binder(),
                            block.length() == null ? cell.apply(NONE) : array(block.binder(), block.length(), cell)),
                    arguments,
                    written);
        } else if (term instanceof Term.Let let) {
            return use(let.body(), with(names, let.binder(), thunk(let.value(), names)), arguments, written);
        } else if (term instanceof Term.Lambda lambda) {
            return use(
                    lambda.body(),
                    with(names, lambda.parameter(), arguments.get(0)),
                    arguments.subList(1, arguments.size()),
                    written);
        } else if (term instanceof Term.Apply apply) {
            return use(
                    apply.function(),
                    names,
                    Stream.concat(Stream.of(thunk(apply.argument(), names)), arguments.stream())
                            .toList(),
                    written);
        } else if (term instanceof Term.MakeVariable variable) {
            return written == null
                    ? value(variable.reader(), names)
                    : use(variable.writer(), names, List.of((none, nothing) -> written), null);
        } else if (term instanceof Term.While loop) {
            loop(loop, names);
        } else if (term instanceof Term.Coin coin) {
            Rational chance = ratio(coin.chance(), names);
            way.append(coin.chance() instanceof Ratio.Literal ? "" : COMPUTED);
            require(chance.signum() >= 0 && chance.compareTo(Rational.ONE) <= 0, term);
            return free(Type.of(BaseType.EXP_BOOL), Profile.ofChance(chance), List.of(), null);
        } else if (term instanceof Term.Uniform uniform) {
            Range values = new Range(value(uniform.first(), names), value(uniform.last(), names));
            way.append(
                    uniform.first() instanceof Term.Literal && uniform.last() instanceof Term.Literal ? "" : COMPUTED);
            require(!values.isEmpty(), term);
            return drawFrom(values, Profile.UNIFORM);
        } else if (term instanceof Term.Draw draw) {
            return drawFrom(draw.domain(), draw.profile());
        } else if (term instanceof Term.Entry entry) {
            return entry(entry.table(), value(entry.index(), names), entry.range());
        } else if (term instanceof Term.Absolute absolute) {
            return value(absolute.operand(), names).abs();
        } else if (term instanceof Term.Index index) {
            BigInteger position = value(index.index(), names);
            require(position.signum() >= 0 && position.compareTo(index.length()) < 0, term);
            return position;
        } else if (term instanceof Term.Fraction fraction) {
            Rational ratio = ratio(fraction.ratio(), names);
            return value(
                    fraction.body(),
                    with(
                            with(names, fraction.numerator(), (none, nothing) -> ratio.numerator()),
                            fraction.denominator(),
                            (none, nothing) -> ratio.denominator()));
        } else if (term instanceof Term.Check check) {
            require(value(check.condition(), names).signum() != 0, term);
        } else if (term instanceof Term.Assume assumption && !decide(assumption.condition(), names)) {
            throw new End(Outcome.REJECTED);
        } else if (term instanceof Term.Abort) {
            failure = failure.or(() -> Optional.of(term.range()));
        } else if (term instanceof Term.Diverge) {
            throw new End(Outcome.DIVERGENT);
        }
        return NONE;
    }

    private BigInteger drawFrom(Range values, Profile profile) {
        return free(Type.of(new BaseType(BaseType.Kind.EXP, Sort.INT, values)), profile, List.of(), null);
    }

    private <T> T entry(List<T> table, BigInteger index, SourceRange place) {
        require(Range.of(0, table.size() - 1).contains(index), place);
        return table.get(index.intValueExact());
    }

    private Rational ratio(Ratio ratio, Map<Binder, Thunk> names) {
        if (ratio instanceof Ratio.Literal literal) {
            return literal.value();
        } else if (ratio instanceof Ratio.Whole whole) {
            return Rational.of(value(whole.value(), names));
        } else if (ratio instanceof Ratio.Entry entry) {
            return entry(entry.table(), value(entry.index(), names), entry.range());
        } else if (ratio instanceof Ratio.If conditional) {
            return ratio(decide(conditional.guard(), names) ? conditional.whenTrue() : conditional.whenFalse(), names);
        } else if (ratio instanceof Ratio.Absolute absolute) {
            Rational value = ratio(absolute.operand(), names);
            return value.signum() < 0 ? value.negate() : value;
        } else if (ratio instanceof Ratio.Power power) {
            Rational base = ratio(power.base(), names);
            BigInteger exponent = value(power.exponent(), names);
            require(exponent.signum() >= 0, power.range());
            return Collections.nCopies(exponent.intValueExact(), base).stream().reduce(Rational.ONE, Rational::times);
        }
        Ratio.Binary binary = (Ratio.Binary) ratio;
        Rational a = ratio(binary.left(), names);
        Rational b = ratio(binary.right(), names);
        if (binary.operator() == Operator.DIVIDE) {
            require(b.signum() != 0, binary.range());
        }
        return switch (binary.operator()) {
            case PLUS -> a.plus(b);
            case MINUS -> a.minus(b);
            case TIMES -> a.times(b);
            case DIVIDE -> a.dividedBy(b);
            case MIN -> Collections.min(List.of(a, b));
            case MAX -> Collections.max(List.of(a, b));
            default -> throw new AssertionError(binary);
        };
    }

    private void loop(Term.While loop, Map<Binder, Thunk> names) {
        for (int round = 0; round <= depth; round++) {
            if (!decide(loop.guard(), names)) {
                return;
            }
            value(loop.body(), names);
        }
        lastGuards++;
        if (decide(loop.guard(), names)) {
            throw new End(Outcome.GREY);
        }
        lastGuards--;
    }

    private boolean decide(Term guard, Map<Binder, Thunk> names) {
        boolean truth = value(guard, names).signum() != 0;
        way.append(truth ? 't' : 'f');
        if (failure.isEmpty()) {
            reached.add(new Reach.Way(guard.range(), truth));
        }
        return truth;
    }

    private BigInteger operate(Term.Binary binary, Map<Binder, Thunk> names) {
        if (binary.operator().stopsEarly()) {
            boolean left = decide(binary.left(), names);
            return left == (binary.operator() != Operator.OR_ELSE)
                    ? value(binary.right(), names)
                    : truth(binary.operator() != Operator.AND_THEN);
        }
        BigInteger a = value(binary.left(), names);
        BigInteger b = value(binary.right(), names);
        if (binary.operator().divides()) {
            require(b.signum() != 0, binary);
        } else if (binary.operator() == Operator.POWER || binary.operator().shifts()) {
            require(b.signum() >= 0, binary);
        }
        return switch (binary.operator()) {
            case PLUS -> a.add(b);
            case MINUS -> a.subtract(b);
            case TIMES, AND, AND_THEN -> a.multiply(b);
            case DIVIDE -> a.divide(b);
            case REMAINDER -> a.remainder(b);
            case POWER -> a.pow(b.intValueExact());
            case MIN -> a.min(b);
            case MAX -> a.max(b);
            case OR, OR_ELSE, BIT_OR -> a.or(b);
            case BIT_AND -> a.and(b);
            case BIT_XOR -> a.xor(b);
            case SHIFT_LEFT -> a.shiftLeft(b.intValueExact());
            case SHIFT_RIGHT -> a.shiftRight(b.intValueExact());
            case IMPLIES -> truth(a.compareTo(b) <= 0);
            case EQUAL -> truth(a.equals(b));
            case UNEQUAL -> truth(!a.equals(b));
            case LESS -> truth(a.compareTo(b) < 0);
            case AT_MOST -> truth(a.compareTo(b) <= 0);
            case GREATER -> truth(a.compareTo(b) > 0);
            case AT_LEAST -> truth(a.compareTo(b) >= 0);
        };
    }

    private void require(boolean condition, Term place) {
        require(condition, place.range());
    }

    private void require(boolean condition, SourceRange place) {
        way.append(condition ? '.' : '!');
        if (!condition) {
            failure = failure.or(() -> Optional.of(place));
            throw new End(Outcome.UNSAFE);
        }
    }

    /** An array takes its index as its argument. */
    private Thunk array(Binder name, Term length, Function<BigInteger, Thunk> cells) {
        lengths.put(name, length);
        return (arguments, written) ->
                cells.apply(arguments.get(0).use(List.of(), null)).use(List.of(), written);
    }

    private BigInteger free(Type type, Profile profile, List<Thunk> arguments, BigInteger written) {
        if (lastGuards > 0) {
            throw new End(Outcome.GREY);
        }
        List<Runnable> uses = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            Thunk argument = arguments.get(i);
            BaseType parameter = type.parameters().get(i);
            uses.add(() -> argument.use(List.of(), null));
            if (parameter.kind() == BaseType.Kind.VAR) {
                uses.add(() -> argument.use(List.of(), draw(parameter, Profile.UNIFORM)));
            }
        }
        // It decides one use at a time, so that each sequence is as likely as any other.
        for (int left = uses.isEmpty() ? 0 : calls; left > 0; left--) {
            long sequences = sequences(uses.size(), left);
            List<Rational> chances = new ArrayList<>(List.of(Rational.of(1, sequences)));
            chances.addAll(Collections.nCopies(uses.size(), Rational.of(sequences(uses.size(), left - 1), sequences)));
            int use = dice.roll(chances, true) - 1;
            if (use < 0) {
                break;
            }
            way.append(use);
            uses.get(use).run();
        }
        way.append(')');
        return written == null && type.result().hasValue() ? draw(type.result(), profile) : NONE;
    }

    private static long sequences(int uses, int longest) {
        return longest == 0 ? 1 : 1 + uses * sequences(uses, longest - 1);
    }

    private BigInteger draw(BaseType type, Profile profile) {
        return dice.draw(profile.bandsOver(type.domain()), profile.totalOver(type.domain()), profile.chosen());
    }

    private Thunk thunk(Term term, Map<Binder, Thunk> names) {
        return (arguments, written) -> use(term, names, arguments, written);
    }

    private static Map<Binder, Thunk> with(Map<Binder, Thunk> names, Binder binder, Thunk meaning) {
        Map<Binder, Thunk> more = new HashMap<>(names);
        more.put(binder, meaning);
        return more;
    }

    private static BigInteger truth(boolean value) {
        return value ? BigInteger.ONE : BigInteger.ZERO;
    }
}
