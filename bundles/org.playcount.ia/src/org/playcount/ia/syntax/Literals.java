package org.playcount.ia.syntax;

import java.math.BigInteger;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;
import org.playcount.base.numbers.Rational;

/** The values of numbers as they are written, in a file or as a setting. */
public final class Literals {
    public static final int MOST_DIGITS = 10_000;

    private static final Pattern DECIMAL = Pattern.compile("[-+]?\\d{1," + MOST_DIGITS + "}");
    private static final Pattern SEPARATOR = Pattern.compile("(?<=\\p{XDigit})_(?=\\p{XDigit})");

    private Literals() {}

    /** For {@code 1_000} or {@code 0xFF}, perhaps with a sign; nothing for any other text, or for too many digits. */
    public static Optional<BigInteger> integer(String text) {
        String plain = plain(text);
        return DECIMAL.matcher(plain).matches()
                ? Optional.of(new BigInteger(plain))
                : plain.matches("[-+]?0[xX]\\p{XDigit}{1," + MOST_DIGITS + "}")
                        ? Optional.of(new BigInteger(plain.replaceFirst("0[xX]", ""), 16))
                        : Optional.empty();
    }

    /** Likewise, also for {@code 0.25}, {@code 2.5e-9} or {@code 1/3}. */
    public static Optional<Rational> ratio(String text) {
        String plain = plain(text).replaceFirst(" ?/ ?", "/");
        return integer(text)
                .map(Rational::of)
                .or(() -> plain.length() > MOST_DIGITS
                        ? Optional.empty()
                        : Rational.parse(plain.replaceFirst("^[-+]", ""))
                                .map(size -> plain.startsWith("-") ? size.negate() : size));
    }

    private static String plain(String text) {
        // The size in expint₁₀ is written in subscript digits.
        return SEPARATOR
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)
                        .strip()
                        .replace('−', '-')
                        .replace('–', '-'))
                .replaceAll("");
    }
}
