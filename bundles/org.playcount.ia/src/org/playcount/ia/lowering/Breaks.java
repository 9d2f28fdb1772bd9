package org.playcount.ia.lowering;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.playcount.games.term.Binder;
import org.playcount.games.term.Operator;
import org.playcount.games.term.Sort;
import org.playcount.games.term.SourceRange;
import org.playcount.games.term.Term;
import org.playcount.ia.model.Break;
import org.playcount.ia.model.For;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.Program;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.syntax.Places;

/**
 * Lowers loops and their {@code break}s. A loop that has one gets a hidden flag, which skips the rest of the round and
 * ends the loop. So control stays structured, as the passes over loops need.
 */
final class Breaks {
    private final Lowering lowering;
    private final Places places;
    private final Map<Phrase, Term.Name> flagsOfLoops = new HashMap<>();
    /** The flags of the breaks, and of all that lies between a break and its loop. */
    private final Map<EObject, Term.Name> flagsOfParts = new HashMap<>();

    Breaks(List<Program> files, Lowering lowering, Places places) {
        this.lowering = lowering;
        this.places = places;
        for (Break exit : files.stream()
                .flatMap(file -> Phrases.all(Break.class, file).stream())
                .toList()) {
            Phrase loop = Phrases.loopLeftBy(exit).orElseThrow();
            SourceRange range = places.of(exit);
            Term.Name flag =
                    flagsOfLoops.computeIfAbsent(loop, absent -> new Term.Name(Binder.hidden("break", range), range));
            for (EObject part = exit; !part.equals(loop); part = part.eContainer()) {
                flagsOfParts.put(part, flag);
            }
        }
    }

    /** @param ending the commands that follow the body in each round */
    Term loop(Phrase loop, Term guard, List<Term> ending) {
        SourceRange range = places.of(loop);
        Term body = lowering.lower(Phrases.bodiesOf(loop).get(0));
        Term round = ending.isEmpty()
                ? body
                : new Term.Sequence(
                        Stream.concat(Stream.of(body), ending.stream()).toList(), range);
        Term.Name flag = flagsOfLoops.get(loop);
        if (flag == null) {
            return new Term.While(guard, round, range);
        }
        // The guard of a for has no effects, so evaluating it after a break is harmless.
        Term goesOn = new Term.Binary(
                loop instanceof For ? Operator.AND : Operator.AND_THEN,
                new Term.Not(flag, flag.range()),
                guard,
                guard.range());
        return new Term.New(
                flag.binder(),
                null,
                new Term.Literal(BigInteger.ZERO, Sort.BOOL, range),
                new Term.While(goesOn, round, range),
                range);
    }

    Term leave(Break exit) {
        SourceRange range = places.of(exit);
        return new Term.Assign(
                new Term.Name(requireNonNull(flagsOfParts.get(exit)).binder(), places.of(exit.eContainer())),
                new Term.Literal(BigInteger.ONE, Sort.BOOL, range),
                range);
    }

    /** What follows a step that may break runs only if the step did not. */
    Term sequence(List<Phrase> steps, SourceRange range) {
        List<Term> terms = new ArrayList<>();
        for (Phrase step : steps) {
            terms.add(lowering.lower(step));
            Term.Name flag = flagsOfParts.get(step);
            if (flag != null && terms.size() < steps.size()) {
                terms.add(new Term.If(
                        flag, new Term.Skip(range), sequence(steps.subList(terms.size(), steps.size()), range), range));
                break;
            }
        }
        return new Term.Sequence(List.copyOf(terms), range);
    }
}
