package org.playcount.ia.ide.completion;

import java.util.Optional;
import org.playcount.ia.ide.names.NameKind;

/**
 * Something that may be typed at the cursor.
 *
 * @param pattern the text to insert, with placeholders written {@code ${name}}, and {@code ${cursor}}
 * @param name the kind of name, if it is one
 */
public record Proposal(String label, String detail, String pattern, Optional<NameKind> name) {
    static Proposal keyword(String word) {
        return new Proposal(word, "", word, Optional.empty());
    }

    static Proposal template(String label, String detail, String pattern) {
        return new Proposal(label, detail, pattern, Optional.empty());
    }

    public boolean isTemplate() {
        return pattern.contains("${");
    }
}
