package org.playcount.tasks.expectations;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.Program;
import org.playcount.ia.syntax.Scanner;
import org.playcount.ia.syntax.Token;
import org.playcount.tasks.Report;

/**
 * A line comment of the form {@code // expect [with NAME=VALUE, …:] KEY RELATION NUMBER}, or {@code // expect safe}.
 *
 * @param text what follows {@code expect}
 * @param constants the values that the run is to set, as typed
 * @param claim nothing for {@code safe} and {@code equivalent "other.ia"}
 */
public record Expectation(
        SourceRange range, String text, Map<String, String> constants, String key, Optional<Claim> claim) {
    static final String SAFE = "safe";

    private static final Pattern EQUIVALENT = Pattern.compile("equivalent\\h+\"([^\"]+)\"");
    private static final Pattern COMMENT = Pattern.compile("//\\h*expect\\h+(.*)");
    private static final Pattern FORM = Pattern.compile(
            "(?:with\\h+(?<with>[^:]*):)?\\h*(?<key>equivalent\\h+\"[^\"]+\"|[\\w.-]+|(?:conditional\\.)?results?\\..*[^\\h<>~=](?=\\h*[<>~=]))\\h*(?:(?<relation>[<>~]?=|[<>])\\h*(?<number>[^<>=]+))?");
    private static final Pattern SETTING = Pattern.compile("\\h*([^\\h=,]+)\\h*=([^=]+)(?:,|$)");

    /** The file that the program is to be equivalent to. */
    Optional<String> other() {
        return EQUIVALENT.matcher(key).results().findFirst().map(match -> match.group(1));
    }

    /** All of a program, or else an error for each that cannot be read. */
    static Report<List<Expectation>> in(Program program) {
        List<Expectation> found = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (Token token : Scanner.scan(program.main().text()).tokens()) {
            Matcher comment = COMMENT.matcher(token.symbol());
            if (token.kind() == Token.Kind.LINE_COMMENT && comment.matches()) {
                SourceRange range = program.main().range(token.offset(), token.length());
                parse(comment.group(1).replaceFirst("//.*", "").strip(), range)
                        .ifPresentOrElse(
                                found::add,
                                () -> problems.add(Problem.error(
                                        Code.BAD_EXPECTATION,
                                        "an expectation is written as expect failure <= 0.01, expect with n=3: mean ~= 2.45, or expect safe",
                                        range)));
            }
        }
        return problems.isEmpty() ? Report.of(program, found) : Report.without(program, problems);
    }

    private static Optional<Expectation> parse(String text, SourceRange range) {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            return Optional.empty();
        }
        String key = form.group("key");
        Optional<Claim> claim = Optional.ofNullable(form.group("relation"))
                .flatMap(relation -> Claim.parse(relation, form.group("number")));
        boolean isWhole = (key.equals(SAFE) || EQUIVALENT.matcher(key).matches())
                ? form.group("relation") == null
                : claim.isPresent();
        return settingsIn(requireNonNullElse(form.group("with"), ""))
                .filter(constants -> isWhole)
                .map(constants -> new Expectation(range, text, constants, key, claim));
    }

    private static Optional<Map<String, String>> settingsIn(String text) {
        Map<String, String> constants = new LinkedHashMap<>();
        Matcher setting = SETTING.matcher(text);
        for (int offset = 0; offset < text.length(); offset = setting.end()) {
            if (!setting.region(offset, text.length()).lookingAt()
                    || constants.put(setting.group(1), setting.group(2).strip()) != null) {
                return Optional.empty();
            }
        }
        return Optional.of(constants);
    }
}
