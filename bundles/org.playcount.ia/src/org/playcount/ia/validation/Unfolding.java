package org.playcount.ia.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.playcount.games.term.Type;
import org.playcount.ia.model.Application;
import org.playcount.ia.model.Assignment;
import org.playcount.ia.model.Binary;
import org.playcount.ia.model.BinaryOperator;
import org.playcount.ia.model.Coin;
import org.playcount.ia.model.Constant;
import org.playcount.ia.model.Decimal;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.Definition;
import org.playcount.ia.model.Draw;
import org.playcount.ia.model.Element;
import org.playcount.ia.model.For;
import org.playcount.ia.model.FreeIdentifier;
import org.playcount.ia.model.Group;
import org.playcount.ia.model.If;
import org.playcount.ia.model.Lambda;
import org.playcount.ia.model.Let;
import org.playcount.ia.model.Local;
import org.playcount.ia.model.MakeVariable;
import org.playcount.ia.model.Minus;
import org.playcount.ia.model.New;
import org.playcount.ia.model.Numeral;
import org.playcount.ia.model.Parameter;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.Program;
import org.playcount.ia.model.Read;
import org.playcount.ia.model.Reference;
import org.playcount.ia.model.Return;
import org.playcount.ia.model.Sequence;
import org.playcount.ia.model.While;
import org.playcount.ia.syntax.BuiltinFunction;
import org.playcount.ia.syntax.Literals;
import org.playcount.ia.syntax.Nesting;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.typing.ConstantValue;
import org.playcount.ia.typing.Typing;

/**
 * Walks a well-typed program in the order of a run, with definitions and arguments put in their places. It takes both
 * branches of each {@code if}, and one round of each loop. Unfolding can double the work with each definition, so past
 * a budget that is linear in the program's size, names are no longer followed.
 */
final class Unfolding {
    /** EXACT is a read within a chance, where {@code /} does not round. */
    private enum Access {
        READ,
        EXACT,
        WRITE
    }

    private static final int LEAST_STEPS = 50_000;
    private static final int STEPS_PER_PHRASE = 10;

    private final Typing typing;
    private final Timeline timeline;
    private final RedrawSlips redraws;
    // Without recursion or functions as arguments, a name always means its latest binding.
    private final Map<Declaration, Argument> arguments = new HashMap<>();
    private final Map<Declaration, Sketch> variables = new HashMap<>();
    private final Set<Binary> roundedChances = new HashSet<>();
    private @Nullable Argument evaluating;
    private long stepsLeft;
    private int depth;
    private int namesFollowed;

    Unfolding(Program program, Typing typing, Timeline timeline, RedrawSlips redraws) {
        this.typing = typing;
        this.timeline = timeline;
        this.redraws = redraws;
        stepsLeft = LEAST_STEPS
                + (long) STEPS_PER_PHRASE * Phrases.all(Phrase.class, program).size();
        read(program.getBody());
    }

    /** The integer divisions whose result is the chance of a coin. */
    Set<Binary> roundedChances() {
        return roundedChances;
    }

    private Sketch read(@Nullable Phrase phrase) {
        return walk(phrase, Access.READ, List.of());
    }

    /** @param pending the arguments that the phrase is applied to */
    private Sketch walk(@Nullable Phrase phrase, Access access, List<Argument> pending) {
        if (phrase == null || (stepsLeft <= 0 && namesFollowed > 0)) {
            return Sketch.UNKNOWN;
        }
        stepsLeft -= 1 + pending.size();
        depth++;
        Sketch value = term(phrase, access, pending);
        depth--;
        return value;
    }

