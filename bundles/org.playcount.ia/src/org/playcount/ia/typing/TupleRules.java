package org.playcount.ia.typing;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.playcount.base.numbers.Integers;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.Sort;
import org.playcount.games.term.Type;
import org.playcount.ia.model.Implicit;
import org.playcount.ia.model.Labelled;
import org.playcount.ia.model.Local;
import org.playcount.ia.model.ModelPackage;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.Tuple;
import org.playcount.ia.source.Code;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.syntax.Places;
import org.playcount.ia.syntax.Scanner;

/** Types the results that have several parts, and names the parts: tuples, and local arrays as the tuples of their cells. */
record TupleRules(TypeChecker checker, Evaluator constants, Declarations declarations, Findings findings) {
    private static final int MOST_PARTS = 10_000;

    Optional<Type> tuple(Tuple tuple) {
        List<BaseType.Part> parts = new ArrayList<>();
        Set<String> labels = new HashSet<>();
        boolean isWhole = true;
        for (Phrase part : tuple.getParts()) {
            String name =
                    part instanceof Labelled labelled ? Scanner.normalName(labelled.getLabel()) : Places.spelling(part);
            if (part instanceof Labelled && !labels.add(name)) {
                findings.error(
                        Code.DECLARED_TWICE,
                        "another part is already labelled " + name,
                        findings.places.of(part, ModelPackage.Literals.LABELLED__LABEL));
            }
            Phrase value = Phrases.withoutLabel(part);
            Optional<List<BaseType.Part>> found = Phrases.wholeArray(value)
                    .map(array -> cells(array, name, value))
                    .orElseGet(() -> checker.value(value, "a part of a tuple")
                            .map(type -> List.of(new BaseType.Part(name, type.sort()))));
            found.ifPresent(parts::addAll);
            isWhole &= found.isPresent();
        }
        return isWhole && fits(BigInteger.valueOf(parts.size()), tuple)
                ? Optional.of(Type.of(BaseType.tuple(distinct(parts))))
                : Optional.empty();
    }

    Optional<Type> array(Local array, Phrase use) {
        return cells(array, array.getName(), use).map(BaseType::tuple).map(Type::of);
    }

    private Optional<List<BaseType.Part>> cells(Local array, String name, Phrase use) {
        BigInteger size = declarations.lengths().get(array);
        if (size == null) {
            if (Phrases.lengthsOf(array).stream().map(Phrases::namedBy).anyMatch(Implicit.class::isInstance)) {
                findings.error(
                        Code.ARRAY_USE,
                        "an array can only be a result if its length is known, so give the length of " + array.getName()
                                + " a value",
                        use);
            }
            return Optional.empty();
        } else if (size.signum() <= 0 || !fits(size, use)) {
            return Optional.empty();
        }
        List<String> names = List.of(name);
        for (Phrase length : Phrases.lengthsOf(array)) {
            int rows =
                    requireNonNull(constants.folded().get(length)).numerator().intValueExact();
            names = names.stream()
                    .flatMap(row -> IntStream.range(0, rows).mapToObj(index -> row + "[" + index + "]"))
                    .toList();
        }
        Sort sort = array.getData().isTruth() ? Sort.BOOL : Sort.INT;
        return Optional.of(
                names.stream().map(cell -> new BaseType.Part(cell, sort)).toList());
    }

    private boolean fits(BigInteger parts, Phrase result) {
        boolean fits = parts.compareTo(BigInteger.valueOf(MOST_PARTS)) <= 0;
        if (!fits) {
            findings.error(
                    Code.TOO_LARGE,
                    "a result may have at most " + MOST_PARTS + " parts, but this has " + Integers.abbreviated(parts),
                    result);
        }
        return fits;
    }

    /** The parts of {@code (coin, coin)} are {@code coin} and {@code coin #2}. No text has such a mark of its own. */
    private static List<BaseType.Part> distinct(List<BaseType.Part> parts) {
        Map<String, Integer> uses = new HashMap<>();
        List<BaseType.Part> named = new ArrayList<>();
        for (BaseType.Part part : parts) {
            int use = uses.merge(part.name(), 1, Integer::sum);
            named.add(use == 1 ? part : new BaseType.Part(part.name() + " #" + use, part.sort()));
        }
        return named;
    }
}
