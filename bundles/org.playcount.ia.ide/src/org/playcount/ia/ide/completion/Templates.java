package org.playcount.ia.ide.completion;

import java.util.List;
import java.util.stream.Stream;
import org.playcount.ia.syntax.BuiltinFunction;
import org.playcount.ia.syntax.Notation;

/** Skeletons of the constructs, in each notation. */
final class Templates {
    private Templates() {}

    static List<Proposal> statements(Notation notation) {
        return notation == Notation.PAPER
                ? List.of(
                        Proposal.template("if", "if … then …", "if ${condition} then ${skip}"),
                        Proposal.template("ifelse", "if … then … else …", "if ${condition} then ${skip} else ${abort}"),
                        Proposal.template("while", "loop", "while ${condition} do {\n  ${cursor}\n}"),
                        Proposal.template(
                                "for", "loop with a counter", "for ${i} := ${first} to ${last} do {\n  ${cursor}\n}"),
                        Proposal.template("new", "local variable", "new int ${x} := ${value} in\n${cursor}"),
                        Proposal.template("let", "local function", "let ${f}(${e} : exp int) = ${e} in\n${cursor}"),
                        Proposal.template(
                                "mkvar",
                                "variable from a writer and a reader",
                                "mkvar(\\${e} : exp int . ${write}, ${read})"))
                : List.of(
                        Proposal.template("if", "if (…) …", "if (${condition}) {\n  ${cursor}\n}"),
                        Proposal.template("ifelse", "if (…) … else …", "if (${condition}) {\n  ${cursor}\n} else {\n}"),
                        Proposal.template("while", "loop", "while (${condition}) {\n  ${cursor}\n}"),
                        Proposal.template(
                                "for",
                                "loop with a counter",
                                "int ${i};\nwhile (${i} < ${limit}) {\n  ${cursor}\n  ${i} = ${i} + 1;\n}"),
                        Proposal.template("feature", "#if (…) …", "#if (${A}) ${cursor}"),
                        Proposal.template("function", "local function", "int ${f}(int ${e}) {\n  return ${e};\n}"));
    }

    static List<Proposal> expressions(Notation notation) {
        Stream<Proposal> calls = Stream.of(BuiltinFunction.values())
                .filter(function -> notation == Notation.PAPER || !function.isReal())
                .map(function -> Proposal.template(
                        function.word(),
                        function.example(),
                        function.word() + (function.fewestArguments() == 1 ? "(${a})" : "(${a}, ${b})")));
        return Stream.concat(
                        calls,
                        Stream.of(Proposal.template(
                                        "draw", "draw from a profile", "draw {0: ${common}, 1..9: ${rare}}"))
                                .filter(draw -> notation == Notation.PAPER))
                .toList();
    }

    static List<Proposal> context(Notation notation) {
        return notation == Notation.PAPER
                ? List.of(
                        Proposal.template("const", "constant", "const ${k} = ${value};"),
                        Proposal.template(
                                "chance", "constant that is an exact ratio", "const ${p} : prob = ${chance};"),
                        Proposal.template("table", "constant table", "const ${t} = [${first}, ${second}];"),
                        Proposal.template("input", "free identifier", "${n} : exp int[${size}]"),
                        Proposal.template(
                                "profile",
                                "free identifier with a usage profile",
                                "${load} : exp int[100] ~ {0..49: ${common}, 50..99: ${rare}}"),
                        Proposal.template("biased", "boolean that is true by chance", "${lost} : exp bool ~ ${chance}"),
                        Proposal.template("any", "input that the context chooses", "${move} : exp int[${size}] ~ any"),
                        Proposal.template("array", "free array", "${x}[${length}] : var int[${size}]"),
                        Proposal.template("function", "undefined function", "${f} : com -> com"))
                : List.of(
                        Proposal.template("input", "free identifier", "int$${size} ${n};"),
                        Proposal.template("function", "undefined function", "void ${f}(void);"));
    }
}
