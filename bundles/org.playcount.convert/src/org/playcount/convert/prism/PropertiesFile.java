package org.playcount.convert.prism;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.playcount.convert.Source;

/** Splits a properties file into its properties. Only one of them is parsed, so the others may be of any kind. */
final class PropertiesFile {
    /** A property's tokens. Its name is empty if it has none. */
    record Entry(String name, Tokens tokens) {}

    private static final Set<String> JOINING =
            Set.of(":", "?", "=>", "<=>", "|", "&", "=", "!=", "<", "<=", ">", ">=", "+", "*", "/", "^", "[");

    private PropertiesFile() {}

    /** Adds the file's constants, formulas and labels to the model. */
    static List<Entry> read(Source source, Model model) {
        Tokens tokens = Tokens.of(source);
        List<Entry> entries = new ArrayList<>();
        while (!tokens.atEnd()) {
            if (!tokens.skip(";") && !new ModelParser(tokens, model).definition()) {
                String name = "";
                if (tokens.peek().kind() == Tokens.Kind.STRING && tokens.peek(1).is(":")) {
                    name = tokens.next().text().replace("\"", "");
                    tokens.next();
                }
                if (tokens.atEnd()) {
                    throw tokens.unexpected("a property");
                }
                entries.add(new Entry(name, tokens.take(lengthOfNext(tokens))));
            }
        }
        model.checkForCycles();
        return entries;
    }

    /** A property ends at a semicolon, or with a line after which it could end. */
    private static int lengthOfNext(Tokens tokens) {
        int depth = 0;
        for (int length = 1; ; length++) {
            Tokens.Token last = tokens.peek(length - 1);
            Tokens.Token next = tokens.peek(length);
            depth += Set.of("(", "[", "{").contains(last.text())
                    ? 1
                    : Set.of(")", "]", "}").contains(last.text()) ? -1 : 0;
            if (next.kind() == Tokens.Kind.END
                    || next.is(";")
                    || (depth == 0
                            && next.place().line() > last.place().line()
                            && !JOINING.contains(last.text())
                            && !JOINING.contains(next.text())
                            && !last.is("-")
                            && !next.is("-"))) {
                return length;
            }
        }
    }
}
