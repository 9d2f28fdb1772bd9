package org.playcount.ia.ide.completion;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.playcount.base.DeepStack;
import org.playcount.ia.Language;
import org.playcount.ia.ide.names.Description;
import org.playcount.ia.ide.names.NameKind;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.Program;
import org.playcount.ia.scoping.LexicalScopes;
import org.playcount.ia.syntax.ImplicitDeclarations;
import org.playcount.ia.syntax.Notation;
import org.playcount.ia.syntax.Scanner;
import org.playcount.ia.syntax.Token;
import org.playcount.ia.validation.CheckedProgram;

/**
 * The proposals at a cursor.
 *
 * @param start where the word that they replace begins
 */
public record Completion(int start, List<Proposal> proposals) {
    private static final String PLACEHOLDER = "placeholder_";

    public static Completion at(org.playcount.ia.source.Program files, int offset) {
        String text = files.main().text();
        int start = offset;
        while (start > 0
                && (text.charAt(start - 1) == '_'
                        || (Character.isLetterOrDigit(text.charAt(start - 1)) && text.charAt(start - 1) != 'λ'))) {
            start--;
        }
        int wordStart = start;
        String prefix = text.substring(start, offset).toLowerCase(Locale.ROOT);
        Scanner.Result scanned = Scanner.scan(text);
        if (scanned.tokens().stream()
                .anyMatch(token -> (token.isComment() || token.kind() == Token.Kind.PATH)
                        && token.offset() < offset
                        && (offset < token.end()
                                || (offset == token.end() && token.kind() == Token.Kind.LINE_COMMENT)))) {
            return new Completion(start, List.of());
        }
        List<Token> before = scanned.visible().stream()
                .filter(token -> token.end() <= wordStart)
                .toList();
        // With a name at the cursor, the parser gives a place in the model to look up scopes from.
        Supplier<List<Proposal>> names = () -> DeepStack.call(() -> namesInScope(
                Language.check(
                        files.withMain(text.substring(0, wordStart) + PLACEHOLDER + " " + text.substring(offset)),
                        Map.of()),
                wordStart));
        return new Completion(
                start,
                proposals(before, scanned.notation(), names)
                        .filter(proposal ->
                                proposal.label().toLowerCase(Locale.ROOT).startsWith(prefix))
                        .toList());
    }

    private static Stream<Proposal> proposals(List<Token> before, Notation notation, Supplier<List<Proposal>> names) {
        Token last = before.isEmpty() ? new Token(Token.Kind.SIGN, ";", 0, 0) : before.get(before.size() - 1);
        boolean paper = notation == Notation.PAPER;
        boolean afterOperand = last.endsOperand();
        int size = before.size();
        if (last.is(":") && size > 2 && before.get(size - 3).is("const")) {
            return keywords("prob");
        } else if (last.is(":") && size > 1 && before.get(size - 2).kind() == Token.Kind.NUMBER && isInBraces(before)) {
            return constants(names);
        } else if (last.is("~")) {
            // A constant of that name hides the keyword.
            List<Proposal> constants = constants(names).toList();
            return Stream.concat(
                    keywords("any")
                            .filter(any -> constants.stream()
                                    .noneMatch(constant -> constant.label().equals(any.label()))),
                    constants.stream());
        } else if (last.is(":", "->")) {
            return keywords(notation.choose("com exp var", "void"));
        } else if (last.is("exp", "var", "new")) {
            return keywords("int bool");
        } else if (last.is("int", "bool", "boolean", "void", "const", "let", "for", "\\", "com")) {
            return Stream.empty();
        } else if (before.stream().noneMatch(token -> token.kind() == Token.Kind.TURNSTILE || token.is("let"))) {
            return last.is(";", ",", "(")
                    ? Stream.concat(
                            keywords(notation.choose(
                                    before.stream().anyMatch(token -> token.is("const", ":"))
                                            ? "const"
                                            : "const import",
                                    "int boolean void")),
                            Templates.context(notation).stream())
                    : afterOperand ? Stream.empty() : constants(names);
        } else if (paper && afterOperand) {
            boolean inHeader = before.stream()
                    .filter(token -> token.is("for", "to", "downto", "do"))
                    .reduce((earlier, later) -> later)
                    .filter(token -> token.is("for"))
                    .isPresent();
            return keywords(inHeader ? "to downto" : "then do else in and or xor");
        }
        boolean statement = last.kind() == Token.Kind.TURNSTILE
                || last.is(";", "{", "else")
                || (paper ? last.is("then", "do", "in", ".", "(", ",", ":=") : last.is(")", "}"));
        List<Proposal> declared = names.get();
        Stream<Proposal> expression = Stream.of(
                        declared.stream(),
                        keywords(notation.choose("tt ff not coin", "true false")),
                        Templates.expressions(notation).stream()
                                .filter(builtin -> declared.stream()
                                        .noneMatch(name -> name.label().equals(builtin.label()))))
                .flatMap(Function.identity());
        return !statement
                ? expression
                : Stream.of(
                                expression,
                                keywords(notation.choose(
                                        "if while new let skip diverge mkvar assert assume break",
                                        "if else while int boolean void return skip")),
                                Templates.statements(notation).stream())
                        .flatMap(Function.identity());
    }

    private static boolean isInBraces(List<Token> before) {
        return before.stream()
                        .mapToInt(token -> token.is("{") ? 1 : token.is("}") ? -1 : 0)
                        .sum()
                > 0;
    }

    private static Stream<Proposal> constants(Supplier<List<Proposal>> names) {
        return names.get().stream().filter(name -> name.name().equals(Optional.of(NameKind.CONSTANT)));
    }

    private static Stream<Proposal> keywords(String words) {
        return Stream.of(words.split(" ", -1)).map(Proposal::keyword);
    }

    private static List<Proposal> namesInScope(CheckedProgram checked, int offset) {
        Optional<Program> program = checked.program();
        if (program.isEmpty()) {
            return List.of();
        }
        EObject place = NodeModelUtils.findActualSemanticObjectFor(NodeModelUtils.findLeafNodeAtOffset(
                NodeModelUtils.getNode(program.get()).getRootNode(), offset));
        Map<String, Proposal> proposals = new LinkedHashMap<>();
        Stream.of(
                        LexicalScopes.declaredAround(place == null ? program.get() : place),
                        program.get().getContext().stream(),
                        ImplicitDeclarations.in(program.get().eResource()),
                        ImplicitDeclarations.features(program.get().eResource()))
                .<Declaration>flatMap(Function.identity())
                .filter(declaration ->
                        declaration.getName() != null && !declaration.getName().equals(PLACEHOLDER))
                .forEach(declaration -> proposals.putIfAbsent(
                        declaration.getName(),
                        new Proposal(
                                declaration.getName(),
                                Description.of(declaration, checked).type(),
                                declaration.getName(),
                                Optional.of(NameKind.of(declaration)))));
        return List.copyOf(proposals.values());
    }
}
