package org.playcount.ia.typing;

import java.util.List;
import java.util.Optional;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.Sort;
import org.playcount.games.term.Type;
import org.playcount.ia.model.Assignment;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.Element;
import org.playcount.ia.model.MakeVariable;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.Read;
import org.playcount.ia.model.Reference;
import org.playcount.ia.source.Code;
import org.playcount.ia.syntax.Notation;
import org.playcount.ia.syntax.Phrases;

/** Types the uses of names, arrays and variables. */
record VariableRules(TypeChecker checker, Declarations declarations, Findings findings, Notation notation) {
    Optional<Type> name(Reference reference) {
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

    Optional<Type> element(Element element) {
        checker.expect(element.getIndex(), BaseType.EXP_INT, "an index");
        Phrase array = Phrases.withoutBrackets(element.getArray());
        if (array instanceof Reference reference && Phrases.lengthOf(reference.getTarget()) != null) {
            return Optional.ofNullable(declarations.types().get(reference.getTarget()));
        }
        checker.typeOf(array)
                .ifPresent(type -> findings.error(
                        Code.ARRAY_USE,
                        "only an array can be indexed, but " + findings.quote(array) + " is "
                                + TypeNames.describe(type, notation),
                        array));
        return Optional.empty();
    }

    Optional<Type> read(Read read) {
        Optional<Type> type = checker.typeOf(read.getOperand());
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

    static boolean isVariable(Type type) {
        return !type.isFunction() && type.result().kind() == BaseType.Kind.VAR;
    }

    void assignment(Assignment assignment) {
        Phrase target = assignment.getTarget();
        Optional<Type> type = checker.typeOf(target);
        if (type.isPresent() && isVariable(type.get())) {
            checker.expect(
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
        checker.typeOf(assignment.getValue());
    }

    Optional<Type> makeVariable(MakeVariable variable) {
        Optional<BaseType> value = checker.value(variable.getReader(), "the second argument of mkvar");
        Type writer = new Type(
                List.of(BaseType.of(BaseType.Kind.EXP, value.map(BaseType::sort).orElse(Sort.INT))), BaseType.COM);
        checker.require(
                variable.getWriter(),
                type -> value.isEmpty() || type.fits(writer),
                "the first argument of mkvar",
                "a function " + TypeNames.spell(writer, notation));
        return value.map(base -> Type.of(base.as(BaseType.Kind.VAR)));
    }
}
