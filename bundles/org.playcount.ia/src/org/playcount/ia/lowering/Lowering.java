package org.playcount.ia.lowering;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.Binder;
import org.playcount.games.term.Failure;
import org.playcount.games.term.Judgement;
import org.playcount.games.term.Operator;
import org.playcount.games.term.ParametricJudgement;
import org.playcount.games.term.Profile;
import org.playcount.games.term.Ratio;
import org.playcount.games.term.Sort;
import org.playcount.games.term.SourceRange;
import org.playcount.games.term.Term;
import org.playcount.games.term.Type;
import org.playcount.ia.model.Application;
import org.playcount.ia.model.Assert;
import org.playcount.ia.model.Assignment;
import org.playcount.ia.model.Assume;
import org.playcount.ia.model.Binary;
import org.playcount.ia.model.Break;
import org.playcount.ia.model.Coin;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.Definition;
import org.playcount.ia.model.Diverge;
import org.playcount.ia.model.Draw;
import org.playcount.ia.model.Element;
import org.playcount.ia.model.Feature;
import org.playcount.ia.model.For;
import org.playcount.ia.model.Group;
import org.playcount.ia.model.If;
import org.playcount.ia.model.Lambda;
import org.playcount.ia.model.Let;
import org.playcount.ia.model.Local;
import org.playcount.ia.model.MakeVariable;
import org.playcount.ia.model.Minus;
import org.playcount.ia.model.New;
import org.playcount.ia.model.Not;
import org.playcount.ia.model.Numeral;
import org.playcount.ia.model.Parameter;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.ProfileSyntax;
import org.playcount.ia.model.Program;
import org.playcount.ia.model.Read;
import org.playcount.ia.model.Reference;
import org.playcount.ia.model.Return;
import org.playcount.ia.model.Sequence;
import org.playcount.ia.model.Skip;
import org.playcount.ia.model.Table;
import org.playcount.ia.model.Truth;
import org.playcount.ia.model.Tuple;
import org.playcount.ia.model.While;
import org.playcount.ia.syntax.BuiltinFunction;
import org.playcount.ia.syntax.ImplicitDeclarations;
import org.playcount.ia.syntax.Literals;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.syntax.Places;
import org.playcount.ia.syntax.Scanner;
import org.playcount.ia.typing.ConstantValue;
import org.playcount.ia.typing.Typing;

/**
 * Translates a well-typed syntax tree, in either notation, into a core term. A kind of phrase that has no case is a
 * fault, never {@code skip}.
 */
public final class Lowering {
    private final Typing typing;
    private final Places places;
    private final Map<Declaration, Binder> binders = new HashMap<>();

    private final Breaks breaks;
    private @Nullable Tosses tosses;

    private Lowering(List<Program> files, Typing typing, Places places) {
        this.typing = typing;
        this.places = places;
        this.breaks = new Breaks(files, this, places);
    }

    public static Judgement lower(List<Program> libraries, Program program, Typing typing, Places places) {
        return new Lowering(filesOf(libraries, program), typing, places).judgementOf(libraries, program);
    }

    /** Lowers with tosses in place of coins. The names are those of the constants that the run sets. */
    public static ParametricJudgement parametric(
            List<Program> libraries, Program program, Typing typing, Places places, Set<String> set) {
        Lowering lowering = new Lowering(filesOf(libraries, program), typing, places);
        Tosses tosses = new Tosses(lowering, typing, places);
        lowering.tosses = tosses;
        filesOf(libraries, program)
                .forEach(file -> file.getConstants()
                        .forEach(constant -> tosses.declare(constant, set.contains(constant.getName()))));
        Judgement judgement = lowering.judgementOf(libraries, program);
        Map<Binder, ProfileSyntax> profiles = new HashMap<>();
        program.getContext().forEach(free -> profiles.put(lowering.binder(free), free.getProfile()));
        judgement
                .context()
                .forEach(free -> tosses.input(free.binder(), free.type().result(), profiles.get(free.binder())));
        Term body = judgement.term();
        for (int i = 0; body instanceof Term.Lambda lambda; body = lambda.body()) {
            tosses.input(lambda.parameter(), judgement.type().parameters().get(i++), null);
        }
        return tosses.with(judgement);
    }

    private static List<Program> filesOf(List<Program> libraries, Program program) {
        return Stream.concat(libraries.stream(), Stream.of(program)).toList();
    }

