package org.playcount.ui.workspace;

/** An editor of a program. */
public interface SourceEditor {
    Source source();
}
