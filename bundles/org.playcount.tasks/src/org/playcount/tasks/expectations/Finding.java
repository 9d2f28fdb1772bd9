package org.playcount.tasks.expectations;

import com.google.gson.JsonObject;
import java.util.Locale;

/**
 * What became of an expectation.
 *
 * @param found the figure, or the safety verdict, in words
 */
public record Finding(Expectation expectation, Verdict verdict, String found) {
    public enum Verdict {
        HOLDS,
        FAILS,
        /** Grey or a limit leaves it undecided. */
        OPEN;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** As {@code 1 holds} or {@code 2 hold}. */
        String counted(long number) {
            return number + " " + (number == 1 ? word() : word().replaceFirst("s$", ""));
        }
    }

    static Finding unanswered(Expectation expectation) {
        return new Finding(expectation, Verdict.OPEN, "no result");
    }

    public int line() {
        return expectation.range().line();
    }

    /** As {@code fails: found 0.25 (1/4)}. */
    public String remark() {
        return verdict.word() + ": found " + found;
    }

    JsonObject toJson() {
        JsonObject json = new JsonObject();
        json.addProperty("line", line());
        json.addProperty("expected", expectation.text());
        json.addProperty("holds", verdict == Verdict.OPEN ? null : Boolean.valueOf(verdict == Verdict.HOLDS));
        json.addProperty("found", found);
        return json;
    }
}
