package org.playcount.ia.typing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.Operator;
import org.playcount.games.term.Sort;
import org.playcount.games.term.Type;
import org.playcount.ia.model.Application;
import org.playcount.ia.model.Assert;
import org.playcount.ia.model.Assignment;
import org.playcount.ia.model.Assume;
import org.playcount.ia.model.Binary;
import org.playcount.ia.model.BinaryOperator;
import org.playcount.ia.model.Coin;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.Definition;
import org.playcount.ia.model.Element;
import org.playcount.ia.model.Group;
import org.playcount.ia.model.If;
import org.playcount.ia.model.Lambda;
import org.playcount.ia.model.Let;
import org.playcount.ia.model.Local;
import org.playcount.ia.model.MakeVariable;
import org.playcount.ia.model.Minus;
import org.playcount.ia.model.ModelPackage;
import org.playcount.ia.model.New;
import org.playcount.ia.model.Not;
import org.playcount.ia.model.Numeral;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.Program;
import org.playcount.ia.model.Read;
import org.playcount.ia.model.Reference;
import org.playcount.ia.model.Return;
import org.playcount.ia.model.Sequence;
import org.playcount.ia.model.Truth;
import org.playcount.ia.model.While;
import org.playcount.ia.source.Code;
import org.playcount.ia.syntax.Notation;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.syntax.Places;
import org.playcount.ia.syntax.Scanner;

/** Finds the type of each phrase. A phrase with an error has none, and causes no further error. */
public final class TypeChecker {
    private static final Optional<Type> COMMAND = Optional.of(Type.of(BaseType.COM));

    private final Findings findings;
    private final Notation notation;
    private final Constants constants;
    private final Declarations declarations;

    private TypeChecker(Program program, Places places, Map<String, String> settings) {
        notation = Phrases.notationOf(program);
        findings = new Findings(notation, places);
        constants = new Constants(program, settings, findings);
        declarations = new Declarations(program, constants, findings);
    }

    /** For a program without syntax errors. */
    public static Typing check(Program program, Places places, Map<String, String> settings) {
        TypeChecker checker = new TypeChecker(program, places, settings);
        Optional<Type> type = checker.typeOf(program);
        return new Typing(
                checker.findings.problems(),
                checker.declarations.types(),
                checker.constants.values(),
                checker.declarations.lengths(),
                checker.declarations.profiles(),
                type);
    }

    private Optional<Type> typeOf(Program program) {
        if (program.getTurnstile().length() > 12
                || Scanner.digitsOf(program.getTurnstile())
                                .orElse(BigInteger.ZERO)
                                .bitLength()
                        >= Integer.SIZE) {
            findings.error(
                    Code.TOO_LARGE,
                    "the bound on the turnstile may be at most " + Integer.MAX_VALUE,
                    findings.places.of(program, ModelPackage.Literals.PROGRAM__TURNSTILE));
        }
        Optional<Type> declared =
                program.getType() == null ? Optional.empty() : declarations.resolve(program.getType());
        if (notation == Notation.GAMECHECKER) {
            Type result = declared.orElse(Type.of(BaseType.COM));
            checkTail(program.getBody(), result.result(), "the program");
            return Optional.of(result);
        }
        Optional<Type> found = typeOf(program.getBody());
        if (found.isEmpty() || declared.isEmpty()) {
            return found;
        } else if (!found.get().fits(declared.get())) {
            Phrase last = lastOf(program.getBody());
            if (!declared.equals(COMMAND) || !reportComparisonAsCommand(last)) {
                findings.error(
                        Code.TYPE_MISMATCH,
                        "the term is declared as " + TypeNames.spell(declared.get(), notation) + ", but "
                                + findings.quote(last) + " is " + TypeNames.describe(found.get(), notation),
                        last);
            }
            return Optional.empty();
        }
        // Arguments draw from the declared type's domains, or where it has none from the lambdas'.
        List<BaseType> parameters = new ArrayList<>();
        for (BaseType parameter : declared.get().parameters()) {
            parameters.add(
                    parameter.domain() != null
                            ? parameter
                            : found.get().parameters().get(parameters.size()).as(parameter.kind()));
        }
        return Optional.of(new Type(parameters, declared.get().result()));
    }

