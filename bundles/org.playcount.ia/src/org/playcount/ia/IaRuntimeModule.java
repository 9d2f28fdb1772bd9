package org.playcount.ia;

import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.playcount.ia.scoping.LexicalLinker;
import org.playcount.ia.scoping.LexicalScopes;
import org.playcount.ia.syntax.ScanningParser;

/** Puts the hand-written parts of the language in place of Xtext's defaults. */
public class IaRuntimeModule extends AbstractIaRuntimeModule {
    @Override
    public Class<? extends IParser> bindIParser() {
        return ScanningParser.class;
    }

    @Override
    public Class<? extends IScopeProvider> bindIScopeProvider() {
        return LexicalScopes.class;
    }

    @Override
    public Class<? extends ILinker> bindILinker() {
        return LexicalLinker.class;
    }
}
