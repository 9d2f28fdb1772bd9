package org.playcount.ia.syntax;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.TokenSource;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseResult;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.jspecify.annotations.Nullable;
import org.playcount.base.DeepStack;
import org.playcount.ia.parser.antlr.IaParser;
import org.playcount.ia.parser.antlr.internal.InternalIaParser;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.SourceText;

/** The generated parser, fed by {@link Scanner}, helped past errors by {@link Recovery}, and kept within the limits on {@link Nesting}. */
public class ScanningParser extends IaParser {
    /** The result for a text that is not a program. Its model, if it has one, is that of the text as repaired. */
    public static final class Faulty extends ParseResult {
        private final List<Problem> problems;
        private final List<MissingWord> missingWords;

        Faulty(@Nullable EObject model, ICompositeNode root, List<Problem> problems, List<MissingWord> missingWords) {
            super(model, root, true);
            this.missingWords = missingWords;
            this.problems = problems;
        }

        List<MissingWord> missingWords() {
            return missingWords;
        }

        public List<Problem> problems() {
            return problems;
        }
    }

    /** Ends a trial at its first error. */
    private static final class Halt extends RuntimeException {
        private static final long serialVersionUID = 1L;
        private final transient Stuck stuck;

        Halt(Stuck stuck) {
            super(null, null, false, false);
            this.stuck = stuck;
        }
    }

    // These belong to the parse that is under way.
    private @Nullable Draft current;
    private boolean halts;
    private @Nullable IParseResult clean;

    @Override
    protected synchronized IParseResult doParse(
            String rule, CharStream stream, NodeModelBuilder builder, int lookAhead) {
        SourceText source = new SourceText(stream.size() == 0 ? "" : stream.substring(0, stream.size() - 1));
        return DeepStack.call(() -> {
            try {
                IParseResult result = parseAndRepair(rule, stream, source);
                Optional.ofNullable(result.getRootASTElement()).ifPresent(Nesting::checkLevels);
                return result;
            } catch (RuntimeException failure) {
                Problem problem = causeOf(failure, Nesting.TooDeep.class).asProblem(source);
                ICompositeNode root = builder.newRootNode(source.text());
                builder.newLeafNode(0, stream.size(), null, false, null, root);
                return new Faulty(null, root, List.of(problem), List.of());
            } finally {
                current = null;
                clean = null;
            }
        });
    }

    private IParseResult parseAndRepair(String rule, CharStream stream, SourceText source) {
        Scanner.Result scanned = Scanner.scan(source.text());
        Nesting.checkBrackets(scanned.tokens());
        Function<Draft, Optional<Stuck>> trial = draft -> {
            try {
                clean = parse(rule, stream, draft, true);
                return Optional.empty();
            } catch (RuntimeException failure) {
                return Optional.of(causeOf(failure, Halt.class).stuck);
            }
        };
        Optional<Recovery> recovery = trial.apply(
                        new Draft(source, scanned.notation(), scanned.isLibrary(), scanned.tokens()))
                .map(first -> new Recovery(first, trial));
        if (recovery.isEmpty()) {
            return requireNonNull(clean);
        }
        IParseResult repaired =
                clean != null ? clean : parse(rule, stream, recovery.get().draft(), false);
        return new Faulty(
                repaired.getRootASTElement(),
                repaired.getRootNode(),
                recovery.get().problems(),
                clean == null ? List.of() : MissingWord.in(recovery.get().draft()));
    }

    private IParseResult parse(String rule, CharStream stream, Draft draft, boolean untilError) {
        current = draft;
        halts = untilError;
        return super.doParse(rule, stream, createNodeModelBuilder(), 0);
    }

    /** Xtext wraps what its parser throws. Any other failure is thrown again. */
    private static <T extends Throwable> T causeOf(RuntimeException failure, Class<T> kind) {
        return Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst()
                .orElseThrow(() -> failure);
    }

    private Stuck stuckAt(RecognitionException failure) {
        Draft draft = requireNonNull(current);
        int at = failure.token == null || failure.token.getType() < 0
                ? draft.size()
                : draft.positionOf(failure.token.getTokenIndex() - (draft.hasOpeningMark() ? 1 : 0));
        String expected = failure instanceof MismatchedTokenException mismatch
                ? getTokenDefProvider().getTokenDefMap().getOrDefault(mismatch.expecting, "")
                : "";
        return Stuck.of(
                draft,
                at,
                expected.startsWith("'") ? expected.replace("'", "") : expected.equals(Stuck.NAME) ? expected : "");
    }

    @Override
    protected TokenSource createLexer(CharStream stream) {
        return new ScannedTokens(
                stream, requireNonNull(current), getTokenDefProvider().getTokenDefMap());
    }

    @Override
    protected InternalIaParser createParser(XtextTokenStream stream) {
        return new InternalIaParser(stream, getGrammarAccess()) {
            @Override
            public SyntaxErrorMessage getSyntaxErrorMessage(RecognitionException failure, String[] tokenNames) {
                if (halts) {
                    throw new Halt(stuckAt(failure));
                }
                return super.getSyntaxErrorMessage(failure, tokenNames);
            }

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