    private Optional<Type> typeOf(Phrase phrase) {
        if (phrase instanceof Numeral numeral) {
            return constants.numeral(numeral).map(value -> Type.of(BaseType.EXP_INT));
        } else if (phrase instanceof Coin coin) {
            Optional.ofNullable(coin.getChance()).ifPresent(new Profiles(constants, findings)::chance);
            return Optional.of(Type.of(BaseType.EXP_BOOL));
        } else if (phrase instanceof Truth) {
            return Optional.of(Type.of(BaseType.EXP_BOOL));
        } else if (phrase instanceof Reference reference) {
            return name(reference);
        } else if (phrase instanceof Group group) {
            return typeOf(group.getContent());
        } else if (phrase instanceof Minus minus) {
            return operand(minus.getOperand(), BaseType.EXP_INT, "the operand of -");
        } else if (phrase instanceof Not not) {
            return operand(not.getOperand(), BaseType.EXP_BOOL, "the operand of " + notation.choose("not", "!"));
        } else if (phrase instanceof Read read) {
            return read(read);
        } else if (phrase instanceof Binary binary) {
            return binary(binary);
        } else if (phrase instanceof Element element) {
            return element(element);
        } else if (phrase instanceof Application application) {
            return application(application);
        } else if (phrase instanceof Sequence sequence) {
            return commandsBeforeLast(sequence)
                    .map(last -> base(last, "the last part of a sequence"))
                    .orElse(COMMAND);
        } else if (phrase instanceof If conditional) {
            return conditional(conditional);
        } else if (phrase instanceof New block) {
            declare(block.getVariable());
            return base(block.getBody(), "the body of new");
        } else if (phrase instanceof Let let) {
            define(let.getDefinition());
            return typeOf(let.getBody());
        } else if (phrase instanceof Lambda lambda) {
            return function(declarations.declare(List.of(lambda.getParameter())), typeOf(lambda.getBody()));
        } else if (phrase instanceof MakeVariable variable) {
            return makeVariable(variable);
        } else if (phrase instanceof While loop) {
            expect(loop.getGuard(), BaseType.EXP_BOOL, "the guard of while");
            expect(loop.getBody(), BaseType.COM, "the body of while");
        } else if (phrase instanceof Assert assertion) {
            expect(assertion.getCondition(), BaseType.EXP_BOOL, "what is asserted");
        } else if (phrase instanceof Assume assumption) {
            expect(assumption.getCondition(), BaseType.EXP_BOOL, "what is assumed");
        } else if (phrase instanceof Assignment assignment) {
            assignment(assignment);
        } else if (phrase instanceof Return) {
            findings.error(
                    Code.MISPLACED_RETURN,
                    "return must be the last thing that a function does; put what follows it in an else branch",
                    phrase);
        }
        return COMMAND;
    }

    private void expect(Phrase phrase, BaseType expected, String role) {
        Type wanted = Type.of(expected);
        typeOf(phrase).filter(actual -> !actual.fits(wanted)).ifPresent(actual -> {
            if (expected.hasValue() || !reportComparisonAsCommand(lastOf(phrase))) {
                findings.mismatch(role, TypeNames.describe(wanted, notation), lastOf(phrase), actual);
            }
        });
    }

    private boolean reportComparisonAsCommand(Phrase phrase) {
        if (!(phrase instanceof Binary binary
                && binary.getOperator() == BinaryOperator.EQUAL
                && (binary.getLeft() instanceof Reference || binary.getLeft() instanceof Element))) {
            return false;
        }
        findings.error(
                Code.COMPARISON_AS_COMMAND,
                "this compares, but " + notation.choose("a command", "a statement") + " is needed; to assign, write "
                        + notation.choose(":=", "="),
                findings.places.of(binary, ModelPackage.Literals.BINARY__OPERATOR));
        return true;
    }

