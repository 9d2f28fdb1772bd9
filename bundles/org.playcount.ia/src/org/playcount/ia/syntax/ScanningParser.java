package org.playcount.ia.syntax;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseResult;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.playcount.base.DeepStack;
import org.playcount.ia.parser.antlr.IaParser;
import org.playcount.ia.parser.antlr.internal.InternalIaParser;

/** The generated parser, fed by {@link Scanner} and kept within the limits on {@link Nesting}. */
public class ScanningParser extends IaParser {
    /** The result for a program that nests too deeply: it has the text, and no model. */
    public static final class Refused extends ParseResult {
        private final Nesting.TooDeep reason;

        Refused(ICompositeNode root, Nesting.TooDeep reason) {
            super(null, root, true);
            this.reason = reason;
        }

        public Nesting.TooDeep reason() {
            return reason;
        }
    }

    @Override
    protected IParseResult doParse(String rule, CharStream stream, NodeModelBuilder builder, int lookAhead) {
        return DeepStack.call(() -> {
            try {
                IParseResult result = super.doParse(rule, stream, builder, lookAhead);
                Optional.ofNullable(result.getRootASTElement()).ifPresent(Nesting::checkLevels);
                return result;
            } catch (RuntimeException failure) {
                // Xtext wraps what its parser throws.
                Nesting.TooDeep reason = Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                        .filter(Nesting.TooDeep.class::isInstance)
                        .map(Nesting.TooDeep.class::cast)
                        .findFirst()
                        .orElseThrow(() -> failure);
                NodeModelBuilder plain = createNodeModelBuilder();
                ICompositeNode root = plain.newRootNode(stream.substring(0, stream.size() - 1));
                plain.newLeafNode(0, stream.size(), null, false, null, root);
                return new Refused(root, reason);
            }
        });
    }

    @Override
    protected TokenSource createLexer(CharStream stream) {
        return new ScannedTokens(stream, getTokenDefProvider().getTokenDefMap());
    }

    @Override
    protected InternalIaParser createParser(XtextTokenStream stream) {
        return new InternalIaParser(stream, getGrammarAccess()) {
            // A rule that is only tried out builds no node, so its depth is read off the parser's own stack.
            @Override
            protected void pushFollow(BitSet follow) {
                if (state._fsp > Nesting.MOST_OPEN_RULES) {
                    throw Nesting.tooManyLevels(stream.LT(-1) instanceof CommonToken last ? last.getStartIndex() : 0);
                }
                super.pushFollow(follow);
            }
        };
    }

    // An edit at one end of a file can change the notation of all of it.
    @Override
    protected boolean isReparseSupported() {
        return false;
    }
}
