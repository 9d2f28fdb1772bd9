package org.playcount.render.tests;

import static org.junit.Assert.assertEquals;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;
import org.playcount.render.FoldedCondition;

public class FoldedConditionTest {
    private static String subscript(int number) {
        return Integer.toString(number)
                .chars()
                .mapToObj(digit -> Character.toString(digit - '0' + '₀'))
                .collect(Collectors.joining());
    }

    private static String all(int last, IntFunction<String> conjunct) {
        return IntStream.rangeClosed(1, last).mapToObj(conjunct).collect(Collectors.joining(" ∧ "));
    }

    @Test
    public void aRegularStretchKeepsItsEnds() {
        assertEquals(
                "Y ≠ X₁ ∧ … ∧ Y ≠ X₂₉ ∧ Y = X₃₀",
                FoldedCondition.of(all(29, i -> "Y ≠ X" + subscript(i)) + " ∧ Y = X₃₀"));
        assertEquals(
                "(¬A[1] ∧ N₁ ≥ 2) ∧ … ∧ (¬A[12] ∧ N₁₂ ≥ 2)",
                FoldedCondition.of(all(12, i -> "¬A[" + i + "] ∧ N" + subscript(i) + " ≥ 2")));
    }

    @Test
    public void aStepOtherThanOneIsShown() {
        assertEquals(
                "X₂ ≥ 19 ∧ X₄ ≥ 18 ∧ … ∧ X₂₀ ≥ 10",
                FoldedCondition.of(all(10, i -> "X" + subscript(2 * i) + " ≥ " + (20 - i))));
    }

    @Test
    public void whatIsIrregularStays() {
        String squares = all(10, i -> "X" + subscript(i) + " ≥ " + i * i);
        assertEquals(squares, FoldedCondition.of(squares));
        assertEquals(
                "X₁ ≥ 1 ∧ … ∧ X₅ ≥ 1 ∧ X₆ ≥ 3 ∧ X₇ ≥ 1 ∧ … ∧ X₁₂ ≥ 1",
                FoldedCondition.of(all(12, i -> "X" + subscript(i) + " ≥ " + (i == 6 ? 3 : 1))));
    }

    @Test
    public void aDisjunctionIsNeverSplit() {
        String either = "Z ∨ (" + all(20, i -> "X" + subscript(i)) + ")";
        assertEquals(either, FoldedCondition.of(either));
    }
}
