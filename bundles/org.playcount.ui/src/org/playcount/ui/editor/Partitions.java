package org.playcount.ui.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.rules.EndOfLineRule;
import org.eclipse.jface.text.rules.FastPartitioner;
import org.eclipse.jface.text.rules.IPredicateRule;
import org.eclipse.jface.text.rules.MultiLineRule;
import org.eclipse.jface.text.rules.RuleBasedPartitionScanner;
import org.eclipse.jface.text.rules.Token;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;
import org.eclipse.jface.text.source.ICharacterPairMatcher;
import org.playcount.ui.Playcount;

/** Tells comments from code, incrementally. */
final class Partitions {
    static final String ID = Playcount.ID + ".partitioning";
    static final String COMMENT = "__ia_comment";

    private Partitions() {}

    static void connect(IDocument document) {
        if (document instanceof IDocumentExtension3 partitioned && partitioned.getDocumentPartitioner(ID) == null) {
            Token comment = new Token(COMMENT);
            RuleBasedPartitionScanner scanner = new RuleBasedPartitionScanner();
            scanner.setPredicateRules(new IPredicateRule[] {
                new MultiLineRule("/*", "*/", comment, (char) 0, true), new EndOfLineRule("//", comment)
            });
            FastPartitioner partitioner = new FastPartitioner(scanner, new String[] {COMMENT});
            partitioner.connect(document);
            partitioned.setDocumentPartitioner(ID, partitioner);
        }
    }

    static ICharacterPairMatcher bracketMatcher() {
        return new DefaultCharacterPairMatcher("(){}[]".toCharArray(), ID, true);
    }
}
