package org.playcount.ia.ide.names;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.playcount.games.term.Judgement;
import org.playcount.ia.Language;
import org.playcount.ia.ide.Edit;
import org.playcount.ia.source.Problem;
import org.playcount.ia.syntax.Scanner;
import org.playcount.ia.syntax.Token;
import org.playcount.ia.validation.CheckedProgram;

/** Gives a declaration another name, unless that would change what the program means. */
public record Renaming(List<Edit> edits, Optional<String> refusal) {
    /** Why the name at the offset cannot be renamed at all, if it cannot. */
    public static Optional<String> obstacle(CheckedProgram checked, Names names, int offset) {
        Optional<Names.Occurrence> occurrence = names.at(offset);
        if (checked.typing().isEmpty()) {
            return Optional.of("Correct the syntax error before renaming.");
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
        List<Token> tokens = Scanner.scan(name, checked.notation()).tokens();
        if (tokens.size() != 1 || tokens.get(0).kind() != Token.Kind.NAME || name.equals(Judgement.ABORT)) {
            return refused("'" + name + "' cannot be used as a name.");
        }
        List<Edit> edits = before.likeAt(offset).stream()
                .map(occurrence -> Edit.replace(occurrence.range(), name))
                .toList();
        CheckedProgram after = Language.check(Edit.apply(edits, checked.source().text()), Map.of());
        if (!bindings(new Names(after)).equals(bindings(before)) || errors(after) > errors(checked)) {
            return refused("'" + name + "' is in use there, so renaming would change what the program means.");
        }
        return new Renaming(edits, Optional.empty());
    }

    private static Renaming refused(String reason) {
        return new Renaming(List.of(), Optional.of(reason));
    }

    private static List<Integer> bindings(Names names) {
        return names.all().stream()
                .map(occurrence -> occurrence.symbol().number())
                .toList();
    }

    private static long errors(CheckedProgram checked) {
        return checked.problems().stream().filter(Problem::isError).count();
    }
}