    private Judgement judgementOf(List<Program> libraries, Program program) {
        List<Feature> features = ImplicitDeclarations.features(program.eResource())
                .filter(feature -> !typing.values().containsKey(feature))
                .toList();
        List<Judgement.Free> context = program.getContext().stream()
                .filter(free -> !Phrases.isAbort(free))
                .map(free -> new Judgement.Free(
                        binder(free),
                        requireNonNull(typing.types().get(free)),
                        typing.profiles().getOrDefault(free, Profile.UNIFORM),
                        lengthOf(free)))
                .collect(Collectors.toCollection(ArrayList::new));
        Term term = withDefinitions(
                libraries.stream()
                        .flatMap(library -> Phrases.definitionsOf(library).stream())
                        .toList(),
                lower(program.getBody()));
        // A feature is an input that is read once, before all else.
        for (int i = features.size() - 1; i >= 0; i--) {
            Binder held = binder(features.get(i));
            Binder input = new Binder(held.name(), held.range());
            context.add(new Judgement.Free(input, Type.of(BaseType.EXP_BOOL), Profile.UNIFORM, null));
            term = new Term.New(held, null, new Term.Name(input, held.range()), term, term.range());
        }
        List<Binder> unknowns = ImplicitDeclarations.in(program.eResource())
                .filter(implicit ->
                        !Phrases.isAbort(implicit) && !typing.values().containsKey(implicit))
                .map(this::binder)
                .toList();
        OptionalInt bound = Scanner.digitsOf(program.getTurnstile()).stream()
                .mapToInt(BigInteger::intValueExact)
                .findFirst();
        return new Judgement(
                List.copyOf(context), unknowns, bound, term, typing.type().orElseThrow());
    }

    /** The definitions go below the whole term's lambdas, which name its arguments. */
    private Term withDefinitions(List<Definition> definitions, Term whole) {
        if (whole instanceof Term.Lambda lambda) {
            return new Term.Lambda(lambda.parameter(), withDefinitions(definitions, lambda.body()), lambda.range());
        }
        Term term = whole;
        for (int i = definitions.size() - 1; i >= 0; i--) {
            Definition definition = definitions.get(i);
            term = new Term.Let(binder(definition), valueOf(definition, places.of(definition)), term, whole.range());
        }
        return term;
    }

    private Term valueOf(Definition definition, SourceRange range) {
        return function(Phrases.parametersOf(definition.getSignature()), definition.getValue(), range);
    }

    Term lower(Phrase phrase) {
        if (phrase instanceof Group group) {
            return lower(group.getContent());
        } else if (phrase instanceof Read read) {
            return lower(read.getOperand());
        }
        Optional<Term> toss = tosses == null ? Optional.empty() : tosses.lower(phrase);
        if (toss.isPresent()) {
            return toss.get();
        }
        SourceRange range = places.of(phrase);
        if (phrase instanceof Numeral numeral) {
            return new Term.Literal(Literals.integer(numeral.getValue()).orElseThrow(), Sort.INT, range);
        } else if (phrase instanceof Truth truth) {
            return new Term.Literal(truth.isValue() ? BigInteger.ONE : BigInteger.ZERO, Sort.BOOL, range);
        } else if (phrase instanceof Tuple tuple) {
            return shorthands().tuple(tuple.getParts(), range);
        } else if (Phrases.wholeArray(phrase).isPresent()) {
            return shorthands().tuple(List.of(phrase), range);
        } else if (phrase instanceof Reference reference) {
            return name(reference.getTarget(), range);
        } else if (phrase instanceof Minus minus) {
            return new Term.Binary(
                    Operator.MINUS,
                    new Term.Literal(BigInteger.ZERO, Sort.INT, range),
                    lower(minus.getOperand()),
                    range);
        } else if (phrase instanceof Not not) {
            return new Term.Not(lower(not.getOperand()), range);
        } else if (phrase instanceof Binary binary) {
            return new Term.Binary(
                    Phrases.operatorOf(binary), lower(binary.getLeft()), lower(binary.getRight()), range);
        } else if (phrase instanceof Element entry && typing.values().containsKey(Phrases.namedBy(entry))) {
            ConstantValue table = requireNonNull(typing.values().get(Phrases.namedBy(entry)));
            return new Term.Entry(
                    table.entries().stream().map(Rational::numerator).toList(), table.sort(), position(entry), range);
        } else if (phrase instanceof Application call
                && BuiltinFunction.calledBy(call).isPresent()) {
            return shorthands().call(call);
        } else if (phrase instanceof For loop) {
            return shorthands().loop(loop);
        } else if (phrase instanceof Assignment update && update.getUpdate() != null) {
            return shorthands().update(update);
        } else if (phrase instanceof Draw draw) {
            Term constant = typing.draws().get(draw);
            return constant != null ? constant : new ComputedDraws(this, typing, places).weighted(draw);
        } else if (phrase instanceof New block && block.getVariable().getInitial() instanceof Table values) {
            return shorthands().array(block, values);
        } else if (phrase instanceof Element element) {
            return new Term.Element(binder(requireNonNull(Phrases.namedBy(element))), position(element), range);
        } else if (phrase instanceof Application application) {
            Term term = lower(application.getFunction());
            for (Phrase argument : application.getArguments()) {
                term = new Term.Apply(term, lower(argument), range);
            }
            return term;
        } else if (phrase instanceof Sequence sequence) {
            return sequence.getSteps().isEmpty() ? new Term.Skip(range) : breaks.sequence(sequence.getSteps(), range);
        } else if (phrase instanceof If conditional) {
            return new Term.If(
                    lower(conditional.getGuard()),
                    lower(conditional.getWhenTrue()),
                    orSkip(conditional.getWhenFalse(), range),
                    range);
        } else if (phrase instanceof While loop) {
            return breaks.loop(loop, lower(loop.getGuard()), List.of());
        } else if (phrase instanceof Break exit) {
            return breaks.leave(exit);
        } else if (phrase instanceof Assignment assignment) {
            return new Term.Assign(lower(assignment.getTarget()), lower(assignment.getValue()), range);
        } else if (phrase instanceof New block) {
            Local local = block.getVariable();
            Term initial = local.getInitial() != null
                    ? lower(local.getInitial())
                    : new Term.Literal(BigInteger.ZERO, local.getData().isTruth() ? Sort.BOOL : Sort.INT, range);
            return new Term.New(binder(local), lengthOf(local), initial, lower(block.getBody()), range);
        } else if (phrase instanceof Let let) {
            Definition definition = let.getDefinition();
            return new Term.Let(binder(definition), valueOf(definition, range), lower(let.getBody()), range);
        } else if (phrase instanceof Lambda lambda) {
            return function(List.of(lambda.getParameter()), lambda.getBody(), range);
        } else if (phrase instanceof MakeVariable variable) {
            return new Term.MakeVariable(lower(variable.getWriter()), lower(variable.getReader()), range);
        } else if (phrase instanceof Coin coin) {
            return new Term.Coin(
                    coin.getChance() == null
                            ? new Ratio.Literal(Rational.of(1, 2))
                            : new RatioLowering(this, typing, places).lower(coin.getChance()),
                    range);
        } else if (phrase instanceof Assert assertion) {
            return new Term.Check(lower(assertion.getCondition()), Failure.ASSERT, range);
        } else if (phrase instanceof Assume assumption) {
            return new Term.Assume(lower(assumption.getCondition()), range);
        } else if (phrase instanceof Return exit) {
            return orSkip(exit.getValue(), range);
        } else if (phrase instanceof Diverge) {
            return new Term.Diverge(range);
        } else if (phrase instanceof Skip) {
            return new Term.Skip(range);
        }
        throw SelfCheck.unhandled(phrase);
    }

