package org.playcount.ia.ide.names;

import org.playcount.ia.model.Builtin;
import org.playcount.ia.model.Counter;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.Definition;
import org.playcount.ia.model.FreeIdentifier;
import org.playcount.ia.model.Local;
import org.playcount.ia.model.Parameter;
import org.playcount.ia.syntax.Phrases;

/** What a name is declared as. */
public enum NameKind {
    CONSTANT("constant"),
    FREE("free identifier"),
    LOCAL("local variable"),
    DEFINITION("definition"),
    PARAMETER("parameter"),
    BUILTIN("built-in function"),
    ABORT("the command that fails");

    private final String words;

    NameKind(String words) {
        this.words = words;
    }

    public static NameKind of(Declaration declaration) {
        if (Phrases.isAbort(declaration)) {
            return ABORT;
        }
        if (declaration instanceof Builtin) {
            return BUILTIN;
        }
        return declaration instanceof FreeIdentifier
                ? FREE
                : declaration instanceof Local || declaration instanceof Counter
                        ? LOCAL
                        : declaration instanceof Definition
                                ? DEFINITION
                                : declaration instanceof Parameter ? PARAMETER : CONSTANT;
    }

    public String words() {
        return words;
    }
}
