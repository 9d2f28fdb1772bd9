package org.playcount.ia.syntax;

import static java.util.Objects.requireNonNull;

import com.google.inject.Inject;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.eclipse.xtext.diagnostics.Diagnostic;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;

/** Notes where the parser got stuck and what it expected, so that {@link SyntaxAdvice} can put it into words. */
public class SyntaxErrors extends SyntaxErrorMessageProvider {
    /**
     * @param offset of the token that does not fit, or {@link Integer#MAX_VALUE} for the end of the file
     * @param expected the name of the one token type that would fit, or empty
     */
    record Stuck(int offset, String expected) {}

    private final ITokenDefProvider tokenNames;

    @Inject
    public SyntaxErrors(ITokenDefProvider tokenNames) {
        this.tokenNames = tokenNames;
    }

    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
        RecognitionException failure = context.getRecognitionException();
        int offset = failure != null && failure.token instanceof CommonToken token && token.getType() >= 0
                ? token.getStartIndex()
                : Integer.MAX_VALUE;
        String expected = failure instanceof MismatchedTokenException mismatch
                ? tokenNames.getTokenDefMap().getOrDefault(mismatch.expecting, "EOF")
                : "";
        return new SyntaxErrorMessage(
                "syntax error", Diagnostic.SYNTAX_DIAGNOSTIC, new String[] {Integer.toString(offset), expected});
    }

    /** Only the first error is reported: what a parser says after recovering is mostly noise. */
    static Stuck first(IParseResult parsed) {
        Stuck first = null;
        for (INode node : parsed.getSyntaxErrors()) {
            String[] data = node.getSyntaxErrorMessage().getIssueData();
            Stuck stuck = data == null || data.length != 2
                    ? new Stuck(node.getOffset(), "")
                    : new Stuck(Integer.parseInt(data[0]), data[1]);
            first = first == null || stuck.offset < first.offset ? stuck : first;
        }
        return requireNonNull(first);
    }
}
