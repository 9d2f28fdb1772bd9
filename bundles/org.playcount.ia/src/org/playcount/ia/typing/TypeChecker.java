package org.playcount.ia.typing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.playcount.base.SelfCheck;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.Operator;
import org.playcount.games.term.Type;
import org.playcount.ia.model.Application;
import org.playcount.ia.model.Assert;
import org.playcount.ia.model.Assignment;
import org.playcount.ia.model.Assume;
import org.playcount.ia.model.Binary;
import org.playcount.ia.model.Break;
import org.playcount.ia.model.Coin;
import org.playcount.ia.model.Diverge;
import org.playcount.ia.model.Draw;
import org.playcount.ia.model.Element;
import org.playcount.ia.model.For;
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
import org.playcount.ia.model.Skip;
import org.playcount.ia.model.Truth;
import org.playcount.ia.model.Tuple;
import org.playcount.ia.model.While;
import org.playcount.ia.source.Code;
import org.playcount.ia.syntax.BuiltinFunction;
import org.playcount.ia.syntax.Notation;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.syntax.Places;
import org.playcount.ia.syntax.Scanner;

/** Finds the type of each phrase. A phrase with an error has none, and causes no further error. */
public final class TypeChecker {
    private static final Optional<Type> COMMAND = Optional.of(Type.of(BaseType.COM));

    private final Findings findings;
    private final Notation notation;
    private final Evaluator constants;
    private final DrawRules draws;
    private final Declarations declarations;
    private final VariableRules variables;
    private final FunctionRules functions;
    private final TupleRules tuples;

    private TypeChecker(List<Program> libraries, Program program, Places places, Map<String, String> settings) {
        notation = Phrases.notationOf(program);
        findings = new Findings(notation, places);
        List<Program> files =
                Stream.concat(libraries.stream(), Stream.of(program)).toList();
        constants = new Constants(files, settings, findings).evaluator();
        draws = new DrawRules(this, constants, findings);
        declarations = new Declarations(files, constants, findings);
        variables = new VariableRules(this, constants, declarations, findings, notation);
        functions = new FunctionRules(this, declarations, findings, notation);
        tuples = new TupleRules(this, constants, declarations, findings);
    }

