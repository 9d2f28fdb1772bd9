package org.playcount.analysis.factors;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.playcount.analysis.engine.Declined;
import org.playcount.analysis.machine.StateTable;
import org.playcount.base.Budget;
import org.playcount.base.SelfCheck;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Weight;

/** A sparse factor: a weight for each possible combination of some variables' values, packed into a long. */
final class Factor {
    /** A term is declined if a factor has more rows. */
    private static final Threshold FACTOR_ROWS = new Threshold("FACTOR_ROWS", 512, 1 << 22);
    /** A factor with a longer denominator is not reduced. */
    private static final Threshold REDUCED_FACTOR_BITS = new Threshold("REDUCED_FACTOR_BITS", 0, 128);

    private static final int ROWS_PER_UNIT = 32;
    private static final int LIMBS_PER_ROW = 16;
    private static final int MOST_ROWS_REDUCED = 256;
    private static final int ROWS_PER_PAYMENT = 1 << 14;

    // The bits that each variable has in a row. They need not be adjacent, so a join never has to move its larger side.
    private final Map<RandomVariable, Long> fields;
    private BigInteger denominator;
    private long[] rows;
    // No row's chance exceeds 1, since a variable is only summed out along with its own table.
    private Numerators weights;
    private int size;
    // Open addressing, while rows are being merged: a position plus 1, or 0.
    private int[] slots = new int[0];

    private Factor(Map<RandomVariable, Long> fields, BigInteger denominator, int capacity) {
        this.fields = fields;
        this.denominator = denominator;
        this.rows = new long[Math.max(1, capacity)];
        this.weights = new Numerators(denominator, rows.length);
    }

    static Factor one() {
        return where(Quantity.TRUE);
    }

    /** The indicator factor: 1 where the quantity is true. */
    static Factor where(Quantity truth) {
        Factor factor = new Factor(fieldsFor(truth.variables(), new LinkedHashMap<>(), Long.SIZE), BigInteger.ONE, 1);
        for (int value = 0; value < truth.values().size(); value++) {
            if (truth.values().get(value).signum() != 0) {
                factor.add(value, BigInteger.ONE);
            }
        }
        return factor;
    }

    /** The conditional probability table of a variable. */
    static Factor of(RandomVariable variable) {
        Factor factor = new Factor(
                fieldsFor(variable.family(), new LinkedHashMap<>(), Long.SIZE),
                variable.total(),
                NetworkBuilder.casesOf(variable.parents()));
        for (int number = 0; number < NetworkBuilder.casesOf(variable.parents()); number++) {
            long given = 0;
            int rest = number;
            for (RandomVariable parent : variable.parents()) {
                given |= deposit(rest % parent.size(), factor.fieldOf(parent));
                rest /= parent.size();
            }
            long row = given;
            variable.table()
                    .forCase(
                            number,
                            (weight, value) -> factor.add(row | deposit(value, factor.fieldOf(variable)), weight));
        }
        return factor;
    }

    /** With all but the kept variables summed out. The small factors go first, as they are many and have short numbers. */
    static Factor product(List<Factor> all, Predicate<RandomVariable> kept, Budget budget) {
        List<Factor> factors = new ArrayList<>(all);
        factors.sort(Comparator.comparingInt(Factor::size));
        Factor product = factors.size() < 2 ? one() : factors.remove(0);
        for (int i = 0; i < factors.size(); i++) {
            Factor next = factors.get(i);
            Predicate<RandomVariable> staying = i == factors.size() - 1 ? kept : variable -> true;
            product = next.size() > product.size()
                    ? next.join(product, staying, budget)
                    : product.join(next, staying, budget);
        }
        return product;
    }

    /** Adds the lowest free bits for each variable. */
    private static Map<RandomVariable, Long> fieldsFor(
            List<RandomVariable> variables, Map<RandomVariable, Long> fields, long bits) {
        long free = bits >= Long.SIZE ? -1 : (1L << bits) - 1;
        for (long field : fields.values()) {
            free &= ~field;
        }
        for (RandomVariable variable : variables) {
            if (Long.bitCount(free) < variable.bits()) {
                throw tangled(fields.size());
            }
            long field = deposit((1L << variable.bits()) - 1, free);
            fields.put(variable, field);
            free &= ~field;
        }
        return fields;
    }

    private static Declined tangled(int variables) {
        return new Declined("more than " + variables + " values depend on each other at once");
    }

    Set<RandomVariable> variables() {
        return fields.keySet();
    }

    int size() {
        return size;
    }

    /** The product, with all but the kept variables summed out. The smaller factor should be the argument. */
    Factor join(Factor other, Predicate<RandomVariable> kept, Budget budget) {
        Map<RandomVariable, Long> staying = new LinkedHashMap<>(fields);
        staying.keySet().removeIf(kept.negate());
        long stayingBits = bitsOf(staying.keySet());
        List<RandomVariable> shared = new ArrayList<>();
        List<RandomVariable> added = new ArrayList<>();
        for (RandomVariable variable : other.variables()) {
            if (fields.containsKey(variable)) {
                shared.add(variable);
            } else if (kept.test(variable)) {
                added.add(variable);
            }
        }
        boolean sums = staying.size() < fields.size() || shared.size() + added.size() < other.fields.size();
        Factor product = new Factor(
                fieldsFor(added, staying, budget.thresholds().of(FactorEngine.FACTOR_BITS)),
                denominator.multiply(other.denominator),
                size);
        HashJoin index = new HashJoin(other, shared, added, product);
        long mostRows = budget.thresholds().of(FACTOR_ROWS);
        long cost = 1 + (long) weights.width() * other.weights.width() / LIMBS_PER_ROW;
        for (int row = 0; row < size; ) {
            int first = row;
            int pairs = 0;
            for (; row < size && pairs < ROWS_PER_PAYMENT; row++) {
                pairs += 1 + index.pair(row, rows[row] & stayingBits, sums);
            }
            budget.spend(1 + cost * (pairs - (row - first) / 2) / ROWS_PER_UNIT);
            if (product.size > mostRows) {
                throw tangled(product.fields.size() - 1);
            }
        }
        budget.spend(1 + other.size / 4);
        if (product.size <= MOST_ROWS_REDUCED
                && product.denominator.bitLength() <= budget.thresholds().of(REDUCED_FACTOR_BITS)) {
            product.reduce();
        }
        return product;
    }

