package org.playcount.convert.prism;

import java.util.Optional;
import java.util.stream.IntStream;
import org.playcount.convert.Place;

/** Reads one property: P with F or U and step bounds, or R with F or C. */
final class PropertyParser {
    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final Model model;
    private Optional<Expr> earliest = Optional.empty();
    private Optional<Expr> latest = Optional.empty();

    PropertyParser(Tokens tokens, Model model) {
        this.tokens = tokens;
        this.expressions = new ExpressionParser(tokens);
        this.model = model;
    }

    Property read() {
        String text = tokens.rest();
        Tokens.Token operator = tokens.next();
        if (!operator.text().matches("[PR](min|max)?")) {
            throw operator.place()
                    .refusal("a property that starts with " + operator.inWords()
                            + " cannot be converted; it must be one P or R operator");
        }
        Optional<Model.Rewards> rewards =
                operator.text().startsWith("R") ? Optional.of(rewards(operator.place())) : Optional.empty();
        String end = tokens.skip("min")
                ? "min"
                : tokens.skip("max") ? "max" : operator.text().substring(1);
        Optional<Property.Claim> claim = Optional.empty();
        if (tokens.skip("=")) {
            tokens.expect("?");
        } else if (tokens.peek().text().matches("[<>]=?")) {
            claim = Optional.of(new Property.Claim(tokens.next().text(), expressions.bound()));
            end = end.isEmpty() ? (claim.get().relation().startsWith("<") ? "max" : "min") : end;
        } else {
            throw tokens.unexpected("=? or a bound");
        }
        if (end.isEmpty() && model.hasChoices) {
            throw operator.place().refusal("a property of an mdp needs min or max");
        }
        tokens.expect("[");
        Optional<Expr> meanwhile = Optional.empty();
        Optional<Expr> goal = Optional.empty();
        if (rewards.isEmpty()) {
            if (!tokens.skip("F")) {
                meanwhile = Optional.of(expressions.expression());
                refuseOtherThan("U");
            }
            stepBounds();
            goal = Optional.of(expressions.expression());
        } else if (tokens.peek().is("C") && tokens.peek(1).is("<=")) {
            tokens.next();
            stepBounds();
        } else {
            if (!tokens.peek().text().matches("[CFIS]")) {
                throw tokens.peek().place().unsupported("a reward along a path formula other than F or C<=");
            }
            refuseOtherThan("F");
            goal = Optional.of(expressions.expression());
        }
        refuseOtherThan("]");
        if (!tokens.atEnd()) {
            throw tokens.peek().place().unsupported("an expression over properties");
        }
        return new Property(text, model.hasChoices ? end : "", claim, rewards, goal, meanwhile, earliest, latest);
    }

    private void refuseOtherThan(String word) {
        Tokens.Token found = tokens.peek();
        if (!found.is(word) && found.text().matches("[CFGIRSUWX{]")) {
            throw found.place()
                    .unsupported(found.is("{") ? "a filter" : "the operator " + found.text() + " in this place");
        }
        tokens.expect(word);
    }

    private Model.Rewards rewards(Place place) {
        Optional<Model.Rewards> found = model.rewards.stream().findFirst();
        if (tokens.skip("{")) {
            Tokens.Token wanted = tokens.next();
            found = IntStream.range(0, model.rewards.size())
                    .filter(i -> wanted.is(model.rewards.get(i).name()) || wanted.is(String.valueOf(i + 1)))
                    .mapToObj(model.rewards::get)
                    .findFirst();
            tokens.expect("}");
        }
        return found.orElseThrow(() -> place.refusal("the model has no such rewards"));
    }

    private void stepBounds() {
        Expr one = Expr.Literal.of(1, tokens.peek().place());
        if (tokens.skip("<=")) {
            latest = Optional.of(expressions.bound());
        } else if (tokens.skip("<")) {
            latest = Optional.of(Expr.Operator.MINUS.of(expressions.bound(), one));
        } else if (tokens.skip(">=")) {
            earliest = Optional.of(expressions.bound());
        } else if (tokens.skip(">")) {
            earliest = Optional.of(Expr.Operator.PLUS.of(expressions.bound(), one));
        } else if (tokens.skip("=")) {
            earliest = Optional.of(expressions.bound());
            latest = earliest;
        } else if (tokens.skip("[")) {
            earliest = Optional.of(expressions.expression());
            tokens.expect(",");
            latest = Optional.of(expressions.expression());
            tokens.expect("]");
        }
    }
}
