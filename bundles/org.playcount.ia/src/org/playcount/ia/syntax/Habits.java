package org.playcount.ia.syntax;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.playcount.ia.source.Problem;

/** Recognises the forms of Python, C, Java and PRISM behind a syntax error, and tells what to write instead. */
record Habits(Draft draft, int at) {
    /** @param repair what was meant, where that is clear */
    record Habit(Problem problem, Optional<Draft> repair) {}

    /** The first in the statement that the parser is stuck in, beyond an offset. */
    static Optional<Habit> behind(Stuck stuck, int explained) {
        Draft draft = stuck.draft();
        Habits habits = new Habits(draft, stuck.at());
        int statement = draft.backTo(stuck.at() - 1, draft::startsStatement);
        int header = draft.backTo(stuck.at(), i -> draft.is(i, "for") || draft.startsLine(i));
        return IntStream.concat(
                        IntStream.of(header).filter(i -> draft.is(i, "for") && draft.is(i + 1, "(")),
                        IntStream.rangeClosed(statement, stuck.at()))
                .filter(i -> draft.get(i).offset() > explained && draft.get(i).length() > 0)
                .mapToObj(i -> habits.operator(i)
                        .or(() -> habits.loop(i))
                        .or(() -> habits.definition(i))
                        .or(() -> habits.declaration(i))
                        .or(() -> habits.word(i)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<Habit> operator(int i) {
        boolean doubled = draft.get(i).end() == draft.get(i + 1).offset()
                && draft.is(i + 1, draft.get(i).symbol());
        String sign = draft.get(i).symbol();
        if (doubled && draft.is(i, "+", "-") && at <= i + 2) {
            String name = draft.isName(i - 1)
                    ? draft.get(i - 1).symbol()
                    : draft.isName(i + 2) ? draft.get(i + 2).symbol() : "x";
            return habit(
                    "there is no " + sign + sign + "; write " + name + " " + sign + "= 1",
                    i,
                    draft.replace(i, i + 2, ""));
        } else if (doubled && draft.is(i, "*")) {
            return habit(
                    choose("a power is written a ^ b", "this notation has no power; multiply it out"),
                    i,
                    draft.replace(i, i + 1, ""));
        } else if (draft.is(i, "/", "%") && draft.is(i + 1, "=")) {
            return habit(
                    "there is no " + sign + "=; write x " + choose(":=", "=") + " x " + sign + " e",
                    i,
                    draft.replace(i, i + 2, "+="));
        } else if (draft.is(i, "<") && draft.is(i + 1, ">")) {
            return habit("unequal is written !=", i, draft.replace(i, i + 1, ""));
        } else if (draft.is(i, "?")) {
            int colon = draft.onTo(i, j -> draft.is(j, ":", ";"));
            return habit(
                    "there is no c ? a : b; write " + choose("(if c then a else b)", "if (c) x = a; else x = b;"),
                    i,
                    (draft.is(colon, ":") ? draft.replace(colon, colon + 1, "+") : draft).replace(i, i + 1, "+"));
        } else if (sign.startsWith("#") && !draft.is(i, "#if")) {
            return habit(
                    sign.matches("#(else|elif|endif|ifdef|ifndef)\\b.*")
                            ? choose(
                                    "# has no meaning here; choose with a constant and if",
                                    "a choice by features is written #if (A) S else S, with no #endif")
                            : sign.matches("#define\\b.*")
                                    ? choose(
                                            "a constant is declared as const n = 5;",
                                            "this notation has no constants; write the number")
                                    : sign.matches("#\\s*include\\b.*")
                                            ? choose(
                                                    "there is no #include; uniform, min, max and abs need none, and a library of your own is used by import \"links.ia\";",
                                                    "there is no #include; uniform, min, max and abs need none, so remove this line")
                                            : "a comment starts with //, not with #",
                    i,
                    draft.replace(i, i + 1, ""));
        } else if (draft.is(i, "(") && draft.is(i + 1, ")") && at == i + 1 && isPaper()) {
            return habit(
                    "what takes no arguments is written without ( ), as in abort, coin or let f = …",
                    i,
                    draft.replace(i, i + 2, ""));
        } else if (draft.is(i, ".") && draft.get(i + 1).kind() == Token.Kind.NUMBER && at == i) {
            return habit("a decimal starts with a digit, as in 0.5", i, draft.replace(i, i + 1, ""));
        }
        return Optional.empty();
    }

    private Optional<Habit> loop(int i) {
        String advice = choose(
                "a counted loop is written for i := 0 to n - 1 do …, where both ends count",
                "this notation has only while; write int i; while (i < n) { …; i += 1; }");
        if (draft.is(i, "do") && draft.startsStatement(i) && at == i && draft.is(i + 1, "{") && isPaper()) {
            return Optional.of(
                    new Habit(draft.error("a loop tests first: write while c do { … }", i), Optional.empty()));
        } else if (!draft.is(i, "for") || isDeclared(i)) {
            return Optional.empty();
        }
        int body = draft.is(i + 1, "(")
                ? draft.endOfStatement(i + 2)
                : draft.onTo(i + 1, j -> draft.is(j, ":", "do", "{") || draft.startsLine(j));
        while (draft.is(i + 1, "(") && draft.is(body, ";")) {
            body = draft.endOfStatement(body + 1);
        }
        body += draft.is(body, ")", ":", "do") ? 1 : 0;
        body += draft.is(body, "do") ? 1 : 0;
        if (at > body) {
            return Optional.empty();
        } else if (!draft.isName(i + 1) || !isPaper()) {
            return habit(advice, i, draft.replace(i, body, choose("while skip do", "while ( skip )")));
        }
        return draft.is(i + 2, ":=") && !draft.is(at, "..", ",", "step", "by")
                ? Optional.empty()
                : habit(advice, i, draft.replace(i + 2, body, ":= skip to skip do"));
    }

    private Optional<Habit> definition(int i) {
        if (draft.is(i, "int", "void") && draft.is(i + 1, "main") && draft.is(i + 2, "(") && draft.lacksTurnstile()) {
            return habit(
                    "there is no main; a program is the commands after the turnstile, as in |- new int x := uniform(1, 6) in assert x < 6",
                    i + 1,
                    draft.replace(0, draft.size(), "|- skip ;"));
        } else if (!draft.is(i, "let") || !draft.isName(i + 1) || !draft.isName(i + 2) || at != i + 2) {
            return Optional.empty();
        }

        Draft repair = draft.replace(i + 2, draft.onTo(i, j -> draft.is(j, "=")), "");
        String parameters = IntStream.range(i + 2, draft.onTo(i + 2, j -> !draft.isName(j)))
                .mapToObj(j -> draft.get(j).symbol() + " : int")
                .collect(Collectors.joining(", "));
        if (draft.is(i + 1, "rec")) {
            return habit("there is no recursion; write a loop, as while c do … or for i := 1 to n do …", i + 1, repair);
        }
        return draft.is(i + 1, "mut", "mutable")
                ? habit("a variable is declared as new int " + draft.get(i + 2).symbol() + " := 0 in …", i + 1, repair)
                : habit(
                        "parameters stand in brackets, with their types: write let "
                                + draft.get(i + 1).symbol() + "(" + parameters + ") = … in",
                        i + 2,
                        repair);
    }

    /** For {@code new int[0..4] s}. */
    private Optional<Habit> localDomain(int bracket) {
        int end = draft.onTo(bracket, j -> draft.is(j, "]"));
        String local = "new " + draft.get(bracket - 1).symbol() + " "
                + (draft.isName(end + 1) ? draft.get(end + 1).symbol() : "x");
        return habit(
                "a local has no domain: write " + local + " in …; a random first value is " + local
                        + " := uniform(0, 4), and an array " + local + "[5]",
                bracket,
                draft.replace(bracket, end + 1, ""));
    }

    private Optional<Habit> declaration(int i) {
        if (draft.is(i, "[") && draft.is(i - 1, "int", "bool") && draft.is(i - 2, "new") && isPaper()) {
            return localDomain(i);
        } else if (!isPaper()
                || !draft.isName(i + 1)
                || !draft.is(i, "int", "bool", "boolean", "var", "double", "float", "long")) {
            return Optional.empty();
        }
        String name = draft.get(i + 1).symbol();
        if (draft.is(i - 1, "const")) {
            return habit(
                    "a constant has no type before its name: write const " + name + " = …;",
                    i,
                    draft.replace(i, i + 1, ""));
        } else if (!draft.startsStatement(i)
                || draft.is(i, "double", "float")
                || draft.is(i - 1, "new", "exp", "var")) {
            return Optional.empty();
        }
        String data = draft.is(i, "bool", "boolean") ? "bool" : "int";
        if (draft.isInContext(i) && !draft.lacksTurnstile()) {
            return Optional.of(new Habit(
                    draft.error(
                            "an input is declared as " + name + " : exp " + (data.equals("int") ? "int[10]" : data)
                                    + ", with commas between inputs",
                            i),
                    Optional.empty()));
        }
        int end = draft.onTo(i + 2, j -> draft.is(j, ";", "in") || draft.startsLine(j));
        int sign = draft.onTo(i, j -> j == end || draft.is(j, "="));
        Draft closed = draft.replace(end, draft.is(end, ";", "in") ? end + 1 : end, "in");
        return habit(
                "a local is declared as new " + data + " " + name + " := " + (data.equals("int") ? "0" : "false")
                        + " in …",
                i,
                (sign < end ? closed.replace(sign, sign + 1, ":=") : closed).replace(i, i + 1, "new int"));
    }

    private Optional<Habit> word(int i) {
        String word = draft.get(i).symbol();
        Optional<String> advice = draft.isName(i)
                ? ForeignWords.adviceFor(word, draft.notation).filter(found -> !isDeclared(i))
                : Optional.empty();
        if (advice.isEmpty()) {
            return Optional.empty();
        }
        String message = "there is no " + word + "; " + advice.get();
        if (draft.is(i, "elif", "elsif", "elseif")) {
            return habit(message, i, draft.replace(isPaper() && draft.is(i - 1, ";") ? i - 1 : i, i + 1, "else if"));
        } else if (draft.is(i, "dtmc", "mdp", "ctmc", "module") && draft.isInContext(i)) {
            return habit(message, i, draft.replace(0, draft.size(), "|- skip"));
        }
        int end = draft.endOfStatement(i);
        return habit(
                message,
                i,
                draft.replace(i, draft.onTo(i + 1, j -> j >= end || draft.is(j, "then", "else", "do", "in")), "skip"));
    }

    /** As far as tokens tell. */
    private boolean isDeclared(int word) {
        return IntStream.range(0, draft.size())
                .filter(i -> draft.is(i, draft.get(word).symbol()) && draft.isName(i))
                .anyMatch(i -> draft.is(i - 1, "int", "bool", "boolean", "void", "let", "const", "for")
                        || draft.is(i - 2, "$")
                        || (draft.is(i + 1, ":") && draft.is(i + 2, "exp", "var", "com")));
    }

    private boolean isPaper() {
        return draft.notation == Notation.PAPER;
    }

    private String choose(String paper, String gameChecker) {
        return draft.notation.choose(paper, gameChecker);
    }

    private Optional<Habit> habit(String message, int position, Draft repair) {
        return Optional.of(new Habit(draft.error(message, position), Optional.of(repair)));
    }
}
