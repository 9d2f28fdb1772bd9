package org.playcount.render;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.analysis.results.Formulas;
import org.playcount.analysis.results.RationalFunction;

/** Formulas as plain text or as LaTeX. */
public final class FormulaText {
    private static final String DOMAIN =
            "the formulas hold wherever each chance that depends on a name is strictly between 0 and 1";

    /** How a formula is spelt. */
    public enum Style {
        PLAIN,
        LATEX;

        public String write(RationalFunction formula) {
            List<RationalFunction.Product> above = formula.numerator().products();
            List<RationalFunction.Product> below = formula.denominator().products();
            if (formula.denominator().equals(RationalFunction.Polynomial.ONE)) {
                return sum(formula.numerator());
            } else if (this == LATEX) {
                return "\\frac{" + sum(formula.numerator()) + "}{" + sum(formula.denominator()) + "}";
            }
            boolean isOneFactor = below.size() == 1
                    && below.get(0).powers().size()
                                    + (below.get(0).coefficient().equals(BigInteger.ONE) ? 0 : 1)
                            == 1
                    && !isBareSum(below.get(0));
            return (above.size() == 1 && !isBareSum(above.get(0))
                            ? sum(formula.numerator())
                            : bracketed(formula.numerator()))
                    + "/" + (isOneFactor ? sum(formula.denominator()) : bracketed(formula.denominator()));
        }

        /** Whether the product is only a sum in brackets, which then are left out. */
        private static boolean isBareSum(RationalFunction.Product product) {
            return product.coefficient().equals(BigInteger.ONE)
                    && product.powers().size() == 1
                    && product.powers().get(0).exponent() == 1
                    && product.powers().get(0).base() instanceof RationalFunction.Polynomial;
        }

        private String sum(RationalFunction.Polynomial polynomial) {
            List<RationalFunction.Product> products = polynomial.products();
            if (products.size() == 1 && isBareSum(products.get(0))) {
                return sum((RationalFunction.Polynomial)
                        products.get(0).powers().get(0).base());
            }
            StringBuilder text = new StringBuilder();
            for (RationalFunction.Product product : products) {
                boolean isNegative = product.coefficient().signum() < 0;
                text.append(text.isEmpty() ? (isNegative ? "-" : "") : isNegative ? " - " : " + ")
                        .append(magnitude(product));
            }
            return text.isEmpty() ? "0" : text.toString();
        }

        private String magnitude(RationalFunction.Product product) {
            BigInteger size = product.coefficient().abs();
            return Stream.concat(
                            Stream.of(size.toString())
                                    .filter(any -> !size.equals(BigInteger.ONE)
                                            || product.powers().isEmpty()),
                            product.powers().stream().map(this::power))
                    .collect(Collectors.joining(this == LATEX ? " \\, " : "*"));
        }

        private String power(RationalFunction.Power power) {
            String base = power.base() instanceof RationalFunction.Name name
                    ? name(name.text())
                    : bracketed((RationalFunction.Polynomial) power.base());
            return power.exponent() == 1
                    ? base
                    : base + (this == LATEX ? "^{" + power.exponent() + "}" : "^" + power.exponent());
        }

        private String name(String name) {
            return this == PLAIN || name.matches("[A-Za-z]") ? name : "\\mathit{" + name.replace("_", "\\_") + "}";
        }

        private String bracketed(RationalFunction.Polynomial polynomial) {
            return this == LATEX ? "\\left(" + sum(polynomial) + "\\right)" : "(" + sum(polynomial) + ")";
        }
    }

    private FormulaText() {}

    public static String of(Formulas result, Style style) {
        StringBuilder text = new StringBuilder();
        result.byKey()
                .forEach((key, formula) -> text.append("  ")
                        .append(nameOf(key, result))
                        .append(" = ")
                        .append(style.write(formula))
                        .append('\n'));
        text.append("  ").append(settings(result)).append('\n');
        notes(result).forEach(note -> text.append("  ").append(note).append('\n'));
        return text.toString();
    }

    /** With all that the figure is conditional on. */
    public static String nameOf(Formulas.Key key, Formulas result) {
        boolean rejects = result.byKey().containsKey(Formulas.Key.REJECTED);
        return switch (key) {
            case CONDITIONAL -> "success " + ReliabilityText.GIVEN;
            case MEAN -> "mean given success";
            case TRUE -> "result true" + (rejects ? " " + ReliabilityText.GIVEN : "");
            case REJECTED -> key.id();
            default -> key.id() + (rejects ? " " + ReliabilityText.OF_ALL_RUNS : "");
        };
    }

    public static List<String> notes(Formulas result) {
        List<String> notes = new ArrayList<>(List.of(
                DOMAIN,
                result.point().entrySet().stream()
                        .map(name -> name.getKey() + " = " + name.getValue().spelt())
                        .collect(Collectors.joining(", ", "an ordinary run agrees with them at ", ""))));
        if (!result.coversOwnValues()) {
            notes.add(1, "that is not so at the program's own values, where the figures may be others");
        }
        if (result.byKey().containsKey(Formulas.Key.GREY)) {
            notes.add(0, "the depth leaves some runs grey, which may add to any of the figures");
        }
        return notes;
    }

    public static String settings(Formulas result) {
        return "in " + String.join(", ", result.names()) + "; "
                + result.bounds().describe();
    }
}
