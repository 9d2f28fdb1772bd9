package org.playcount.analysis.parametric;

import java.math.BigInteger;
import java.util.List;
import org.playcount.games.term.Lot;

/** A lot with the values of its operands, which fix its chances as functions of the constants. */
public record Toss(Lot lot, List<BigInteger> operands) {
    /** One way that a toss can go. */
    public record Way(Toss toss, int number) {}
}
