package org.playcount.convert;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Gives each name of a source a distinct legal name in the target language, as much like it as can be. */
public final class Identifiers {
    // The keywords, the built-in names, and the words such as expint that the scanner splits.
    private static final Pattern TAKEN_IN_PROGRAMS = Pattern.compile(
            "abort|abs|and|any|assert|assume|binomial|bool|boolean|break|coin|com|const|diverge|do|downto|draw|else|exp|false|ff|for|if|import|in|int|let|ln|max|min|mkvar(_int|_bool)?|new|not|or|prob|rec|return|skip|sqrt|then|to|true|tt|uniform|var|void|while|xor");
    private static final Pattern SPLIT_IN_PROGRAMS =
            Pattern.compile("(exp|var|new)_?(bool|int(\\d.*|_.*)?)|int[\\d_].*");

    private final Function<String, String> legal;
    private final Map<String, String> given = new HashMap<>();
    private final Set<String> used = new HashSet<>();

    /** @param legal makes a word of letters, digits and underscores legal, also with a number appended */
    public Identifiers(Function<String, String> legal) {
        this.legal = legal;
    }

    public static Identifiers ofPrograms() {
        return new Identifiers(word -> SPLIT_IN_PROGRAMS.matcher(word + "_").matches()
                        || SPLIT_IN_PROGRAMS.matcher(word).matches()
                ? "_" + word
                : TAKEN_IN_PROGRAMS.matcher(word).matches() ? word + "_" : word);
    }

    /** The same name for the same key. */
    public String of(String key) {
        return of(key, key);
    }

    /** The same name for the same key, made from the wish when the key is first met. */
    public String of(String key, String wish) {
        return given.computeIfAbsent(key, absent -> fresh(wish));
    }

    /** A name that differs from all others. */
    public String fresh(String wish) {
        String word = wish.replace("\"", "").replaceAll("[^A-Za-z0-9_]", "_");
        String stem = legal.apply(word.isEmpty() || Character.isDigit(word.charAt(0)) ? "_" + word : word);
        String name = stem;
        for (int number = 2; !used.add(name); number++) {
            name = stem + "_" + number;
        }
        return name;
    }
}
