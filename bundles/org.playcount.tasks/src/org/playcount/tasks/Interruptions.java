package org.playcount.tasks;

import org.playcount.analysis.results.Interruption;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;

/** Words an interruption as a problem for the user. */
public final class Interruptions {
    private Interruptions() {}

    /** The consequence continues the interruption's message. */
    public static Problem problem(Interruption interruption, String consequence) {
        Code code = interruption.isLackOfRoom()
                ? Code.MEMORY_LIMIT
                : Code.valueOf(interruption.cause().name());
        return code == Code.COUNTER_FAILED
                ? Problem.error(code, interruption.message(), SourceRange.NOWHERE)
                : Problem.warning(code, interruption.message() + consequence, SourceRange.NOWHERE);
    }

    /** For an analysis whose open weight counts as grey. Names the bottleneck and a remedy. */
    public static Problem grey(Interruption interruption) {
        String smaller = "smaller constants or domains, or a depth";
        String remedy =
                switch (interruption.cause()) {
                    case TIME_LIMIT -> ". Try a longer time limit, " + smaller;
                    case MEMORY_LIMIT -> ". Try more memory for Java (-Xmx), " + smaller;
                    case SIZE_LIMIT -> ". Try " + smaller;
                    case STACK_LIMIT -> ". Try less nesting, shorter expressions, or a depth";
                    case NUMBER_LIMIT -> ". Try smaller exponents, or a remainder (%) after each product";
                    case CANCELLED, COUNTER_FAILED -> "";
                };
        String bottleneck = interruption
                .bottleneck()
                .map(tooMuch -> ". " + Character.toUpperCase(tooMuch.charAt(0)) + tooMuch.substring(1))
                .orElse("");
        return problem(interruption, "; what is not known yet counts as grey" + bottleneck + remedy);
    }
}
