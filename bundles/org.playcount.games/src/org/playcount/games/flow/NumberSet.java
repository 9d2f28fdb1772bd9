package org.playcount.games.flow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A persistent bit set. A changed copy shares all blocks but one with the original, so a set for each node of a long
 * program with many registers takes little room and time.
 */
final class NumberSet {
    private static final BitSet NO_BITS = new BitSet();

    private final int blockSize;
    private final BitSet[] blocks;
    private final int size;

    NumberSet(int blockSize) {
        this(blockSize, new BitSet[0], 0);
    }

    private NumberSet(int blockSize, BitSet[] blocks, int size) {
        this.blockSize = blockSize;
        this.blocks = blocks;
        this.size = size;
    }

    boolean contains(int number) {
        return block(number / blockSize).get(number % blockSize);
    }

    /** Returns this same set if nothing changes. */
    NumberSet with(int number, boolean member) {
        if (contains(number) == member) {
            return this;
        }
        BitSet changed = (BitSet) block(number / blockSize).clone();
        changed.set(number % blockSize, member);
        return with(number / blockSize, changed);
    }

    /** Returns this same set if the other is a subset. */
    NumberSet union(NumberSet other) {
        if (size == 0 || other == this) {
            return other.size == 0 ? this : other;
        }
        NumberSet union = this;
        for (int i = 0; i < other.blocks.length; i++) {
            if (!block(i).equals(other.blocks[i])) {
                BitSet both = (BitSet) block(i).clone();
                both.or(other.blocks[i]);
                union = both.equals(block(i))
                        ? union
                        : union.with(i, both.equals(other.blocks[i]) ? other.blocks[i] : both);
            }
        }
        return union;
    }

    int size() {
        return size;
    }

    /** In ascending order. */
    IntStream stream() {
        return IntStream.range(0, blocks.length).flatMap(i -> blocks[i].stream().map(bit -> i * blockSize + bit));
    }

    private BitSet block(int index) {
        return index < blocks.length ? blocks[index] : NO_BITS;
    }

    private NumberSet with(int index, BitSet block) {
        BitSet[] changed = Arrays.copyOf(blocks, Math.max(blocks.length, index + 1));
        Arrays.fill(changed, blocks.length, changed.length, NO_BITS);
        changed[index] = block;
        return new NumberSet(
                blockSize, changed, size + block.cardinality() - block(index).cardinality());
    }
}
