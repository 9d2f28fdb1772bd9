package org.playcount.ia.typing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Range;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.Profile;
import org.playcount.games.term.Sort;
import org.playcount.games.term.Type;
import org.playcount.ia.model.ArrowType;
import org.playcount.ia.model.BaseTypeSyntax;
import org.playcount.ia.model.DataSyntax;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.FreeIdentifier;
import org.playcount.ia.model.Implicit;
import org.playcount.ia.model.Local;
import org.playcount.ia.model.Parameter;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.Program;
import org.playcount.ia.model.Reference;
import org.playcount.ia.model.TypeSyntax;
import org.playcount.ia.source.Code;
import org.playcount.ia.syntax.ImplicitDeclarations;
import org.playcount.ia.syntax.Notation;
import org.playcount.ia.syntax.Phrases;

/** Checks declarations, and keeps their types. A declaration with an error has none, so that it causes no further error. */
final class Declarations {
    private static final BigInteger MOST_LOCAL_CELLS = BigInteger.valueOf(1_000_000);
    private final Findings findings;
    private final Evaluator constants;
    private final Map<Declaration, Type> types = new HashMap<>();
    private final Map<Declaration, BigInteger> lengths = new HashMap<>();

    private final Map<Declaration, Profile> profiles = new HashMap<>();

    /** @param files the main one last */
    Declarations(List<Program> files, Evaluator constants, Findings findings) {
        this.findings = findings;
        this.constants = constants;
        Program program = files.get(files.size() - 1);
        files.stream()
                .flatMap(file -> ImplicitDeclarations.in(file.eResource()))
                .forEach(implicit ->
                        types.put(implicit, Type.of(Phrases.isAbort(implicit) ? BaseType.COM : BaseType.EXP_INT)));
        ImplicitDeclarations.features(program.eResource())
                .forEach(feature -> types.put(feature, Type.of(BaseType.EXP_BOOL)));
        constants.values().forEach((constant, value) -> {
            if (value.kind() != ConstantValue.Kind.RATIO) {
                types.put(constant, Type.of(BaseType.of(BaseType.Kind.EXP, value.sort())));
            }
        });
        requireDistinct(Stream.<Declaration>concat(
                        files.stream().flatMap(file -> file.getConstants().stream()), program.getContext().stream())
                .toList());
        program.getContext().forEach(this::declare);
    }

    Map<Declaration, Type> types() {
        return types;
    }

    Map<Declaration, Profile> profiles() {
        return profiles;
    }

    /** The arrays' numbers of cells, but for the unknown ones. */
    Map<Declaration, BigInteger> lengths() {
        return lengths;
    }

    private void declare(FreeIdentifier free) {
        Optional<Type> type = resolve(free.getType());
        if (free.getSignature() != null) {
            Optional<List<BaseType>> parameters = declare(free.getSignature().getParameters());
            type = type.flatMap(result -> parameters.map(known -> new Type(known, result.result())));
        } else if (findings.notation == Notation.GAMECHECKER) {
            type = type.map(Type::result).map(base -> Type.of(base.hasValue() ? base.as(BaseType.Kind.VAR) : base));
        }
        measure(free);
        if (type.isEmpty()) {
            return;
        }
        if (Phrases.isAbort(free) && (free.getLength() != null || !type.get().equals(Type.of(BaseType.COM)))) {
            findings.error(
                    Code.TYPE_MISMATCH,
                    "abort is the command that fails, so it can only be declared as "
                            + findings.notation.choose("abort : com", "void abort();"),
                    findings.places.nameOf(free));
        } else if (free.getLength() != null && type.get().isFunction()) {
            findings.error(Code.ARRAY_USE, "an array cannot hold functions", free.getType());
        } else {
            types.put(free, type.get());
            if (free.getProfile() != null) {
                new Profiles(constants, findings)
                        .of(free, type.get().result())
                        .ifPresent(profile -> profiles.put(free, profile));
            }
        }
    }

    BaseType declare(Local local) {
        BaseType type = BaseType.of(BaseType.Kind.VAR, local.getData().isTruth() ? Sort.BOOL : Sort.INT);
        // A local's domain has no effect, but an empty one is still a mistake.
        data(local.getData(), BaseType.Kind.VAR);
        measure(local);
        types.put(local, Type.of(type));
        return type;
    }

