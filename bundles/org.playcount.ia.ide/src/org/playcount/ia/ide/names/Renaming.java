package org.playcount.ia.ide.names;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.playcount.games.term.Judgement;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.Language;
import org.playcount.ia.ide.Edit;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.syntax.Notation;
import org.playcount.ia.syntax.Scanner;
import org.playcount.ia.syntax.Token;
import org.playcount.ia.validation.CheckedProgram;

/** Gives a declaration of one file another name, unless that would change what the program means. */
public record Renaming(List<Edit> edits, Optional<String> refusal) {
    private record Binding(int symbol, NameKind kind, Optional<String> file) {}

    /** Why the name at the offset cannot be renamed at all, if it cannot. */
    public static Optional<String> obstacle(CheckedProgram checked, Names names, int offset) {
        Optional<Names.Occurrence> occurrence = names.at(offset);
        if (checked.typing().isEmpty()) {
            return Optional.of(
                    checked.problems().stream().anyMatch(problem -> problem.code() == Code.BAD_IMPORT)
                            ? "Correct the import before renaming."
                            : "Correct the syntax error before renaming.");
        } else if (occurrence.isEmpty()) {
            return Optional.of("Put the cursor on a declared name to rename it.");
        }
        return switch (occurrence.get().symbol().kind()) {
            case ABORT -> Optional.of("abort cannot be renamed: its name is what makes it fail.");
            case BUILTIN -> Optional.of("A built-in function cannot be renamed.");
            default -> Optional.empty();
        };
    }

    public static Renaming of(CheckedProgram checked, int offset, String name) {
        Names before = new Names(checked);
        Optional<String> obstacle = obstacle(checked, before, offset);
        if (obstacle.isPresent()) {
            return new Renaming(List.of(), obstacle);
        }
        Optional<String> unfit = faultOf(name, checked.notation());
        if (unfit.isPresent()) {
            return new Renaming(List.of(), unfit);
        }
        List<Edit> edits = before.likeAt(offset).stream()
                .map(occurrence -> Edit.replace(occurrence.range(), name))
                .toList();
        CheckedProgram after = Language.check(
                checked.files().withMain(Edit.apply(edits, checked.source().text())), Map.of());
        return meanTheSame(checked, after)
                ? new Renaming(edits, Optional.empty())
                : refused("'" + name + "' is in use there, so renaming would change what the program means.");
    }

    static Optional<String> faultOf(String name, Notation notation) {
        List<Token> tokens = Scanner.scan(name, notation).tokens();
        return Optional.of("'" + name + "' cannot be used as a name.")
                .filter(any ->
                        tokens.size() != 1 || tokens.get(0).kind() != Token.Kind.NAME || name.equals(Judgement.ABORT));
    }

    static boolean meanTheSame(CheckedProgram before, CheckedProgram after) {
        return bindings(after).equals(bindings(before)) && errors(after) <= errors(before);
    }

    private static Renaming refused(String reason) {
        return new Renaming(List.of(), Optional.of(reason));
    }

    private static List<Binding> bindings(CheckedProgram checked) {
        return new Names(checked)
                .all().stream()
                        .map(Names.Occurrence::symbol)
                        .map(symbol -> new Binding(
                                symbol.number(),
                                symbol.kind(),
                                symbol.declaration().map(SourceRange::file)))
                        .toList();
    }

    private static long errors(CheckedProgram checked) {
        return checked.problems().stream().filter(Problem::isError).count();
    }
}
