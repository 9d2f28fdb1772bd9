package org.playcount.ia.typing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.playcount.games.term.Sort;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.model.Constant;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.Program;
import org.playcount.ia.model.Table;
import org.playcount.ia.source.Code;
import org.playcount.ia.syntax.ImplicitDeclarations;
import org.playcount.ia.syntax.Literals;
import org.playcount.ia.syntax.Phrases;

/** Gives each constant its value, from the file or from the run's settings. */
final class Constants {
    private final Findings findings;
    private final Map<Declaration, ConstantValue> values = new LinkedHashMap<>();
    private final Evaluator evaluator;
    private final Map<String, String> unused;

    /**
     * @param files the main one last
     * @param settings values that replace those of constants, or give unknown lengths and features one */
    Constants(List<Program> files, Map<String, String> settings, Findings findings) {
        this.findings = findings;
        this.evaluator = new Evaluator(values, new HashMap<>(), findings);
        this.unused = new TreeMap<>(settings);
        Program program = files.get(files.size() - 1);
        for (Constant constant :
                files.stream().flatMap(file -> file.getConstants().stream()).toList()) {
            Optional<String> setting = Optional.ofNullable(unused.remove(constant.getName()));
            valueOf(constant)
                    .ifPresent(written -> setting.ifPresentOrElse(
                            text -> set(constant, written, text), () -> values.put(constant, written)));
        }
        ImplicitDeclarations.in(program.eResource())
                .filter(unknown -> !Phrases.isAbort(unknown))
                .forEach(length -> setIfGiven(length, Sort.INT));
        ImplicitDeclarations.features(program.eResource()).forEach(feature -> setIfGiven(feature, Sort.BOOL));
        unused.keySet()
                .forEach(name -> findings.error(
                        Code.BAD_CONSTANT,
                        "a value is set for " + name + ", but the file has no constant of that name",
                        SourceRange.NOWHERE));
    }

    /** The constants, and the unknown lengths and features that were given a value. */
    Map<Declaration, ConstantValue> values() {
        return values;
    }

    Evaluator evaluator() {
        return evaluator;
    }

    private Optional<ConstantValue> valueOf(Constant constant) {
        String role = "the value of a constant";
        List<Phrase> parts = Phrases.entriesOf(constant.getValue());
        boolean exact = constant.isRatio() || parts.stream().anyMatch(evaluator::mentionsRatio);
        List<ConstantValue> entries = new ArrayList<>();
        for (Phrase part : parts) {
            (exact
                            ? evaluator
                                    .ratio(part, role)
                                    .map(value -> ConstantValue.of(ConstantValue.Kind.RATIO, value))
                            : entries.isEmpty()
                                    ? evaluator.evaluate(part, role)
                                    : evaluator.evaluate(part, entries.get(0).sort(), "like the first entry, each one"))
                    .ifPresent(entries::add);
        }
        return entries.size() < parts.size() ? Optional.empty() : arranged(constant.getValue(), entries.iterator());
    }

    /** The entries in the rows that the value is written in. */
    private Optional<ConstantValue> arranged(Phrase value, Iterator<ConstantValue> entries) {
        if (!(value instanceof Table table)) {
            return Optional.of(entries.next());
        }
        List<ConstantValue> rows = new ArrayList<>();
        table.getEntries().forEach(row -> arranged(row, entries).ifPresent(rows::add));
        if (rows.size() < table.getEntries().size()) {
            return Optional.empty();
        }
        Optional<ConstantValue> whole = ConstantValue.ofRows(rows);
        if (whole.isEmpty()) {
            findings.error(Code.BAD_LENGTH, "the rows of a table must be equally long", table);
        }
        return whole;
    }

    private void setIfGiven(Declaration name, Sort sort) {
        Optional.ofNullable(unused.remove(name.getName()))
                .ifPresent(text -> set(name, ConstantValue.of(BigInteger.ZERO, sort), text));
    }

    private void set(Declaration constant, ConstantValue like, String setting) {
        boolean wantsRatio = constant instanceof Constant
                && like.kind() == ConstantValue.Kind.INTEGER
                && !like.isTable()
                && Literals.ratio(setting).isPresent();
        like.parse(setting)
                .ifPresentOrElse(
                        value -> values.put(constant, value),
                        () -> findings.error(
                                Code.BAD_CONSTANT,
                                constant.getName() + " is set to '" + setting + "', which is not " + like.describe()
                                        + (wantsRatio
                                                ? "; a chance is declared as const " + constant.getName() + " : prob"
                                                : ""),
                                findings.places.nameOf(constant)));
    }
}