    Optional<List<BaseType>> declare(List<Parameter> parameters) {
        requireDistinct(parameters);
        List<BaseType> known = new ArrayList<>();
        for (Parameter parameter : parameters) {
            parameterType(parameter.getType()).ifPresent(type -> {
                known.add(type);
                types.put(parameter, Type.of(type));
            });
        }
        return known.size() == parameters.size() ? Optional.of(known) : Optional.empty();
    }

    Optional<Type> resolve(TypeSyntax syntax) {
        if (syntax instanceof ArrowType arrow) {
            Optional<BaseType> parameter = parameterType(arrow.getParameter());
            return resolve(arrow.getResult()).flatMap(result -> parameter.map(result::withFirstParameter));
        }
        BaseTypeSyntax base = (BaseTypeSyntax) syntax;
        return (base.isCommand()
                        ? Optional.of(BaseType.COM)
                        : data(base.getData(), base.isVariable() ? BaseType.Kind.VAR : BaseType.Kind.EXP))
                .map(Type::of);
    }

    private Optional<BaseType> parameterType(TypeSyntax syntax) {
        if (syntax instanceof ArrowType) {
            findings.error(
                    Code.THIRD_ORDER,
                    "a parameter cannot be a function: the language stops at second order, so parameters are com, exp or var",
                    syntax);
            return Optional.empty();
        }
        return resolve(syntax).map(Type::result);
    }

    private Optional<BaseType> data(DataSyntax data, BaseType.Kind kind) {
        if (data.getFirst() == null) {
            return Optional.of(BaseType.of(kind, data.isTruth() ? Sort.BOOL : Sort.INT));
        }
        Optional<BigInteger> first =
                constants.integer(data.getFirst(), "a domain's " + (data.getLast() == null ? "size" : "first value"));
        Optional<Range> domain = data.getLast() == null
                ? first.map(size -> new Range(BigInteger.ZERO, size.subtract(BigInteger.ONE)))
                : constants
                        .integer(data.getLast(), "a domain's last value")
                        .flatMap(last -> first.map(least -> new Range(least, last)));
        if (domain.isPresent() && domain.get().isEmpty()) {
            findings.error(
                    Code.EMPTY_DOMAIN,
                    "this domain is empty: "
                            + (data.getLast() == null
                                    ? "its size is " + first.orElseThrow() + ", and must be at least 1"
                                    : "its first value, " + domain.get().first() + ", is above its last, "
                                            + domain.get().last()),
                    data);
            return Optional.empty();
        }
        return domain.map(values -> new BaseType(kind, Sort.INT, values));
    }

    private void measure(Declaration array) {
        List<Phrase> dimensions = Phrases.lengthsOf(array);
        if (dimensions.isEmpty()
                || (dimensions.size() == 1
                        && dimensions.get(0) instanceof Reference name
                        && name.getTarget() instanceof Implicit unknown
                        && !Phrases.isAbort(unknown)
                        && !constants.values().containsKey(unknown))) {
            return;
        }
        BigInteger cells = BigInteger.ONE;
        for (Phrase length : dimensions) {
            Optional<BigInteger> rows = constants.integer(length, "an array's length");
            if (rows.isEmpty()) {
                return;
            }
            cells = cells.multiply(rows.get());
            if (cells.signum() <= 0) {
                findings.error(
                        Code.BAD_LENGTH,
                        "an array needs at least one cell, but the length of " + array.getName() + " is " + rows.get(),
                        length);
                break;
            } else if (array instanceof Local && cells.compareTo(MOST_LOCAL_CELLS) > 0) {
                findings.error(
                        Code.TOO_LARGE,
                        "a local array may have at most " + MOST_LOCAL_CELLS + " cells, but " + array.getName()
                                + " has " + Integers.abbreviated(cells),
                        length);
                break;
            }
        }
        lengths.put(array, cells);
    }

    private void requireDistinct(List<? extends Declaration> declarations) {
        Map<String, Declaration> seen = new HashMap<>();
        for (Declaration declaration : declarations) {
            Declaration earlier =
                    declaration.getName() == null ? null : seen.putIfAbsent(declaration.getName(), declaration);
            if (earlier != null) {
                findings.error(
                        Code.DECLARED_TWICE,
                        declaration.getName() + " is already declared in "
                                + findings.places.nameOf(earlier).lineInWords(),
                        findings.places.nameOf(declaration));
            }
        }
    }
}