    /** The part that gives a phrase its type. */
    private static Phrase lastOf(Phrase phrase) {
        if (phrase instanceof Sequence sequence && !sequence.getSteps().isEmpty()) {
            return lastOf(sequence.getSteps().get(sequence.getSteps().size() - 1));
        }
        return phrase instanceof Group group
                ? lastOf(group.getContent())
                : phrase instanceof New block
                        ? lastOf(block.getBody())
                        : phrase instanceof Let let ? lastOf(let.getBody()) : phrase;
    }

    private Optional<Type> operand(Phrase phrase, BaseType expected, String role) {
        expect(phrase, expected, role);
        return Optional.of(Type.of(expected));
    }

    /** The phrase's type if the test accepts it; otherwise a mismatch is reported. */
    private Optional<Type> require(Phrase phrase, Predicate<Type> test, String role, String wanted) {
        Optional<Type> type = typeOf(phrase);
        type.filter(test.negate()).ifPresent(actual -> findings.mismatch(role, wanted, lastOf(phrase), actual));
        return type.filter(test);
    }

    private Optional<Type> base(Phrase phrase, String role) {
        return require(
                phrase,
                type -> !type.isFunction(),
                role,
                notation.choose("a command, an expression or a variable", "a statement"));
    }

    private Optional<BaseType> value(Phrase phrase, String role) {
        return require(phrase, type -> !type.isFunction() && type.result().hasValue(), role, "an integer or a boolean")
                .map(type -> type.result().as(BaseType.Kind.EXP));
    }

    private Optional<Type> name(Reference reference) {
        Optional<Declaration> target = findings.target(reference);
        if (target.isPresent() && Phrases.lengthOf(target.get()) != null) {
            findings.error(
                    Code.ARRAY_USE,
                    target.get().getName() + " is an array and needs an index, as in "
                            + target.get().getName() + "[0]",
                    reference);
            return Optional.empty();
        }
        return target.map(declarations.types()::get);
    }

    private Optional<Type> element(Element element) {
        expect(element.getIndex(), BaseType.EXP_INT, "an index");
        Phrase array = Phrases.withoutBrackets(element.getArray());
        if (array instanceof Reference reference && Phrases.lengthOf(reference.getTarget()) != null) {
            return Optional.ofNullable(declarations.types().get(reference.getTarget()));
        }
        typeOf(array)
                .ifPresent(type -> findings.error(
                        Code.ARRAY_USE,
                        "only an array can be indexed, but " + findings.quote(array) + " is "
                                + TypeNames.describe(type, notation),
                        array));
        return Optional.empty();
    }

    private Optional<Type> read(Read read) {
        Optional<Type> type = typeOf(read.getOperand());
        if (type.isPresent() && !isVariable(type.get())) {
            findings.error(
                    Code.TYPE_MISMATCH,
                    "! reads a variable, but " + findings.quote(read.getOperand()) + " is "
                            + TypeNames.describe(type.get(), notation)
                            + (type.get().fits(Type.of(BaseType.EXP_BOOL)) ? "; to negate, write not" : ""),
                    read);
            return Optional.empty();
        }
        return type.map(variable -> Type.of(variable.result().as(BaseType.Kind.EXP)));
    }

    private static boolean isVariable(Type type) {
        return !type.isFunction() && type.result().kind() == BaseType.Kind.VAR;
    }