    private Sketch term(Phrase phrase, Access access, List<Argument> pending) {
        Access inner = access == Access.EXACT ? Access.READ : access;
        if (phrase instanceof Numeral numeral) {
            return Literals.integer(numeral.getValue()).map(Sketch::of).orElse(Sketch.UNKNOWN);
        } else if (phrase instanceof Decimal) {
            return Sketch.RATIO;
        } else if (phrase instanceof Reference name) {
            return name(name, inner, pending);
        } else if (phrase instanceof Element cell) {
            return cell(cell, inner);
        } else if (phrase instanceof Group group) {
            return walk(group.getContent(), access, pending);
        } else if (phrase instanceof Read bang) {
            return read(bang.getOperand());
        } else if (phrase instanceof Return exit) {
            return read(exit.getValue());
        } else if (phrase instanceof Minus minus) {
            return Sketch.anyOf(List.of(walk(minus.getOperand(), access, List.of())));
        } else if (phrase instanceof Binary binary) {
            List<Phrase> exact = access == Access.EXACT ? Phrases.exactPartsOf(binary) : List.of();
            Sketch left = walk(binary.getLeft(), exact.isEmpty() ? Access.READ : access, List.of());
            Sketch right = walk(binary.getRight(), exact.size() < 2 ? Access.READ : access, List.of());
            return Sketch.of(binary, left, right, access == Access.EXACT);
        } else if (phrase instanceof Application call) {
            return call(call, access, pending);
        } else if (phrase instanceof Lambda lambda) {
            return apply(List.of(lambda.getParameter()), lambda.getBody(), inner, pending);
        } else if (phrase instanceof Let let) {
            return walk(let.getBody(), inner, pending);
        } else if (phrase instanceof New block) {
            store(block.getVariable(), read(block.getVariable().getInitial()));
            return walk(block.getBody(), inner, pending);
        } else if (phrase instanceof Sequence sequence && !sequence.getSteps().isEmpty()) {
            List<Phrase> steps = sequence.getSteps();
            steps.subList(0, steps.size() - 1).forEach(this::read);
            return walk(steps.get(steps.size() - 1), inner, pending);
        } else if (phrase instanceof If conditional) {
            read(conditional.getGuard());
            return Sketch.anyOf(timeline.branches(
                    () -> walk(conditional.getWhenTrue(), access, pending),
                    () -> walk(conditional.getWhenFalse(), access, pending)));
        } else if (phrase instanceof MakeVariable variable) {
            return access == Access.WRITE ? Sketch.UNKNOWN : read(variable.getReader());
        }
        effects(phrase);
        return Sketch.UNKNOWN;
    }

    /** For a phrase of whose value nothing is known. */
    private void effects(Phrase phrase) {
        if (phrase instanceof Coin coin) {
            chance(coin.getChance());
            draw();
        } else if (phrase instanceof Draw draw) {
            draw.getProfile().getRanges().forEach(range -> walk(range.getWeight(), Access.EXACT, List.of()));
            draw();
        } else if (phrase instanceof Assignment assignment) {
            assign(assignment);
        } else if (phrase instanceof While loop) {
            timeline.loop(loop, () -> readParts(loop));
        } else if (phrase instanceof For loop) {
            read(loop.getFirst());
            read(loop.getLast());
            timeline.loop(loop, () -> {
                Sketch outer = variables.put(loop.getCounter(), Sketch.ofCounter(timeline.tick()));
                read(loop.getBody());
                variables.compute(loop.getCounter(), (counter, ended) -> outer);
            });
        } else {
            readParts(phrase);
        }
    }

    private void chance(@Nullable Phrase chance) {
        Optional.ofNullable(walk(chance, Access.EXACT, List.of()).quotient()).ifPresent(roundedChances::add);
    }

    private void readParts(Phrase phrase) {
        for (EObject part : phrase.eContents()) {
            if (part instanceof Phrase operand) {
                read(operand);
            }
        }
    }

    private void assign(Assignment assignment) {
        Sketch value = read(assignment.getValue());
        Phrase target = Phrases.withoutBrackets(assignment.getTarget());
        boolean isUpdate = assignment.getUpdate() != null;
        if (isUpdate) {
            read(target);
        }
        // An update evaluates the index of a cell once.
        if (!(isUpdate && target instanceof Element)) {
            walk(target, Access.WRITE, List.of());
        }
        if (target instanceof Reference name && name.getTarget() instanceof Local local) {
            store(local, value);
        }
    }

    private void store(Local local, Sketch value) {
        variables.put(local, Sketch.anyOf(List.of(value)));
    }

    private Sketch call(Application call, Access access, List<Argument> pending) {
        Optional<BuiltinFunction> builtin = BuiltinFunction.calledBy(call);
        if (builtin.isEmpty()) {
            int since = timeline.tick();
            return walk(
                    call.getFunction(),
                    access == Access.EXACT ? Access.READ : access,
                    Stream.concat(
                                    call.getArguments().stream().map(phrase -> new Argument(phrase, evaluating, since)),
                                    pending.stream())
                            .toList());
        } else if (builtin.get().isReal()) {
            return Sketch.RATIO;
        } else if (builtin.get().draws()) {
            read(call.getArguments().get(0));
            if (builtin.get() == BuiltinFunction.BINOMIAL) {
                chance(call.getArguments().get(1));
            } else {
                read(call.getArguments().get(1));
            }
            draw();
            return Sketch.UNKNOWN;
        }
        List<Sketch> operands = new ArrayList<>();
        call.getArguments().forEach(operand -> operands.add(walk(operand, access, List.of())));
        return Sketch.anyOf(operands);
    }