    private Shorthands shorthands() {
        return new Shorthands(this, breaks, typing, places);
    }

    private Term orSkip(@Nullable Phrase phrase, SourceRange range) {
        return phrase == null ? new Term.Skip(range) : lower(phrase);
    }

    private Term name(Declaration declaration, SourceRange range) {
        ConstantValue value = typing.values().get(declaration);
        if (value != null) {
            return new Term.Literal(value.value().numerator(), value.sort(), range);
        }
        return Phrases.isAbort(declaration) ? new Term.Abort(range) : new Term.Name(binder(declaration), range);
    }

    /** Once all arguments are given, those that are passed by value are copied into locals, from left to right. */
    private Term function(List<Parameter> parameters, Phrase body, SourceRange range) {
        Term term = lower(body);
        List<Binder> formals = parameters.stream()
                .map(parameter -> Phrases.isByValue(parameter)
                        ? Binder.hidden(parameter.getName(), places.nameOf(parameter))
                        : binder(parameter))
                .toList();
        for (int i = parameters.size() - 1; i >= 0; i--) {
            Binder formal = formals.get(i);
            if (formal.isHidden()) {
                term = new Term.New(
                        binder(parameters.get(i)), null, new Term.Name(formal, formal.range()), term, range);
            }
        }
        for (int i = parameters.size() - 1; i >= 0; i--) {
            term = new Term.Lambda(formals.get(i), term, range);
        }
        return term;
    }

    /** Where a cell lies among all cells, row by row. With several dimensions, each index is checked against its own. */
    Term position(Element cell) {
        List<Phrase> indices = Phrases.indicesOf(cell);
        if (indices.size() == 1) {
            return lower(cell.getIndex());
        }
        List<BigInteger> shape = shapeOf(requireNonNull(Phrases.namedBy(cell)));
        SourceRange range = places.of(cell);
        Term position = new Term.Index(lower(indices.get(0)), shape.get(0), range);
        for (int i = 1; i < indices.size(); i++) {
            Term rows =
                    new Term.Binary(Operator.TIMES, position, new Term.Literal(shape.get(i), Sort.INT, range), range);
            position = new Term.Binary(
                    Operator.PLUS, rows, new Term.Index(lower(indices.get(i)), shape.get(i), range), range);
        }
        return position;
    }

    private List<BigInteger> shapeOf(Declaration array) {
        ConstantValue table = typing.values().get(array);
        return table != null
                ? table.shape().stream().map(BigInteger::valueOf).toList()
                : Phrases.lengthsOf(array).stream().map(typing::integer).toList();
    }

    private @Nullable Term lengthOf(Declaration declaration) {
        Phrase length = Phrases.lengthOf(declaration);
        BigInteger cells = typing.lengths().get(declaration);
        return length == null
                ? null
                : cells == null ? lower(length) : new Term.Literal(cells, Sort.INT, places.of(length));
    }

    Binder binder(Declaration declaration) {
        return binders.computeIfAbsent(
                declaration,
                absent -> new Binder(
                        requireNonNullElse(declaration.getName(), "z"),
                        places.nameOf(declaration),
                        Phrases.lengthsOf(declaration).stream()
                                .skip(1)
                                .map(length -> typing.integer(length).intValueExact())
                                .toList()));
    }
}