    /** The other factor of a join, indexed by the variables that both share. */
    private final class HashJoin {
        private final Factor other;
        private final Factor product;
        private final long sharedBits;
        private final StateTable keys = new StateTable();
        // For each key, a linked list of the other factor's rows. Links are a row's position plus 1.
        private final int[] heads;
        private final int[] next;
        private final long[] additions;

        HashJoin(Factor other, List<RandomVariable> shared, List<RandomVariable> added, Factor product) {
            this.other = other;
            this.product = product;
            this.sharedBits = bitsOf(shared);
            this.heads = new int[other.size];
            this.next = new int[other.size];
            this.additions = other.rowsIn(product, added);
            long[] sharing = other.rowsIn(Factor.this, shared);
            for (int row = 0; row < other.size; row++) {
                int key = keys.numberOf(sharing[row]);
                next[row] = heads[key];
                heads[key] = row + 1;
            }
        }

        /** Gives how many rows matched. */
        int pair(int row, long staying, boolean sums) {
            int key = keys.numberOf(rows[row] & sharedBits);
            int matched = 0;
            for (int at = key < heads.length ? heads[key] : 0; at != 0; at = next[at - 1], matched++) {
                long joined = staying | additions[at - 1];
                int position = sums ? product.positionOf(joined) : product.add(joined);
                product.weights.addProduct(position, weights, row, other.weights, at - 1);
            }
            return matched;
        }
    }

    /** Some variables' values in each row, packed as another factor packs them. */
    private long[] rowsIn(Factor layout, List<RandomVariable> variables) {
        long[] packed = new long[size];
        for (RandomVariable variable : variables) {
            long from = fieldOf(variable);
            long to = layout.fieldOf(variable);
            for (int row = 0; row < size; row++) {
                packed[row] |= deposit(extract(rows[row], from), to);
            }
        }
        return packed;
    }

    /** Cancels the common divisor. An unused draw sums to its total, which would otherwise stay in every weight. */
    private void reduce() {
        BigInteger divisor = denominator;
        for (int row = 0; row < size && !divisor.equals(BigInteger.ONE); row++) {
            divisor = Integers.gcd(divisor, weights.get(row));
        }
        if (!divisor.equals(BigInteger.ONE)) {
            denominator = denominator.divide(divisor);
            Numerators reduced = new Numerators(denominator, rows.length);
            for (int row = 0; row < size; row++) {
                reduced.set(row, weights.get(row).divide(divisor));
            }
            weights = reduced;
        }
    }

    /** For a factor over the quantity's variable alone: the weight of each value, perhaps in several parts. */
    void forEachValue(Quantity quantity, BiConsumer<BigInteger, Weight> receiver) {
        SelfCheck.require(quantity.variables().containsAll(variables()), "a variable was not summed out");
        for (int row = 0; row < size; row++) {
            receiver.accept(
                    quantity.values().get((int) extract(rows[row], bitsOf(quantity.variables()))),
                    new Weight(weights.get(row), denominator));
        }
    }

    Weight total() {
        return new Weight(
                IntStream.range(0, size).mapToObj(weights::get).reduce(BigInteger.ZERO, BigInteger::add), denominator);
    }

    private void add(long row, BigInteger weight) {
        int position = add(row);
        weights.set(position, weight);
    }

    private int add(long row) {
        if (size == rows.length) {
            rows = Arrays.copyOf(rows, 2 * size);
            weights.reserve(2 * size);
        }
        rows[size] = row;
        return size++;
    }

    /** Adds the row if it is new. */
    private int positionOf(long row) {
        if (2 * size >= slots.length) {
            slots = new int[4 * Integer.highestOneBit(rows.length)];
            for (int position = 0; position < size; position++) {
                slots[slotOf(rows[position])] = position + 1;
            }
        }
        int slot = slotOf(row);
        if (slots[slot] == 0) {
            slots[slot] = add(row) + 1;
        }
        return slots[slot] - 1;
    }

    private int slotOf(long row) {
        int slot = (int) ((row * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(slots.length - 1L));
        while (slots[slot] != 0 && rows[slots[slot] - 1] != row) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private long fieldOf(RandomVariable variable) {
        return requireNonNull(fields.get(variable));
    }

    private long bitsOf(Collection<RandomVariable> variables) {
        long bits = 0;
        for (RandomVariable variable : variables) {
            bits |= fieldOf(variable);
        }
        return bits;
    }

    private static long deposit(long value, long field) {
        long packed = 0;
        for (long rest = value, bits = field; rest != 0; rest >>>= 1, bits &= bits - 1) {
            packed |= -(rest & 1) & Long.lowestOneBit(bits);
        }
        return packed;
    }

    private static long extract(long row, long field) {
        long value = 0;
        for (long bit = 1, bits = field; bits != 0; bit <<= 1, bits &= bits - 1) {
            value |= (row & Long.lowestOneBit(bits)) == 0 ? 0 : bit;
        }
        return value;
    }
}