    private Optional<Type> binary(Binary binary) {
        Operator operator = Phrases.operatorOf(binary);
        String role = " operand of " + TypeNames.spell(operator, notation);
        if (operator == Operator.EQUAL || operator == Operator.UNEQUAL) {
            value(binary.getLeft(), "the left" + role)
                    .ifPresentOrElse(
                            left -> expect(binary.getRight(), left, "like the left one, the right" + role),
                            () -> typeOf(binary.getRight()));
        } else {
            BaseType operands = operator.isLogical() ? BaseType.EXP_BOOL : BaseType.EXP_INT;
            expect(binary.getLeft(), operands, "the left" + role);
            expect(binary.getRight(), operands, "the right" + role);
        }
        return Optional.of(Type.of(BaseType.of(BaseType.Kind.EXP, operator.resultSort())));
    }

    private void assignment(Assignment assignment) {
        Phrase target = assignment.getTarget();
        Optional<Type> type = typeOf(target);
        if (type.isPresent() && isVariable(type.get())) {
            expect(
                    assignment.getValue(),
                    type.get().result().as(BaseType.Kind.EXP),
                    "the value assigned to " + findings.quote(target));
            return;
        }
        type.ifPresent(actual -> findings.error(
                Code.NOT_ASSIGNABLE,
                "only a variable can be assigned to, but " + findings.quote(target) + " is "
                        + TypeNames.describe(actual, notation)
                        + (!actual.isFunction() && actual.result().hasValue() ? " expression" : ""),
                target));
        typeOf(assignment.getValue());
    }

    private Optional<Type> application(Application application) {
        List<Phrase> arguments = application.getArguments();
        Optional<Type> function = typeOf(application.getFunction());
        List<BaseType> parameters = function.map(Type::parameters).orElse(List.of());
        String name = findings.quote(application.getFunction());
        for (int i = 0; i < arguments.size(); i++) {
            if (i < parameters.size()) {
                expect(arguments.get(i), parameters.get(i), "argument " + (i + 1) + " of " + name);
            } else {
                typeOf(arguments.get(i));
            }
        }
        if (application.getFunction() instanceof Coin coin && coin.getChance() == null) {
            findings.error(
                    Code.BAD_PROFILE,
                    "the chance of coin must be written as a number from 0 to 1, such as 0.25 or 1/3",
                    arguments.get(0));
            return Optional.empty();
        }
        boolean complete = notation == Notation.PAPER || arguments.size() == parameters.size();
        if (function.isEmpty() || (arguments.size() <= parameters.size() && complete && !isVariable(function.get()))) {
            return function.map(type -> type.applied(arguments.size()));
        }
        findings.error(
                Code.ARGUMENT_COUNT,
                parameters.isEmpty()
                        ? name + " takes no arguments: it is " + TypeNames.describe(function.get(), notation)
                        : name + " takes " + TypeNames.count(parameters.size(), "argument") + ", but is given "
                                + arguments.size(),
                arguments.size() > parameters.size() ? arguments.get(parameters.size()) : application);
        return Optional.empty();
    }

    private Optional<Type> conditional(If conditional) {
        expect(conditional.getGuard(), BaseType.EXP_BOOL, "the guard of if");
        if (conditional.getWhenFalse() == null || notation == Notation.GAMECHECKER) {
            Stream.of(conditional.getWhenTrue(), conditional.getWhenFalse())
                    .filter(Objects::nonNull)
                    .forEach(branch -> expect(
                            branch,
                            BaseType.COM,
                            notation.choose("the branch of an if without else", "a branch of if")));
            return COMMAND;
        }
        Optional<Type> first = base(conditional.getWhenTrue(), "a branch of if");
        Optional<Type> second = base(conditional.getWhenFalse(), "a branch of if");
        if (first.isEmpty() || second.isEmpty()) {
            return Optional.empty();
        } else if (first.get().fits(second.get()) || second.get().fits(first.get())) {
            return first.get().fits(second.get()) ? second : first;
        }
        if (!(first.equals(COMMAND) || second.equals(COMMAND))
                || !reportComparisonAsCommand(
                        lastOf(first.equals(COMMAND) ? conditional.getWhenFalse() : conditional.getWhenTrue()))) {
            findings.mismatch(
                    "like the first branch, the second",
                    TypeNames.describe(first.get(), notation),
                    lastOf(conditional.getWhenFalse()),
                    second.get());
        }
        return Optional.empty();
    }

