package org.playcount.ia.syntax;

import org.antlr.runtime.CharStream;
import org.antlr.runtime.TokenSource;
import org.playcount.ia.parser.antlr.IaParser;

/** The generated parser, fed by {@link Scanner}. */
public class ScanningParser extends IaParser {
    @Override
    protected TokenSource createLexer(CharStream stream) {
        return new ScannedTokens(stream, getTokenDefProvider().getTokenDefMap());
    }

    // An edit at one end of a file can change the notation of all of it.
    @Override
    protected boolean isReparseSupported() {
        return false;
    }
}
