package org.playcount.ia.typing;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.Type;
import org.playcount.ia.model.Application;
import org.playcount.ia.model.Definition;
import org.playcount.ia.model.Group;
import org.playcount.ia.model.If;
import org.playcount.ia.model.Let;
import org.playcount.ia.model.New;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.Return;
import org.playcount.ia.model.Sequence;
import org.playcount.ia.source.Code;
import org.playcount.ia.syntax.Notation;
import org.playcount.ia.syntax.Phrases;

/** Types definitions and calls, and where {@code return} may stand. */
record FunctionRules(TypeChecker checker, Declarations declarations, Findings findings, Notation notation) {
    Optional<Type> application(Application application) {
        List<Phrase> arguments = application.getArguments();
        Optional<Type> function = checker.typeOf(application.getFunction());
        List<BaseType> parameters = function.map(Type::parameters).orElse(List.of());
        String name = findings.quote(application.getFunction());
        for (int i = 0; i < arguments.size(); i++) {
            if (i < parameters.size()) {
                checker.expect(arguments.get(i), parameters.get(i), "argument " + (i + 1) + " of " + name);
            } else if (function.isPresent() || !checker.mentionsRatio(arguments.get(i))) {
                checker.typeOf(arguments.get(i));
            }
        }

        boolean complete = notation == Notation.PAPER || arguments.size() == parameters.size();
        if (function.isEmpty()
                || (arguments.size() <= parameters.size() && complete && !VariableRules.isVariable(function.get()))) {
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

    void define(Definition definition) {
        Optional<List<BaseType>> parameters = declarations.declare(Phrases.parametersOf(definition.getSignature()));
        Optional<Type> result;
        if (definition.getResult() == null) {
            result = checker.typeOf(definition.getValue());
        } else {
            result = declarations.resolve(definition.getResult());
            result.ifPresent(type -> checkTail(definition.getValue(), type.result(), definition.getName()));
        }
        function(parameters, result).ifPresent(type -> declarations.types().put(definition, type));
    }

    static Optional<Type> function(Optional<List<BaseType>> parameters, Optional<Type> body) {
        return parameters.flatMap(first -> body.map(rest -> new Type(
                Stream.concat(first.stream(), rest.parameters().stream()).toList(), rest.result())));
    }

    /** Checks the end of a function's body in GameChecker's notation, where {@code return} may stand. */
    void checkTail(Phrase phrase, BaseType result, String owner) {
        if (phrase instanceof Return exit && exit.getValue() != null) {
            checker.expect(exit.getValue(), result, "what " + owner + " returns");
        } else if (phrase instanceof Group group
                && group.getContent() instanceof Sequence block
                && !block.getSteps().isEmpty()) {
            checkTail(block, result, owner);
        } else if (phrase instanceof Sequence sequence && !sequence.getSteps().isEmpty()) {
            checkTail(checker.commandsBeforeLast(sequence).orElseThrow(), result, owner);
        } else if (phrase instanceof New block) {
            checker.declare(block.getVariable());
            checkTail(block.getBody(), result, owner);
        } else if (phrase instanceof Let let) {
            define(let.getDefinition());
            checkTail(let.getBody(), result, owner);
        } else if (phrase instanceof If conditional && (conditional.getWhenFalse() != null || !result.hasValue())) {
            checker.expect(conditional.getGuard(), BaseType.EXP_BOOL, "the guard of if");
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
            checker.expect(phrase, BaseType.COM, "each part of a block");
        }
    }
}