    /** Checks all steps but the last, and gives the last. */
    private Optional<Phrase> commandsBeforeLast(Sequence sequence) {
        List<Phrase> steps = sequence.getSteps();
        for (int i = 0; i < steps.size() - 1; i++) {
            expect(steps.get(i), BaseType.COM, notation.choose("what stands before ;", "each part of a block"));
        }
        return steps.isEmpty() ? Optional.empty() : Optional.of(steps.get(steps.size() - 1));
    }

    private Optional<Type> makeVariable(MakeVariable variable) {
        Optional<BaseType> value = value(variable.getReader(), "the second argument of mkvar");
        Type writer = new Type(
                List.of(BaseType.of(BaseType.Kind.EXP, value.map(BaseType::sort).orElse(Sort.INT))), BaseType.COM);
        require(
                variable.getWriter(),
                type -> value.isEmpty() || type.fits(writer),
                "the first argument of mkvar",
                "a function " + TypeNames.spell(writer, notation));
        return value.map(base -> Type.of(base.as(BaseType.Kind.VAR)));
    }

    private void declare(Local local) {
        BaseType type = declarations.declare(local);
        if (local.getInitial() != null) {
            expect(local.getInitial(), type.as(BaseType.Kind.EXP), "the first value of " + local.getName());
        }
    }

    private void define(Definition definition) {
        Optional<List<BaseType>> parameters = declarations.declare(Phrases.parametersOf(definition.getSignature()));
        Optional<Type> result;
        if (definition.getResult() == null) {
            result = typeOf(definition.getValue());
        } else {
            result = declarations.resolve(definition.getResult());
            result.ifPresent(type -> checkTail(definition.getValue(), type.result(), definition.getName()));
        }
        function(parameters, result).ifPresent(type -> declarations.types().put(definition, type));
    }

    private static Optional<Type> function(Optional<List<BaseType>> parameters, Optional<Type> body) {
        return parameters.flatMap(first -> body.map(rest -> new Type(
                Stream.concat(first.stream(), rest.parameters().stream()).toList(), rest.result())));
    }

    /** Checks the end of a function's body in GameChecker's notation, where {@code return} may stand. */
    private void checkTail(Phrase phrase, BaseType result, String owner) {
        if (phrase instanceof Return exit && exit.getValue() != null) {
            expect(exit.getValue(), result, "what " + owner + " returns");
        } else if (phrase instanceof Group group
                && group.getContent() instanceof Sequence block
                && !block.getSteps().isEmpty()) {
            checkTail(block, result, owner);
        } else if (phrase instanceof Sequence sequence && !sequence.getSteps().isEmpty()) {
            checkTail(commandsBeforeLast(sequence).orElseThrow(), result, owner);
        } else if (phrase instanceof New block) {
            declare(block.getVariable());
            checkTail(block.getBody(), result, owner);
        } else if (phrase instanceof Let let) {
            define(let.getDefinition());
            checkTail(let.getBody(), result, owner);
        } else if (phrase instanceof If conditional && (conditional.getWhenFalse() != null || !result.hasValue())) {
            expect(conditional.getGuard(), BaseType.EXP_BOOL, "the guard of if");
            Stream.of(conditional.getWhenTrue(), conditional.getWhenFalse())
                    .filter(Objects::nonNull)
                    .forEach(branch -> checkTail(branch, result, owner));
        } else if (result.hasValue()) {
            boolean empty = phrase instanceof Sequence;
            findings.error(
                    Code.MISSING_RETURN,
                    owner + " must end by returning " + TypeNames.describe(Type.of(result), notation)
                            + ", whichever way it goes",
                    empty ? phrase.eContainer() : phrase);
        } else if (!(phrase instanceof Return)) {
            expect(phrase, BaseType.COM, "each part of a block");
        }
    }
}