    /** A parameter that gets no argument belongs to the whole term, and so is an input. */
    private Sketch apply(List<Parameter> parameters, Phrase body, Access access, List<Argument> pending) {
        int given = Math.min(parameters.size(), pending.size());
        for (int i = 0; i < given; i++) {
            if (Phrases.isByValue(parameters.get(i))) {
                variables.put(parameters.get(i), Sketch.anyOf(List.of(read(pending.get(i).phrase))));
            }
        }
        Map<Parameter, @Nullable Argument> hidden = new HashMap<>();
        for (int i = 0; i < given; i++) {
            hidden.put(parameters.get(i), arguments.put(parameters.get(i), pending.get(i)));
        }
        Sketch value = walk(body, access, pending.subList(given, pending.size()));
        hidden.forEach((parameter, outer) -> arguments.compute(parameter, (name, ended) -> outer));
        return value;
    }

    private Sketch name(Reference name, Access access, List<Argument> pending) {
        Declaration target = name.getTarget();
        ConstantValue constant = typing.values().get(target);
        Argument argument = arguments.get(target);

        if (constant != null) {
            return constant(target, constant);
        } else if (Phrases.isByValue(target)) {
            return variables.getOrDefault(target, Sketch.UNKNOWN);
        } else if (target instanceof Definition definition) {
            return follow(() ->
                    apply(Phrases.parametersOf(definition.getSignature()), definition.getValue(), access, pending));
        } else if (argument != null) {
            return RedrawSlips.repeatsOnPurpose(name) ? Sketch.UNKNOWN : follow(() -> evaluate(argument, name, access));
        } else if (target instanceof FreeIdentifier || target instanceof Parameter) {
            // An undefined function uses its arguments as often as it likes, which is no slip of the program.
            pending.forEach(given -> read(given.phrase));
            if (access == Access.READ && givesValues(target)) {
                draw();
            }
        }
        return variables.getOrDefault(target, Sketch.UNKNOWN);
    }

    private Sketch follow(Supplier<Sketch> meaning) {
        if (stepsLeft <= 0 || depth > Nesting.MOST_LEVELS) {
            return Sketch.UNKNOWN;
        }
        namesFollowed++;
        Sketch value = meaning.get();
        namesFollowed--;
        return value;
    }

    private static Sketch constant(Declaration name, ConstantValue value) {
        if (value.kind() == ConstantValue.Kind.RATIO) {
            return Sketch.RATIO;
        }
        Binary quotient = name instanceof Constant constant
                        && Phrases.withoutBrackets(constant.getValue()) instanceof Binary binary
                        && binary.getOperator() == BinaryOperator.DIVIDE
                ? binary
                : null;
        return new Sketch(Sketch.of(value.value().numerator()).fixed(), quotient, false);
    }

    private Sketch evaluate(Argument argument, Reference name, Access access) {
        Argument caller = evaluating;
        argument.use = caller != null && name.equals(Phrases.withoutReads(caller.phrase)) ? caller.use : name;
        argument.drew = false;
        evaluating = argument;
        Sketch value = walk(argument.phrase, access, List.of());
        evaluating = caller;
        if (argument.drew) {
            if (argument.outer != null) {
                argument.outer.drew = true;
            }
            if (givesValues(name.getTarget())) {
                redraws.argumentDrew(argument, name.getTarget());
            }
        }
        return value;
    }

    private Sketch cell(Element cell, Access access) {
        List<Sketch> indices = Phrases.indicesOf(cell).stream().map(this::read).toList();
        Sketch index = indices.size() == 1 ? indices.get(0) : Sketch.UNKNOWN;
        Declaration array = Phrases.namedBy(cell);
        ConstantValue table = typing.values().get(array);
        if (table != null) {
            return table.kind() == ConstantValue.Kind.RATIO ? Sketch.RATIO : index.entryOf(table);
        } else if (array instanceof FreeIdentifier input && access == Access.READ && givesValues(input)) {
            draw();
            Optional.ofNullable(index.fixed()).ifPresent(fixed -> redraws.cellDrew(cell, input, fixed));
        }
        return Sketch.UNKNOWN;
    }

    private boolean givesValues(Declaration name) {
        Type type = typing.types().get(name);
        return type != null && type.result().hasValue();
    }

    private void draw() {
        if (evaluating != null) {
            evaluating.drew = true;
        }
    }
}