    /** For files without syntax errors. Each library comes after those that it imports. */
    public static Typing check(List<Program> libraries, Program program, Places places, Map<String, String> settings) {
        TypeChecker checker = new TypeChecker(libraries, program, places, settings);
        libraries.forEach(library -> checker.typeOf(library.getBody()));
        Optional<Type> type = program.isLibrary() ? checker.typeOf(program.getBody()) : checker.typeOf(program);
        return new Typing(
                checker.findings.problems(),
                checker.declarations.types(),
                checker.constants.values(),
                checker.declarations.lengths(),
                checker.declarations.profiles(),
                checker.draws.draws(),
                checker.constants.folded(),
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
            functions.checkTail(program.getBody(), result.result(), "the program");
            return Optional.of(result);
        }
        Optional<Type> found = typeOf(program.getBody());
        if (found.isEmpty() || declared.isEmpty()) {
            return found;
        } else if (!found.get().fits(declared.get())) {
            Phrase last = Phrases.lastOf(program.getBody());
            if (!declared.equals(COMMAND) || !findings.reportComparisonAsCommand(last)) {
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

    Optional<Type> typeOf(Phrase phrase) {
        if (phrase instanceof Numeral numeral) {
            return constants.numeral(numeral).map(value -> Type.of(BaseType.EXP_INT));
        } else if (constants.isRatio(phrase)) {
            findings.misplacedRatio(phrase);
            return Optional.empty();
        } else if (phrase instanceof Draw draw) {
            draws.draw(draw);
            return Optional.of(Type.of(BaseType.EXP_INT));
        } else if (phrase instanceof Coin coin) {
            draws.coin(coin);
            return Optional.of(Type.of(BaseType.EXP_BOOL));
        } else if (phrase instanceof Truth) {
            return Optional.of(Type.of(BaseType.EXP_BOOL));
        } else if (phrase instanceof Reference reference) {
            return Phrases.wholeArray(reference)
                    .filter(array -> Phrases.isResult(reference))
                    .map(array -> tuples.array(array, reference))
                    .orElseGet(() -> variables.name(reference));
        } else if (phrase instanceof Tuple tuple) {
            return tuples.tuple(tuple);
        } else if (phrase instanceof Group group) {
            return typeOf(group.getContent());
        } else if (phrase instanceof Minus minus) {
            return operand(minus.getOperand(), BaseType.EXP_INT, "the operand of -");
        } else if (phrase instanceof Not not) {
            return operand(not.getOperand(), BaseType.EXP_BOOL, "the operand of " + notation.choose("not", "!"));
        } else if (phrase instanceof Read read) {
            return variables.read(read);
        } else if (phrase instanceof Binary binary) {
            return binary(binary);
        } else if (phrase instanceof Element element) {
            return variables.element(element);
        } else if (phrase instanceof Application application) {
            Optional<BuiltinFunction> builtin = BuiltinFunction.calledBy(application);
            builtin.ifPresent(function -> draws.call(function, application));
            return builtin.isPresent() ? Optional.of(Type.of(BaseType.EXP_INT)) : functions.application(application);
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
            functions.define(let.getDefinition());
            return typeOf(let.getBody());
        } else if (phrase instanceof Lambda lambda) {
            return FunctionRules.function(
                    declarations.declare(List.of(lambda.getParameter())), typeOf(lambda.getBody()));
        } else if (phrase instanceof MakeVariable variable) {
            return variables.makeVariable(variable);
        } else if (phrase instanceof While loop) {
            expect(loop.getGuard(), BaseType.EXP_BOOL, "the guard of while");
            expect(loop.getBody(), BaseType.COM, "the body of while");
        } else if (phrase instanceof For loop) {
            declarations.types().put(loop.getCounter(), Type.of(BaseType.EXP_INT));
            expect(loop.getFirst(), BaseType.EXP_INT, "the first value of for");
            expect(loop.getLast(), BaseType.EXP_INT, "the last value of for");
            expect(loop.getBody(), BaseType.COM, "the body of for");
        } else if (phrase instanceof Assert assertion) {
            expect(assertion.getCondition(), BaseType.EXP_BOOL, "what is asserted");
        } else if (phrase instanceof Assume assumption) {
            expect(assumption.getCondition(), BaseType.EXP_BOOL, "what is assumed");
        } else if (phrase instanceof Assignment assignment) {
            variables.assignment(assignment);
        } else if (phrase instanceof Return) {
            findings.error(
                    Code.MISPLACED_RETURN,
                    "return must be the last thing that a function does; put what follows it in an else branch",
                    phrase);
        } else if (phrase instanceof Break exit) {
            if (Phrases.loopLeftBy(exit).isEmpty()) {
                findings.error(
                        Code.MISPLACED_BREAK,
                        "break must be a command in the body of a loop; it cannot leave one from an expression, an argument or a definition",
                        phrase);
            }
        } else if (!(phrase instanceof Skip || phrase instanceof Diverge)) {
            throw SelfCheck.unhandled(phrase);
        }
        return COMMAND;
    }

    /** Reports a phrase of another type, and then gives false. */
    boolean expect(Phrase phrase, BaseType expected, String role) {
        Type wanted = Type.of(expected);
        Optional<Type> other = typeOf(phrase).filter(actual -> !actual.fits(wanted));
        if (other.isPresent() && (expected.hasValue() || !findings.reportComparisonAsCommand(Phrases.lastOf(phrase)))) {
            findings.mismatch(role, TypeNames.describe(wanted, notation), Phrases.lastOf(phrase), other.get());
        }
        return other.isEmpty();
    }

    boolean mentionsRatio(Phrase phrase) {
        return constants.mentionsRatio(phrase);
    }

    private Optional<Type> operand(Phrase phrase, BaseType expected, String role) {
        expect(phrase, expected, role);
        return Optional.of(Type.of(expected));
    }

    /** The phrase's type if the test accepts it; otherwise a mismatch is reported. */
    Optional<Type> require(Phrase phrase, Predicate<Type> test, String role, String wanted) {
        Optional<Type> type = typeOf(phrase);
        type.filter(test.negate()).ifPresent(actual -> findings.mismatch(role, wanted, Phrases.lastOf(phrase), actual));
        return type.filter(test);
    }

    private Optional<Type> base(Phrase phrase, String role) {
        return require(
                phrase,
                type -> !type.isFunction(),
                role,
                notation.choose("a command, an expression or a variable", "a statement"));
    }

    Optional<BaseType> value(Phrase phrase, String role) {
        return require(phrase, type -> !type.isFunction() && type.result().hasValue(), role, "an integer or a boolean")
                .map(type -> type.result().as(BaseType.Kind.EXP));
    }

    private Optional<Type> binary(Binary binary) {
        Operator operator = Phrases.operatorOf(binary);
        String role = " operand of " + TypeNames.spell(operator, notation);
        if (isChain(binary)) {
            Binary first = (Binary) binary.getLeft();
            Stream.of(first, binary.getRight()).forEach(this::typeOf);
            findings.error(
                    Code.TYPE_MISMATCH,
                    "comparisons cannot be chained; write a " + TypeNames.spell(Phrases.operatorOf(first), notation)
                            + " b " + notation.choose("and", "&&") + " b " + TypeNames.spell(operator, notation)
                            + " c, and if b is a draw, copy it into a local first",
                    binary);
        } else if (operator == Operator.EQUAL || operator == Operator.UNEQUAL) {
            value(binary.getLeft(), "the left" + role)
                    .ifPresentOrElse(
                            left -> expect(binary.getRight(), left, "like the left one, the right" + role),
                            () -> typeOf(binary.getRight()));
        } else {
            BaseType operands = operator.isLogical() ? BaseType.EXP_BOOL : BaseType.EXP_INT;
            String lookalike = lookalikeOf(operator);
            // Where another operator may have been meant, one error says all.
            if (expect(binary.getLeft(), operands, "the left" + role + lookalike) || lookalike.isEmpty()) {
                expect(binary.getRight(), operands, "the right" + role + lookalike);
            } else {
                typeOf(binary.getRight());
            }
        }
        return Optional.of(Type.of(BaseType.of(BaseType.Kind.EXP, operator.resultSort())));
    }

    /** Names the operator that may have been meant, if the operands do not fit this one. */
    private static String lookalikeOf(Operator operator) {
        return switch (operator) {
            case BIT_AND -> " (for booleans, write and)";
            case BIT_OR -> " (for booleans, write or)";
            case BIT_XOR -> " (for booleans, write !=)";
            case IMPLIES -> " (to compare, write >=)";
            default -> "";
        };
    }

    /** As {@code a < b < c}. */
    private static boolean isChain(Binary binary) {
        Operator operator = Phrases.operatorOf(binary);
        return operator.isComparison()
                && operator != Operator.EQUAL
                && operator != Operator.UNEQUAL
                && binary.getLeft() instanceof Binary first
                && Phrases.operatorOf(first).isComparison();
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
        if (first.get().result().isTuple() && second.get().result().isTuple()) {
            findings.error(
                    Code.TYPE_MISMATCH,
                    "both branches must give parts of the same names and types, but the first gives "
                            + TypeNames.spell(first.get(), notation) + "; label them, as in (low: a, high: b)",
                    Phrases.lastOf(conditional.getWhenFalse()));
        } else if (!(first.equals(COMMAND) || second.equals(COMMAND))
                || !findings.reportComparisonAsCommand(Phrases.lastOf(
                        first.equals(COMMAND) ? conditional.getWhenFalse() : conditional.getWhenTrue()))) {
            findings.mismatch(
                    "like the first branch, the second",
                    TypeNames.describe(first.get(), notation),
                    Phrases.lastOf(conditional.getWhenFalse()),
                    second.get());
        }
        return Optional.empty();
    }

    /** Checks all steps but the last, and gives the last. */
    Optional<Phrase> commandsBeforeLast(Sequence sequence) {
        List<Phrase> steps = sequence.getSteps();
        for (int i = 0; i < steps.size() - 1; i++) {
            expect(steps.get(i), BaseType.COM, notation.choose("what stands before ;", "each part of a block"));
        }
        return steps.isEmpty() ? Optional.empty() : Optional.of(steps.get(steps.size() - 1));
    }

    void declare(Local local) {
        variables.declare(local);
    }
}
