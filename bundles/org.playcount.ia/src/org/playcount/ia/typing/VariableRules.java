package org.playcount.ia.typing;

import java.util.List;
import java.util.Optional;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.Operator;
import org.playcount.games.term.Sort;
import org.playcount.games.term.Type;
import org.playcount.ia.model.Assignment;
import org.playcount.ia.model.Constant;
import org.playcount.ia.model.Counter;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.Element;
import org.playcount.ia.model.Local;
import org.playcount.ia.model.MakeVariable;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.Read;
import org.playcount.ia.model.Reference;
import org.playcount.ia.model.Table;
import org.playcount.ia.source.Code;
import org.playcount.ia.syntax.Notation;
import org.playcount.ia.syntax.Phrases;

/** Types the uses of names, arrays and variables. */
record VariableRules(
        TypeChecker checker, Evaluator constants, Declarations declarations, Findings findings, Notation notation) {
    void declare(Local local) {
        BaseType type = declarations.declare(local).as(BaseType.Kind.EXP);
        if (local.getInitial() instanceof Table values) {
            Phrases.entriesOf(values)
                    .forEach(entry -> checker.expect(entry, type, "the first value of a cell of " + local.getName()));
            checkShape(local, values, Phrases.lengthsOf(local), local.getName());
        } else if (local.getInitial() != null) {
            checker.expect(local.getInitial(), type, "the first value of " + local.getName());
        }
    }

    /** @param part the array or the row that the values are for, in words */
    private void checkShape(Local local, Phrase values, List<Phrase> lengths, String part) {
        if (!(values instanceof Table table)) {
            if (!lengths.isEmpty()) {
                findings.error(Code.BAD_LENGTH, part + " takes its values in [ ], one for each cell", values);
            }
            return;
        }
        Rational length = lengths.isEmpty() ? null : constants.folded().get(lengths.get(0));
        int given = table.getEntries().size();
        if (Rational.of(given, 1).equals(length)) {
            List<Phrase> inner = lengths.subList(1, lengths.size());
            table.getEntries()
                    .forEach(row -> checkShape(
                            local, row, inner, (inner.isEmpty() ? "a cell of " : "a row of ") + local.getName()));
        } else {
            String declared =
                    values.equals(local.getInitial()) ? "; declare it as " + local.getName() + "[" + given + "]" : "";
            findings.error(
                    Code.BAD_LENGTH,
                    "this gives " + TypeNames.count(given, "value") + ", but " + part
                            + (length == null
                                    ? " is not an array of a known length" + declared
                                    : " has " + length.spelt() + (lengths.size() > 1 ? " rows" : " cells")),
                    values);
        }
    }

    Optional<Type> name(Reference reference) {
        Optional<Declaration> target = findings.target(reference);
        if (target.isPresent() && Phrases.isIndexed(target.get())) {
            findings.error(
                    Code.ARRAY_USE,
                    target.get().getName() + (target.get() instanceof Constant ? " is a table" : " is an array")
                            + " and needs an index, as in " + target.get().getName()
                            + "[0]".repeat(Phrases.dimensionsOf(target.get())),
                    reference);
            return Optional.empty();
        }
        return target.map(declarations.types()::get);
    }

    Optional<Type> element(Element element) {
        List<Phrase> indices = Phrases.indicesOf(element);
        indices.forEach(index -> checker.expect(index, BaseType.EXP_INT, "an index"));
        Phrase array = Phrases.arrayOf(element);
        if (array instanceof Reference reference && Phrases.isIndexed(reference.getTarget())) {
            Declaration target = reference.getTarget();
            int dimensions = Phrases.dimensionsOf(target);
            if (dimensions == indices.size()) {
                return Optional.ofNullable(declarations.types().get(target));
            }
            findings.error(
                    Code.ARRAY_USE,
                    target.getName() + " has " + TypeNames.count(dimensions, "dimension")
                            + ", so a cell of it is written " + target.getName() + "[0]".repeat(dimensions),
                    element);
            return Optional.empty();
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
        if (type.isPresent() && !isVariable(type.get()) && !(Phrases.namedBy(read) instanceof Counter)) {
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
        if (Phrases.namedBy(target) instanceof Counter counter) {
            findings.error(
                    Code.NOT_ASSIGNABLE,
                    counter.getName()
                            + " is the counter of a for loop, which cannot be assigned; to move it yourself, write a while loop",
                    target);
        } else if (assignment.getUpdate() != null
                && type.filter(VariableRules::isVariable).isPresent()) {
            update(assignment, type.get());
            return;
        } else if (type.isPresent() && isVariable(type.get())) {
            checker.expect(
                    assignment.getValue(),
                    type.get().result().as(BaseType.Kind.EXP),
                    "the value assigned to " + findings.quote(target));
            return;
        } else {
            type.ifPresent(actual -> findings.error(
                    Code.NOT_ASSIGNABLE,
                    "only a variable can be assigned to, but " + findings.quote(target) + " is "
                            + TypeNames.describe(actual, notation)
                            + (!actual.isFunction() && actual.result().hasValue() ? " expression" : ""),
                    target));
        }
        checker.typeOf(assignment.getValue());
    }

    private void update(Assignment update, Type type) {
        Phrase target = update.getTarget();
        String sign = Phrases.operatorOf(update) == Operator.MINUS ? "-=" : update.getUpdate();
        if (!type.result().isInteger()) {
            findings.mismatch("what stands before " + sign, "an integer variable", target, type);
        } else if (Phrases.namedBy(target) == null) {
            findings.error(
                    Code.NOT_ASSIGNABLE,
                    "only a name or an array's cell can stand before " + sign + "; write the assignment out",
                    target);
        }
        checker.expect(update.getValue(), BaseType.EXP_INT, "what follows " + sign);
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
